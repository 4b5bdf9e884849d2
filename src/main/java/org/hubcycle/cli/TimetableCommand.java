package org.hubcycle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hubcycle.PlanningTask;
import org.hubcycle.cli.print.ProFormaPrinter;
import org.hubcycle.cli.print.TextTable;
import org.hubcycle.cli.print.TimetablePrinter;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.schedule.Call;
import org.hubcycle.schedule.DatedCalls;
import org.hubcycle.schedule.ProForma;
import org.hubcycle.schedule.Schedule;
import org.hubcycle.schedule.Scheduler;
import org.hubcycle.schedule.Selection;
import org.hubcycle.schedule.Timetable;
import org.hubcycle.solver.EstimatedLegs;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "timetable",
        sortOptions = false,
        description = "Choose the time of every call, and list the dated calls with their cargo.",
        footer = "%nA timetable has at most 200,000 rows and 100 years.")
final class TimetableCommand extends Subcommand {
    @Mixin
    private ProblemOptions input = new ProblemOptions();

    @Option(names = "--plan", paramLabel = "PLAN", description = "The plan to sail. Default: the one that solve finds.")
    private @Nullable Path planFile;

    @Option(names = "--retime", description = "Choose new times of calls, even if the plan has some.")
    private boolean retime;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the search for times. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Search for times for this long, such as 10s. Default: a fixed number of moves.")
    private @Nullable String timeLimit;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description =
                    "The start of the dated calls, such as 2027-01-04 or 2027-01-04T08:00. Where no times are chosen, all routes then leave the hub together.")
    private @Nullable String from;

    @Option(
            names = "--until",
            paramLabel = "DATE",
            description = "The last day. Default: the plan's cycle, repeated until it holds the longest voyage.")
    private @Nullable String until;

    @Option(
            names = "--week-one",
            paramLabel = "DATE",
            description =
                    "For a rolling export, the --from of the first, so that weeks, ships and voyage numbers run on. Default: --from.")
    private @Nullable String weekOne;

    @Option(names = "--route", paramLabel = "ID", description = "List only this route. Repeatable.")
    private List<String> routes = new ArrayList<>();

    @Option(names = "--port", paramLabel = "NAME", description = "List only this port. Repeatable.")
    private List<String> ports = new ArrayList<>();

    @Option(names = "--by-material", description = "Give each material of a call its own row.")
    private boolean byMaterial;

    @Mixin
    private TimetableOutputs outputs = new TimetableOutputs();

    @Override
    public Integer call() throws IOException {
        outputs.check(Arguments.given(input.network, planFile));
        LocalDateTime start = from == null ? null : Arguments.date("--from", from, TimetableCommand::moment);
        LocalDate lastDay = until == null ? null : Arguments.date("--until", until, LocalDate::parse);
        if (start != null) {
            DatedCalls.checkDates(start, lastDay);
        }
        SolveOptions search = Arguments.timed(SolveOptions.defaults().withSeed(seed), timeLimit);
        PlanningTask task = input.pose(this::warn);
        Selection selection = new Selection(Set.copyOf(routes), Set.copyOf(ports), byMaterial);
        if (task.operation() instanceof Network network) {
            selection.check(network);
        }
        Plan stated = planFile == null ? null : task.readPlan(planFile, this::warn);
        Plan plan = retime && stated != null ? stated.withoutTimes() : stated;
        boolean hasTimes = (plan != null && plan.hasTimes()) || task.asksForTimes();
        checkNeeds(hasTimes);
        if (start != null) {
            DatedCalls.checkWeekOne(start, weekOne(start), hasTimes);
        }
        return Interruption.guard(err(), interrupted -> {
            Result result = plan == null
                    ? task.solve(null, SolveOptions.defaults().withCancellation(interrupted))
                    : task.priceAtItsTimes(plan, interrupted);
            int code = show(result, search.withCancellation(interrupted), selection, start, lastDay);
            out().flush();
            return code;
        });
    }

    private LocalDateTime weekOne(LocalDateTime start) {
        return weekOne == null ? start : Arguments.date("--week-one", weekOne, TimetableCommand::moment);
    }

    private void checkNeeds(boolean hasTimes) {
        if (from == null && (!hasTimes || until != null || weekOne != null || outputs.needsDates())) {
            throw new InvalidInputException(
                    "--from",
                    "is missing, and dated calls need it",
                    "Give their first day, such as --from 2027-01-04.");
        }
        if (!hasTimes && outputs.needsTimes()) {
            throw new InvalidInputException(
                    input.network.toString(),
                    "has no pro forma, transit times or berths, since all its routes leave the hub together",
                    "State berths, windows or a timeZone at a port, and times are chosen.");
        }
    }

    private int show(
            Result given,
            SolveOptions search,
            Selection selection,
            @Nullable LocalDateTime start,
            @Nullable LocalDate lastDay) {
        Schedule schedule = Scheduler.applies(given) ? Scheduler.schedule(given, search) : null;
        Result result = schedule == null ? given : schedule.result();
        Timetable timetable = Timetable.of(result);
        List<BrokenLimit> conflicts = schedule == null ? List.of() : schedule.conflicts();
        List<BrokenLimit> others = result.evaluation().brokenLimits().stream()
                .filter(broken -> !conflicts.contains(broken))
                .toList();
        others.forEach(broken -> warn(TextTable.printable(broken.message())));
        EstimatedLegs.note(result).ifPresent(this::warn);
        ProForma proForma = null;
        if (schedule != null) {
            proForma = ProForma.of(schedule, selection);
            ProFormaPrinter printer = new ProFormaPrinter(schedule, proForma, out());
            printer.printHeading();
            if (!outputs.replacesTerminal()) {
                printer.printTables();
            } else {
                printer.printZoneNote();
            }
            printer.printConflicts(given.evaluation().times() == null);
            out().println();
        }
        // Before the dates, which may be refused, so that the search is not lost.
        outputs.write(result, proForma, out());
        if (start != null) {
            DatedCalls calls = DatedCalls.of(timetable, selection, start, lastDay, weekOne(start));
            if (weekOne == null && calls.hasTimes() && outputs.hasCalendar()) {
                warnOfWeeks(calls);
            }
            TimetablePrinter printer = new TimetablePrinter(calls, out());
            printer.printHeading(timetable.cycle());
            if (!outputs.replacesTerminal()) {
                printer.printTables();
            }
            outputs.write(calls, proForma, out());
        }
        return conflicts.isEmpty() && others.stream().noneMatch(broken -> broken.limit() == Limit.CARGO)
                ? 0
                : Main.NO_PLAN;
    }

    /** A calendar is written again and again, and each --from would deal the weeks anew. */
    private void warnOfWeeks(DatedCalls calls) {
        TimeUnit unit = calls.operation().timeUnit();
        List<String> moving = calls.calls().stream()
                .map(Call::service)
                .filter(route -> WeekTime.WEEK % Math.round(Minutes.of(unit, route.interval())) != 0)
                .map(RouteFigures::id)
                .distinct()
                .toList();
        if (!moving.isEmpty()) {
            warn(TextTable.printable("The dates of " + Words.list(moving)
                    + " depend on which week is week 1, here that of --from. To keep them in a later export, add --week-one "
                    + from + " to it."));
        }
    }

    private static LocalDateTime moment(String text) {
        return text.contains(":")
                ? LocalDateTime.parse(text.replace(' ', 'T')).truncatedTo(ChronoUnit.MINUTES)
                : LocalDate.parse(text).atStartOfDay();
    }
}
