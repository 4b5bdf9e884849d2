/** What is wrong with a plan: faults that keep it from being priced, the limits that it breaks, and their causes. */
@Internal
@NullMarked
package org.hubcycle.cost.check;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
