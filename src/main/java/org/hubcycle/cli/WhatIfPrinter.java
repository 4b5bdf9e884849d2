package org.hubcycle.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.io.table.Table;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Status;
import org.hubcycle.whatif.LimitCost;
import org.hubcycle.whatif.Sensitivity;
import org.jspecify.annotations.Nullable;

/** Prints what-if answers for a planner, and returns the same figures at full precision as tables to save. */
final class WhatIfPrinter {
    private static final int MOST_ROUTES_SHOWN = 8;

    private final Result best;
    private final PrintWriter out;
    private final TimeUnit unit;

    WhatIfPrinter(Result best, PrintWriter out) {
        this.best = best;
        this.out = out;
        unit = best.network().timeUnit();
    }

    List<Table> print(Sensitivity sensitivity) {
        out.println(TextTable.printable(best.network().name() + ": scaling "
                        + sensitivity.scaling().describe()) + " (costs a year)");
        out.println();
        boolean fewRoutes = best.routes().size() <= MOST_ROUTES_SHOWN;
        TextTable table = new TextTable()
                .right("Factor")
                .right("Best plan")
                .right("Today's plan")
                .right("Keeping it costs");
        if (fewRoutes) {
            table.left("Best intervals (days)");
        }
        List<String> remarks = new ArrayList<>();
        for (Sensitivity.Step step : sensitivity.steps()) {
            Result result = step.best();
            List<String> cells = new ArrayList<>(List.of(
                    Words.number(step.factor()),
                    result == null ? "no plan" : amount(bestCost(step)),
                    amount(keptCost(step)),
                    broken(step).isEmpty() ? amount(regret(step)) : "breaks a limit"));
            if (fewRoutes) {
                cells.add(intervals(step).stream()
                        .map(days -> days == null ? "-" : Words.decimals(days, 1))
                        .collect(Collectors.joining(" / ")));
            }
            table.row(cells);
            if (!remark(step).isEmpty()) {
                remarks.add("At " + Words.number(step.factor()) + ": " + remark(step));
            }
        }
        table.print(out);
        if (fewRoutes) {
            remarks.add(
                    0,
                    "Intervals are for "
                            + best.routes().stream().map(RouteFigures::id).collect(Collectors.joining(" / ")) + ".");
        }
        out.println();
        remarks.forEach(remark -> out.println(TextTable.printable(remark)));
        if (!remarks.isEmpty()) {
            out.println();
        }
        return List.of(stepsTable(sensitivity), printChanges(sensitivity.changes()));
    }

    Table print(List<LimitCost> costs) {
        out.println(costs.isEmpty() ? "No limit binds the best plan." : "What the limits cost, each eased by itself:");
        TextTable table = new TextTable()
                .left("Route or class")
                .left("Limit")
                .left("Eased")
                .right("Saves a year");
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (LimitCost cost : costs) {
            Double saving =
                    cost.savingPerYear().isPresent() ? cost.savingPerYear().getAsDouble() : null;
            table.row(
                    cost.subject(),
                    cost.limit().label(),
                    cost.relief(),
                    saving == null ? "no best plan" : amount(saving));
            rows.add(Arrays.asList(cost.subject(), cost.limit().key(), cost.relief(), saving));
        }
        if (!costs.isEmpty()) {
            table.print(out);
        }
        if (costs.size() == LimitCost.MOST) {
            out.println("Only the first " + LimitCost.MOST + " limits were priced.");
        }
        if (best.status() != Status.OPTIMAL) {
            out.println("These plans are not proven optimal, so the differences are estimates.");
        }
        return new Table("limits", List.of("subject", "limit", "eased", "savingPerYear"), rows);
    }

    private Table printChanges(List<Sensitivity.Change> changes) {
        out.println(
                changes.isEmpty()
                        ? "The best plan keeps its pattern over this range."
                        : "Where the best plan changes:");
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Sensitivity.Change change : changes) {
            String where = change.to() - change.from() < 0.005
                    ? "at " + Words.decimals((change.from() + change.to()) / 2, 2)
                    : "between " + Words.decimals(change.from(), 2) + " and " + Words.decimals(change.to(), 2);
            out.println("  " + where + ": " + TextTable.printable(change.description()));
            rows.add(Arrays.asList(change.from(), change.to(), change.description()));
        }
        out.println();
        return new Table("changes", List.of("fromFactor", "toFactor", "change"), rows);
    }

    private Table stepsTable(Sensitivity sensitivity) {
        List<String> headers =
                new ArrayList<>(List.of("factor", "bestCostPerYear", "keptCostPerYear", "extraCostPerYear", "remark"));
        best.routes().forEach(route -> headers.add(route.id() + " (days)"));
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Sensitivity.Step step : sensitivity.steps()) {
            List<@Nullable Object> row = new ArrayList<>(
                    Arrays.asList(step.factor(), bestCost(step), keptCost(step), regret(step), remark(step)));
            row.addAll(intervals(step));
            rows.add(row);
        }
        return new Table("steps", headers, rows);
    }

    private List<@Nullable Double> intervals(Sensitivity.Step step) {
        Result result = step.best();
        return result == null
                ? Collections.nCopies(best.routes().size(), null)
                : result.routes().stream()
                        .<@Nullable Double>map(route -> unit.toDays(route.interval()))
                        .toList();
    }

    private @Nullable Double bestCost(Sensitivity.Step step) {
        Result result = step.best();
        return result == null ? null : unit.perYear(result.totalCost());
    }

    /** A plan that cannot be sailed has no cost worth comparing. */
    private @Nullable Double keptCost(Sensitivity.Step step) {
        Evaluation kept = step.kept();
        return kept == null || !kept.isFeasible() ? null : unit.perYear(kept.totalCost());
    }

    private @Nullable Double regret(Sensitivity.Step step) {
        Double kept = keptCost(step);
        Double least = bestCost(step);
        if (kept == null || least == null) {
            return null;
        }
        return Math.abs(kept - least) <= Intervals.TOLERANCE * least ? 0 : kept - least;
    }

    private static List<BrokenLimit> broken(Sensitivity.Step step) {
        Evaluation kept = step.kept();
        return kept == null ? List.of() : kept.brokenLimits();
    }

    private static String remark(Sensitivity.Step step) {
        List<BrokenLimit> broken = broken(step);
        if (!step.failure().isEmpty() || broken.isEmpty()) {
            return step.failure();
        }
        return "today's plan fails. " + broken.get(0).message()
                + (broken.size() > 1 ? " It breaks " + (broken.size() - 1) + " more." : "");
    }

    private static String amount(@Nullable Double value) {
        return value == null ? "-" : Words.decimals(value, Math.abs(value) < 100 && value != 0 ? 2 : 0);
    }
}
