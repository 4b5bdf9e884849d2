package org.hubcycle.report.chart;

import java.util.List;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.SvgPath;

/** A chart's frame: two scales with their grid and titles. */
record Plot(AxisScale x, AxisScale y) {
    static final double HEIGHT = 340;
    static final double TOP = 28;
    static final double BOTTOM = HEIGHT - 44;

    static double left(Markup page) {
        return page.isNarrow() ? 54 : 72;
    }

    static double right(Markup page) {
        return page.width() - 14;
    }

    Point at(double across, double up) {
        return new Point(x.at(across), y.at(up));
    }

    void drawFrame(Markup page, List<Double> xTicks, String xTitle, String yTitle) {
        SvgPath grid = new SvgPath();
        SvgPath axis = new SvgPath().segment(x.start(), BOTTOM, x.end(), BOTTOM);
        for (double tick : y.ticks(6)) {
            grid.segment(x.start(), y.at(tick), x.end(), y.at(tick));
            page.label("tick", "end", x.start() - 8, y.at(tick) + 4, y.label(tick));
        }
        for (double tick : x.thinned(xTicks)) {
            axis.segment(x.at(tick), BOTTOM, x.at(tick), BOTTOM + 5);
            page.label("tick", "middle", x.at(tick), BOTTOM + 19, x.label(tick));
        }
        page.path("grid", grid)
                .path("axis", axis)
                .label("tick", "middle", (x.start() + x.end()) / 2, HEIGHT - 5, xTitle)
                .label("tick", "start", 0, 13, yTitle);
    }

    /** A dashed line across the chart, named at its left end. */
    void drawLevel(Markup page, double value, String name, boolean nameBelow) {
        double level = y.at(value);
        double baseline = level + (nameBelow ? 16 : -8);
        page.path("guide", new SvgPath().segment(x.start(), level, x.end(), level))
                .path(
                        "plate",
                        new SvgPath()
                                .box(
                                        x.start() + 6,
                                        baseline - 12,
                                        x.start() + 14 + Phrases.width(name, 11),
                                        baseline + 4))
                .label("", "start", x.start() + 10, baseline, name);
    }
}
