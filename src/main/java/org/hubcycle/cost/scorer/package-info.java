/** The full scorer with its prices for the times of calls, and the parts of the incremental scorer. */
@Internal
@NullMarked
package org.hubcycle.cost.scorer;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
