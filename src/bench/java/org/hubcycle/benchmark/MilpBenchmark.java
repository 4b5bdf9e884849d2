package org.hubcycle.benchmark;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.exact.ExactSolver;

/**
 * The exact solver over all base periods against OR-Tools, which is handed the optimal base period. It fails if the optima
 * differ.
 */
public final class MilpBenchmark {
    private static final int SEEDS = 3;
    private static final int MILP_ROUNDS = 9;
    private static final int EXACT_ROUNDS = 20_000;
    private static final Duration LIMIT = Duration.ofSeconds(60);

    private MilpBenchmark() {}

    public static void main(String[] args) {
        System.out.println("network  exact ms (with the bound)  " + Arrays.toString(Milp.Engine.values())
                + " ms  fastest / exact (with the bound)  with model building");
        for (int routes : new int[] {50, 200}) {
            for (int seed = 1; seed <= SEEDS; seed++) {
                compare(NetworkGenerator.of(NetworkGenerator.Family.MIXED, routes)
                        .withSeed(seed));
            }
        }
    }

    private static void compare(NetworkGenerator recipe) {
        Problem free = Problem.of(CostModel.of(recipe.generate()));
        Result optimum = Hubcycle.solve(free, SolveOptions.defaults());
        double whole = medianMilliseconds(() -> Hubcycle.solve(free, SolveOptions.defaults()), optimum);
        // The same solve without anyIntervalsBound, which no MILP gives.
        double exact = medianMilliseconds(
                () -> Search.run(new ExactSolver(), free, SolveOptions.defaults(), () -> 0), optimum);
        StringBuilder line = new StringBuilder(String.format(
                Locale.ROOT, "%s  %.3f (%.3f)", free.model().network().name(), exact, whole));
        Problem fixed = Problem.of(
                free.model(), Policy.POWER_OF_TWO, optimum.basePeriod().orElseThrow());
        double fastest = Double.POSITIVE_INFINITY;
        double fastestInAll = Double.POSITIVE_INFINITY;
        for (Milp.Engine engine : Milp.Engine.values()) {
            List<Milp.Answer> answers = Stream.generate(() -> Milp.solve(fixed, engine, LIMIT))
                    .limit(MILP_ROUNDS)
                    .toList();
            answers.forEach(answer -> requireSame(answer.cost(), optimum));
            double milliseconds = medianMilliseconds(answers, Milp.Answer::seconds);
            fastest = Math.min(fastest, milliseconds);
            fastestInAll = Math.min(fastestInAll, medianMilliseconds(answers, Milp.Answer::secondsInAll));
            line.append(String.format(Locale.ROOT, "  %.1f", milliseconds));
        }
        System.out.println(line.append(String.format(
                Locale.ROOT, "  %.0f (%.0f)  %.0f", fastest / exact, fastest / whole, fastestInAll / exact)));
    }

    private static double medianMilliseconds(List<Milp.Answer> answers, ToDoubleFunction<Milp.Answer> seconds) {
        return 1e3 * ScaleBenchmark.median(answers.stream().mapToDouble(seconds).toArray());
    }

    private static double medianMilliseconds(Supplier<Result> solve, Result optimum) {
        // The first half warms the code up.
        double[] times = new double[2 * EXACT_ROUNDS];
        Arrays.setAll(times, round -> {
            long start = System.nanoTime();
            requireSame(solve.get().totalCost(), optimum);
            return (System.nanoTime() - start) / 1e6;
        });
        return ScaleBenchmark.median(Arrays.copyOfRange(times, EXACT_ROUNDS, times.length));
    }

    private static void requireSame(double cost, Result optimum) {
        if (!(Math.abs(cost / optimum.totalCost() - 1) <= 1e-7)) {
            throw new IllegalStateException("The optima differ: " + cost + " and " + optimum.totalCost());
        }
    }
}
