package org.hubcycle.report.chart;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.chart.BasePeriodCurve.Piece;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.SvgPath;
import org.hubcycle.solver.Result;

/**
 * The least cost against the base period, with its junction points, after figures 5.1 to 5.6 of the thesis. For a
 * network without a fleet.
 */
public final class BasePeriodChart {
    private static final Duration PATIENCE = Duration.ofSeconds(6);
    private static final int FEW_PIECES = 40;
    private static final double POINTS_AN_OCTAVE = 60;

    private final Result result;
    private final Markup page;
    private final TimeUnit unit;
    private final double centre;
    private final boolean showsPlan;
    private final BasePeriodCurve curve;
    private final List<Piece> pieces;

    public BasePeriodChart(Result result, Markup page) {
        this.result = result;
        this.page = page;
        unit = result.network().timeUnit();
        double shortest = result.routes().stream()
                .mapToDouble(RouteFigures::interval)
                .min()
                .orElseThrow();
        // Intervals such as 20 and 21 days have a base period, but too short a one to be of interest.
        showsPlan = result.basePeriod().isPresent()
                && (result.problem().basePeriod().equals(result.basePeriod())
                        || result.basePeriod().getAsDouble() > shortest / 8);
        centre = showsPlan
                ? result.basePeriod().getAsDouble()
                : result.problem().basePeriod().orElse(shortest);
        curve = new BasePeriodCurve(result, centre, PATIENCE);
        pieces = curve.pieces();
    }

    public void write() {
        List<List<Point>> costs = pieces.stream()
                .map(piece -> costs(piece, piece.from(), piece.to()))
                .toList();
        List<Point> all = costs.stream().flatMap(List::stream).toList();
        page.section(
                "base-period",
                "Cost against the base period",
                all.isEmpty()
                        ? "No plan was found at any base period near " + Phrases.days(unit, centre) + "."
                        : "Every interval is a multiple of the base period. The curve is the cost of the best plan "
                                + (curve.isProven() ? "" : "found ")
                                + "at each; at a junction point that plan changes.",
                false);
        if (!all.isEmpty()) {
            page.atBothWidths(() -> draw(plot(all), costs));
            writeLegend();
            writeCheapest(all);
        }
        page.close();
    }

    /** Points of days and cost, where the piece's plan keeps its limits. */
    private List<Point> costs(Piece piece, double from, double to) {
        int steps = 1 + (int) (POINTS_AN_OCTAVE * Math.log(to / from) / Math.log(2));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> step == steps ? to : from * Math.pow(to / from, (double) step / steps))
                .mapToObj(base -> new Point(unit.toDays(base), curve.cost(piece.plan(), base)))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
    }

    /** Frames the valley. Its steep right side, where every route sails too seldom, would flatten the rest. */
    private Plot plot(List<Point> costs) {
        double days = unit.toDays(centre);
        double least = costs.stream().mapToDouble(Point::y).min().orElseThrow();
        double plan = showsPlan ? result.totalCost() : least;
        double low = Math.min(plan, result.anyIntervalsBound());
        double rim = costs.stream()
                .filter(point -> point.x() <= 1.2 * days)
                .mapToDouble(Point::y)
                .reduce(least, Math::max);
        double high = Math.max(
                plan,
                Math.min(
                        low + 2 * (rim - low),
                        costs.stream().mapToDouble(Point::y).max().orElseThrow()));
        double room = high == 0 ? 1 : Math.max(high - low, 1e-4 * high);
        double last = costs.stream()
                .filter(point -> point.y() <= high)
                .mapToDouble(Point::x)
                .reduce(days, Math::max);
        return new Plot(
                new AxisScale(
                        unit.toDays(pieces.get(0).from()),
                        Math.min(
                                1.15 * last,
                                unit.toDays(pieces.get(pieces.size() - 1).to())),
                        Plot.left(page),
                        Plot.right(page),
                        true),
                AxisScale.linear(Math.max(0, low - 0.14 * room), high + 0.1 * room, Plot.BOTTOM, Plot.TOP));
    }

    /** Says what a fixed calendar, or a plan given by hand, forgoes. */
    private void writeCheapest(List<Point> costs) {
        double least = costs.stream().mapToDouble(Point::y).min().orElseThrow();
        // The same plan recurs at each fraction of its base period; the longest is the simplest to state.
        Point cheapest = costs.stream()
                .filter(point -> point.y() <= least * (1 + 1e-6))
                .max(Comparator.comparingDouble(Point::x))
                .orElseThrow();
        if (result.evaluation().isFeasible() && !Intervals.atMost(result.totalCost(), cheapest.y())) {
            page.note("The curve is lowest near " + Phrases.days(unit, unit.fromDays(cheapest.x())) + ", at "
                    + Phrases.figure(cheapest.y()) + ": "
                    + Phrases.percent(result.totalCost() - cheapest.y(), result.totalCost()) + " less than this plan.");
        }
    }

    private void draw(Plot plot, List<List<Point>> costs) {
        page.drawing(Plot.HEIGHT, "Least cost against the base period");
        drawGaps(plot);
        plot.drawFrame(page, plot.x().ticks(0), "Base period (days)", "Cost a " + unit.key());
        String clip = page.isNarrow() ? "narrow-plot" : "plot";
        page.open("clipPath", "id", clip)
                .path("", new SvgPath().box(Plot.left(page), Plot.TOP, Plot.right(page), Plot.BOTTOM))
                .close()
                .open("g", "clip-path", "url(#" + clip + ")");
        if (pieces.size() <= FEW_PIECES) {
            SvgPath beyond = new SvgPath();
            pieces.forEach(piece -> beyond.line(place(plot, costs(piece, piece.from() / 1.15, piece.to() * 1.15))));
            page.path("ghost", beyond);
        }
        drawCurve(plot, costs);
        page.close();
        plot.drawLevel(
                page,
                result.anyIntervalsBound(),
                "No intervals at all cost less than " + Phrases.figure(result.anyIntervalsBound()),
                true);
        if (showsPlan) {
            Point at = plot.at(unit.toDays(centre), result.totalCost());
            page.path("axis", new SvgPath().segment(at.x(), at.y(), at.x(), Plot.TOP - 8))
                    .circle("chosen", at, 6.5)
                    .label(
                            "strong halo",
                            "middle",
                            Math.max(Plot.left(page) + 90, Math.min(page.width() - 70, at.x())),
                            Plot.TOP - 14,
                            "This plan: " + Phrases.days(unit, centre));
        }
        page.endDrawing();
    }

    private void drawGaps(Plot plot) {
        SvgPath gaps = new SvgPath();
        for (Piece piece : pieces) {
            if (piece.plan().equals(MultiplierPlan.NONE)) {
                gaps.box(
                        Math.min(Plot.right(page), plot.x().at(unit.toDays(piece.from()))),
                        Plot.TOP,
                        Math.min(Plot.right(page), plot.x().at(unit.toDays(piece.to()))),
                        Plot.BOTTOM);
            }
        }
        page.path("closed", gaps);
    }

    private void drawCurve(Plot plot, List<List<Point>> costs) {
        SvgPath line = new SvgPath();
        SvgPath jumps = new SvgPath();
        List<Integer> junctions = new ArrayList<>();
        List<Point> previous = List.of();
        for (int index = 0; index < pieces.size(); index++) {
            List<Point> points = place(plot, costs.get(index));
            line.line(points);
            if (!points.isEmpty() && !previous.isEmpty()) {
                boolean sharp =
                        pieces.get(index).from() <= pieces.get(index - 1).to() * (1 + BasePeriodCurve.SHARP);
                (sharp ? jumps : line).line(List.of(previous.get(previous.size() - 1), points.get(0)));
                if (sharp) {
                    junctions.add(index);
                }
            }
            previous = points;
        }
        page.path("jump", jumps).path("curve", line);
        if (page.isNarrow() && junctions.size() > 2 * FEW_PIECES) {
            // They would only hide the curve.
            return;
        }
        for (int index : junctions) {
            List<Point> before = costs.get(index - 1);
            Point after = costs.get(index).get(0);
            double cost = Math.min(before.get(before.size() - 1).y(), after.y());
            page.open("g")
                    .element(
                            "title",
                            Words.decimals(after.x(), 2) + " days, cost " + Phrases.figure(cost) + ". Changes: "
                                    + changes(
                                            pieces.get(index - 1).plan(),
                                            pieces.get(index).plan()))
                    .circle(
                            junctions.size() <= 2 * FEW_PIECES ? "junction" : "sailings",
                            plot.at(after.x(), cost),
                            junctions.size() <= 2 * FEW_PIECES ? 3.4 : 1.3)
                    .close();
        }
    }

    private String changes(MultiplierPlan before, MultiplierPlan after) {
        return Words.list(IntStream.range(0, before.routes().size())
                .filter(route ->
                        !before.routes().get(route).equals(after.routes().get(route)))
                .mapToObj(route -> {
                    long from = before.routes().get(route).multiplier();
                    long to = after.routes().get(route).multiplier();
                    return result.routes().get(route).id() + " from " + from + " base periods to " + to;
                })
                .toList());
    }

    private static List<Point> place(Plot plot, List<Point> costs) {
        return costs.stream().map(point -> plot.at(point.x(), point.y())).toList();
    }

    private void writeLegend() {
        SvgPath across = new SvgPath().segment(1, 6, 23, 6);
        Point middle = new Point(17, 6);
        boolean few = pieces.size() <= 2 * FEW_PIECES + 1;
        page.open("div", "class", "legend")
                .legendEntry("Least cost", () -> page.path("curve", across))
                .legendEntry(
                        "Junction point", () -> page.circle(few ? "junction" : "sailings", middle, few ? 3.4 : 1.6))
                .legendEntry("Jump at a limit", () -> page.path("jump", new SvgPath().segment(17, 0, 17, 12)));
        if (pieces.size() <= FEW_PIECES) {
            page.legendEntry("One plan beyond its range", () -> page.path("ghost", across));
        }
        if (pieces.stream().anyMatch(piece -> piece.plan().equals(MultiplierPlan.NONE))) {
            page.legendEntry(
                    curve.isProven() ? "No plan keeps the limits" : "No plan found",
                    () -> page.path("closed", new SvgPath().box(0, 0, 24, 12)));
        }
        page.close();
        if (!curve.isComplete()) {
            page.note("This network has more junction points than are marked; between them the curve is sampled.");
        }
    }
}
