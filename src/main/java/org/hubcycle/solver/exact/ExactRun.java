package org.hubcycle.solver.exact;

import java.util.Objects;
import java.util.Optional;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.network.Internal;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * The {@link ExactSolver} for one solve of one problem, on one thread. With a fleet, one layered cut tells whether the
 * method applies, gives its plan, and opens the bounds, so it is made once and kept.
 */
@Internal
public final class ExactRun implements Solver {
    private static final Solver METHOD = new ExactSolver();

    private final Problem problem;
    private @Nullable FleetLevels levels;

    public ExactRun(Problem problem) {
        this.problem = problem;
    }

    @Override
    public String name() {
        return METHOD.name();
    }

    @Override
    public String summary() {
        return METHOD.summary();
    }

    @Override
    public Optional<String> refusal(Problem same) {
        if (problem.policy() != Policy.POWER_OF_TWO) {
            return Optional.of("it knows only power-of-two intervals");
        }
        if (!problem.model().hasFleet()) {
            return Optional.empty();
        }
        boolean fits = withUnlimitedShips().filter(Scorer::isFeasible).isPresent();
        return fits ? Optional.empty() : Optional.of("the number of ships available binds");
    }

    @Override
    public String solve(Search search) {
        boolean complete = true;
        if (problem.basePeriod().isPresent()) {
            search.countEvaluations(1);
            search.offer(problem.model().hasFleet() ? withUnlimitedShips().orElseThrow() : atFixedBase(problem));
        } else {
            complete = new OctaveSweep(search).run();
        }
        if (complete) {
            search.proveOptimal();
        }
        return "optimum proven";
    }

    /** As {@link Bounds#prepare}. */
    public boolean prepare(Search search) {
        return Bounds.prepare(search, this::levels);
    }

    /** As {@link Bounds#anyIntervals}. */
    public double anyIntervalsBound() {
        return problem.model().hasFleet() && problem.policy() == Policy.INTEGER
                ? Bounds.withinFleet(levels(problem))
                : Bounds.anyIntervals(problem);
    }

    private static Scorer atFixedBase(Problem problem) {
        Scorer scorer = problem.scorer();
        // The search has already shown that every route has a multiplier.
        scorer.setMultipliers(Objects.requireNonNull(
                LevelCuts.atBasePeriod(problem, problem.basePeriod().orElseThrow())));
        return scorer;
    }

    private Optional<Scorer> withUnlimitedShips() {
        return Optional.of(levels(problem))
                .filter(FleetLevels::coversEveryRoute)
                .map(all -> all.unpriced().scorer(problem));
    }

    private FleetLevels levels(Problem posed) {
        if (posed != problem) {
            return FleetLevels.of(posed);
        }
        if (levels == null) {
            levels = FleetLevels.of(problem);
        }
        return levels;
    }
}
