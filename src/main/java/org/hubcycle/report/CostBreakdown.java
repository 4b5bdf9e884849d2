package org.hubcycle.report;

import java.util.Comparator;
import java.util.List;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.network.Operation;
import org.hubcycle.report.html.HtmlTable;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.SvgPath;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** The cost term by term, as bars and figures, beside the baseline's. */
final class CostBreakdown {
    private final Costs costs;
    private final @Nullable Baseline baseline;
    private final Markup page;
    private final Operation operation;

    CostBreakdown(Result result, @Nullable Baseline baseline, Markup page) {
        costs = result.costs();
        operation = result.operation();
        this.baseline = baseline;
        this.page = page;
    }

    void write() {
        List<CostTerm> terms = costs.terms().stream()
                .sorted(Comparator.comparingDouble(costs::get).reversed())
                .toList();
        double longest = terms.stream()
                .mapToDouble(term -> Math.max(costs.get(term), other(term)))
                .max()
                .orElseThrow();
        page.section(
                "costs",
                "Where the money goes",
                "Cost a " + operation.timeUnit().key() + "."
                        + (baseline == null ? "" : " The grey bars are " + baseline.name() + "."),
                false);
        HtmlTable table =
                new HtmlTable(page, false).textColumn("Cost").textColumn("").numberColumns("This plan", "Share");
        if (baseline != null) {
            table.numberColumns(baseline.heading(), "Change");
        }
        table.beginRows();
        for (CostTerm term : terms) {
            table.row("", () -> {
                table.cell("", term.label(operation));
                page.open("td", "class", "bars");
                bar("bar", costs.get(term), longest);
                if (baseline != null) {
                    bar("bar other", other(term), longest);
                }
                page.close();
                figures(table, costs.get(term), other(term));
            });
        }
        table.row(
                "total",
                () -> figures(
                        table.cell("", "Total").cell("", ""),
                        costs.total(),
                        baseline == null ? 0 : baseline.plan().totalCost()));
        table.end();
        page.close();
    }

    private double other(CostTerm term) {
        return baseline == null ? 0 : baseline.plan().costs().get(term);
    }

    private void bar(String style, double cost, double longest) {
        String width = SvgPath.coordinate(cost <= 0 ? 0 : 100 * cost / longest);
        page.element("div", "", "class", style, "style", "width:" + width + "%");
    }

    private void figures(HtmlTable table, double cost, double other) {
        table.numbers(shown(cost), Phrases.percent(isDust(cost) ? 0 : cost, costs.total()));
        if (baseline != null) {
            double change = cost - other;
            table.numbers(shown(other));
            if (isDust(change)) {
                table.numbers("–");
            } else {
                table.cell(change < 0 ? "n good" : "n bad", (change < 0 ? "−" : "+") + shown(Math.abs(change)));
            }
        }
    }

    private String shown(double cost) {
        return Phrases.figure(isDust(cost) ? 0 : cost);
    }

    private boolean isDust(double cost) {
        return Math.abs(cost) <= 1e-12 * costs.total();
    }
}
