package org.hubcycle.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RouteChange;

/** The parts of a printed result that only a trade has: its routes' calls and accounts, its cargo, and its full legs. */
final class TradePrinter {
    private static final int MOST_ROWS = 10;
    private static final List<CostTerm> FUEL = List.of(CostTerm.FUEL_AT_SEA, CostTerm.FUEL_IDLE, CostTerm.CARBON);
    private static final List<CostTerm> DUES = List.of(CostTerm.PORT_CALLS, CostTerm.VOYAGES, CostTerm.CANAL_FEES);

    private final Result result;
    private final TradeFigures figures;
    private final PrintWriter out;
    private final TimeUnit unit;
    private final Map<String, String> labels = new HashMap<>();

    TradePrinter(Result result, PrintWriter out) {
        this.result = result;
        this.out = out;
        figures = result.trade().orElseThrow();
        unit = result.operation().timeUnit();
        ((Trade) result.operation()).ports().forEach(port -> labels.put(port.id(), port.label()));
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
                .left("Ships")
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
            table.printNarrow(out);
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
        double offered = figures.cargo().stream()
                .mapToDouble(row -> row.cargo().volume())
                .sum();
        double carried =
                figures.cargo().stream().mapToDouble(CargoFigures::carried).sum();
        List<CargoFigures> left = figures.cargo().stream()
                .filter(row -> row.reason() != null)
                .sorted(Comparator.<CargoFigures, Boolean>comparing(
                                row -> !row.cargo().mustBeCarried())
                        .thenComparingDouble(row -> -row.left()))
                .toList();
        TextTable.printWrapped(
                out,
                "",
                "Carried: " + (left.isEmpty() ? "all " : Words.rounded(carried) + " of ") + Words.rounded(offered)
                        + " units a " + unit.key() + ", with " + Words.rounded(figures.co2()) + " t of CO2.");
        out.println();
        if (left.isEmpty()) {
            return;
        }
        TextTable table = new TextTable()
                .left("Cargo left behind")
                .right("Left")
                .right("Of")
                .left("Reason");
        for (CargoFigures row : left.subList(0, Math.min(MOST_ROWS, left.size()))) {
            Cargo cargo = row.cargo();
            table.row(
                    (cargo.id() == null ? "" : cargo.id() + ": ") + leg(cargo.from(), cargo.to()),
                    Words.rounded(row.left()),
                    Words.rounded(cargo.volume()),
                    Objects.requireNonNull(row.reason()).label());
        }
        Map<CargoFigures.Reason, List<CargoFigures>> rest = new EnumMap<>(CargoFigures.Reason.class);
        left.stream()
                .skip(MOST_ROWS)
                .forEach(row -> rest.computeIfAbsent(Objects.requireNonNull(row.reason()), reason -> new ArrayList<>())
                        .add(row));
        rest.forEach((reason, rows) -> table.row(
                Words.decimals(rows.size(), 0) + " more",
                Words.rounded(rows.stream().mapToDouble(CargoFigures::left).sum()),
                Words.rounded(
                        rows.stream().mapToDouble(row -> row.cargo().volume()).sum()),
                reason.label()));
        table.printNarrow(out);
        out.println();
    }

    void printFullLegs() {
        record FullLeg(RouteFigures route, TradeFigures.Leg leg, double value) {}
        List<FullLeg> full = new ArrayList<>();
        for (int route = 0; route < result.routes().size(); route++) {
            for (TradeFigures.Leg leg : figures.routes().get(route).legs()) {
                full.add(new FullLeg(
                        result.routes().get(route),
                        leg,
                        Objects.requireNonNullElse(leg.slotValue(), Double.POSITIVE_INFINITY)));
            }
        }
        full.removeIf(each -> each.value() <= 0);
        if (full.isEmpty()) {
            return;
        }
        full.sort(Comparator.comparingDouble(each -> -each.value()));
        TextTable table =
                new TextTable().left("Full leg").left("Route").right("Load").right("One more slot earns");
        full.stream()
                .limit(MOST_ROWS)
                .forEach(each -> table.row(
                        leg(each.leg().from(), each.leg().to()),
                        each.route().id(),
                        Words.rounded(each.leg().load()),
                        Double.isFinite(each.value()) ? Words.amount(each.value()) : "no price"));
        table.printNarrow(out);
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
            table.printNarrow(out);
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
        gains.printNarrow(out);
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
        return ports.stream().map(labels::get).collect(Collectors.joining(" - "));
    }

    private String leg(String from, String to) {
        return labels.get(from) + " to " + labels.get(to);
    }
}
