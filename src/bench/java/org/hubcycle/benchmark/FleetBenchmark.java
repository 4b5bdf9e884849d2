package org.hubcycle.benchmark;

import java.time.Duration;
import java.util.Locale;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solvers;

/**
 * Timefold for 10 seconds against each OR-Tools engine for 60, on the problems that minimum cuts cannot solve. Timefold
 * runs as {@code solve} runs it, from the best relaxed plan, and again alone.
 *
 * <p>Arguments, both optional: the number of networks of each kind, and the engines' seconds.
 */
public final class FleetBenchmark {
    private static final int ROUTES = 50;
    private static final SolveOptions TEN_SECONDS = SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(10));

    private FleetBenchmark() {}

    public static void main(String[] args) {
        int networks = args.length > 0 ? Integer.parseInt(args[0]) : 2;
        Duration limit = Duration.ofSeconds(args.length > 1 ? Long.parseLong(args[1]) : 60);
        for (int seed = 1; seed <= networks; seed++) {
            CostModel feeders = FeederNetworks.withBindingFleet(ROUTES, seed);
            CostModel mixed = CostModel.of(NetworkGenerator.of(NetworkGenerator.Family.MIXED, ROUTES)
                    .withSeed(seed)
                    .generate());
            compare(Problem.of(feeders), limit);
            compare(Problem.of(feeders, Policy.INTEGER, null), limit);
            compare(Problem.of(mixed, Policy.INTEGER, null), limit);
        }
    }

    private static void compare(Problem problem, Duration limit) {
        System.out.println(
                problem.model().network().name() + ", " + problem.policy().key());
        double best = Double.POSITIVE_INFINITY;
        for (Milp.Engine engine : Milp.Engine.values()) {
            Milp.Answer answer = Milp.solve(problem, engine, limit);
            best = Math.min(best, answer.cost());
            print(engine.name(), answer.cost(), answer.seconds(), answer.proven() ? "proven" : "");
        }
        print("solve", Hubcycle.solve(problem, TEN_SECONDS), best);
        print("timefold", Hubcycle.solve(problem, Solvers.installed().named("timefold"), TEN_SECONDS), best);
    }

    private static void print(String name, Result result, double milp) {
        if (!Intervals.atMost(result.lowerBound(), milp)) {
            throw new IllegalStateException("The bound " + result.lowerBound() + " is above the MILP's plan, " + milp);
        }
        print(
                name,
                result.totalCost(),
                result.run().seconds(),
                String.format(
                        Locale.ROOT,
                        "%+.4f%% on the MILP, %.3f%% above its own bound",
                        100 * (result.totalCost() / milp - 1),
                        100 * result.gap()));
    }

    private static void print(String name, double cost, double seconds, String remark) {
        System.out.printf(Locale.ROOT, "  %-9s %,16.2f %6.1f s  %s%n", name, cost, seconds, remark);
    }
}
