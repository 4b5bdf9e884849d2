package org.hubcycle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.hubcycle.benchmark.Benchmark;
import org.hubcycle.cli.print.TextTable;
import org.hubcycle.io.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "benchmark",
        sortOptions = false,
        description = "Compare solvers over networks and seeds, or designers over trades.")
final class BenchmarkCommand extends Subcommand {
    private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final Set<String> TEXT_COLUMNS =
            Set.of("Solver", "Designer", "Network", "Status", "Why", "Other runs");

    @Parameters(
            index = "0",
            paramLabel = "CONFIG",
            description = "A benchmark as YAML, or as Timefold's benchmark XML. See benchmarks/.")
    private Path config = Path.of("");

    @Option(
            names = "--output",
            required = true,
            paramLabel = "DIR",
            description = "The folder for results.csv, tests.csv, index.html and Timefold's report.")
    private Path output = Path.of("");

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    private long lastProgress = System.nanoTime();

    @Override
    public Integer call() throws Exception {
        return plugins.run(this::benchmark);
    }

    private int benchmark() throws IOException {
        Benchmark benchmark = Benchmark.read(config, this::warn);
        int planned = benchmark.runCount();
        return Interruption.guard(err(), interrupted -> {
            Benchmark.Outcome outcome = benchmark.run(output, interrupted, ended -> showProgress(ended, planned));
            for (Table summary : outcome.summaries()) {
                print("On " + summary.name(), summary);
            }
            if (!outcome.failures().rows().isEmpty()) {
                print("Runs without a result", outcome.failures());
            }
            boolean whole = outcome.finished() == planned;
            out().println((whole ? "" : "Interrupted. ") + outcome.finished() + " of " + planned
                    + " runs finished. See " + outcome.page() + " and results.csv beside it.");
            return whole ? 0 : Main.INTERRUPTED;
        });
    }

    private void showProgress(int ended, int planned) {
        if (System.nanoTime() - lastProgress > PROGRESS_NANOS) {
            lastProgress = System.nanoTime();
            err().println(ended + " of " + planned + " runs finished...");
        }
    }

    private void print(String title, Table table) {
        TextTable text = new TextTable();
        for (int column : IntStream.range(0, table.headers().size()).toArray()) {
            String header = table.headers().get(column);
            List<String> cells = table.rows().stream()
                    .map(row -> String.valueOf(row.get(column)))
                    .toList();
            // An empty column would take the room that keeps a solver's name on one line.
            if (!cells.stream().allMatch(String::isEmpty)) {
                text = TEXT_COLUMNS.contains(header)
                        ? text.left(header, cells, cell -> cell)
                        : text.right(header, cells, cell -> cell);
            }
        }
        out().println(TextTable.printable(title));
        text.print(out());
        out().println();
    }
}
