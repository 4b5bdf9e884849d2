package org.hubcycle.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hubcycle.cost.Plan;
import org.hubcycle.io.OutputChecks;
import org.hubcycle.io.ResultFiles;
import org.hubcycle.report.Report;
import org.hubcycle.solver.Result;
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
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write one page with the plan, a map and charts. It works offline.")
    private @Nullable Path report;

    /** Fails before a long solve rather than after it. */
    void check(List<Path> inputs) {
        List<Path> files = new ArrayList<>(outputs);
        if (report != null) {
            files.add(report);
        }
        OutputChecks.check(files, inputs);
        outputs.forEach(ResultFiles::checkFormat);
        if (report != null) {
            Report.checkFormat(report);
        }
    }

    /**
     * Prints first, so that a file that cannot be written does not lose the answer.
     *
     * @param start the plan that the solver started from, if any
     */
    void deliver(Result result, @Nullable Plan start, PrintWriter out) throws IOException {
        if (json) {
            ResultFiles.writeJson(result, out);
        } else {
            new ResultPrinter(result, out).print(start);
        }
        out.flush();
        outputs.forEach(file -> ResultFiles.write(result, file));
        if (report != null) {
            Report.write(result, start, report);
        }
    }
}
