package org.hubcycle.solver.timefold;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.timefold.engine.SolverXml;
import org.hubcycle.solver.timefold.moves.GreedyConstruction;
import org.hubcycle.solver.timefold.space.SearchSpace;
import org.hubcycle.solver.timefold.value.Choice;

/** The search that a user's solver XML describes. */
final class XmlSearch {
    private static final long MOVES_PER_ROUTE = 2000;

    private final SolverXml<PlanSolution> xml;

    XmlSearch(Path path) {
        xml = SolverXml.read(path, PlanModel.DOMAIN);
    }

    String run(Search search) {
        SearchSpace space = SearchSpace.of(search.problem());
        Random random = GreedyConstruction.random(xml.seed(search.seed()));
        Choice[] start = search.start()
                .map(space::choicesOf)
                .orElseGet(() ->
                        xml.constructs() ? new Choice[space.routeCount()] : GreedyConstruction.plan(space, random));
        SolverXml.Budget budget = new SolverXml.Budget(
                search.seed(),
                search.timeLimit(),
                MOVES_PER_ROUTE * space.routeCount(),
                search::shouldStop,
                search::countEvaluations);
        PlanSolution solution = new PlanSolution(space, start);
        Optional<Scorer> greedy =
                search.start().isEmpty() && solution.isAssigned() ? Optional.of(solution.scorer()) : Optional.empty();
        String reason = xml.solve(solution, budget, PlanModel.offeringTo(search));
        return greedy.filter(plan -> PlanModel.isUnbeaten(plan, search.bestCost()))
                        .isPresent()
                ? reason + PlanModel.NO_GAIN
                : reason;
    }
}
