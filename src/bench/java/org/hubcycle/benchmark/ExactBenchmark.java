package org.hubcycle.benchmark;

import java.util.concurrent.TimeUnit;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.network.Network;
import org.hubcycle.solver.Result;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The call that a program makes: compiling the network, all base periods, the bound, and the final pricing. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ExactBenchmark {
    @Param({"8", "50", "200", "1000"})
    public int routes;

    private Network network;

    @Setup
    public void generate() {
        network = NetworkGenerator.of(NetworkGenerator.Family.MIXED, routes).generate();
        System.out.println("coupled pairs: " + MilpBenchmark.coupledPairs(CostModel.of(network)));
    }

    @Benchmark
    public Result solve() {
        return Hubcycle.solve(network);
    }
}
