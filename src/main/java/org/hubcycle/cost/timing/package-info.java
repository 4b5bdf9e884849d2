/**
 * The calls of a plan on the clock: which stays meet, which windows they keep, and how long cargo waits. Times are
 * whole minutes from Monday 00:00 UTC, and a call's time is its departure. It knows no prices.
 */
@Internal
@NullMarked
package org.hubcycle.cost.timing;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
