package org.hubcycle.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.hubcycle.benchmark.config.ExperimentFiles;
import org.hubcycle.benchmark.experiment.Experiment;
import org.hubcycle.benchmark.experiment.GapReference;
import org.hubcycle.benchmark.experiment.ProblemInstance;
import org.hubcycle.benchmark.experiment.TimefoldBenchmarker;
import org.hubcycle.benchmark.experiment.TrialResult;
import org.hubcycle.benchmark.experiment.TrialScheduler;
import org.hubcycle.benchmark.pages.CsvTables;
import org.hubcycle.benchmark.pages.DesignFiles;
import org.hubcycle.benchmark.pages.IndexPage;
import org.hubcycle.benchmark.pages.PageAssets;
import org.hubcycle.benchmark.pages.ShownTables;
import org.hubcycle.benchmark.statistics.ExperimentResults;
import org.hubcycle.io.OutputChecks;
import org.hubcycle.io.Table;
import org.hubcycle.io.TableFiles;
import org.hubcycle.io.text.OutputFiles;
import org.hubcycle.network.InvalidInputException;

/**
 * Runs solvers on networks with many seeds, through Timefold's benchmarker; or designers on trades.
 *
 * <pre>{@code
 * Benchmark benchmark = Benchmark.read(Path.of("benchmarks/quick.yaml"), System.err::println);
 * Benchmark.Outcome outcome = benchmark.run(Path.of("target/quick"), () -> false, finished -> {});
 * }</pre>
 */
public final class Benchmark {
    private static final String RUNS = "results.csv";
    private static final String TESTS = "tests.csv";
    private static final String PAGE = "index.html";
    private static final String TIMEFOLD = "timefold";
    /** With more networks, a summary of each would be too long to read. */
    private static final int MOST_SUMMARIES = 4;

    /**
     * What a benchmark came to. Its tables hold text for a reader; the files beside the page hold the numbers.
     *
     * @param finished fewer than {@link #runCount} if it was cancelled
     * @param summaries one for each network, or one for all if there are many, each named for what it covers
     * @param failures the runs that were refused, failed, found no plan or were cut short
     */
    public record Outcome(int finished, List<Table> summaries, Table failures, Path page) {}

    private final Experiment experiment;
    private final Consumer<String> warnings;

    private Benchmark(Experiment experiment, Consumer<String> warnings) {
        this.experiment = experiment;
        this.warnings = warnings;
    }

    /**
     * Reads and checks a config with the networks and solver configs that it names: Timefold's benchmark XML if it ends
     * in {@code .xml}, else the short form in YAML or JSON.
     *
     * @param warnings hears of what was passed over or assumed, now and while it runs
     * @throws InvalidInputException with every fault and its place
     */
    public static Benchmark read(Path config, Consumer<String> warnings) {
        return new Benchmark(ExperimentFiles.read(config, warnings), warnings);
    }

    public int runCount() {
        return (int) experiment.runCount();
    }

    /**
     * Runs it, and writes results.csv, tests.csv, index.html and Timefold's report into a folder, which it makes if
     * need be. Trades get their best designs in place of that report. A run that fails is marked so, and the others go
     * on.
     *
     * @param cancelled polled from any thread; once it is true, the files are written with the runs that have ended
     * @param progress hears how many runs have ended, each time that results.csv has been brought up to date
     * @throws InvalidInputException if the folder cannot be written
     */
    public Outcome run(Path folder, BooleanSupplier cancelled, IntConsumer progress) {
        prepare(folder);
        Map<String, GapReference> references = new HashMap<>();
        for (ProblemInstance instance : experiment.instances()) {
            if (!cancelled.getAsBoolean()) {
                references.put(instance.name(), instance.reference(cancelled));
            }
        }
        TimefoldBenchmarker benchmarker =
                experiment.designs() ? null : new TimefoldBenchmarker(experiment, folder.resolve(TIMEFOLD));
        List<TrialResult> runs = new TrialScheduler(experiment, benchmarker, cancelled).run(references, soFar -> {
            save(new ExperimentResults(experiment, soFar), folder);
            progress.accept(soFar.size());
        });
        ExperimentResults results = new ExperimentResults(experiment, runs);
        save(results, folder);
        TableFiles.write(folder.resolve(TESTS), List.of(CsvTables.tests(results)));
        Optional<String> link = benchmarker != null && runs.stream().anyMatch(TrialResult::isSolved)
                ? timefoldReport(benchmarker)
                : Optional.empty();
        OutputFiles.writeText(folder.resolve(PAGE), out -> out.write(new IndexPage(results).write(references, link)));
        List<ProblemInstance> all = experiment.instances();
        Stream<List<ProblemInstance>> scopes =
                all.size() > MOST_SUMMARIES ? Stream.of(all) : all.stream().map(List::of);
        return new Outcome(
                (int) results.finishedCount(),
                scopes.map(scope -> ShownTables.summary(results, scope))
                        .filter(summary -> !summary.rows().isEmpty())
                        .toList(),
                ShownTables.failures(results),
                folder.resolve(PAGE));
    }

    private static void save(ExperimentResults results, Path folder) {
        TableFiles.write(folder.resolve(RUNS), List.of(CsvTables.runs(results)));
        DesignFiles.write(results, folder);
    }

    private void prepare(Path folder) {
        String inner = experiment.designs() ? DesignFiles.FOLDER : TIMEFOLD;
        try {
            Files.createDirectories(folder.resolve(inner));
        } catch (IOException e) {
            throw new InvalidInputException(
                    folder.toString(),
                    "cannot be made a folder with a folder '" + inner + "' in it",
                    "Check that no file is in the way, and the permissions.");
        }
        OutputChecks.check(
                Stream.concat(
                                Stream.of(RUNS, TESTS, PAGE).map(folder::resolve),
                                DesignFiles.in(folder, experiment).values().stream())
                        .toList(),
                experiment.inputs());
    }

    /** Our own page must not be lost over a fault in Timefold's. */
    private Optional<String> timefoldReport(TimefoldBenchmarker benchmarker) {
        try {
            Path page = benchmarker.writeReport();
            PageAssets.localise(page);
            return Optional.of(TIMEFOLD + "/" + page.getName(page.getNameCount() - 2) + "/" + page.getFileName());
        } catch (IOException | RuntimeException e) {
            warnings.accept("Timefold's report could not be written: " + e);
            return Optional.empty();
        }
    }
}
