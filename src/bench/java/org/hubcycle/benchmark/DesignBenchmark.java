package org.hubcycle.benchmark;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.Designer;
import org.hubcycle.design.Designers;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.io.linerlib.FleetCase;
import org.hubcycle.io.linerlib.LinerLibTrade;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;

/**
 * Designs LINERLIB's trades from nothing, each run in a new Java with a 2 GB heap. A case is written like
 * {@code WAF,high,2w,stock,limits,120s,seed2,genetic}: the instance, and then any of these. Each design is priced again
 * by {@code evaluate}, and written as a plan.
 *
 * <p>Any other word names a designer, and {@code moves=5000} is one of its settings; with a count of moves there is no
 * time limit unless one is given. {@code @old/hubcycle.jar} runs the case on that jar or class path in place of this
 * build, so that two releases can be compared in one run.
 */
public final class DesignBenchmark {
    private static final String CHILD = "--one";
    private static final String CASE_WORDS = "low|base|high|2w|stock|limits|profile|seed\\d+|\\d+s|@.*|.*=.*";
    /** 40,000 dollars an FFE at 10% a year, as the hub import assumes. */
    private static final double HOLDING_COST = 4000;
    /** Thousands of dollars a week: low, base and high. */
    private static final Map<String, List<Double>> PUBLISHED = Map.of(
            "Baltic", List.of(-140.0, 245.0, 430.0),
            "WAF", List.of(4576.0, 5589.0, 6264.0),
            "Mediterranean", List.of(-2149.0, -1288.0, -943.0),
            "Pacific", List.of(-2596.0, 3066.0, 6281.0),
            "WorldSmall", List.of(Double.NaN, 59_100.0, Double.NaN),
            "EuropeAsia", List.of(Double.NaN, 30_342.0, Double.NaN));
    /** With transit limits, base case. */
    private static final Map<String, Double> KARSTEN =
            Map.of("Baltic", 5.0, "WAF", 5480.0, "Mediterranean", -2190.0, "Pacific", -1130.0);

    private DesignBenchmark() {}

    /** The arguments are the copy of LINERLIB, the folder for the plans, and the cases. */
    public static void main(String[] args) throws IOException, InterruptedException, URISyntaxException {
        if (args.length < 3) {
            throw new IllegalArgumentException(
                    "Give your copy of LINERLIB, a folder for the plans, and cases such as WAF,high.");
        }
        if (args[0].equals(CHILD)) {
            run(Path.of(args[1]), Path.of(args[2]), args[3]);
            return;
        }
        System.out.println("case  profit  seconds to pass the published  seconds  moves a second  routes  CPU seconds");
        for (String name : List.of(args).subList(2, args.length)) {
            int code = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx2g",
                            "-cp",
                            classPath(name),
                            DesignBenchmark.class.getName(),
                            CHILD,
                            args[0],
                            args[1],
                            name)
                    .inheritIO()
                    .start()
                    .waitFor();
            if (code != 0) {
                throw new IllegalStateException(name + " failed.");
            }
        }
    }

    /** This class calls only released methods, so it runs on any release's jar. */
    private static String classPath(String name) throws URISyntaxException {
        Path own = Path.of(DesignBenchmark.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return Stream.of(name.split(",", -1))
                .filter(word -> word.startsWith("@"))
                .map(word -> word.substring(1) + File.pathSeparator + own)
                .findFirst()
                .orElse(System.getProperty("java.class.path"));
    }

    private static void run(Path data, Path plans, String name) throws IOException {
        List<String> words = List.of(name.split(",", -1));
        String instance = words.get(0);
        FleetCase fleet =
                words.contains("low") ? FleetCase.LOW : words.contains("high") ? FleetCase.HIGH : FleetCase.BASE;
        Trade read = LinerLibTrade.builder(data, instance)
                .fleetCase(fleet)
                .transitLimits(words.contains("limits"))
                .fixedDemand(instance.equals("WorldSmall"))
                .holdingCostPerYear(words.contains("stock") ? HOLDING_COST : 0)
                .read()
                .trade();
        Trade trade = words.contains("2w")
                ? read.toBuilder()
                        .rules(read.rules().withMaxInterval(read.timeUnit().fromDays(14)))
                        .build()
                : read;
        double published = 1000
                * (words.contains("limits")
                        ? KARSTEN.getOrDefault(instance, Double.NaN)
                        : words.contains("2w") || words.contains("stock")
                                ? Double.NaN
                                : PUBLISHED
                                        .get(instance)
                                        .get(fleet == FleetCase.LOW ? 0 : fleet == FleetCase.BASE ? 1 : 2));
        double[] passed = {Double.NaN};
        SolveOptions options = SolveOptions.defaults()
                .withSeed(number(words, "seed(\\d+)", 1))
                .withListener(progress -> passed[0] =
                        Double.isNaN(passed[0]) && -progress.bestCost() > published ? progress.seconds() : passed[0]);
        Map<String, String> settings = words.stream()
                .filter(word -> word.contains("=") && !word.startsWith("@"))
                .map(word -> word.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        long seconds = number(words, "(\\d+)s", settings.containsKey("moves") ? 0 : 60);
        options = seconds == 0 ? options : options.withTimeLimit(Duration.ofSeconds(seconds));
        Designer designer = Settings.apply(
                words.stream()
                        .skip(1)
                        .filter(word -> !word.matches(CASE_WORDS))
                        .findFirst()
                        .map(Designers.installed()::named)
                        .orElseGet(Hubcycle::defaultDesigner),
                settings);
        DesignProfile profile = words.contains("profile") ? new DesignProfile() : null;
        Result result = Hubcycle.design(DesignProblem.of(trade), designer, options);
        String shares = profile == null ? "" : "  " + profile.shares();
        Path file = Files.createDirectories(plans).resolve(name.replaceAll("[^\\w=]+", "-") + ".csv");
        PlanFiles.write(result.plan(), trade, file);
        Result again = Hubcycle.evaluate(trade, PlanFiles.read(file, trade, System.err::println));
        if (again.status() != Status.FEASIBLE || Math.abs(again.profit() - result.profit()) > 1) {
            throw new IllegalStateException(
                    file + " is " + again.status().key() + " and earns " + again.profit() + ", not " + result.profit());
        }
        System.out.printf(
                Locale.ROOT,
                "%s  %.1f  %.1f  %.1f  %.0f  %d  %.1f%s%n",
                name,
                result.profit() / 1000,
                passed[0],
                result.run().seconds(),
                (double) result.run().evaluations() / result.run().seconds(),
                result.routes().size(),
                ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .map(time -> time.toMillis() / 1e3)
                        .orElse(Double.NaN),
                shares);
    }

    private static long number(List<String> words, String pattern, long fallback) {
        return words.stream()
                .filter(word -> word.matches(pattern))
                .mapToLong(word -> Long.parseLong(word.replaceAll(pattern, "$1")))
                .findFirst()
                .orElse(fallback);
    }
}
