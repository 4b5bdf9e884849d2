package org.hubcycle.solver.timefold;

import java.util.List;
import java.util.function.Supplier;

/** A source of random moves for one phase. It only proposes: Timefold scores each move, and accepts or rejects it. */
interface Proposals {
    /** The moves of one step, from the plan that the entities hold now. A move may be empty. */
    Supplier<PlanMove> from(List<RouteEntity> entities);
}
