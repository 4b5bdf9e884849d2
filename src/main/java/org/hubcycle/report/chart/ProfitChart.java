package org.hubcycle.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.SvgPath;
import org.hubcycle.solver.Draft;
import org.hubcycle.solver.History;
import org.hubcycle.solver.Result;

/** A design's best profit against the time of its search. Phases that do not yet count everything are drawn as estimates. */
public final class ProfitChart {
    /** Of the time. The scale leaves out what is below the profit by then, since the first designs are far worse than the rest. */
    private static final double OPENING = 0.1;

    private final Result result;
    private final Markup page;
    private final double seconds;
    private final List<List<History.Step>> phases;

    public ProfitChart(Result result, Markup page) {
        this.result = result;
        this.page = page;
        seconds = result.run().seconds();
        phases = History.phases(result);
    }

    /**
     * Writes nothing for a result that is no design.
     *
     * @param isFinal false if the page's profit has times of calls that the search did not count
     */
    public void write(String lead, boolean isFinal) {
        if (phases.stream().flatMap(List::stream).allMatch(step -> Double.isNaN(step.profit()))) {
            return;
        }
        String title = (isFinal ? "Profit a " : "Profit before times of calls, a ")
                + result.operation().timeUnit().key();
        page.section("search", "Profit against time", lead, false).atBothWidths(() -> draw(title));
        if (phases.stream().anyMatch(ProfitChart::isEstimate)) {
            String lacks =
                    result.evaluation().times() != null ? "before the calls have times" : "on a simplified trade";
            page.open("div", "class", "legend")
                    .legendEntry(
                            "The best design's profit", () -> page.path("curve", new SvgPath().segment(0, 6, 24, 6)))
                    .legendEntry("An estimate, " + lacks, () -> page.path("jump", new SvgPath().segment(0, 6, 24, 6)))
                    .close();
        }
        page.close();
    }

    private static boolean isEstimate(List<History.Step> phase) {
        return phase.get(0).phase() != Draft.Phase.FULL;
    }

    private void draw(String title) {
        Plot plot = new Plot(AxisScale.linear(0, seconds, Plot.left(page), Plot.right(page)), profits());
        page.drawing(Plot.HEIGHT, "The best profit found against the seconds of search");
        plot.drawFrame(page, plot.x().ticks(page.isNarrow() ? 4 : 8), "Seconds of search", title);
        for (int phase = 0; phase < phases.size(); phase++) {
            double until =
                    phase + 1 < phases.size() ? phases.get(phase + 1).get(0).seconds() : seconds;
            page.path(
                    isEstimate(phases.get(phase)) ? "jump" : "curve",
                    new SvgPath().line(staircase(plot, phases.get(phase), until)));
        }
        page.circle("chosen", plot.at(seconds, result.profit()), 5).endDrawing();
    }

    private AxisScale profits() {
        double low = result.profit();
        double high = low;
        for (List<History.Step> phase : phases) {
            for (int step = 0; step < phase.size(); step++) {
                double profit = phase.get(step).profit();
                double replaced = step + 1 < phase.size()
                        ? phase.get(step + 1).seconds()
                        : phase.get(step).seconds();
                high = profit > high ? profit : high;
                low = profit < low && replaced > OPENING * seconds ? profit : low;
            }
        }
        double margin = 0.08 * Math.max(high - low, high == 0 ? 1 : 0.02 * Math.abs(high));
        return AxisScale.linear(low - margin, high + margin, Plot.BOTTOM, Plot.TOP);
    }

    /** With at most one step to a pixel. It rises from the axis where it begins below the scale. */
    private static List<Point> staircase(Plot plot, List<History.Step> steps, double until) {
        NavigableMap<Long, Double> heights = new TreeMap<>();
        steps.stream()
                .filter(step -> !Double.isNaN(step.profit()))
                .forEach(step -> heights.put(
                        Math.round(plot.x().at(step.seconds())),
                        Math.min(Plot.BOTTOM, plot.y().at(step.profit()))));
        List<Point> points = new ArrayList<>();
        heights.forEach((x, y) -> {
            Long next = heights.higherKey(x);
            double right = next == null ? plot.x().at(until) : (double) next;
            if (y < Plot.BOTTOM) {
                points.add(new Point((double) x, y));
            }
            if (y < Plot.BOTTOM || (next != null && Objects.requireNonNull(heights.get(next)) < Plot.BOTTOM)) {
                points.add(new Point(right, y));
            }
        });
        return points;
    }
}
