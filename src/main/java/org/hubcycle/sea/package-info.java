/**
 * The coastline, ways by water, and the positions of ports. The map's tracks and the estimated distances are the same
 * ways.
 */
@Internal
@NullMarked
package org.hubcycle.sea;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
