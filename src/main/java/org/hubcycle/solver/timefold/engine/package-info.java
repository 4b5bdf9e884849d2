/** What any Timefold model needs: checked XML, completed configurations, and a solver that stops in time. */
@Internal
@NullMarked
package org.hubcycle.solver.timefold.engine;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
