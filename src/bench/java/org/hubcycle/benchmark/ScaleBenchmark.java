package org.hubcycle.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Problem;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.Network;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;

/**
 * Reads and solves large networks and ones a tenth their size, and prints times and memory. Each runs in a Java of its
 * own with a 1 GB heap, several times over; the figures are medians.
 */
public final class ScaleBenchmark {
    private static final int ROUNDS = 7;

    private ScaleBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 2) {
            measure(Path.of(args[1]));
            return;
        }
        System.out.println("network  file MB  read ms (first)  solve ms (first)  allocated MB  kept MB");
        for (NetworkGenerator recipe :
                List.of(mixed(316, 95, 95), mixed(1000, 300, 300), mixed(1000, 300, 3), mixed(10_000, 3000, 3))) {
            Path file = Files.createTempFile("scale", ".json");
            try {
                Network network = recipe.generate();
                NetworkFiles.write(network, file);
                System.out.printf(Locale.ROOT, "%s  %.1f  ", network.name(), Files.size(file) / 1e6);
                System.out.flush();
                inOwnJava(ScaleBenchmark.class, "measure", file.toString());
            } finally {
                Files.delete(file);
            }
        }
    }

    /** Runs a program in a new Java with a 1 GB heap. */
    static void inOwnJava(Class<?> program, String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                program.getName()));
        command.addAll(List.of(args));
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException(program.getSimpleName() + " failed on " + String.join(" ", args));
        }
    }

    private static NetworkGenerator mixed(int routes, int sources, int materialsPerStop) {
        return NetworkGenerator.of(NetworkGenerator.Family.MIXED, routes)
                .withSources(sources)
                .withMaterialsPerStop(materialsPerStop);
    }

    /** Reading compiles the network too. That work counts as solving here, so it is timed again and moved. */
    private static void measure(Path file) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] read = new double[ROUNDS];
        double[] solve = new double[ROUNDS];
        long allocated = 0;
        long empty = heapInUse();
        Result result = null;
        for (int round = 0; round < ROUNDS; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            Network network = NetworkFiles.read(file, warning -> {}).network();
            long loaded = System.nanoTime();
            CostModel model = CostModel.of(network);
            long compiled = System.nanoTime();
            result = Hubcycle.solve(Problem.of(model), SolveOptions.defaults());
            solve[round] = (System.nanoTime() - loaded) / 1e6;
            read[round] = (loaded - start - (compiled - loaded)) / 1e6;
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        long kept = heapInUse() - empty;
        System.out.printf(
                Locale.ROOT,
                "%.0f (%.0f)  %.1f (%.0f)  %.0f  %.1f  %s%n",
                median(read),
                read[0],
                median(solve),
                solve[0],
                allocated / 1e6,
                kept / 1e6,
                result.status().key());
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
