package org.hubcycle.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The wall time of the README's first command against an empty Java program, run in turns. */
public final class StartupBenchmark {
    private static final int ROUNDS = 41;

    private StartupBenchmark() {}

    /** The empty program. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] args) {}
    }

    public static void main(String[] args) throws Exception {
        Path classes = Path.of(
                Empty.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<String> empty = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classes.toString(),
                Empty.class.getName());
        List<String> solve = List.of("./hubcycle", "solve", "data/tyres.yaml");
        // The first run may build the jar and the class archive.
        milliseconds(solve);
        double[] emptyTimes = new double[ROUNDS];
        double[] solveTimes = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            emptyTimes[round] = milliseconds(empty);
            solveTimes[round] = milliseconds(solve);
        }
        double emptyMedian = ScaleBenchmark.median(emptyTimes);
        double solveMedian = ScaleBenchmark.median(solveTimes);
        System.out.printf(
                Locale.ROOT,
                "empty %.1f ms, solve %.1f ms, ratio %.1f%n",
                emptyMedian,
                solveMedian,
                solveMedian / emptyMedian);
    }

    static double milliseconds(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        long start = System.nanoTime();
        if (process.start().waitFor() != 0) {
            throw new IllegalStateException(command + " failed");
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
