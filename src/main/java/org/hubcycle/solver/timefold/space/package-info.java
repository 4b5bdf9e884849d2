/** The choices worth trying for each route, and the scale of the score. */
@Internal
@NullMarked
package org.hubcycle.solver.timefold.space;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
