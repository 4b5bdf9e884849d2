/**
 * Builds a trade or a hub network from a user's copy of the LINERLIB benchmark (Brouer, Alvarez, Plum, Pisinger and
 * Sigurd, 2014).
 */
@NullMarked
package org.hubcycle.io.linerlib;

import org.jspecify.annotations.NullMarked;
