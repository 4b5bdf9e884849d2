/**
 * The best ways for a trade's cargo on given routes, as an exact linear programme, and the bound from its leg prices.
 */
@Internal
@NullMarked
package org.hubcycle.cargo;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
