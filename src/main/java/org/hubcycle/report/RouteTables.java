package org.hubcycle.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hubcycle.cost.BindingLimits;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.HtmlTable;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Precision;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/**
 * The intervals of a hub network. Many routes are summed up by interval in the answer, and listed in full at the end of
 * the page.
 */
final class RouteTables {
    private static final int MOST_IN_ANSWER = 16;
    private static final int MOST_NAMED = 100;

    private final Result result;
    private final RouteStyles styles;
    private final Markup page;
    private final TimeUnit unit;
    private final Precision days;
    private final Precision loads;
    private final @Nullable Map<String, Double> before;

    RouteTables(Result result, @Nullable Baseline baseline, RouteStyles styles, Markup page) {
        this.result = result;
        this.styles = styles;
        this.page = page;
        unit = result.operation().timeUnit();
        before = baseline != null && baseline.isStart()
                ? baseline.plan().routes().stream().collect(Collectors.toMap(RouteFigures::id, RouteFigures::interval))
                : null;
        days = Precision.ofDays(DoubleStream.concat(
                        result.routes().stream().mapToDouble(RouteFigures::interval),
                        before == null
                                ? DoubleStream.empty()
                                : before.values().stream().mapToDouble(Double::doubleValue))
                .map(unit::toDays));
        loads = Precision.of(
                result.routes().stream().flatMapToDouble(route -> DoubleStream.of(route.peakLoad(), route.capacity())));
    }

    private boolean isSummedUp() {
        return result.routes().size() > MOST_IN_ANSWER && styles.groups().size() <= 2 * MOST_IN_ANSWER;
    }

    void writeAnswer() {
        if (isSummedUp()) {
            writeGroups();
        } else {
            writeRoutes();
        }
        writeFleet(result, page);
    }

    static void writeFleet(Result result, Markup page) {
        Fleet fleet = result.operation().fleet();
        if (fleet != null) {
            page.note("Ships in use: " + describe(result, fleet) + ".");
        }
    }

    void writeAppendix() {
        if (isSummedUp()) {
            page.section("routes", "Every route", "In the network's order.", true);
            writeRoutes();
            page.close();
        }
    }

    private static String describe(Result result, Fleet fleet) {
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
                .textColumn("Every (days)")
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
                    () -> table.coloured("key", styles.colour(group.get(0)), days.format(unit.toDays(interval)))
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
        table.coloured("key", styles.colour(index), route.id())
                .cell("n key", days.format(unit.toDays(route.interval())));
        if (before != null) {
            Double was = before.get(route.id());
            table.numbers(was == null ? "new" : days.format(unit.toDays(was)));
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
                        loads.format(route.peakLoad())
                                + (Double.isFinite(route.capacity()) ? " of " + loads.format(route.capacity()) : ""))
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
