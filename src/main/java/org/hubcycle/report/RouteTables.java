package org.hubcycle.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcycle.cost.BindingLimits;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.HtmlTable;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** The intervals. Many routes are summed up by interval in the answer, and listed in full at the end of the page. */
final class RouteTables {
    private static final int MOST_IN_ANSWER = 16;
    private static final int MOST_NAMED = 100;
    private static final int LONGEST_UNBROKEN = 16;

    private final Result result;
    private final RouteStyles styles;
    private final Markup page;
    private final TimeUnit unit;
    private final @Nullable Map<String, Double> before;

    RouteTables(Result result, @Nullable Baseline baseline, RouteStyles styles, Markup page) {
        this.result = result;
        this.styles = styles;
        this.page = page;
        unit = result.operation().timeUnit();
        before = baseline != null && baseline.isStart()
                ? baseline.plan().routes().stream().collect(Collectors.toMap(RouteFigures::id, RouteFigures::interval))
                : null;
    }

    private boolean isSummedUp() {
        return result.trade().isEmpty()
                && result.routes().size() > MOST_IN_ANSWER
                && styles.groups().size() <= 2 * MOST_IN_ANSWER;
    }

    void writeAnswer() {
        if (isSummedUp()) {
            writeGroups();
        } else {
            writeRoutes();
        }
        if (result.trade().isPresent()) {
            writeCalls();
        }
        Fleet fleet = result.operation().fleet();
        if (fleet != null) {
            page.note("Ships in use: " + describe(fleet) + ".");
        }
    }

    private void writeCalls() {
        HtmlTable table = new HtmlTable(page, true).textColumn("Route").textColumn("Calls");
        table.beginRows();
        List<Cycle> cycles = result.problem().model().traffic().cycles();
        for (int route : styles.order()) {
            String calls =
                    cycles.get(route).calls().stream().map(PortCall::label).collect(Collectors.joining(" › "));
            table.row(
                    "",
                    () -> table.coloured(
                                    "key",
                                    styles.colour(route),
                                    cycles.get(route).id())
                            .cell("", calls));
        }
        table.end();
    }

    void writeAppendix() {
        if (isSummedUp()) {
            page.section("routes", "Every route", "In the network's order.", true);
            writeRoutes();
            page.close();
        }
    }

    private String describe(Fleet fleet) {
        return fleet.classes().stream()
                .map(type -> result.routes().stream()
                                .filter(route -> type.id().equals(route.vesselClass()))
                                .mapToLong(RouteFigures::vessels)
                                .sum()
                        + (type.available() == null ? "" : " of " + type.available()) + " " + type.id())
                .collect(Collectors.joining(", "));
    }

    private void writeGroups() {
        HtmlTable table = new HtmlTable(page, false)
                .textColumn("Interval")
                .numberColumns("Routes", "Sailings a year, each")
                .textColumn("Which");
        table.beginRows();
        for (List<Integer> group : styles.groups()) {
            double interval = result.routes().get(group.get(0)).interval();
            String names = group.stream()
                    .limit(MOST_NAMED)
                    .map(route -> result.routes().get(route).id())
                    .collect(Collectors.joining(", "));
            table.row(
                    "",
                    () -> table.coloured("key whole", styles.colour(group.get(0)), Phrases.days(unit, interval))
                            .numbers(Words.decimals(group.size(), 0), sailings(interval))
                            .cell(
                                    "small",
                                    names
                                            + (group.size() > MOST_NAMED
                                                    ? " and " + (group.size() - MOST_NAMED) + " more"
                                                    : "")));
        }
        table.end();
    }

    private void writeRoutes() {
        HtmlTable table = new HtmlTable(page, result.routes().size() > MOST_IN_ANSWER)
                .textColumn("Route")
                .numberColumns("Every (days)");
        if (before != null) {
            table.numberColumns("Was (days)");
        }
        table.numberColumns("Sailings a year", "Ships");
        if (result.problem().model().hasFleet()) {
            table.numberColumns("Knots");
        }
        table.numberColumns("Round trip (days)", "Idle (days)", "Peak load")
                .textColumn("Binding limit")
                .beginRows();
        List<Set<Limit>> binding = BindingLimits.of(result.problem(), result.evaluation());
        for (int index = 0; index < binding.size(); index++) {
            int route = index;
            table.row("", () -> writeRoute(table, route, binding.get(route)));
        }
        table.end();
    }

    private void writeRoute(HtmlTable table, int index, Set<Limit> binding) {
        RouteFigures route = result.routes().get(index);
        table.coloured(route.id().length() <= LONGEST_UNBROKEN ? "key whole" : "key", styles.colour(index), route.id())
                .cell("n key", Phrases.dayCount(unit, route.interval()));
        if (before != null) {
            Double was = before.get(route.id());
            table.numbers(was == null ? "new" : Phrases.dayCount(unit, was));
        }
        table.numbers(sailings(route.interval()));
        if (route.vesselClass() == null) {
            table.numbers(String.valueOf(route.vessels()));
        } else {
            table.numbers(
                    route.vessels() + " × " + route.vesselClass(),
                    Words.decimals(Objects.requireNonNull(route.speed()), 1));
        }
        table.numbers(
                        Words.decimals(unit.toDays(route.roundTrip()), 1),
                        Words.decimals(unit.toDays(route.idleTime()), 1),
                        Phrases.figure(route.peakLoad())
                                + (Double.isFinite(route.capacity()) ? " of " + Phrases.figure(route.capacity()) : ""))
                .cell(
                        "",
                        binding.isEmpty()
                                ? "–"
                                : binding.stream().map(Limit::label).collect(Collectors.joining(", ")));
    }

    private String sailings(double interval) {
        return Words.decimals(unit.perYear(1 / interval), 1);
    }
}
