package org.hubcycle.solver.exact;

import java.util.Objects;
import java.util.Optional;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Solver;

/**
 * Finds the best power-of-two plan by minimum cuts, in polynomial time, and so proves it optimal. With a fleet it is
 * exact as long as the best plan needs no more ships than there are.
 */
public final class ExactSolver implements Solver {
    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String summary() {
        return "The proven optimum, by minimum cuts. The default.";
    }

    @Override
    public Optional<String> refusal(Problem problem) {
        if (problem.policy() != Policy.POWER_OF_TWO) {
            return Optional.of("it knows only power-of-two intervals");
        }
        if (!problem.model().hasFleet()) {
            return Optional.empty();
        }
        boolean fits = withUnlimitedShips(problem).filter(Scorer::isFeasible).isPresent();
        return fits ? Optional.empty() : Optional.of("the number of ships available binds");
    }

    @Override
    public String solve(Search search) {
        Problem problem = search.problem();
        boolean complete = true;
        if (problem.basePeriod().isPresent()) {
            search.countEvaluations(1);
            search.offer(
                    problem.model().hasFleet() ? withUnlimitedShips(problem).orElseThrow() : atFixedBase(problem));
        } else {
            complete = new OctaveSweep(search).run();
        }
        if (complete) {
            search.proveOptimal();
        }
        return "optimum proven";
    }

    private static Scorer atFixedBase(Problem problem) {
        Scorer scorer = problem.scorer();
        // The search has already shown that every route has a multiplier.
        scorer.setMultipliers(Objects.requireNonNull(
                LevelCuts.atBasePeriod(problem, problem.basePeriod().orElseThrow())));
        return scorer;
    }

    private static Optional<Scorer> withUnlimitedShips(Problem problem) {
        FleetLevels levels = FleetLevels.of(problem);
        return levels.coversEveryRoute()
                ? Optional.of(LayeredCut.solve(
                                levels, new double[problem.model().ships().classCount()])
                        .scorer(problem))
                : Optional.empty();
    }
}
