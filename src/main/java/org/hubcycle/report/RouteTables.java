package org.hubcycle.report;

import java.util.List;
import java.util.Map;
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
import org.hubcycle.report.html.HtmlTable.Cell;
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
    private final RouteDigest digest;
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
        digest = new RouteDigest(result);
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
        new HtmlTable<List<Integer>>(page, false)
                .left(
                        "Every (days)",
                        group -> Cell.coloured("key", styles.colour(group.get(0)), interval(group.get(0))))
                .number("Routes", group -> Words.decimals(group.size(), 0))
                .number("Sailings a year, each", group -> digest.sailingsAYear(group.get(0)))
                .text("Which", "small", this::names)
                .write(styles.groups());
    }

    private String names(List<Integer> group) {
        return group.stream().limit(MOST_NAMED).map(digest::id).collect(Collectors.joining(", "))
                + (group.size() > MOST_NAMED ? " and " + (group.size() - MOST_NAMED) + " more" : "");
    }

    private void writeRoutes() {
        HtmlTable<Integer> table = new HtmlTable<Integer>(page, result.routes().size() > MOST_IN_ANSWER)
                .left("Route", route -> Cell.coloured("key", styles.colour(route), digest.id(route)))
                .right("Every (days)", route -> Cell.of("n key", interval(route)));
        if (before != null) {
            table.number("Was (days)", route -> {
                Double was = before.get(digest.id(route));
                return was == null ? "new" : days.format(unit.toDays(was));
            });
        }
        table.number("Sailings a year", digest::sailingsAYear).number("Ships", route -> digest.ships(route, " × "));
        if (result.problem().model().hasFleet()) {
            table.number("Knots", digest::knots);
        }
        List<Set<Limit>> binding = BindingLimits.of(result.problem(), result.evaluation());
        table.number("Round trip (days)", digest::roundTripDays)
                .number("Idle (days)", digest::idleDays)
                .number("Peak load", digest::peakLoad)
                .text("Binding limit", "", route -> RouteDigest.limits(binding.get(route), "–"))
                .write(digest.all());
    }

    private String interval(int route) {
        return days.format(unit.toDays(result.routes().get(route).interval()));
    }
}
