package org.hubcycle.cli.print;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.BindingLimits;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Limit;
import org.hubcycle.network.Words;
import org.hubcycle.report.RouteDigest;
import org.hubcycle.report.RunDigest;
import org.hubcycle.solver.EstimatedLegs;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** Prints a result for a planner. */
public final class ResultPrinter extends Printer {
    private static final int MOST_CARGO_LISTED = 5;
    private static final double DUST = 1e-14;

    private final Result result;
    private final @Nullable TradePrinter trade;

    public ResultPrinter(Result result, PrintWriter out) {
        super(result.operation(), out);
        this.result = result;
        trade = result.trade().map(figures -> new TradePrinter(result, out)).orElse(null);
    }

    /** {@code baseline} is the plan to compare with, if any. */
    public void print(@Nullable Result baseline) {
        if (RouteDigest.breaksTimes(result)) {
            out.println(
                    isEvaluated(result)
                            ? "The plan's timetable does not fit."
                            : "No timetable that fits was found. This is the nearest.");
        }
        String headline = result.operation().name() + ": " + verdict() + ", ";
        if (trade == null) {
            out.println(TextTable.printable(headline) + Words.amount(result.totalCost()) + " a " + unit.key());
        } else {
            say(headline + "profit " + Words.amount(result.profit()) + " a " + unit.key());
        }
        out.println();
        if (result.routes().isEmpty()) {
            out.println("No route sails.");
        } else {
            printRoutes();
        }
        out.println();
        printCosts();
        if (trade != null) {
            trade.printDetails(baseline);
        }
        EstimatedLegs.note(result).ifPresent(note -> {
            say(note);
            out.println();
        });
        printBrokenLimits();
        new BoundsPrinter(result, out).print(baseline);
        RunDigest.stillGaining(result).ifPresent(advice -> {
            out.println();
            TextTable.printWrapped(out, "", advice);
        });
    }

    public static boolean isEvaluated(Result result) {
        return result.run().solver().equals(Hubcycle.EVALUATE);
    }

    private String verdict() {
        List<BrokenLimit> broken = result.evaluation().brokenLimits();
        return switch (result.status()) {
            case OPTIMAL -> "optimal plan (proven)";
            case FEASIBLE -> isEvaluated(result) ? "the plan keeps every limit" : "feasible plan (not proven optimal)";
            case INTERRUPTED -> "interrupted; best plan so far";
            case INFEASIBLE ->
                broken.stream().allMatch(each -> each.limit() == Limit.CARGO)
                        ? "infeasible, it leaves cargo that must be carried"
                        : "the plan breaks " + broken.size() + (broken.size() == 1 ? " limit" : " limits");
        };
    }

    private void printBrokenLimits() {
        if (result.evaluation().isFeasible()) {
            return;
        }
        out.println("Broken limits:");
        int cargoRows = 0;
        for (BrokenLimit broken : result.evaluation().brokenLimits()) {
            if (trade == null) {
                out.println("  " + TextTable.printable(broken.message()));
            } else if (broken.limit() != Limit.CARGO || ++cargoRows <= MOST_CARGO_LISTED) {
                sayItem(broken.message());
            }
        }
        if (cargoRows > MOST_CARGO_LISTED) {
            out.println("- And " + (cargoRows - MOST_CARGO_LISTED) + " more of the cargo that must be carried.");
        }
        out.println();
    }

    private void printRoutes() {
        boolean fleet = result.problem().model().hasFleet();
        RouteDigest digest = new RouteDigest(result);
        List<Integer> routes = digest.all();
        TextTable table =
                new TextTable().left("Route", routes, digest::id).right("Every (days)", routes, digest::intervalDays);
        if (trade == null) {
            table.right("Sailings a year", routes, digest::sailingsAYear);
        }
        if (fleet) {
            table.whole("Ships", routes, route -> digest.ships(route, " x ")).right("Knots", routes, digest::knots);
        }
        table.right("Idle (days)", routes, digest::idleDays);
        if (trade != null) {
            trade.printRoutes(table.right("Utilisation", routes, digest::utilisation));
            return;
        }
        List<Set<Limit>> binding = BindingLimits.of(result.problem(), result.evaluation());
        table.right("Peak load", routes, digest::peakLoad)
                .left("Binding limit", binding, limits -> RouteDigest.limits(limits, "-"));
        if (fleet) {
            table.print(out);
        } else {
            table.printWithRemark(out);
        }
        if (binding.stream().anyMatch(limits -> limits.contains(Limit.FLEET_SIZE))) {
            // A route may want ships of another class than its own.
            out.println(TextTable.printable("More ships of class "
                    + String.join(" or ", BindingLimits.scarceClasses(result.problem(), result.evaluation()))
                    + " would save money."));
        }
    }

    private void printCosts() {

        TextTable table = new TextTable().left("Cost").right("A " + unit.key()).right("Share");
        for (CostTerm term : result.costs().terms()) {
            double exact = result.costs().get(term);
            // A ship that just fills its interval may wait for a rounding error.
            double cost = Math.abs(exact) < DUST * result.totalCost() ? 0 : exact;
            if (trade == null || cost != 0) {
                table.row(term.label(result.operation()), Words.amount(cost), Words.percent(cost, result.totalCost()));
            }
        }
        table.row(trade == null ? "Total" : "Total cost", Words.amount(result.totalCost()), "");
        result.trade().ifPresent(figures -> {
            table.row("Revenue", Words.amount(figures.revenue()), "");
            table.row("Profit", Words.amount(result.profit()), "");
        });
        table.print(out);
        out.println();
    }
}
