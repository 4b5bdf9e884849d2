package org.hubcycle.solver.timefold;

import java.util.List;
import java.util.function.Consumer;
import org.hubcycle.cost.Scorer;
import org.hubcycle.network.Internal;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.timefold.engine.PlanningDomain;

/** Joins the planning model of intervals and ships to Timefold and to a {@link Search}. */
@Internal
public final class PlanModel {
    public static final PlanningDomain<PlanSolution> DOMAIN = new PlanningDomain<>(
            PlanSolution.class, List.of(RouteEntity.class), PlanScoreCalculator.class, PlanMoves.class);

    private PlanModel() {}

    /** A listener that offers each solution to the search. It serves one thread. */
    static Consumer<PlanSolution> offeringTo(Search search) {
        Scorer offered = search.problem().scorer();
        return solution -> {
            solution.copyTo(offered);
            search.offer(offered);
        };
    }
}
