package org.hubcycle.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.hubcycle.cost.Plan;
import org.hubcycle.deployment.Alternative;
import org.hubcycle.io.text.OutputFiles;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.report.chart.BasePeriodChart;
import org.hubcycle.report.chart.BerthCharts;
import org.hubcycle.report.chart.Calendars;
import org.hubcycle.report.chart.HubStockChart;
import org.hubcycle.report.chart.ProfitChart;
import org.hubcycle.report.chart.TimetableChart;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.map.Maps;
import org.hubcycle.schedule.ProForma;
import org.hubcycle.schedule.Schedule;
import org.hubcycle.schedule.Selection;
import org.hubcycle.schedule.Timetable;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.jspecify.annotations.Nullable;

/** Writes a result as one page that works offline and prints well. */
public final class Report {
    private static final int MOST_WITHOUT_CONTENTS = 6;

    private static final double SECONDS_AFTER_INTERRUPTION = 2;

    private Report() {}

    /**
     * Checks, before the work starts, that a browser would open the file as a page.
     *
     * @throws InvalidInputException if not
     */
    public static void checkFormat(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".html") && !name.endsWith(".htm")) {
            throw new InvalidInputException(
                    file.toString(),
                    "a report is a web page",
                    "End its name in .html. For a PDF, print the page from a browser.");
        }
    }

    /**
     * Writes the page.
     *
     * @param start the plan to measure the saving against; when absent, a hub network's best common cycle
     * @throws InvalidInputException if the file cannot be written; an earlier file of that name is then intact
     */
    public static void write(Result result, @Nullable Plan start, Path file) {
        checkFormat(file);
        OutputFiles.writeText(file, out -> out.write(page(result, start)));
    }

    private static String page(Result given, @Nullable Plan start) throws IOException {
        Timing timing = Timing.of(given);
        Result result = timing.shown();

        Baseline baseline = Baseline.of(result.trade().isPresent() ? timing.timed() : result, start)
                .orElse(null);
        RouteStyles styles = new RouteStyles(result);
        Markup main = new Markup().open("section", "id", "answer", "class", "flowing");
        new PlanSummary(result, main).writeFigures(baseline, timing);
        if (result.trade().isPresent()) {
            writeTrade(result, timing, baseline, styles, main.close());
        } else {
            writeNetwork(result, timing, baseline, styles, main);
        }
        return page(
                result.operation().name() + ": sailing plan",
                page -> new PlanSummary(result, page).writeHeader(styles),
                main,
                page -> new PlanSummary(result, page).writeFooter());
    }

    /** The frame that all pages share. */
    static String page(String title, Consumer<Markup> header, Markup main, Consumer<Markup> footer) throws IOException {
        Markup page = new Markup().verbatim("<!DOCTYPE html>\n").open("html", "lang", "en");
        writeHead(title, page);
        header.accept(page.open("body"));
        writeContents(main.headings(), page);
        footer.accept(page.open("main").verbatim(main.toString()).close());
        return page.close().close().verbatim("\n").toString();
    }

    /** Begins within the answer, which its table ends. */
    private static void writeNetwork(
            Result result, Timing timing, @Nullable Baseline baseline, RouteStyles styles, Markup page) {
        RouteTables routes = new RouteTables(result, baseline, styles, page);
        routes.writeAnswer();
        page.close();
        Maps maps = new Maps(result, styles, null, page);
        maps.write();
        new CostBreakdown(result, baseline, page).write();
        maps.writeCloseUp();
        writeSchedule(timing, styles, page);
        // Neither knows of connections.
        if (result.evaluation().times() == null) {
            if (result.problem().model().hasFleet()) {
                new Calendars(result, page).write();
            } else {
                new BasePeriodChart(result, page).write();
            }
        }
        routes.writeAppendix();
    }

    private static void writeTrade(
            Result result, Timing timing, @Nullable Baseline baseline, RouteStyles styles, Markup page) {
        boolean sails = !result.routes().isEmpty();
        Maps maps = new Maps(
                result,
                styles,
                baseline == null ? null : new Maps.Earlier(baseline.heading(), baseline.result()),
                page);
        TradeRoutes routes = new TradeRoutes(result, styles, page);
        CargoTables cargo = new CargoTables(result, styles, page);
        if (sails) {
            maps.write();
            routes.writeOverview();
            writeEarnings(result, timing.given().status() == Status.INTERRUPTED, page);
            maps.writeCloseUp();
        }
        if (baseline != null) {
            new RouteChanges(result, baseline, styles, page).write();
        }
        new CostBreakdown(result, baseline, page).write();
        cargo.writeLeftBehind();
        if (sails) {
            cargo.writeCapacity();
        }
        VoyageDigest.of(result).forEach(listing -> listing.write(page).close());
        if (sails) {
            routes.writeEmissions(baseline);
            routes.writeLegs(maps);
            writeSchedule(timing, styles, page);
        }
        new ProfitChart(timing.given(), page)
                .write(
                        RunDigest.advice(timing.given())
                                .orElse("The best design at each moment of the search. The dot is the result."),
                        !timing.changesProfit());
    }

    /** The losses of a large network take seconds, which a run that was told to stop does not have. */
    static void writeEarnings(Result result, boolean interrupted, Markup page) {
        RunClock clock = new RunClock(SolveOptions.defaults());
        Alternative plan =
                Alternative.of("", result, () -> interrupted && clock.seconds() > SECONDS_AFTER_INTERRUPTION);
        EarningsDigest.of(plan, "earnings", "What each route earns")
                .write(page, EarningsDigest.SUM)
                .note(EarningsDigest.note(List.of(plan)))
                .close();
    }

    private static void writeContents(Map<String, String> headings, Markup page) {
        if (headings.size() > MOST_WITHOUT_CONTENTS) {
            page.open("nav");
            headings.forEach((id, heading) -> page.element("a", heading, "href", "#" + id));
            page.close();
        }
    }

    private static void writeHead(String title, Markup page) throws IOException {
        try (InputStream style = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            page.open("head")
                    .leaf("meta", "charset", "utf-8")
                    .leaf("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                    .leaf(
                            "meta",
                            "http-equiv",
                            "Content-Security-Policy",
                            "content",
                            "default-src 'none'; style-src 'unsafe-inline'")
                    .element("title", title)
                    .open("style")
                    .verbatim(new String(style.readAllBytes(), StandardCharsets.UTF_8))
                    .close()
                    .close();
        }
    }

    static void writeSchedule(Timing timing, RouteStyles styles, Markup page) {
        if (!timing.obstacle().isEmpty()) {
            writeNoTimetable(timing.obstacle(), page);
            return;
        }
        Schedule schedule = timing.schedule();
        if (schedule != null) {
            ProForma proForma = ProForma.of(schedule, Selection.ALL);
            ProFormaTables tables = new ProFormaTables(schedule, proForma, styles, page);
            tables.writeCalls(timing.given().trade().isEmpty()
                    && timing.shown().evaluation().times() == null);
            new BerthCharts(styles, page).write(proForma.berths());
            tables.writeTransits();
        }
        writeTimetable(timing.timed(), styles, page);
    }

    private static void writeNoTimetable(String reason, Markup page) {
        page.section("timetable", "The timetable", "This plan has no timetable to show: " + reason, false)
                .close();
    }

    private static void writeTimetable(Result result, RouteStyles styles, Markup page) {
        Timetable timetable;
        try {
            timetable = Timetable.of(result);
        } catch (InvalidInputException e) {
            writeNoTimetable(String.valueOf(e.getMessage()), page);
            return;
        }
        new TimetableChart(result, timetable, styles, page).write();
        if (result.trade().isEmpty()) {
            new HubStockChart(result, timetable, page).write();
        }
    }
}
