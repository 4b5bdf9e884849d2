package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchType;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.function.Supplier;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.ordering.InnerSearch;
import org.hubcycle.solver.timefold.engine.Deadline;
import org.hubcycle.solver.timefold.engine.SolverSession;
import org.hubcycle.solver.timefold.moves.GreedyConstruction;
import org.hubcycle.solver.timefold.moves.StaircaseMoves;
import org.hubcycle.solver.timefold.space.SearchSpace;

/** Hill climbing under one ordering after another. A run has one solver factory, and each thread one solver. */
final class OrderedClimb implements Supplier<InnerSearch.Chooser> {
    /** Each rung of the range may hold a stair, and to place one takes the moves of a few routes. */
    private static final int ROUTES_PER_RUNG = 4;

    private final Search search;
    private final SearchSpace space;
    private final SolverFactory<PlanSolution> factory;

    OrderedClimb(Search search, int movesPerRoute) {
        this(search, movesPerRoute, EnvironmentMode.NO_ASSERT);
    }

    OrderedClimb(Search search, int movesPerRoute, EnvironmentMode mode) {
        this.search = search;
        space = SearchSpace.forOrderings(search.problem());
        long moves = (long) movesPerRoute * (space.routeCount() + ROUTES_PER_RUNG * space.ranges[0].size());
        factory = PlanModel.DOMAIN.factory(new SolverConfig()
                .withEnvironmentMode(mode)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves))
                .withPhases(new LocalSearchPhaseConfig().withLocalSearchType(LocalSearchType.HILL_CLIMBING)));
    }

    @Override
    public InnerSearch.Chooser get() {
        SolverSession<PlanSolution> session =
                new SolverSession<>(factory, Deadline.of(search::shouldStop, true), search::countEvaluations);
        return (ordering, seed, multipliers) -> {
            PlanSolution start =
                    new PlanSolution(space, new StaircaseMoves(space, ordering, GreedyConstruction.random(seed)));
            for (RouteEntity route : (search.shouldStop() ? start : session.solve(start)).routes()) {
                multipliers[route.index()] = route.choice().multiplier();
            }
        };
    }
}
