package org.hubcycle.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.network.Operation;
import org.hubcycle.report.html.HtmlTable;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Precision;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** The cost term by term, as bars and figures, beside the baseline's. */
final class CostBreakdown {
    private final Costs costs;
    private final @Nullable Baseline baseline;
    private final Markup page;
    private final Operation operation;
    private final Result result;
    private final Precision money;

    CostBreakdown(Result result, @Nullable Baseline baseline, Markup page) {
        costs = result.costs();
        operation = result.operation();
        this.baseline = baseline;
        this.page = page;
        this.result = result;
        money = Precision.of(
                costs.terms().stream().flatMapToDouble(term -> DoubleStream.of(costs.get(term), other(term))));
    }

    void write() {
        List<CostTerm> terms = costs.terms().stream()
                .filter(term -> !isDust(costs.get(term)) || !isDust(other(term)))
                .sorted(Comparator.comparingDouble(costs::get).reversed())
                .toList();
        double longest = terms.stream()
                .mapToDouble(term -> Math.max(costs.get(term), other(term)))
                .max()
                .orElse(0);
        page.section(
                "costs",
                "Where the money goes",
                "Cost a " + operation.timeUnit().key() + "."
                        + (baseline == null ? "" : " The grey bars are " + baseline.name() + "."),
                true);
        HtmlTable table =
                new HtmlTable(page, false).textColumn("Cost").textColumn("").numberColumns("This plan", "Share");
        if (baseline != null) {
            table.numberColumns(baseline.heading(), "Change");
        }
        table.beginRows();
        for (CostTerm term : terms) {
            table.row("", () -> {
                table.cell("", term.label(operation));
                if (baseline == null) {
                    table.bar(RouteStyles.PLAIN, costs.get(term) / longest);
                } else {
                    table.bars(RouteStyles.PLAIN, costs.get(term) / longest, other(term) / longest);
                }
                figures(table, costs.get(term), other(term), true);
            });
        }
        writeSum(table, "total", "Total cost", Evaluation::totalCost, true);
        if (result.trade().isPresent()) {
            writeSum(table, "", "Revenue", plan -> plan.profit() + plan.totalCost(), false);
            writeSum(table, "total", "Profit", Evaluation::profit, false);
        }
        table.end();
        page.close();
    }

    private double other(CostTerm term) {
        return baseline == null ? 0 : baseline.plan().costs().get(term);
    }

    private void writeSum(
            HtmlTable table, String style, String name, ToDoubleFunction<Evaluation> sum, boolean isCost) {
        table.row(
                style,
                () -> figures(
                        table.cell("", name).cell("bars", ""),
                        sum.applyAsDouble(result.evaluation()),
                        baseline == null ? 0 : sum.applyAsDouble(baseline.plan()),
                        isCost));
    }

    private void figures(HtmlTable table, double amount, double other, boolean isCost) {
        table.numbers(money.format(amount), isCost ? Phrases.share(isDust(amount) ? 0 : amount, costs.total()) : "");
        if (baseline != null) {
            double change = amount - other;
            table.numbers(money.format(other))
                    .cell(
                            money.isNothing(change) ? "n" : (change < 0) == isCost ? "n good" : "n bad",
                            money.change(change));
        }
    }

    private boolean isDust(double cost) {
        return Math.abs(cost) <= 1e-12 * costs.total();
    }
}
