package org.hubcycle.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.deployment.Alternative;
import org.hubcycle.network.Internal;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Precision;
import org.hubcycle.solver.EstimatedLegs;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Status;

/** What the page and the terminal both say of alternatives. Each is measured against the first, in its time unit. */
@Internal
public final class ComparisonDigest {
    private static final int MOST_CARGO_NAMED = 10;

    private final List<Alternative> alternatives;
    private final Alternative first;
    private final TimeUnit unit;
    private final boolean isTrade;

    /** A row of a table, with a cell for each alternative. */
    private record Line(String label, List<String> cells) {}

    /** All must be trades, or all hub networks. */
    public ComparisonDigest(List<Alternative> alternatives) {
        this.alternatives = alternatives;
        first = alternatives.get(0);
        unit = first.result().operation().timeUnit();
        isTrade = first.result().trade().isPresent();
    }

    /** The names of the networks or trades. */
    public String title() {
        return alternatives.stream()
                .map(each -> each.result().operation().name())
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    /** Which is best, of those that keep their limits if any does. */
    public String verdict() {
        List<Alternative> feasible = alternatives.stream()
                .filter(each -> each.result().evaluation().isFeasible())
                .toList();
        List<Alternative> ranked = (feasible.isEmpty() ? alternatives : feasible)
                .stream()
                        .sorted(Comparator.comparingDouble(each -> -each.gainOver(first)))
                        .toList();
        Alternative best = ranked.get(0);
        if (ranked.size() == 1) {
            return "Only " + best.name() + " keeps every limit.";
        }
        double lead = withoutDust(best.gainOver(first) - ranked.get(1).gainOver(first));
        String among = feasible.isEmpty()
                ? "All break a limit. "
                : feasible.size() < alternatives.size() ? "Of those that keep every limit, " : "";
        if (lead == 0) {
            return among + best.name() + " and " + ranked.get(1).name() + (isTrade ? " earn" : " cost") + " the same.";
        }
        return among + best.name() + (isTrade ? " earns the most: " : " costs the least: ") + Phrases.figure(lead)
                + " a " + unit.key() + (isTrade ? " more than " : " less than ")
                + ranked.get(1).name() + ".";
    }

    double withoutDust(double gain) {
        return Math.abs(gain) <= Intervals.TOLERANCE * Math.abs(first.result().totalCost()) ? 0 : gain;
    }

    /** The money, cargo and ships of each. */
    public Listing<?> figures() {
        List<Line> lines = new ArrayList<>();
        if (isTrade) {
            lines.add(rates("Profit", Result::profit));
        } else {
            lines.add(rates("Total cost", Result::totalCost));
        }
        Precision gains = Precision.of(alternatives, each -> withoutDust(each.gainOver(first)));
        lines.add(line(isTrade ? "Gain over the first" : "Saving over the first", each -> {
            double gain = withoutDust(each.gainOver(first));
            return gain == 0 ? "-" : (gain > 0 ? "+" : "") + gains.format(gain);
        }));
        if (isTrade) {
            lines.add(rates("Revenue", result -> result.trade().orElseThrow().revenue()));
            lines.add(rates("Total cost", Result::totalCost));
        }
        for (CostTerm term : CostTerm.values()) {
            if (alternatives.stream()
                    .anyMatch(each -> withoutDust(each.result().costs().get(term)) != 0)) {
                lines.add(rates(
                        term.label(first.result().operation()),
                        result -> result.costs().get(term)));
            }
        }
        if (isTrade) {
            lines.add(rates("Units carried", result -> new TradeDigest(result).carried()));
            lines.add(rates(
                    "Units left behind",
                    result -> TradeDigest.left(result.trade().orElseThrow().cargo())));
            lines.add(rates("CO2 (t)", result -> result.trade().orElseThrow().co2()));
        }
        lines.add(counts("Routes", result -> result.routes().size()));
        lines.add(counts(
                "Ships",
                result ->
                        result.routes().stream().mapToInt(RouteFigures::vessels).sum()));
        lines.add(counts(
                "Broken limits", result -> result.evaluation().brokenLimits().size()));
        lines.add(line(
                "Times of calls",
                each -> each.result().evaluation().times() != null
                        ? "counted"
                        : each.result().awaitsTimes() ? "not yet" : "none"));
        return sideBySide(
                new Listing<>("figures", "Side by side", "Money, cargo and CO2 are for a " + unit.key() + ".", lines),
                "",
                true);
    }

    private Line rates(String label, ToDoubleFunction<Result> figure) {
        ToDoubleFunction<Alternative> rate = each -> each.perUnitOf(first, figure.applyAsDouble(each.result()));
        Precision precision = Precision.of(alternatives, rate);
        return line(label, each -> precision.format(rate.applyAsDouble(each)));
    }

    private Line counts(String label, ToIntFunction<Result> count) {
        return line(label, each -> Words.decimals(count.applyAsInt(each.result()), 0));
    }

    private Line line(String label, Function<Alternative, String> cell) {
        return new Line(label, alternatives.stream().map(cell).toList());
    }

    private Listing<Line> sideBySide(Listing<Line> listing, String heading, boolean areFigures) {
        listing.text(heading, Line::label);
        IntStream.range(0, alternatives.size())
                .forEach(place -> listing.columns()
                        .add(new Listing.Column<>(
                                alternatives.get(place).name(),
                                areFigures,
                                line -> line.cells().get(place))));
        return listing;
    }

    /** The routes that are not the same in all. {@code then} goes between calls, and {@code times} before a class. */
    public Listing<?> routes(String then, String times) {
        Map<String, List<String>> cells = new LinkedHashMap<>();
        for (int place = 0; place < alternatives.size(); place++) {
            Result result = alternatives.get(place).result();
            RouteDigest routes = new RouteDigest(result);
            TradeDigest names = isTrade ? new TradeDigest(result) : null;
            for (int route : routes.all()) {
                String calls = names == null ? "" : names.calls(calls(result, route), then) + ": ";
                RouteFigures figures = result.routes().get(route);
                String ships = figures.vesselClass() == null ? "" : routes.ships(route, times) + " ";
                cells.computeIfAbsent(
                                routes.id(route), id -> new ArrayList<>(Collections.nCopies(alternatives.size(), "-")))
                        .set(
                                place,
                                calls + ships + "every "
                                        + Phrases.days(result.operation().timeUnit(), figures.interval()));
            }
        }
        List<Line> lines = cells.entrySet().stream()
                .filter(route -> route.getValue().stream().distinct().count() > 1)
                .map(route -> new Line(route.getKey(), route.getValue()))
                .toList();
        String what = isTrade
                ? "calls, ships and interval"
                : first.result().problem().model().hasFleet() ? "ships and interval" : "interval";
        int same = cells.size() - lines.size();
        String lead = lines.isEmpty()
                ? "Every route has the same " + what + " in all."
                : Words.count(lines.size(), "route") + (lines.size() == 1 ? " differs" : " differ") + " in "
                        + what.replace(" and ", " or ")
                        + (same == 0 ? "." : ", and " + same + (same == 1 ? " does not." : " do not."));
        return sideBySide(new Listing<>("differences", "The routes that differ", lead, lines), "Route", false);
    }

    private static List<String> calls(Result result, int route) {
        return result.trade().orElseThrow().routes().get(route).calls();
    }

    /** The ports and cargo that the first serves and this one does not. */
    public List<String> losses(Alternative each) {
        return isTrade && each.sharesFileWith(first)
                ? new TradeDigest(each.result())
                        .losses(new PlanComparison(first.result(), each.result()), MOST_CARGO_NAMED)
                : List.of();
    }

    /** What makes the figures less than final. */
    public List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        List<String> untimed = names(Result::awaitsTimes);
        if (!untimed.isEmpty()) {
            caveats.add("Not yet timed: " + Words.list(untimed)
                    + ". Ships are taken to meet wherever cargo changes, and berths and windows to be free.");
        }
        List<String> stopped = names(result -> result.status() == Status.INTERRUPTED);
        if (!stopped.isEmpty()) {
            caveats.add("Interrupted, so better plans may exist: " + Words.list(stopped) + ".");
        }
        alternatives.stream()
                .flatMap(each -> EstimatedLegs.note(each.result()).stream())
                .findFirst()
                .ifPresent(caveats::add);
        return caveats;
    }

    private List<String> names(Predicate<Result> which) {
        return alternatives.stream()
                .filter(each -> which.test(each.result()))
                .map(Alternative::name)
                .toList();
    }
}
