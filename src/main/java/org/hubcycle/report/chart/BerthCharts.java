package org.hubcycle.report.chart;

import java.util.List;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.calendar.Window;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.html.SvgPath;
import org.hubcycle.schedule.BerthChart;

/** For each busy port, its stays through the week, with as many lanes as there are ships alongside at once. */
public final class BerthCharts {
    private static final int MOST_PORTS = 30;
    private static final double LANE = 22;
    private static final double TOP = 40;

    private final RouteStyles styles;
    private final Markup page;

    public BerthCharts(RouteStyles styles, Markup page) {
        this.styles = styles;
        this.page = page;
    }

    public void write(List<BerthChart> charts) {
        if (charts.isEmpty()) {
            return;
        }
        page.section(
                "berths",
                "The berths",
                "Each port with more than one call, on its own clock. Grey hours are outside its windows, and a stay below a dashed line has no berth.",
                true);
        styles.explain(page.open("div", "class", "legend"));
        page.close().atBothWidths(() -> charts.stream().limit(MOST_PORTS).forEach(this::draw));
        if (charts.size() > MOST_PORTS) {
            page.note("The " + MOST_PORTS + " busiest of " + Words.count(charts.size(), "port") + ".");
        }
        page.close();
    }

    private void draw(BerthChart chart) {
        int span = chart.weeks() * WeekTime.WEEK;
        AxisScale minutes = AxisScale.linear(0, span, 1, page.width() - 1);
        int lanes = chart.ships(0, span);
        double bottom = TOP + LANE * lanes;
        page.drawing(bottom + 14, "Berths at " + chart.port())
                .label("strong", "start", 0, 14, Phrases.fit(chart.title(), 14, page.width()));
        drawWeeks(chart, minutes, bottom);
        int[] freeFrom = new int[lanes];
        for (BerthChart.Stay stay : chart.stays()) {
            int lane = 0;
            while (freeFrom[lane] > Math.max(0, stay.from())) {
                lane++;
            }
            freeFrom[lane] = stay.until();
            drawStay(
                    stay,
                    minutes.at(Math.max(0, stay.from())),
                    minutes.at(Math.min(span, stay.until())),
                    TOP + LANE * lane);
        }
        Integer berths = chart.berths();
        if (berths != null && berths < lanes) {
            page.path("guide", new SvgPath().segment(0, TOP + LANE * berths, page.width(), TOP + LANE * berths));
        }
        page.endDrawing();
    }

    private void drawWeeks(BerthChart chart, AxisScale minutes, double bottom) {
        int span = chart.weeks() * WeekTime.WEEK;
        if (!chart.windows().isEmpty()) {
            SvgPath open = new SvgPath();
            for (int week = -WeekTime.WEEK; week < span; week += WeekTime.WEEK) {
                for (Window window : chart.windows()) {
                    int from = week + window.opens().minutes();
                    if (from + window.minutes() > 0) {
                        open.box(
                                minutes.at(Math.max(0, from)),
                                TOP,
                                minutes.at(Math.min(span, from + window.minutes())),
                                bottom);
                    }
                }
            }
            page.path("shut", new SvgPath().box(minutes.start(), TOP, minutes.end(), bottom))
                    .path("open", open);
        }
        int room = (int) (page.width() / 60);
        int step = chart.weeks() <= room / 4 ? WeekTime.DAY : WeekTime.WEEK * ((chart.weeks() + room - 1) / room);
        SvgPath grid = new SvgPath().box(minutes.start(), TOP, minutes.end(), bottom);
        for (int time = 0; time < span; time += step) {
            grid.segment(minutes.at(time), TOP - 16, minutes.at(time), bottom);
            WeekTime start = new WeekTime(time);
            page.label(
                    "tick",
                    "start",
                    minutes.at(time) + 3,
                    TOP - 5,
                    step == WeekTime.DAY ? start.weekday() : "Week " + start.week());
        }
        page.path("grid", grid);
    }

    private void drawStay(BerthChart.Stay stay, double left, double right, double top) {
        page.open("g", "color", styles.colour(stay.route()))
                .element(
                        "title",
                        stay.routeId() + ": " + new WeekTime(stay.from()).weekdayAndTime() + " to "
                                + new WeekTime(stay.until()).weekdayAndTime())
                .path("sailing", new SvgPath().box(left, top + 2, Math.max(left + 2, right - 1), top + LANE - 2))
                .close();
        if (right - left > 30) {
            page.label(
                    "tiny halo",
                    "middle",
                    (left + right) / 2,
                    top + LANE / 2 + 3.5,
                    Phrases.fit(stay.routeId(), 10, right - left - 4));
        }
    }
}
