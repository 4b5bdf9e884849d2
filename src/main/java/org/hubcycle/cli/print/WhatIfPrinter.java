package org.hubcycle.cli.print;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hubcycle.cost.BindingLimits;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Precision;
import org.hubcycle.solver.EstimatedLegs;
import org.hubcycle.solver.Result;
import org.hubcycle.whatif.LimitCost;
import org.hubcycle.whatif.Sensitivity;
import org.jspecify.annotations.Nullable;

/** Prints what-if answers for a planner, and returns the same figures at full precision as tables to save. */
public final class WhatIfPrinter extends Printer {
    private static final int MOST_ROUTES_SHOWN = 8;

    private final Result best;
    /** A trade is measured by its profit, and a hub network by its cost. */
    private final boolean trade;

    private final Precision money;

    public WhatIfPrinter(Result best, PrintWriter out) {
        super(best.operation(), out);
        this.best = best;
        trade = best.trade().isPresent();
        money = Precision.of(DoubleStream.of(unit.perYear(best.totalCost())));
    }

    public List<OutputTable> print(Sensitivity sensitivity) {
        say(best.operation().name() + ": scaling " + sensitivity.scaling().describe()
                + (trade ? " (profit a year)" : " (costs a year)"));
        out.println();

        List<Sensitivity.Step> steps = sensitivity.steps();
        TextTable table = new TextTable()
                .right("Factor", steps, step -> Words.number(step.factor()))
                .right("Best plan", steps, this::describeBest)
                .right("Today's plan", steps, step -> amount(figure(step.kept())))
                .right(
                        "Keeping it costs",
                        steps,
                        step -> broken(step).isEmpty() ? amount(regret(step)) : "breaks a limit");
        List<String> remarks = new ArrayList<>();
        if (best.routes().size() <= MOST_ROUTES_SHOWN) {
            table.left("Best intervals (days)", steps, this::intervals);
            remarks.add("Intervals are for "
                    + best.routes().stream().map(RouteFigures::id).collect(Collectors.joining(" / ")) + ".");
        }
        steps.stream()
                .filter(step -> !remark(step).isEmpty())
                .forEach(step -> remarks.add("At " + Words.number(step.factor()) + ": " + remark(step)));
        table.print(out);
        out.println();
        remarks.forEach(this::say);
        if (!remarks.isEmpty()) {
            out.println();
        }
        return List.of(marked(stepsTable(sensitivity)), marked(printChanges(sensitivity.changes())));
    }

    /** Each figure is of a whole plan, so one estimated leg marks them all. */
    private OutputTable marked(OutputTable.Builder<?> table) {
        boolean estimated = EstimatedLegs.note(best).isPresent();
        return table.markEstimates(row -> estimated).build();
    }

    public OutputTable print(List<LimitCost> costs) {
        out.println(
                costs.isEmpty()
                        ? "No limit costs the best plan anything."
                        : "What the limits cost, each eased by itself:");
        if (!costs.isEmpty()) {
            new TextTable()
                    .left("Route or class", costs, LimitCost::subject)
                    .left("Limit", costs, cost -> cost.limit().label())
                    .left("Eased", costs, LimitCost::relief)
                    .right(
                            trade ? "Gains a year" : "Saves a year",
                            costs,
                            cost -> saving(cost) == null ? "no best plan" : amount(saving(cost)))
                    .print(out);
        }
        if (costs.stream().anyMatch(cost -> cost.savingPerYear().orElse(1) == 0)) {
            say("At 0, this easing is too little, costs what it saves, or leaves another limit in the way.");
        }
        if (!trade && hasUnmarked(costs)) {
            say("Some of these do not bind this plan, but bar a better one that is more than a step away.");
        }
        if (!best.evaluation().isFeasible()) {
            say("As it stands, " + shortfall(best));
        }
        if (costs.size() == LimitCost.MOST) {
            out.println("Only the first " + LimitCost.MOST + " limits were priced.");
        }
        if (!best.isBoundOptimal()) {
            out.println("These plans are not proven optimal, so the differences are estimates.");
        }
        return marked(new OutputTable.Builder<>("limits", costs)
                .column("subject", LimitCost::subject)
                .column("limit", cost -> cost.limit().key())
                .column("eased", LimitCost::relief)
                .column("savingPerYear", WhatIfPrinter::saving));
    }

    private static @Nullable Double saving(LimitCost cost) {
        return cost.savingPerYear().isPresent() ? cost.savingPerYear().getAsDouble() : null;
    }

    /** Whether a limit is listed that 'solve' does not show as binding. */
    private boolean hasUnmarked(List<LimitCost> costs) {
        Set<List<Object>> marked = new HashSet<>();
        BindingLimits.scarceClasses(best.problem(), best.evaluation())
                .forEach(id -> marked.add(List.of(id, Limit.FLEET_SIZE)));
        List<Set<Limit>> binding = BindingLimits.of(best.problem(), best.evaluation());
        for (int index = 0; index < binding.size(); index++) {
            RouteFigures route = best.routes().get(index);
            for (Limit limit : binding.get(index)) {
                marked.add(List.of(
                        limit == Limit.SPEED ? Objects.requireNonNull(route.vesselClass()) : route.id(), limit));
            }
        }
        return costs.stream().anyMatch(cost -> !marked.contains(List.of(cost.subject(), cost.limit())));
    }

    private OutputTable.Builder<Sensitivity.Change> printChanges(List<Sensitivity.Change> changes) {
        out.println(
                changes.isEmpty()
                        ? "The best plan keeps its pattern over this range."
                        : "Where the best plan changes:");
        for (Sensitivity.Change change : changes) {
            String where = change.to() - change.from() < 0.005
                    ? "at " + Words.decimals((change.from() + change.to()) / 2, 2)
                    : "between " + Words.decimals(change.from(), 2) + " and " + Words.decimals(change.to(), 2);
            TextTable.printWrapped(out, "  ", where + ": " + change.description());
        }
        out.println();
        return new OutputTable.Builder<>("changes", changes)
                .column("fromFactor", Sensitivity.Change::from)
                .column("toFactor", Sensitivity.Change::to)
                .column("change", Sensitivity.Change::description);
    }

    private OutputTable.Builder<Sensitivity.Step> stepsTable(Sensitivity sensitivity) {
        OutputTable.Builder<Sensitivity.Step> table = new OutputTable.Builder<>("steps", sensitivity.steps())
                .column("factor", Sensitivity.Step::factor)
                .column(trade ? "bestProfitPerYear" : "bestCostPerYear", this::bestFigure)
                .column(trade ? "keptProfitPerYear" : "keptCostPerYear", step -> figure(step.kept()))
                .column(trade ? "lostProfitPerYear" : "extraCostPerYear", this::regret)
                .column("remark", this::remark);
        IntStream.range(0, best.routes().size())
                .forEach(route -> table.column(best.routes().get(route).id() + " (days)", step -> days(step, route)));
        return table;
    }

    private @Nullable Double days(Sensitivity.Step step, int route) {
        Result result = step.best();
        return result == null ? null : unit.toDays(result.routes().get(route).interval());
    }

    private String intervals(Sensitivity.Step step) {
        return IntStream.range(0, best.routes().size())
                .mapToObj(route -> days(step, route))
                .map(days -> days == null ? "-" : Words.decimals(days, 1))
                .collect(Collectors.joining(" / "));
    }

    private @Nullable Double bestFigure(Sensitivity.Step step) {
        Result result = step.best();
        return figure(result == null ? null : result.evaluation());
    }

    private String describeBest(Sensitivity.Step step) {
        Result result = step.best();
        return result == null
                ? "no plan"
                : result.evaluation().isFeasible() ? amount(bestFigure(step)) : "leaves cargo";
    }

    /** A plan that breaks a limit has no figure worth comparing. */
    private @Nullable Double figure(@Nullable Evaluation plan) {
        return plan == null || !plan.isFeasible() ? null : unit.perYear(trade ? plan.profit() : plan.totalCost());
    }

    private @Nullable Double regret(Sensitivity.Step step) {
        Evaluation kept = step.kept();
        Result result = step.best();
        if (kept == null
                || result == null
                || !kept.isFeasible()
                || !result.evaluation().isFeasible()) {
            return null;
        }
        double loss = result.profit() - kept.profit();
        return Math.abs(loss) <= Intervals.TOLERANCE * result.totalCost() ? 0 : unit.perYear(loss);
    }

    private String shortfall(Result result) {
        return "the best plan leaves "
                + Words.rounded(result.trade().orElseThrow().shortfall()) + " a " + unit.key()
                + " of the cargo that must be carried.";
    }

    private static List<BrokenLimit> broken(Sensitivity.Step step) {
        Evaluation kept = step.kept();
        return kept == null ? List.of() : kept.brokenLimits();
    }

    private String remark(Sensitivity.Step step) {
        Result result = step.best();
        if (result != null && !result.evaluation().isFeasible()) {
            return shortfall(result);
        }
        List<BrokenLimit> broken = broken(step);
        if (!step.failure().isEmpty() || broken.isEmpty()) {
            return step.failure();
        }
        return "today's plan fails. " + broken.get(0).message()
                + (broken.size() > 1 ? " It breaks " + (broken.size() - 1) + " more." : "");
    }

    private String amount(@Nullable Double value) {
        return value == null ? "-" : money.format(value);
    }
}
