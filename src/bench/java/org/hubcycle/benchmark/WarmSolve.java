package org.hubcycle.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.network.Network;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Status;

/** Times the call that a program makes. It uses only what release 1 has, so that it also runs against that jar. */
public final class WarmSolve {
    private static final Duration WARM_UP = Duration.ofSeconds(2);
    private static final Duration MEASURED = Duration.ofSeconds(1);

    private WarmSolve() {}

    /** Prints the time and the cost for each network file. */
    public static void main(String[] files) {
        for (String file : files) {
            Network network = Hubcycle.read(Path.of(file));
            System.out.println(milliseconds(() -> Hubcycle.solve(network)) + " "
                    + Hubcycle.solve(network).totalCost());
        }
    }

    /** The median, once warm. */
    static double milliseconds(Supplier<Result> solve) {
        times(solve, WARM_UP);
        return ScaleBenchmark.median(times(solve, MEASURED));
    }

    private static double[] times(Supplier<Result> solve, Duration duration) {
        DoubleStream.Builder times = DoubleStream.builder();
        for (long first = System.nanoTime(); System.nanoTime() - first < duration.toNanos(); ) {
            long start = System.nanoTime();
            if (solve.get().status() != Status.OPTIMAL) {
                throw new IllegalStateException("The solve proved nothing.");
            }
            times.add((System.nanoTime() - start) / 1e6);
        }
        return times.build().toArray();
    }
}
