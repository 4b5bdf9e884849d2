/** Intervals, ships and speeds for a trade's given calls, chosen together with the cargo's ways. */
@Internal
@NullMarked
package org.hubcycle.deployment;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
