/** Route design: the plug-in interface for designers, and the designs, moves and incremental scorer that they share. */
@NullMarked
package org.hubcycle.design;

import org.jspecify.annotations.NullMarked;
