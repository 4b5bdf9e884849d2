package org.hubcycle.benchmark;

import java.util.concurrent.TimeUnit;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Ordering;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.SolveOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Incremental moves against scoring from scratch, on 200 routes of which every two are coupled. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ScorerBenchmark {
    private static final int ROUTES = 200;

    private CostModel model;
    private Plan plan;
    private Scorer scorer;
    private long[] multipliers;
    private Ordering ordering;
    private int route;

    @Setup
    public void solve() {
        model = CostModel.of(NetworkGenerator.of(NetworkGenerator.Family.MIXED, ROUTES)
                .withSources(ROUTES)
                .generate());
        plan = Hubcycle.solve(Problem.of(model), SolveOptions.defaults()).plan();
        scorer = Problem.of(model).scorerFor(plan).orElseThrow();
        multipliers = scorer.multipliers();
        ordering = new Ordering(model);
    }

    @Benchmark
    public double changeOneMultiplier() {
        route = (route + 1) % ROUTES;
        scorer.setMultiplier(
                route, scorer.multiplier(route) == multipliers[route] ? 2 * multipliers[route] : multipliers[route]);
        return scorer.cost();
    }

    @Benchmark
    public double swapNeighbours() {
        route = (route + 7) % (ROUTES - 1);
        ordering.swapNeighbours(route);
        return ordering.slope(ordering.routeAt(route));
    }

    @Benchmark
    public double scoreFromScratch() {
        scorer.setMultipliers(multipliers);
        return scorer.cost();
    }

    @Benchmark
    public Evaluation fullScorer() {
        return model.evaluate(plan);
    }
}
