package org.hubcycle.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.network.Internal;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Precision;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;

/** What the page and the terminal both say of a trade's result. */
@Internal
public final class TradeDigest {
    private final Result result;
    private final TradeFigures figures;
    private final Map<String, String> labels = new HashMap<>();

    /**
     * A leg on which more cargo would pay.
     *
     * @param route its place in the plan
     * @param value of one more slot on each sailing; infinite where cargo that must be carried needs it
     */
    public record FullLeg(int route, TradeFigures.Leg leg, double value) {
        public boolean isPriced() {
            return Double.isFinite(value);
        }
    }

    public TradeDigest(Result result) {
        this.result = result;
        figures = result.trade().orElseThrow();
        ((Trade) result.operation()).ports().forEach(port -> labels.put(port.id(), port.label()));
    }

    public double offered() {
        return offered(figures.cargo());
    }

    public static double offered(List<CargoFigures> rows) {
        return rows.stream().mapToDouble(row -> row.cargo().volume()).sum();
    }

    public static double left(List<CargoFigures> rows) {
        return rows.stream().mapToDouble(CargoFigures::left).sum();
    }

    /** For a table of what is left and what is on offer. */
    public static Precision precision(List<CargoFigures> rows) {
        return Precision.of(rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.left(), row.cargo().volume())));
    }

    public double carried() {
        return figures.cargo().stream().mapToDouble(CargoFigures::carried).sum();
    }

    /** Cargo that must be carried comes first, and then the most left. */
    public List<CargoFigures> leftBehind() {
        return figures.cargo().stream()
                .filter(row -> row.reason() != null)
                .sorted(Comparator.<CargoFigures, Boolean>comparing(
                                row -> !row.cargo().mustBeCarried())
                        .thenComparingDouble(row -> -row.left()))
                .toList();
    }

    public static Map<CargoFigures.Reason, List<CargoFigures>> byReason(List<CargoFigures> left) {
        return left.stream()
                .collect(Collectors.groupingBy(
                        row -> Objects.requireNonNull(row.reason()),
                        () -> new EnumMap<>(CargoFigures.Reason.class),
                        Collectors.toList()));
    }

    /** The most valuable first. */
    public List<FullLeg> fullLegs() {
        return IntStream.range(0, figures.routes().size())
                .boxed()
                .flatMap(route -> figures.routes().get(route).legs().stream()
                        .map(leg -> new FullLeg(
                                route, leg, Objects.requireNonNullElse(leg.slotValue(), Double.POSITIVE_INFINITY))))
                .filter(full -> full.value() > 0)
                .sorted(Comparator.comparingDouble(full -> -full.value()))
                .toList();
    }

    /** For each route, the units that it loads per time unit. Cargo that changes ship counts on each. */
    double[] loaded() {
        Map<String, Double> loaded = new HashMap<>();
        figures.cargo().stream()
                .flatMap(row -> row.ways().stream())
                .forEach(way -> way.rides().stream()
                        .filter(ride -> !ride.bought())
                        .forEach(ride -> loaded.merge(ride.route(), way.volume(), Double::sum)));
        return result.routes().stream()
                .mapToDouble(route -> loaded.getOrDefault(route.id(), 0.0))
                .toArray();
    }

    /** Sentences on the ports and the cargo that only the old plan serves. The largest cargo is named first. */
    public List<String> losses(PlanComparison comparison, int mostNamed) {
        List<String> sentences = new ArrayList<>();
        List<String> ports = comparison.lostPorts();
        if (!ports.isEmpty()) {
            sentences.add("No longer served: " + calls(ports, ", ") + ".");
        }
        List<CargoFigures> cargo = comparison.lostCargo();
        if (!cargo.isEmpty()) {
            sentences.add("No longer carried, in units a "
                    + result.operation().timeUnit().key() + ": "
                    + cargo.stream()
                            .sorted(Comparator.comparingDouble(row -> -row.carried()))
                            .limit(mostNamed)
                            .map(row -> name(row.cargo()) + " (" + Phrases.figure(row.carried()) + ")")
                            .collect(Collectors.joining(", "))
                    + (cargo.size() > mostNamed
                            ? ", and " + (cargo.size() - mostNamed) + " more that the result file lists."
                            : "."));
        }
        return sentences;
    }

    public String port(String id) {
        return labels.getOrDefault(id, id);
    }

    public String calls(List<String> ports, String separator) {
        return ports.stream().map(this::port).collect(Collectors.joining(separator));
    }

    public String leg(TradeFigures.Leg leg) {
        return port(leg.from()) + " to " + port(leg.to());
    }

    public String name(Cargo cargo) {
        return (cargo.id() == null ? "" : cargo.id() + ": ") + port(cargo.from()) + " to " + port(cargo.to());
    }
}
