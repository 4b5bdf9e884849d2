package org.hubcycle.cli.print;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.network.Words;
import org.hubcycle.report.TradeDigest;
import org.hubcycle.report.VoyageDigest;
import org.hubcycle.report.html.Precision;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RouteChange;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a printed result that only a trade has: its routes' calls and accounts, its cargo, and its full legs.
 */
final class TradePrinter extends Printer {
    private static final int MOST_ROWS = 10;
    private static final int MOST_LISTED = 25;
    private static final List<CostTerm> FUEL = List.of(CostTerm.FUEL_AT_SEA, CostTerm.FUEL_IDLE, CostTerm.CARBON);
    private static final List<CostTerm> APART = List.of(CostTerm.CHARTER, CostTerm.EMPTIES);
    private static final List<CostTerm> DUES = List.of(CostTerm.PORT_CALLS, CostTerm.VOYAGES, CostTerm.CANAL_FEES);

    private final Result result;
    private final TradeFigures figures;
    private final TradeDigest digest;

    TradePrinter(Result result, PrintWriter out) {
        super(result.operation(), out);
        this.result = result;
        figures = result.trade().orElseThrow();
        digest = new TradeDigest(result);
    }

    /** The calls go before the table of the ships, and the costs after it. */
    void printRoutes(TextTable ships) {
        List<TradeFigures.Account> accounts = figures.routes();
        new TextTable()
                .left("Route", result.routes(), RouteFigures::id)
                .left("Calls", accounts, account -> calls(account.calls()))
                .print(out);
        out.println();
        ships.print(out);
        out.println();
        TextTable costs = new TextTable()
                .left("A " + unit.key(), result.routes(), RouteFigures::id)
                .right("Charter", accounts, cost(term -> term == CostTerm.CHARTER))
                .right("Fuel, carbon", accounts, cost(FUEL::contains))
                .right("Dues", accounts, cost(DUES::contains))
                .right(
                        "Cargo",
                        accounts,
                        cost(term -> !APART.contains(term) && !FUEL.contains(term) && !DUES.contains(term)));
        if (result.costs().terms().contains(CostTerm.EMPTIES)) {
            costs.right("Empties", accounts, cost(term -> term == CostTerm.EMPTIES));
        }
        costs.right("Total", accounts, cost(term -> true))
                .right("CO2 (t)", accounts, account -> Words.decimals(account.co2(), 0))
                .print(out);
    }

    private static Function<TradeFigures.Account, String> cost(Predicate<CostTerm> terms) {
        return account -> Words.decimals(
                account.costs().terms().stream()
                        .filter(terms)
                        .mapToDouble(account.costs()::get)
                        .sum(),
                0);
    }

    /** What follows the costs. {@code baseline} is the plan to compare with, if any. */
    void printDetails(@Nullable Result baseline) {
        printCargo();
        printFullLegs();
        VoyageDigest.of(result).forEach(listing -> printRest(TextTable.print(listing, MOST_LISTED, out)));
        if (baseline != null) {
            printComparison(new PlanComparison(baseline, result));
        }
    }

    private void printCargo() {
        List<CargoFigures> left = digest.leftBehind();
        say("Carried: " + (left.isEmpty() ? "all " : Words.rounded(digest.carried()) + " of ")
                + Words.rounded(digest.offered()) + " units a " + unit.key() + ", with "
                + Words.rounded(figures.co2()) + " t of CO2.");
        out.println();
        if (left.isEmpty()) {
            return;
        }
        TextTable table = new TextTable()
                .left("Cargo left behind")
                .right("Left")
                .right("Of")
                .left("Reason");
        Precision units = TradeDigest.precision(left);
        int listed = Math.min(MOST_ROWS, left.size());
        for (CargoFigures row : left.subList(0, listed)) {
            table.row(
                    digest.name(row.cargo()),
                    units.format(row.left()),
                    units.format(row.cargo().volume()),
                    Objects.requireNonNull(row.reason()).label());
        }
        TradeDigest.byReason(left.subList(listed, left.size()))
                .forEach((reason, rows) -> table.row(
                        Words.decimals(rows.size(), 0) + " more",
                        units.format(TradeDigest.left(rows)),
                        units.format(TradeDigest.offered(rows)),
                        reason.label()));
        table.print(out);
        out.println();
    }

    private void printFullLegs() {
        List<TradeDigest.FullLeg> full = digest.fullLegs();
        if (full.isEmpty()) {
            return;
        }
        ToDoubleFunction<TradeDigest.FullLeg> load =
                row -> row.leg().load() + row.leg().empties();
        Precision units = Precision.of(full, load);
        List<TradeDigest.FullLeg> rows = first(MOST_ROWS, full);
        new TextTable()
                .left("Full leg", rows, row -> digest.leg(row.leg()))
                .left("Route", rows, row -> result.routes().get(row.route()).id())
                .right("Load", rows, row -> units.format(load.applyAsDouble(row)))
                .right("One more slot earns", rows, row -> row.isPriced() ? Words.amount(row.value()) : "no price")
                .print(out);
        if (!full.get(0).isPriced()) {
            out.println("A slot has no price where cargo that must be carried needs it.");
        }
        printRest(full.size() - rows.size());
    }

    private void printRest(int rows) {
        if (rows > 0) {
            out.println("The result file has these and " + rows + " more.");
        }
        out.println();
    }

    private void printComparison(PlanComparison comparison) {
        List<RouteChange> changes = comparison.routes();
        if (changes.isEmpty()) {
            out.println("Every route keeps the calls, interval and ships of the starting plan.");
        } else {
            TextTable table = new TextTable().left("Route").left("Change").left("From the starting plan");
            for (RouteChange change : changes) {
                List<String> lines = describe(change);
                table.row(change.id(), change.kind().key(), lines.get(0));
                lines.stream().skip(1).forEach(line -> table.row("", "", line));
            }
            table.print(out);
        }
        digest.losses(comparison, MOST_ROWS).forEach(this::say);
        out.println();
        TextTable gains = new TextTable()
                .left("A " + unit.key())
                .right("Starting plan")
                .right("This plan")
                .right("Gain");
        Result before = comparison.before();
        addGain(gains, "Revenue", before.trade().orElseThrow().revenue(), figures.revenue(), comparison.revenueGain());
        for (CostTerm term : result.costs().terms()) {
            double gain = comparison.gain(term);
            if (Math.abs(gain) > Intervals.TOLERANCE * result.totalCost()) {
                addGain(
                        gains,
                        term.label(result.operation()),
                        before.costs().get(term),
                        result.costs().get(term),
                        gain);
            }
        }
        addGain(gains, "Profit", before.profit(), result.profit(), comparison.profitGain());
        gains.print(out);
        before.evaluation().brokenLimits().stream()
                .findFirst()
                .ifPresent(broken -> say("The starting plan breaks a limit. " + broken.message()));
        out.println();
    }

    private void addGain(TextTable table, String label, double before, double after, double gain) {
        boolean none = Math.abs(gain) <= Intervals.TOLERANCE * result.totalCost();
        table.row(label, Words.amount(before), Words.amount(after), Words.amount(none ? 0 : gain));
    }

    private List<String> describe(RouteChange change) {
        Service before = change.before();
        Service after = change.after();
        if (before == null || after == null) {
            Service only = Objects.requireNonNull(before == null ? after : before);
            return List.of(calls(only.calls()), ships(only) + " every " + unit.describe(only.interval()));
        }
        Set<RouteChange.Aspect> aspects = change.aspects();
        List<String> lines = new ArrayList<>();
        if (aspects.contains(RouteChange.Aspect.CALLS)) {
            lines.add("calls were " + calls(before.calls()));
            lines.add("and are " + calls(after.calls()));
        }
        if (aspects.contains(RouteChange.Aspect.INTERVAL)) {
            lines.add("every " + unit.describe(after.interval()) + ", was " + unit.describe(before.interval()));
        }
        if (aspects.contains(RouteChange.Aspect.VESSEL_CLASS) || aspects.contains(RouteChange.Aspect.VESSELS)) {
            lines.add(ships(after) + ", was " + ships(before));
        }
        return lines;
    }

    private static String ships(Service service) {
        return service.deployment().vessels() + " x " + service.deployment().vesselClass();
    }

    private String calls(List<String> ports) {
        return digest.calls(ports, " - ");
    }
}
