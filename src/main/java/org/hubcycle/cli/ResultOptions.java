package org.hubcycle.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hubcycle.cli.print.ResultPrinter;
import org.hubcycle.cost.Limit;
import org.hubcycle.io.OutputChecks;
import org.hubcycle.io.ResultFiles;
import org.hubcycle.io.TableFiles;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Operation;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.Report;
import org.hubcycle.report.RouteDigest;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments that say where a result goes. */
final class ResultOptions {
    @Option(names = "--json", description = "Print the result as JSON, and nothing else.")
    private boolean json;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Also write the result to this file, in the format of its ending. Repeatable.")
    private List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--cargo-table",
            paramLabel = "FILE",
            description = "For a trade, also write each cargo row's fate and ways as .csv or .xlsx.")
    private @Nullable Path cargo;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write one page with the plan, a map and charts. It works offline.")
    private @Nullable Path report;

    List<Path> files() {
        return outputs;
    }

    /** Fails before a long solve rather than after it. */
    void check(List<Path> inputs) {
        List<Path> files = new ArrayList<>(outputs);
        Stream.of(cargo, report).filter(Objects::nonNull).forEach(files::add);
        OutputChecks.check(files, inputs);
        outputs.forEach(ResultFiles::checkFormat);
        if (cargo != null) {
            TableFiles.checkFormat(cargo);
        }
        if (report != null) {
            Report.checkFormat(report);
        }
    }

    /** Likewise, once the file has been read. */
    void checkFits(Operation operation) {
        if (cargo != null && !(operation instanceof Trade)) {
            throw new InvalidInputException(
                    "--cargo-table",
                    "is for a trade; a hub network carries all of its cargo",
                    "Leave it out, or list the cargo with 'timetable --by-material'.");
        }
    }

    /**
     * Prints first, so that a file that cannot be written does not lose the answer.
     *
     * @param baseline the priced plan to compare with, such as today's
     * @return the exit code
     */
    int deliver(Result result, @Nullable Result baseline, PrintWriter out) throws IOException {
        if (json) {
            ResultFiles.writeJson(result, baseline, out);
        } else {
            new ResultPrinter(result, out).print(baseline);
        }
        out.flush();
        outputs.forEach(file -> ResultFiles.write(result, baseline, file));
        if (cargo != null) {
            ResultFiles.writeCargo(result, cargo);
        }
        if (report != null) {
            Report.write(result, baseline == null ? null : baseline.plan(), report);
        }
        if (result.status() == Status.INTERRUPTED) {
            return Main.INTERRUPTED;
        }
        boolean leavesCargo =
                result.evaluation().brokenLimits().stream().anyMatch(broken -> broken.limit() == Limit.CARGO);
        return leavesCargo || (!ResultPrinter.isEvaluated(result) && RouteDigest.breaksTimes(result))
                ? Main.NO_PLAN
                : 0;
    }
}
