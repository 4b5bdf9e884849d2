package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.trade.Booking;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;

/** Turns flows into a booking, and has the full scorer and the bound check them. */
final class Bookkeeper implements Booking.Values {
    private static final double AGREEMENT = 1e-8;

    private final Flows flows;
    private final LegGraph graph;
    private final TradeModel model;
    private final Subproblem subproblem;
    private final Rows rows;
    private final List<Sailing> sailings;
    /** By route, without the empty positions, and then by bought ride. */
    private final int[][] legs;
    /** Without their rounding. */
    private final double[] prices;

    private final double[] boxValues;

    Bookkeeper(Flows flows) {
        this.flows = flows;
        graph = flows.graph();
        model = graph.model;
        subproblem = new Subproblem(model);
        subproblem.graph = graph;
        rows = subproblem.rows;
        sailings = Arrays.stream(graph.routes).filter(Objects::nonNull).toList();
        legs = Stream.concat(
                        Arrays.stream(graph.legs).filter(own -> own.length > 0),
                        IntStream.range(0, model.boughtRides().size()).mapToObj(ride -> new int[] {2 * ride}))
                .toArray(int[][]::new);
        prices = Arrays.stream(flows.prices())
                .map(price -> Math.abs(price) > AGREEMENT / 10 * model.scales().unit() ? price : 0)
                .toArray();
        boxValues = rows.boxes == null ? new double[0] : rows.boxes.worth(prices, graph);
    }

    PricedTrade priced() {
        Booking booking = new Booking(flows.shipments(), brought(), this, reasons(), flows.optimal());
        PricedTrade priced = new PricedTrade(model, sailings, booking);
        check(priced);
        return priced;
    }

    /** The full scorer knows nothing of the programme, so this checks the flows, the prices and both sets of costs. */
    private void check(PricedTrade priced) {
        double value =
                priced.profit() + model.shipCost(sailings) - model.scales().shortfallPrice() * priced.shortfall();
        double own = flows.value();
        double bound = flows.optimal() ? subproblem.bound(prices) : own;
        double size = Math.abs(own)
                + model.totalVolume() * model.scales().unit()
                + priced.evaluation().totalCost();
        boolean overloaded =
                priced.evaluation().brokenLimits().stream().anyMatch(broken -> broken.limit() == Limit.CAPACITY);
        if (overloaded || !(Math.max(Math.abs(own - value), bound - value) <= AGREEMENT * size)) {
            throw new IllegalStateException(
                    "The cargo's ways earn " + value + (overloaded ? " on overloaded ships" : "")
                            + ", the programme says " + own + ", and their bound is " + bound + ".");
        }
    }

    private List<Double> brought() {
        double[] brought = new double[boxValues.length];
        for (Flows.Flow flow : flows.flows()) {
            int port = flow.column().set - model.commodityCount();
            if (rows.boxes != null && port >= 0 && port < brought.length) {
                brought[port] -= flow.volume() * flow.column().coefficient(rows.boxes.row(port));
            }
        }
        return Arrays.stream(brought).boxed().toList();
    }

    /** Cargo that would pay on empty ships is left for the kind of row that takes most from its best path. */
    private List<CargoFigures.Reason> reasons() {
        subproblem.setPrices(new double[prices.length]);
        CargoFigures.Reason[] reasons = new CargoFigures.Reason[model.cargoCount()];
        Arrays.setAll(reasons, this::reasonOnEmptyShips);
        subproblem.setPrices(prices);
        for (int cargo = 0; rows.all.length > 1 && cargo < reasons.length; cargo++) {
            Path best = reasons[cargo] == CargoFigures.Reason.NO_ROOM
                    ? subproblem.paths.best(cargo, Double.NEGATIVE_INFINITY)
                    : null;
            if (best != null) {
                reasons[cargo] = Collections.max(
                                List.of(rows.all), Comparator.comparingDouble(kind -> best.dot(prices, kind::owns)))
                        .reason();
            }
        }
        return List.of(reasons);
    }

    private CargoFigures.Reason reasonOnEmptyShips(int cargo) {
        if (!subproblem.paths.isReachable(cargo)) {
            return CargoFigures.Reason.NO_WAY;
        }
        Path best = subproblem.paths.best(cargo, Double.NEGATIVE_INFINITY);
        if (best == null) {
            return CargoFigures.Reason.TOO_SLOW;
        }
        return best.profit > model.leftValue(cargo) ? CargoFigures.Reason.NO_ROOM : CargoFigures.Reason.DOES_NOT_PAY;
    }

    @Override
    public double slot(int route, int leg) {
        return prices[rows.slots.row(legs[route][leg])];
    }

    @Override
    public double ton(int route, int leg) {
        return rows.tons == null ? 0 : rows.tons.worth(prices, legs[route][leg]);
    }

    @Override
    public double plug(int route, int leg) {
        return rows.plugs == null ? 0 : rows.plugs.worth(prices, legs[route][leg]);
    }

    @Override
    public double craneTime(int route, int call) {
        return rows.hours == null ? 0 : rows.hours.worth(prices, graph, legs[route][call]);
    }

    @Override
    public double box(int port) {
        return boxValues[port];
    }
}
