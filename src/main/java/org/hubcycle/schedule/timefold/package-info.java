/** The Timefold model that chooses the time of every call. */
@Internal
@NullMarked
package org.hubcycle.schedule.timefold;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
