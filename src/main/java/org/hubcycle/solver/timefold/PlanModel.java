package org.hubcycle.solver.timefold;

import java.util.List;
import java.util.function.Consumer;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Scorer;
import org.hubcycle.network.Internal;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.timefold.engine.PlanningDomain;
import org.hubcycle.solver.timefold.value.Choice;

/** Joins the planning model of intervals and ships to Timefold and to a {@link Search}. */
@Internal
public final class PlanModel {
    public static final PlanningDomain<PlanSolution> DOMAIN = new PlanningDomain<>(
            PlanSolution.class, List.of(RouteEntity.class), PlanScoreCalculator.class, PlanMoves.class);

    /** Ends the stop reason of a local search whose result is only the start that Hubcycle gave it. */
    public static final String NO_GAIN = ", with no gain on Hubcycle's greedy start";

    private PlanModel() {}

    public static boolean isUnbeaten(Scorer start, double bestCost) {
        return start.isFeasible() && Intervals.atMost(start.cost(), bestCost);
    }

    /** A copy in which no route has a choice, for a construction to start from. */
    public static PlanSolution unassigned(PlanSolution solution) {
        return new PlanSolution(solution.space(), new Choice[solution.routes().size()]);
    }

    /** A listener that offers each solution to the search, unless it leaves a route open. It serves one thread. */
    static Consumer<PlanSolution> offeringTo(Search search) {
        Scorer offered = search.problem().scorer();
        return solution -> {
            if (solution.isAssigned()) {
                solution.copyTo(offered);
                search.offer(offered);
            }
        };
    }
}
