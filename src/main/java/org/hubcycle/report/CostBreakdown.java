package org.hubcycle.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.report.html.HtmlTable;
import org.hubcycle.report.html.HtmlTable.Cell;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Precision;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** The cost term by term, as bars and figures, beside the baseline's. */
final class CostBreakdown {
    private final Result result;
    private final @Nullable Baseline baseline;
    private final Markup page;
    private final List<Line> terms;
    private final Precision money;

    /** A term or a sum, in this plan and in the baseline. */
    private record Line(String name, String style, double amount, double other, boolean isCost) {}

    CostBreakdown(Result result, @Nullable Baseline baseline, Markup page) {
        this.result = result;
        this.baseline = baseline;
        this.page = page;
        List<Line> all = result.costs().terms().stream()
                .map(term -> line(
                        term.label(result.operation()), "", plan -> plan.costs().get(term), true))
                .toList();
        money = Precision.of(all.stream().flatMapToDouble(term -> DoubleStream.of(term.amount, term.other)));
        terms = all.stream()
                .filter(term -> !isDust(term.amount) || !isDust(term.other))
                .sorted(Comparator.comparingDouble(Line::amount).reversed())
                .toList();
    }

    void write() {
        List<Line> lines = new ArrayList<>(terms);
        lines.add(line("Total cost", "total", Evaluation::totalCost, true));
        if (result.trade().isPresent()) {
            lines.add(line("Revenue", "", plan -> plan.profit() + plan.totalCost(), false));
            lines.add(line("Profit", "total", Evaluation::profit, false));
        }
        String bars = baseline == null ? "" : " The grey bars are " + baseline.name() + ".";
        page.section(
                "costs",
                "Where the money goes",
                "Cost a " + result.operation().timeUnit().key() + "." + bars,
                true);
        HtmlTable<Line> table = new HtmlTable<Line>(page, false)
                .text("Cost", "", Line::name)
                .left("", line -> terms.contains(line) ? bar(line) : Cell.of("bars", ""))
                .number("This plan", line -> money.format(line.amount))
                .number(
                        "Share",
                        line -> line.isCost
                                ? Phrases.share(isDust(line.amount) ? 0 : line.amount, result.totalCost())
                                : "");
        if (baseline != null) {
            table.number(baseline.heading(), line -> money.format(line.other)).right("Change", this::change);
        }
        table.write(lines, Line::style);
        page.close();
    }

    private Line line(String name, String style, ToDoubleFunction<Evaluation> figure, boolean isCost) {
        double other = baseline == null ? 0 : figure.applyAsDouble(baseline.plan());
        return new Line(name, style, figure.applyAsDouble(result.evaluation()), other, isCost);
    }

    private Cell bar(Line term) {
        double longest = terms.stream()
                .mapToDouble(each -> Math.max(each.amount, each.other))
                .max()
                .orElseThrow();
        Cell bar = Cell.bar(RouteStyles.PLAIN, term.amount / longest);
        return baseline == null ? bar : bar.over(term.other / longest);
    }

    private Cell change(Line line) {
        double change = line.amount - line.other;
        return Cell.of(
                money.isNothing(change) ? "n" : (change < 0) == line.isCost ? "n good" : "n bad", money.change(change));
    }

    private boolean isDust(double cost) {
        return Math.abs(cost) <= 1e-12 * result.totalCost();
    }
}
