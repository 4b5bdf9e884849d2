package org.hubcycle.report;

import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Features;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.html.HtmlTable;
import org.hubcycle.report.html.HtmlTable.Cell;
import org.hubcycle.report.html.Markup;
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
        Precision units = TradeDigest.precision(left);
        page.section(
                "left-behind",
                "Cargo left behind",
                left.isEmpty()
                        ? "None: all the cargo on offer is carried."
                        : units.format(TradeDigest.left(left)) + " of the " + units.format(digest.offered())
                                + " units on offer each " + unit.key() + ".",
                true);
        if (!left.isEmpty()) {
            writeReasons(left, units);
            writeRows(left.subList(0, Math.min(MOST_ROWS, left.size())), units);
        }
        if (left.size() > MOST_ROWS) {
            page.note("The first " + MOST_ROWS + " of " + Words.count(left.size(), "row") + ", by volume left.");
        }
        page.close();
    }

    private void writeReasons(List<CargoFigures> left, Precision units) {
        page.open("div", "class", "tiles");
        TradeDigest.byReason(left)
                .forEach((reason, rows) -> page.open("div", "class", "tile")
                        .element("b", units.format(TradeDigest.left(rows)) + ": " + reason.label(), "class", "words")
                        .element("span", explain(reason))
                        .close());
        page.close();
    }

    private static String explain(CargoFigures.Reason reason) {
        return switch (reason) {
            case NO_ROOM -> "It would pay, but its ships are full of cargo that pays more";
            case NO_TONS -> "It would pay, but its ships are at their deadweight";
            case NO_PLUGS -> "It would pay, but reefers that pay more have the plugs";
            case NO_CRANE_TIME -> "It would pay, but not for the time that its lifts take";
            case NO_BOXES -> "It would pay, but not for bringing its box back";
            case NO_WAY -> "No chain of routes joins its ports";
            case TOO_SLOW -> "Every way takes longer than its transit limit";
            case DOES_NOT_PAY -> "On these routes it costs more than it earns, even on an empty ship";
        };
    }

    private void writeRows(List<CargoFigures> rows, Precision units) {
        new HtmlTable<CargoFigures>(page, true)
                .left(
                        "Cargo",
                        row -> row.cargo().mustBeCarried()
                                ? Cell.of("bad", digest.name(row.cargo()) + ", which must be carried")
                                : Cell.of("", digest.name(row.cargo())))
                .text(
                        "Why",
                        "whole",
                        row -> Objects.requireNonNull(row.reason()).label())
                .number("Left", row -> units.format(row.left()))
                .number("On offer", row -> units.format(row.cargo().volume()))
                .write(rows);
    }

    void writeCapacity() {
        List<TradeDigest.FullLeg> full = digest.fullLegs();
        if (full.isEmpty() && Features.of((Trade) result.operation()).any()) {
            // Tons, plugs or crane time may still be short, and have their own tables.
            return;
        }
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
            page.note("The " + MOST_ROWS + " most valuable of " + Words.count(full.size(), "full leg") + ".");
        }
        page.close();
    }

    private void writeSlots(List<TradeDigest.FullLeg> legs) {
        Precision money = Precision.of(legs, TradeDigest.FullLeg::value);
        Precision yearly = Precision.of(legs, this::perYear);
        new HtmlTable<TradeDigest.FullLeg>(page, true)
                .text("Full leg", "", full -> digest.leg(full.leg()))
                .left(
                        "Route",
                        full -> Cell.coloured(
                                "",
                                styles.colour(full.route()),
                                result.routes().get(full.route()).id()))
                .number("A sailing", full -> full.isPriced() ? money.format(full.value()) : "no price")
                .number("A year", full -> full.isPriced() ? yearly.format(perYear(full)) : "–")
                .write(legs);
        if (!legs.get(0).isPriced()) {
            page.note("A slot has no price where cargo that must be carried needs it.");
        }
    }

    private double perYear(TradeDigest.FullLeg full) {
        return unit.perYear(full.value() / result.routes().get(full.route()).interval());
    }
}
