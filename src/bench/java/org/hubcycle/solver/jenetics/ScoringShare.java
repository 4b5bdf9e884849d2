package org.hubcycle.solver.jenetics;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.Words;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.testing.Examples;

/**
 * Prints the share of its time that the thesis's genetic algorithm spends scoring orderings of 50 routes. The rest is
 * selection, crossover, mutation and the engine. It runs on one thread, so that the shares add up.
 *
 * <pre>mvn -q -Pbench test-compile exec:exec -Dbench.main=org.hubcycle.solver.jenetics.ScoringShare</pre>
 */
public final class ScoringShare implements Solver {
    private static final int WARM_UP_RUNS = 5;
    private static final int RUNS = 10;

    private long scoringNanos;
    private long totalNanos;

    public static void main(String[] args) {
        Problem problem = Examples.problem("mixed-50");
        measure(problem, WARM_UP_RUNS);
        ScoringShare measured = measure(problem, RUNS);
        System.out.println("mixed-50, " + RUNS + " seeds: scoring takes "
                + Words.percent((double) measured.scoringNanos, (double) measured.totalNanos) + " of the time");
    }

    private static ScoringShare measure(Problem problem, int runs) {
        ScoringShare solver = new ScoringShare();
        for (int seed = 1; seed <= runs; seed++) {
            Hubcycle.solve(problem, solver, SolveOptions.defaults().withSeed(seed));
        }
        return solver;
    }

    @Override
    public String name() {
        return "timed-genetic";
    }

    @Override
    public String summary() {
        return "The genetic solver with a clock around its scorer.";
    }

    @Override
    public String solve(Search search) {
        GeneticSolver oneThread = (GeneticSolver) Settings.apply(new GeneticSolver(), Map.of("threads", "1"));
        long start = System.nanoTime();
        String reason = new GeneticRun(search, oneThread.settings(), this::timed).run();
        totalNanos += System.nanoTime() - start;
        return reason;
    }

    private ToDoubleFunction<int[]> timed(ToDoubleFunction<int[]> scorer) {
        return ordering -> {
            long start = System.nanoTime();
            double cost = scorer.applyAsDouble(ordering);
            scoringNanos += System.nanoTime() - start;
            return cost;
        };
    }
}
