/** A trade compiled for pricing: the ships that can sail any calls, and the profit once the cargo has its ways. */
@Internal
@NullMarked
package org.hubcycle.cost.trade;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
