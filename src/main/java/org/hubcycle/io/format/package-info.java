/** Hubcycle's format 1: which keys and tables there are, and their binding to records. */
@Internal
@NullMarked
package org.hubcycle.io.format;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
