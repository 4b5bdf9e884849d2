package org.hubcycle.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Problem;
import org.hubcycle.io.OutputChecks;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.io.TableFiles;
import org.hubcycle.io.TimetableFiles;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.schedule.DatedCalls;
import org.hubcycle.schedule.Selection;
import org.hubcycle.schedule.Timetable;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "timetable",
        sortOptions = false,
        description = "List every dated port call with its cargo, and the opening stock.",
        footer = "%nA timetable has at most 200,000 rows and 100 years.")
final class TimetableCommand extends Subcommand {
    @Mixin
    private ProblemOptions input = new ProblemOptions();

    @Option(names = "--plan", paramLabel = "PLAN", description = "The plan to sail. Default: the one that solve finds.")
    private @Nullable Path planFile;

    @Option(
            names = "--from",
            required = true,
            paramLabel = "DATE",
            description = "When all routes leave the hub together, such as 2027-01-04 or 2027-01-04T08:00.")
    private String from = "";

    @Option(
            names = "--until",
            paramLabel = "DATE",
            description = "The last day. Default: the plan's cycle, repeated until it holds the longest voyage.")
    private @Nullable String until;

    @Option(names = "--route", paramLabel = "ID", description = "List only this route. Repeatable.")
    private List<String> routes = new ArrayList<>();

    @Option(names = "--port", paramLabel = "NAME", description = "List only this port. Repeatable.")
    private List<String> ports = new ArrayList<>();

    @Option(names = "--by-material", description = "Give each material of a call its own row.")
    private boolean byMaterial;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the calls to a .csv, .xlsx or .ics file instead of the terminal. A workbook has the"
                    + " opening stock too. Repeatable.")
    private List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--opening-stock",
            paramLabel = "FILE",
            description = "Write the opening stock to a .csv or .xlsx file.")
    private @Nullable Path stockFile;

    @Override
    public Integer call() {
        checkFiles();
        LocalDateTime start = parse("--from", from, TimetableCommand::moment);
        LocalDate lastDay = until == null ? null : parse("--until", until, LocalDate::parse);
        DatedCalls.checkDates(start, lastDay);
        Problem problem = input.read(this::warn);
        Network network = problem.model().network();
        Selection selection = new Selection(Set.copyOf(routes), Set.copyOf(ports), byMaterial);
        selection.check(network);

        Evaluation plan = planFile == null
                ? Hubcycle.solve(problem, SolveOptions.defaults()).evaluation()
                : problem.model().evaluate(PlanFiles.read(planFile, problem.model(), this::warn));
        Timetable timetable = Timetable.of(network, plan);
        plan.brokenLimits().forEach(broken -> warn(TextTable.printable(broken.message())));
        DatedCalls calls = DatedCalls.of(timetable, selection, start, lastDay);

        TimetablePrinter printer = new TimetablePrinter(calls, out());
        printer.printHeading(timetable.cycle());
        if (outputs.isEmpty()) {
            printer.printTables();
        }
        for (Path file : outputs) {
            TimetableFiles.write(calls, file);
            out().println("Wrote " + file);
        }
        if (stockFile != null) {
            TimetableFiles.writeOpeningStock(calls, stockFile);
            out().println("Wrote " + stockFile);
        }
        return 0;
    }

    private void checkFiles() {
        OutputChecks.check(
                Stream.concat(outputs.stream(), Stream.ofNullable(stockFile)).toList(),
                Stream.of(input.network, planFile).filter(Objects::nonNull).toList());
        outputs.forEach(TimetableFiles::checkFormat);
        if (stockFile != null) {
            TableFiles.checkFormat(stockFile);
        }
    }

    private static LocalDateTime moment(String text) {
        return text.contains(":")
                ? LocalDateTime.parse(text.replace(' ', 'T')).truncatedTo(ChronoUnit.MINUTES)
                : LocalDate.parse(text).atStartOfDay();
    }

    private static <T> T parse(String option, String text, Function<String, T> parser) {
        try {
            return parser.apply(text.strip());
        } catch (DateTimeParseException e) {
            throw new InvalidInputException(
                    Fault.of(Field.of(option), text, "is not a date", "Write year, month and day, like 2027-01-04."));
        }
    }
}
