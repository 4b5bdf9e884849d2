package org.hubcycle.cli.print;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.TradeDigest;
import org.hubcycle.report.html.Precision;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RouteChange;

/**
 * The parts of a printed result that only a trade has: its routes' calls and accounts, its cargo, and its full legs.
 */
final class TradePrinter {
    private static final int MOST_ROWS = 10;
    private static final List<CostTerm> FUEL = List.of(CostTerm.FUEL_AT_SEA, CostTerm.FUEL_IDLE, CostTerm.CARBON);
    private static final List<CostTerm> DUES = List.of(CostTerm.PORT_CALLS, CostTerm.VOYAGES, CostTerm.CANAL_FEES);

    private final Result result;
    private final TradeFigures figures;
    private final PrintWriter out;
    private final TimeUnit unit;
    private final TradeDigest digest;

    TradePrinter(Result result, PrintWriter out) {
        this.result = result;
        this.out = out;
        figures = result.trade().orElseThrow();
        unit = result.operation().timeUnit();
        digest = new TradeDigest(result);
    }

    void printRoutes() {
        if (result.routes().isEmpty()) {
            out.println("No route sails.");
            out.println();
            return;
        }
        TextTable calls = new TextTable().left("Route").left("Calls");
        TextTable ships = new TextTable()
                .left("Route")
                .right("Every (days)")
                .whole("Ships")
                .right("Knots")
                .right("Idle (days)")
                .right("Utilisation");
        TextTable costs = new TextTable()
                .left("A " + unit.key())
                .right("Charter")
                .right("Fuel, carbon")
                .right("Dues")
                .right("Cargo")
                .right("Total")
                .right("CO2 (t)");
        for (int index = 0; index < result.routes().size(); index++) {
            RouteFigures route = result.routes().get(index);
            TradeFigures.Account account = figures.routes().get(index);
            calls.row(route.id(), calls(account.calls()));
            ships.row(
                    route.id(),
                    Words.decimals(unit.toDays(route.interval()), 1),
                    route.vessels() + " x " + route.vesselClass(),
                    Words.decimals(Objects.requireNonNull(route.speed()), 1),
                    Words.decimals(unit.toDays(route.idleTime()), 1),
                    Words.decimals(100 * account.utilisation(), 0) + "%");
            costs.row(Stream.concat(
                            Stream.of(route.id()), amounts(account).mapToObj(amount -> Words.decimals(amount, 0)))
                    .toList());
        }
        for (TextTable table : List.of(calls, ships, costs)) {
            table.print(out);
            out.println();
        }
    }

    private static DoubleStream amounts(TradeFigures.Account account) {
        Costs costs = account.costs();
        double charter = costs.get(CostTerm.CHARTER);
        double fuel = FUEL.stream().mapToDouble(costs::get).sum();
        double dues = DUES.stream().mapToDouble(costs::get).sum();
        return DoubleStream.of(
                charter, fuel, dues, costs.total() - charter - fuel - dues, costs.total(), account.co2());
    }

    void printCargo() {
        List<CargoFigures> left = digest.leftBehind();
        TextTable.printWrapped(
                out,
                "",
                "Carried: " + (left.isEmpty() ? "all " : Words.rounded(digest.carried()) + " of ")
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
        Precision units = Precision.of(left.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.left(), row.cargo().volume())));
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
                        units.format(
                                rows.stream().mapToDouble(CargoFigures::left).sum()),
                        units.format(rows.stream()
                                .mapToDouble(row -> row.cargo().volume())
                                .sum()),
                        reason.label()));
        table.print(out);
        out.println();
    }

    void printFullLegs() {
        List<TradeDigest.FullLeg> full = digest.fullLegs();
        if (full.isEmpty()) {
            return;
        }
        Precision units = Precision.of(full, each -> each.leg().load());
        TextTable table =
                new TextTable().left("Full leg").left("Route").right("Load").right("One more slot earns");
        full.stream()
                .limit(MOST_ROWS)
                .forEach(each -> table.row(
                        digest.leg(each.leg().from(), each.leg().to()),
                        result.routes().get(each.route()).id(),
                        units.format(each.leg().load()),
                        Double.isFinite(each.value()) ? Words.amount(each.value()) : "no price"));
        table.print(out);
        if (Double.isInfinite(full.get(0).value())) {
            out.println("A slot has no price where cargo that must be carried needs it.");
        }
        if (full.size() > MOST_ROWS) {
            out.println("The result file has these and " + (full.size() - MOST_ROWS) + " more.");
        }
        out.println();
    }

    void printComparison(PlanComparison comparison) {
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
        out.println();
        TextTable gains = new TextTable()
                .left("A " + unit.key())
                .right("Starting plan")
                .right("This plan")
                .right("Gain");
        Result before = comparison.before();
        addGain(gains, "Revenue", before.trade().orElseThrow().revenue(), figures.revenue(), comparison.revenueGain());
        for (CostTerm term : result.costs().terms()) {
            if (Math.abs(comparison.gain(term)) > Intervals.TOLERANCE * result.totalCost()) {
                addGain(
                        gains,
                        term.label(result.operation()),
                        before.costs().get(term),
                        result.costs().get(term),
                        comparison.gain(term));
            }
        }
        addGain(gains, "Profit", before.profit(), result.profit(), comparison.profitGain());
        gains.print(out);
        before.evaluation().brokenLimits().stream()
                .findFirst()
                .ifPresent(broken ->
                        TextTable.printWrapped(out, "", "The starting plan breaks a limit. " + broken.message()));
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
