/**
 * What hub networks and trades have in common: routes as cycles of calls, and flows as chains of rides. It holds
 * figures and no formula.
 */
@Internal
@NullMarked
package org.hubcycle.cost.traffic;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
