package org.hubcycle.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.io.linerlib.LinerLibTrade;
import org.hubcycle.network.trade.Trade;

/**
 * The cargo programme against OR-Tools on three published LINERLIB networks. Every solve starts from nothing, and each
 * network has a Java of its own with a 1 GB heap. It fails if the optima differ.
 */
public final class CargoBenchmark {
    private static final List<String> LOGS = List.of(
            "Med_base_best.log", "Corrected_Pacific_base_pid_18529_7.log", "Corrected_EUAS_base_pid_1530_2.log");
    private static final int MOST_ROUNDS = 51;
    /** After this long a contender stops at the next odd count of rounds, which has a median. */
    private static final double SECONDS_EACH = 2;

    private CargoBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = PublishedNetworks.folder(args);
        if (args.length == 2) {
            compare(PublishedNetworks.read(folder, Path.of(args[1])));
            return;
        }
        System.out.println("network  peers' rows x columns  ours ms (in a new Java)  "
                + Arrays.toString(ArcFlows.Engine.values()) + " ms (with building)  fastest / ours (in a new Java)");
        List<Path> logs = PublishedNetworks.logs(folder);
        for (String name : LOGS) {
            Path log = logs.stream()
                    .filter(file -> file.endsWith(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(folder + " lacks " + name));
            ScaleBenchmark.inOwnJava(CargoBenchmark.class, folder.toString(), log.toString());
        }
    }

    /**
     * Our time is the whole of {@code evaluate}: compiling the trade, the programme, its check, and the full scorer.
     */
    private static void compare(LinerLibTrade imported) {
        Trade trade = imported.trade();
        Plan plan = imported.publishedPlan().orElseThrow();
        List<Double> earnings = new ArrayList<>();
        double[] ours = rounds(() -> {
                    long start = System.nanoTime();
                    Evaluation priced = Hubcycle.evaluate(trade, plan).evaluation();
                    double seconds = (System.nanoTime() - start) / 1e9;
                    earnings.add(priced.trade().revenue()
                            - priced.costs().get(CostTerm.HANDLING)
                            - priced.costs().get(CostTerm.PENALTIES));
                    return seconds;
                })
                .stream()
                .mapToDouble(seconds -> 1e3 * seconds)
                .toArray();
        StringBuilder peers = new StringBuilder();
        String size = "";
        double fastest = Double.POSITIVE_INFINITY;
        for (ArcFlows.Engine engine : ArcFlows.Engine.values()) {
            List<ArcFlows.Optimum> optima = rounds(() -> ArcFlows.solve(trade, plan, engine));
            optima.forEach(optimum -> earnings.add(optimum.earnings()));
            double solving = medianMilliseconds(optima, ArcFlows.Optimum::seconds);
            fastest = Math.min(fastest, solving);
            size = optima.get(0).rows() + " x " + optima.get(0).columns();
            peers.append(String.format(
                    Locale.ROOT, "  %.1f (%.1f)", solving, medianMilliseconds(optima, ArcFlows.Optimum::secondsInAll)));
        }
        if (!earnings.stream().allMatch(each -> Math.abs(each / earnings.get(0) - 1) <= 1e-9)) {
            throw new IllegalStateException("The optima differ: " + new LinkedHashSet<>(earnings));
        }
        double median = ScaleBenchmark.median(ours);
        System.out.printf(
                Locale.ROOT,
                "%s  %s  %.1f (%.0f)%s  %.1f (%.2f)%n",
                trade.name(),
                size,
                median,
                ours[0],
                peers,
                fastest / median,
                fastest / ours[0]);
    }

    private static <T> List<T> rounds(Supplier<T> solve) {
        List<T> results = new ArrayList<>();
        long start = System.nanoTime();
        do {
            results.add(solve.get());
        } while (results.size() % 2 == 0
                || (results.size() < MOST_ROUNDS && (System.nanoTime() - start) / 1e9 < SECONDS_EACH));
        return results;
    }

    private static double medianMilliseconds(
            List<ArcFlows.Optimum> optima, ToDoubleFunction<ArcFlows.Optimum> seconds) {
        return 1e3 * ScaleBenchmark.median(optima.stream().mapToDouble(seconds).toArray());
    }
}
