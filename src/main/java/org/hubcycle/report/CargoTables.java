package org.hubcycle.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.report.html.HtmlTable;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Precision;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.solver.Result;

/** The cargo that a trade's plan leaves behind, and what room for more would earn. */
final class CargoTables {
    private static final int MOST_ROWS = 15;

    private final Result result;
    private final RouteStyles styles;
    private final Markup page;
    private final TimeUnit unit;
    private final TradeDigest digest;

    CargoTables(Result result, RouteStyles styles, Markup page) {
        this.result = result;
        this.styles = styles;
        this.page = page;
        unit = result.operation().timeUnit();
        digest = new TradeDigest(result);
    }

    void writeLeftBehind() {
        List<CargoFigures> left = digest.leftBehind();
        Precision units = Precision.of(left.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.left(), row.cargo().volume())));
        page.section(
                "left-behind",
                "Cargo left behind",
                left.isEmpty()
                        ? "None: all the cargo on offer is carried."
                        : units.format(sum(left)) + " of the " + units.format(digest.offered())
                                + " units on offer each " + unit.key() + ".",
                true);
        if (!left.isEmpty()) {
            writeReasons(left, units);
            writeRows(left.subList(0, Math.min(MOST_ROWS, left.size())), units);
        }
        if (left.size() > MOST_ROWS) {
            page.note("The first " + MOST_ROWS + " of " + Phrases.count(left.size(), "row") + ", by volume left.");
        }
        page.close();
    }

    private static double sum(List<CargoFigures> rows) {
        return rows.stream().mapToDouble(CargoFigures::left).sum();
    }

    private void writeReasons(List<CargoFigures> left, Precision units) {
        page.open("div", "class", "tiles");
        TradeDigest.byReason(left)
                .forEach((reason, rows) -> page.open("div", "class", "tile")
                        .element("b", units.format(sum(rows)) + ": " + reason.label(), "class", "words")
                        .element("span", explain(reason))
                        .close());
        page.close();
    }

    private static String explain(CargoFigures.Reason reason) {
        return switch (reason) {
            case NO_ROOM -> "It would pay, but its ships are full of cargo that pays more";
            case NO_WAY -> "No chain of routes joins its ports";
            case TOO_SLOW -> "Every way takes longer than its transit limit";
            case DOES_NOT_PAY -> "On these routes it costs more than it earns, even on an empty ship";
        };
    }

    private void writeRows(List<CargoFigures> rows, Precision units) {
        HtmlTable table =
                new HtmlTable(page, true).textColumn("Cargo").textColumn("Why").numberColumns("Left", "On offer");
        table.beginRows();
        rows.forEach(row -> table.row(
                "",
                () -> table.cell(
                                row.cargo().mustBeCarried() ? "bad" : "",
                                digest.name(row.cargo())
                                        + (row.cargo().mustBeCarried() ? ", which must be carried" : ""))
                        .cell("whole", Objects.requireNonNull(row.reason()).label())
                        .numbers(
                                units.format(row.left()),
                                units.format(row.cargo().volume()))));
        table.end();
    }

    void writeCapacity() {
        List<TradeDigest.FullLeg> full = digest.fullLegs();
        page.section(
                "capacity",
                "What more capacity is worth",
                full.isEmpty()
                        ? "Nothing: no cargo that would pay is short of room on these routes."
                        : "The most that one more slot would earn on a full leg. Further slots may earn less.",
                true);
        if (!full.isEmpty()) {
            writeSlots(full.subList(0, Math.min(MOST_ROWS, full.size())));
        }
        if (full.size() > MOST_ROWS) {
            page.note("The " + MOST_ROWS + " most valuable of " + Phrases.count(full.size(), "full leg") + ".");
        }
        page.close();
    }

    private void writeSlots(List<TradeDigest.FullLeg> legs) {
        Precision money = Precision.of(legs, TradeDigest.FullLeg::value);
        Precision yearly = Precision.of(legs, this::perYear);
        HtmlTable table = new HtmlTable(page, true)
                .textColumn("Full leg")
                .textColumn("Route")
                .numberColumns("A sailing", "A year");
        table.beginRows();
        for (TradeDigest.FullLeg full : legs) {
            boolean priced = Double.isFinite(full.value());
            table.row(
                    "",
                    () -> table.cell(
                                    "", digest.leg(full.leg().from(), full.leg().to()))
                            .coloured(
                                    "",
                                    styles.colour(full.route()),
                                    result.routes().get(full.route()).id())
                            .numbers(
                                    priced ? money.format(full.value()) : "no price",
                                    priced ? yearly.format(perYear(full)) : "–"));
        }
        table.end();
        if (Double.isInfinite(legs.get(0).value())) {
            page.note("A slot has no price where cargo that must be carried needs it.");
        }
    }

    private double perYear(TradeDigest.FullLeg full) {
        return unit.perYear(full.value() / result.routes().get(full.route()).interval());
    }
}
