package org.hubcycle.benchmark;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;

/**
 * Runs {@linkplain DesignCase cases} from no routes, each in a new Java with a 2 GB heap. Each design is written as a plan,
 * and priced again by {@code evaluate}.
 */
public final class DesignBenchmark {
    private static final String CHILD = "--one";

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
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx2g"));
            command.addAll(name.contains("@") ? List.of() : launchersOptions());
            command.addAll(
                    List.of("-cp", classPath(name), DesignBenchmark.class.getName(), CHILD, args[0], args[1], name));
            int code = new ProcessBuilder(command).inheritIO().start().waitFor();
            if (code != 0) {
                throw new IllegalStateException(name + " failed.");
            }
        }
    }

    /** Those that {@code hubcycle design} gives Java. */
    private static List<String> launchersOptions() throws IOException {
        String launcher = Files.readString(Path.of("src/dist/bin/hubcycle"));
        return List.of(
                launcher.replaceFirst("(?s).*?design_options='(.*?)'.*", "$1").split(" ", -1));
    }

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
        DesignCase asked = DesignCase.of(name);
        Trade trade = asked.trade(data);
        double published = asked.publishedProfit();
        double[] passed = {Double.NaN};
        SolveOptions options = SolveOptions.defaults()
                .withSeed(asked.seed())
                .withListener(progress -> passed[0] =
                        Double.isNaN(passed[0]) && -progress.bestCost() > published ? progress.seconds() : passed[0]);
        options = asked.seconds() == 0 ? options : options.withTimeLimit(Duration.ofSeconds(asked.seconds()));
        DesignProfile profile = asked.has("profile") ? new DesignProfile() : null;
        Result result = Hubcycle.design(asked.problem(trade), asked.designer(), options);
        String shares = profile == null ? "" : "  " + profile.shares();
        Path file = Files.createDirectories(plans).resolve(asked.planFile());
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
}
