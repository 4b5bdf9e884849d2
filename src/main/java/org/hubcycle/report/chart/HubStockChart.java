package org.hubcycle.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.Network;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.SvgPath;
import org.hubcycle.schedule.HubStock;
import org.hubcycle.schedule.Replay;
import org.hubcycle.schedule.Timetable;
import org.hubcycle.solver.Result;

/** The hub's stock through time, from a replay of the timetable, with the largest materials stacked. */
public final class HubStockChart {
    private static final String HEADING = "Stock at the hub";
    private static final List<String> COLOURS =
            List.of("#27557f", "#5f9ccb", "#a9cde6", "#5aa79a", "#b1d6b5", "#e6c679");
    private static final String OTHERS = "#c9d1d9";
    private static final double MOST_SAILINGS = 600;

    private final Result result;
    private final Timetable timetable;
    private final Network network;
    private final TimeUnit unit;
    private final Markup page;

    private record Layer(String name, String colour, ToDoubleFunction<HubStock.Reading> level) {}

    public HubStockChart(Result result, Timetable timetable, Markup page) {
        this.result = result;
        this.timetable = timetable;
        this.page = page;
        network = result.network();
        unit = network.timeUnit();
    }

    public void write() {
        double[] intervals = result.routes().stream()
                .mapToDouble(RouteFigures::interval)
                .distinct()
                .toArray();
        double shortest = Arrays.stream(intervals).min().orElseThrow();
        double sailingsPerTime = Arrays.stream(intervals).map(time -> 1 / time).sum();
        double span = timetable.usualSpan();
        while (span > shortest && (span * sailingsPerTime > MOST_SAILINGS || !Replay.isWithinReach(timetable, span))) {
            span /= 2;
        }
        if (Replay.isWithinReach(timetable, span)) {
            write(Replay.of(timetable, span), span);
        } else {
            page.section("hub-stock", HEADING, "This plan has too many ships and lots to replay.", false)
                    .close();
        }
    }

    private void write(Replay replay, double span) {
        HubStock stock = replay.hubStock();
        double average = IntStream.range(0, network.materials().size())
                .mapToDouble(stock::average)
                .sum();
        double peak = stock.readings().stream()
                .mapToDouble(HubStock.Reading::total)
                .max()
                .orElse(0);
        boolean wholeCycles = timetable.cycle().isPresent()
                && Intervals.isMultiple(span, timetable.cycle().getAsDouble());
        String when = wholeCycles ? "" : " in the first " + Phrases.days(unit, span);
        String hub = network.hub().port();
        if (average == 0) {
            page.section(
                    "hub-stock",
                    HEADING,
                    hub + " holds no stock" + when + ": any cargo that changes ship there goes straight on.",
                    false);
        } else {
            page.section(
                    "hub-stock",
                    HEADING,
                    hub + " holds " + Phrases.figure(average) + " units on average" + when + ", and at most "
                            + Phrases.figure(peak) + ".",
                    false);
            List<Layer> layers = layers(stock);
            page.atBothWidths(() -> draw(stock, layers, span, average, peak)).open("div", "class", "legend");
            layers.forEach(layer ->
                    page.open("span").dot(layer.colour()).text(layer.name()).close());
            page.close();
        }
        page.note(
                        replay.faults().isEmpty()
                                ? "In a replay of every call no stock runs short and no ship is overfull"
                                        + (wholeCycles
                                                ? ", and the bills come to " + Phrases.figure(replay.totalCost())
                                                        + " a " + unit.key() + "."
                                                : ".")
                                : "In a replay of every call, "
                                        + replay.faults().get(0) + ".")
                .close();
    }

    private void draw(HubStock stock, List<Layer> layers, double span, double average, double peak) {
        Plot plot = new Plot(
                AxisScale.linear(0, unit.toDays(span), Plot.left(page), Plot.right(page)),
                AxisScale.linear(0, 1.08 * Math.max(peak, average), Plot.BOTTOM, Plot.TOP));
        page.drawing(Plot.HEIGHT, "Stock at the hub through time");
        plot.drawFrame(page, plot.x().dayTicks(), "Day", "Units");
        List<HubStock.Reading> readings = stock.readings();
        double[] tops = new double[readings.size()];
        for (Layer layer : layers) {
            List<Point> outline = new ArrayList<>();
            for (int i = readings.size() - 1; i >= 0; i--) {
                outline.add(plot.at(unit.toDays(readings.get(i).time()), tops[i]));
            }
            for (int i = 0; i < readings.size(); i++) {
                tops[i] += layer.level().applyAsDouble(readings.get(i));
                outline.add(plot.at(unit.toDays(readings.get(i).time()), tops[i]));
            }
            page.open("g", "color", layer.colour())
                    .element("title", layer.name())
                    .path("area", new SvgPath().polygon(outline))
                    .close();
        }
        plot.drawLevel(page, average, "Average " + Phrases.figure(average), false);
        page.endDrawing();
    }

    private List<Layer> layers(HubStock stock) {
        List<Integer> held = IntStream.range(0, network.materials().size())
                .filter(material -> stock.average(material) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(stock::average).reversed())
                .toList();
        List<Layer> layers = new ArrayList<>();
        for (int material : held.subList(0, Math.min(held.size(), COLOURS.size()))) {
            layers.add(new Layer(
                    network.materials().get(material).id(),
                    COLOURS.get(layers.size()),
                    reading -> reading.level(material)));
        }
        List<Integer> rest = held.subList(layers.size(), held.size());
        if (!rest.isEmpty()) {
            layers.add(new Layer(
                    Words.count(rest.size(), "other material"),
                    OTHERS,
                    reading -> rest.stream().mapToDouble(reading::level).sum()));
        }
        return layers;
    }
}
