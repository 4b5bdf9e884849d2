package org.hubcycle.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.BindingLimits;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Status;
import org.jspecify.annotations.Nullable;

/** Prints a result for a planner. */
final class ResultPrinter {
    private final Result result;
    private final PrintWriter out;
    private final TimeUnit unit;

    ResultPrinter(Result result, PrintWriter out) {
        this.result = result;
        this.out = out;
        unit = result.network().timeUnit();
    }

    void print(@Nullable Plan start) {
        out.println(TextTable.printable(result.network().name()) + ": " + verdict() + ", "
                + Words.amount(result.totalCost()) + " a " + unit.key());
        out.println();
        printRoutes();
        out.println();
        printCosts();
        out.println();
        if (!result.evaluation().isFeasible()) {
            out.println("Broken limits:");
            result.evaluation()
                    .brokenLimits()
                    .forEach(broken -> out.println("  " + TextTable.printable(broken.message())));
            out.println();
        }
        printComparisons(start);
    }

    private boolean isEvaluated() {
        return result.run().solver().equals(Hubcycle.EVALUATE);
    }

    private String verdict() {
        return switch (result.status()) {
            case OPTIMAL -> "optimal plan (proven)";
            case FEASIBLE -> isEvaluated() ? "the plan keeps every limit" : "feasible plan (not proven optimal)";
            case INTERRUPTED -> "interrupted; best plan so far";
            case INFEASIBLE ->
                "the plan breaks " + result.evaluation().brokenLimits().size() + " limit(s)";
        };
    }

    private void printRoutes() {
        boolean fleet = result.problem().model().hasFleet();
        TextTable table = new TextTable().left("Route").right("Every (days)").right("Sailings a year");
        if (fleet) {
            table.left("Ships").right("Knots");
        }
        table.right("Idle (days)").right("Peak load").left("Binding limit");
        List<Set<Limit>> binding = BindingLimits.of(result.problem(), result.evaluation());
        for (int index = 0; index < binding.size(); index++) {
            RouteFigures route = result.routes().get(index);
            List<String> cells = new ArrayList<>(List.of(
                    route.id(),
                    Words.decimals(unit.toDays(route.interval()), 1),
                    Words.decimals(unit.perYear(1 / route.interval()), 1)));
            if (fleet) {
                cells.add(route.vessels() + " x " + route.vesselClass());
                cells.add(Words.decimals(Objects.requireNonNull(route.speed()), 1));
            }
            cells.add(Words.decimals(unit.toDays(route.idleTime()), 1));
            cells.add(Words.decimals(route.peakLoad(), route.peakLoad() < 100 ? 1 : 0)
                    + (Double.isFinite(route.capacity())
                            ? " of " + Words.decimals(route.capacity(), route.capacity() < 100 ? 1 : 0)
                            : ""));
            cells.add(
                    binding.get(index).isEmpty()
                            ? "-"
                            : binding.get(index).stream().map(Limit::label).collect(Collectors.joining(", ")));
            table.row(cells);
        }
        table.print(out);
    }

    private void printCosts() {
        TextTable table = new TextTable().left("Cost").right("A " + unit.key()).right("Share");
        for (CostTerm term : result.costs().terms()) {
            double cost = result.costs().get(term);
            table.row(term.label(), Words.amount(cost), Words.percent(cost, result.totalCost()));
        }
        table.row("Total", Words.amount(result.totalCost()), "");
        table.print(out);
    }

    private void printComparisons(@Nullable Plan start) {
        result.basePeriod()
                .ifPresent(base -> out.println("Base period:   " + Words.decimals(unit.toDays(base), 2) + " days"));
        if (isEvaluated()) {
            out.println("Hub formula:   " + result.evaluation().hubFormula().description());
        }
        if (start != null) {
            out.println("Starting plan: "
                    + compare(result.problem().model().evaluate(start).totalCost()));
        }
        out.println("Common cycle:  "
                + Hubcycle.commonCycle(result.problem())
                        .map(common -> "every "
                                + Words.decimals(
                                        unit.toDays(common.routes().get(0).interval()), 1) + " days "
                                + compare(common.totalCost()))
                        .orElse("none keeps every limit"));
        if ((result.isBoundOptimal() || result.lowerBound() > result.anyIntervalsBound())
                && result.status() != Status.OPTIMAL) {
            out.println((result.isBoundOptimal()
                            ? "Optimum:       the best "
                                    + result.problem().policy().key() + " plan "
                            : "Plan bound:    no " + result.problem().policy().key() + " plan beats one that ")
                    + compare(result.lowerBound()));
        }
        out.println("Lower bound:   no "
                + (result.problem().model().hasFleet() ? "multiples of the base period" : "intervals at all")
                + " cost less than " + Words.amount(result.anyIntervalsBound()) + "; "
                + distance(result.anyIntervalsBound()));
        if (!isEvaluated()) {
            out.println("Solver:        " + result.run().solver() + ", "
                    + Words.decimals(result.run().seconds(), 3) + " s, seed "
                    + result.run().seed() + "; " + result.run().stopReason());
        }
    }

    private String compare(double other) {
        double saving = other - result.totalCost();
        if (Math.abs(saving) <= Intervals.TOLERANCE * other) {
            return "costs " + Words.amount(other) + ", the same as this plan";
        }
        return "costs " + Words.amount(other) + "; this plan " + (saving > 0 ? "saves " : "costs ")
                + Words.amount(Math.abs(saving)) + (saving > 0 ? " (" : " more (")
                + Words.percent(Math.abs(saving), other) + ")";
    }

    private String distance(double bound) {
        double excess = result.totalCost() - bound;
        return "this plan is " + Words.percent(Math.abs(excess), bound)
                + (Intervals.atMost(bound, result.totalCost()) ? " above" : " below");
    }
}
