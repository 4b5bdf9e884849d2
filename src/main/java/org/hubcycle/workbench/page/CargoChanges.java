package org.hubcycle.workbench.page;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.network.Words;
import org.hubcycle.report.TradeDigest;
import org.hubcycle.report.html.HtmlTable;
import org.hubcycle.report.html.HtmlTable.Cell;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Precision;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;

/** The rows of a trade's cargo of which a plan carries more or less than today's. */
final class CargoChanges {
    private static final int MOST_ROWS = 30;

    private final Result result;
    private final Precision units;
    private final List<Change> changes;

    private record Change(CargoFigures before, CargoFigures after) {
        double won() {
            return after.carried() - before.carried();
        }
    }

    CargoChanges(PlanComparison comparison) {
        result = comparison.after();
        List<CargoFigures> before = comparison.before().trade().orElseThrow().cargo();
        List<CargoFigures> after = result.trade().orElseThrow().cargo();
        units = Precision.of(after, row -> row.cargo().volume());
        changes = IntStream.range(0, after.size())
                .mapToObj(row -> new Change(before.get(row), after.get(row)))
                .filter(change -> !units.isNothing(change.won()))
                .sorted(Comparator.comparingDouble(change -> -Math.abs(change.won())))
                .toList();
    }

    String summary() {
        if (changes.isEmpty()) {
            return "The same cargo as today.";
        }
        double won = changes.stream()
                .mapToDouble(change -> Math.max(0, change.won()))
                .sum();
        double lost = changes.stream()
                .mapToDouble(change -> Math.max(0, -change.won()))
                .sum();
        return "Against today, " + units.format(won) + " units a "
                + result.operation().timeUnit().key() + " are won and " + units.format(lost) + " lost.";
    }

    void write(Markup page) {
        page.section("won-and-lost", "Cargo won and lost", summary(), true);
        if (!changes.isEmpty()) {
            TradeDigest names = new TradeDigest(result);

            new HtmlTable<Change>(page, true)
                    .text("Cargo", "", change -> names.name(change.after().cargo()))
                    .text("Why some is left", "", change -> {
                        CargoFigures.Reason reason = change.after().reason();
                        return reason == null ? "" : reason.label();
                    })
                    .number("Today", change -> units.format(change.before().carried()))
                    .number("This plan", change -> units.format(change.after().carried()))
                    .right(
                            "Change",
                            change -> Cell.of(change.won() > 0 ? "n good" : "n bad", units.change(change.won())))
                    .write(changes.subList(0, Math.min(MOST_ROWS, changes.size())));
        }
        if (changes.size() > MOST_ROWS) {
            page.note("The " + MOST_ROWS + " largest of " + Words.count(changes.size(), "change") + ".");
        }
        page.close();
    }
}
