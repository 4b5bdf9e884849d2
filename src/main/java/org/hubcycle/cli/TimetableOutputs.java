package org.hubcycle.cli;

import static org.hubcycle.cli.Arguments.given;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hubcycle.io.OutputChecks;
import org.hubcycle.io.ProFormaFiles;
import org.hubcycle.io.ResultFiles;
import org.hubcycle.io.TableFiles;
import org.hubcycle.io.TimetableFiles;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.report.Report;
import org.hubcycle.schedule.DatedCalls;
import org.hubcycle.schedule.ProForma;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments that say where a timetable goes. */
final class TimetableOutputs {
    @Option(
            names = "--output",
            paramLabel = "FILE",
            description =
                    "Write the dated calls to a .csv, .xlsx or .ics file instead of the terminal. A workbook has the other tables too. Repeatable.")
    private List<Path> calls = new ArrayList<>();

    @Option(
            names = "--opening-stock",
            paramLabel = "FILE",
            description = "Write the opening stock to a .csv or .xlsx file.")
    private @Nullable Path stock;

    @Option(
            names = "--pro-forma",
            paramLabel = "FILE",
            description = "Write each call's weekday and local time to a .csv or .xlsx file.")
    private @Nullable Path proFormaFile;

    @Option(
            names = "--transit-times",
            paramLabel = "FILE",
            description = "Likewise the time from port to port, with its connections.")
    private @Nullable Path transits;

    @Option(names = "--berths", paramLabel = "FILE", description = "Likewise the stays at each busy port.")
    private @Nullable Path berths;

    @Option(
            names = "--save-plan",
            paramLabel = "FILE",
            description = "Write the plan with its times, to edit and to evaluate.")
    private @Nullable Path plan;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write one page with the plan and its timetable.")
    private @Nullable Path report;

    /** Fails before a long search rather than after it. */
    void check(List<Path> inputs) {
        List<Path> files = new ArrayList<>(calls);
        files.addAll(given(stock, proFormaFile, transits, berths, plan, report));
        OutputChecks.check(files, inputs);
        calls.forEach(TimetableFiles::checkFormat);
        given(stock, proFormaFile, transits, berths).forEach(TableFiles::checkFormat);
        given(plan).forEach(ResultFiles::checkFormat);
        given(report).forEach(Report::checkFormat);
    }

    boolean replacesTerminal() {
        return !calls.isEmpty();
    }

    boolean hasCalendar() {
        return calls.stream().anyMatch(file -> FileNames.ending(file).equals("ics"));
    }

    boolean needsDates() {
        return !calls.isEmpty() || stock != null;
    }

    boolean needsTimes() {
        return proFormaFile != null || transits != null || berths != null;
    }

    /** Those that need no dates. */
    void write(Result result, @Nullable ProForma proForma, PrintWriter out) {
        write(plan, file -> ResultFiles.write(result, file), out);
        if (proForma != null) {
            write(proFormaFile, file -> ProFormaFiles.write(proForma, file), out);
            write(transits, file -> ProFormaFiles.writeTransitTimes(proForma, file), out);
            write(berths, file -> ProFormaFiles.writeBerths(proForma, file), out);
        }
        write(report, file -> Report.write(result, null, file), out);
    }

    void write(DatedCalls dated, @Nullable ProForma proForma, PrintWriter out) {
        calls.forEach(each -> write(each, file -> TimetableFiles.write(dated, proForma, file), out));
        write(stock, file -> TimetableFiles.writeOpeningStock(dated, file), out);
    }

    private static void write(@Nullable Path file, Consumer<Path> writer, PrintWriter out) {
        if (file != null) {
            writer.accept(file);
            out.println("Wrote " + file);
        }
    }
}
