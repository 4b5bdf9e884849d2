package org.hubcycle.cli.print;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CallTimes;
import org.hubcycle.cost.Intervals;
import org.hubcycle.network.Words;
import org.hubcycle.solver.Feasibility;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Status;
import org.jspecify.annotations.Nullable;

/** The last lines of a printed result: how it compares with other plans and with the bounds, and how it was found. */
final class BoundsPrinter extends Printer {
    private static final int LABEL_WIDTH = 15;

    private final Result result;
    private final String policy;

    BoundsPrinter(Result result, PrintWriter out) {
        super(result.operation(), out);
        this.result = result;
        policy = result.problem().policy().key();
    }

    void print(@Nullable Result baseline) {
        boolean evaluated = ResultPrinter.isEvaluated(result);
        boolean trade = result.trade().isPresent();
        result.basePeriod().ifPresent(base -> line("Base period", Words.decimals(unit.toDays(base), 2) + " days"));
        CallTimes times = result.evaluation().times();
        if (result.awaitsTimes()) {
            line(
                    "Connections",
                    "not yet in this cost, nor are berths and windows; 'timetable' chooses the times of calls and prices them");
        }
        if (times != null) {
            line(
                    "Connections",
                    "waiting for them costs " + Words.amount(times.connections()) + " and faster legs "
                            + Words.amount(times.fasterLegs()) + "; both are included");
        } else if (trade) {
            printProfitBound();
        } else {
            if (evaluated) {
                line("Hub formula", result.evaluation().hubFormula().description());
            }
            if (baseline != null) {
                line(
                        "Starting plan",
                        compare(baseline.totalCost())
                                + (baseline.evaluation().isFeasible() ? "" : "; it breaks a limit"));
            }
            printOtherPlans(evaluated);
        }
        if (!evaluated) {
            Result.Run run = result.run();
            // The first line has the proof. Without a fleet the reason stays, for scripts that read this line.
            boolean repeats = result.status() == Status.OPTIMAL
                    && result.problem().model().hasFleet();
            line(
                    "Solver",
                    run.solver() + ", " + Words.decimals(run.seconds(), 3) + " s, seed " + run.seed()
                            + (repeats ? "" : "; " + run.stopReason()));
        }
    }

    private void printProfitBound() {
        if (result.status() != Status.OPTIMAL && result.evaluation().isFeasible()) {
            result.profitBound()
                    .ifPresent(bound -> line(
                            "Profit bound",
                            "no plan on these calls earns more than " + Words.amount(bound) + ", which is "
                                    + Words.amount(bound - result.profit()) + " more"));
        }
    }

    private void printOtherPlans(boolean evaluated) {
        Optional<String> obstacle =
                evaluated && !result.isBoundOptimal() ? Feasibility.obstacle(result.problem()) : Optional.empty();
        if (obstacle.isPresent()) {
            OptionalDouble base = result.problem().basePeriod();
            out.println("No plan keeps the limits with " + policy + " multiples of "
                    + (base.isPresent() ? unit.describe(base.getAsDouble()) : "any base period") + ":");
            obstacle.get().lines().forEach(reason -> TextTable.printWrapped(out, "  ", reason));
            return;
        }
        line(
                "Common cycle",
                Hubcycle.commonCycle(result.problem())
                        .map(common -> "every "
                                + Words.decimals(
                                        unit.toDays(common.routes().get(0).interval()), 1) + " days "
                                + compare(common.totalCost()))
                        .orElse("none keeps every limit"));
        boolean fleet = result.problem().model().hasFleet();
        double any = result.anyIntervalsBound();
        if (result.status() != Status.OPTIMAL) {
            if (result.isBoundOptimal()) {
                line("Optimum", "the best " + policy + " plan " + compare(result.lowerBound()));
            } else if (result.lowerBound() > (fleet ? 0 : any)) {
                line("Plan bound", "no " + policy + " plan beats one that " + compare(result.lowerBound()));
            }
        }
        if (!fleet && any > 0) {
            line(
                    "Lower bound",
                    "no intervals at all cost less than " + Words.amount(any) + "; this plan is "
                            + Words.percent(Math.abs(result.totalCost() - any), any)
                            + (Intervals.atMost(any, result.totalCost()) ? " above" : " below"));
        }
    }

    private String compare(double other) {
        double saving = other - result.totalCost();
        if (Math.abs(saving) <= Intervals.TOLERANCE * other) {
            return "costs " + Words.amount(other) + ", the same as this plan";
        }
        return "costs " + Words.amount(other) + "; this plan " + (saving > 0 ? "saves " : "costs ")
                + Words.amount(Math.abs(saving)) + (saving > 0 ? "" : " more")
                + (other > 0 ? " (" + Words.percent(Math.abs(saving), other) + ")" : "");
    }

    private void line(String label, String text) {
        String lead = label + ":" + " ".repeat(LABEL_WIDTH - label.length() - 1);
        if (result.problem().model().hasFleet()) {
            TextTable.printWrapped(out, lead, text);
        } else {
            out.println(lead + text);
        }
    }
}
