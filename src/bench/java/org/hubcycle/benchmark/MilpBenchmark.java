package org.hubcycle.benchmark;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.Network;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;

/**
 * {@code Hubcycle.solve(network)}, which compiles the network, searches all base periods and computes the bound,
 * against OR-Tools, which is handed the compiled network and the optimal base period. It fails if the optima differ.
 */
public final class MilpBenchmark {
    private static final int SEEDS = 3;
    private static final int MILP_ROUNDS = 5;
    private static final Duration LIMIT = Duration.ofSeconds(60);

    private MilpBenchmark() {}

    public static void main(String[] args) {
        System.out.println("network  coupled pairs  solve ms (compiled already)  "
                + Arrays.toString(Milp.Engine.values()) + " ms  fastest engine / solve  the same with model building");
        for (int routes : new int[] {50, 200}) {
            for (int seed = 1; seed <= SEEDS; seed++) {
                compare(NetworkGenerator.of(NetworkGenerator.Family.MIXED, routes)
                        .withSeed(seed)
                        .generate());
            }
        }
        compare(NetworkGenerator.of(NetworkGenerator.Family.MIXED, 200)
                .withSources(200)
                .generate());
    }

    /** Such as "3790 of 19900 (19%)". */
    static String coupledPairs(CostModel model) {
        long all = (long) model.routeCount() * (model.routeCount() - 1) / 2;
        int coupled = model.couplings().pairCount();
        return String.format(Locale.ROOT, "%d of %d (%.0f%%)", coupled, all, 100.0 * coupled / (double) all);
    }

    private static void compare(Network network) {
        Result optimum = Hubcycle.solve(network);
        Problem free = optimum.problem();
        double whole = WarmSolve.milliseconds(() -> Hubcycle.solve(network));
        double compiled = WarmSolve.milliseconds(() -> Hubcycle.solve(free, SolveOptions.defaults()));
        StringBuilder line = new StringBuilder(String.format(
                Locale.ROOT, "%s  %s  %.3f (%.3f)", network.name(), coupledPairs(free.model()), whole, compiled));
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
        System.out.println(
                line.append(String.format(Locale.ROOT, "  %.1f  %.1f", fastest / whole, fastestInAll / whole)));
    }

    private static double medianMilliseconds(List<Milp.Answer> answers, ToDoubleFunction<Milp.Answer> seconds) {
        return 1e3 * ScaleBenchmark.median(answers.stream().mapToDouble(seconds).toArray());
    }

    private static void requireSame(double cost, Result optimum) {
        if (!(Math.abs(cost / optimum.totalCost() - 1) <= 1e-7)) {
            throw new IllegalStateException("The optima differ: " + cost + " and " + optimum.totalCost());
        }
    }
}
