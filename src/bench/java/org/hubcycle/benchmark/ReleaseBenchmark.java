package org.hubcycle.benchmark;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubcycle.io.NetworkFiles;

/** Start-up and warm exact solves of this checkout against another, whose folder is the argument, run in turns. */
public final class ReleaseBenchmark {
    private static final int STARTS = 41;
    private static final int JVMS = 11;

    private ReleaseBenchmark() {}

    public static void main(String[] args) throws Exception {
        List<Path> checkouts = List.of(Path.of(args[0]), Path.of("."));
        System.out.println("what  other ms  this ms  this / other: median (least to most) of the pairs");
        compareStarts(checkouts);
        Path generated = Files.createTempFile("mixed-200-", ".json");
        try {
            NetworkFiles.write(
                    NetworkGenerator.of(NetworkGenerator.Family.MIXED, 200).generate(), generated);
            compareSolves(checkouts, List.of(generated.toString(), "data/feeders.yaml"));
        } finally {
            Files.delete(generated);
        }
    }

    private static void compareStarts(List<Path> checkouts) throws Exception {
        double[][] times = new double[2][STARTS];
        // The round before the first may build the jars and the class archives.
        for (int round = -1; round < STARTS; round++) {
            for (int side = 0; side < 2; side++) {
                times[side][Math.max(0, round)] = StartupBenchmark.milliseconds(
                        List.of(checkouts.get(side).resolve("hubcycle").toString(), "solve", "data/tyres.yaml"));
            }
        }
        print("start-up", times);
    }

    private static void compareSolves(List<Path> checkouts, List<String> networks) throws Exception {
        double[][][] times = new double[networks.size()][2][JVMS];
        Map<Integer, Double> costs = new HashMap<>();
        for (int round = 0; round < JVMS; round++) {
            for (int side = 0; side < 2; side++) {
                List<String> lines = warmSolves(checkouts.get(side), networks);
                for (int network = 0; network < networks.size(); network++) {
                    String[] figures = lines.get(network).split(" ", -1);
                    times[network][side][round] = Double.parseDouble(figures[0]);
                    double cost = Double.parseDouble(figures[1]);
                    if (Math.abs(cost / costs.computeIfAbsent(network, key -> cost) - 1) > 1e-9) {
                        throw new IllegalStateException("The optima of " + networks.get(network) + " differ.");
                    }
                }
            }
        }
        for (int network = 0; network < networks.size(); network++) {
            print(Path.of(networks.get(network)).getFileName().toString(), times[network]);
        }
    }

    private static List<String> warmSolves(Path checkout, List<String> networks) throws Exception {
        Path benchmarks = Path.of(WarmSolve.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                checkout.resolve("target/hubcycle.jar") + File.pathSeparator + benchmarks,
                WarmSolve.class.getName()));
        command.addAll(networks);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " failed");
        }
        return out.lines().toList();
    }

    private static void print(String what, double[][] times) {
        double[] ratios = IntStream.range(0, times[0].length)
                .mapToDouble(round -> times[1][round] / times[0][round])
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s  %.3f  %.3f  %.2f (%.2f to %.2f)%n",
                what,
                ScaleBenchmark.median(times[0]),
                ScaleBenchmark.median(times[1]),
                ScaleBenchmark.median(ratios),
                ratios[0],
                ratios[ratios.length - 1]);
    }
}
