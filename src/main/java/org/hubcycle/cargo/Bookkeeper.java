package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.trade.Booking;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;

/** Turns flows into a booking, and has the full scorer and the bound check them. */
final class Bookkeeper {
    private static final double AGREEMENT = 1e-8;

    private final Flows flows;
    private final LegGraph graph;
    private final TradeModel model;
    private final Subproblem subproblem;
    private final List<Sailing> sailings;

    Bookkeeper(Flows flows) {
        this.flows = flows;
        graph = flows.graph();
        model = graph.model;
        subproblem = new Subproblem(model);
        subproblem.graph = graph;
        sailings = Arrays.stream(graph.routes).filter(Objects::nonNull).toList();
    }

    PricedTrade priced() {
        double[] prices = Arrays.stream(flows.prices())
                .map(price -> Math.abs(price) > AGREEMENT * model.scales().unit() ? price : 0)
                .toArray();
        List<List<Double>> slotValues = Arrays.stream(graph.legs)
                .filter(legs -> legs.length > 0)
                .map(legs -> Arrays.stream(legs)
                        .mapToObj(leg -> prices[subproblem.rows.slots.row(leg)])
                        .toList())
                .toList();
        PricedTrade priced = new PricedTrade(
                model, sailings, new Booking(flows.shipments(), slotValues, reasons(), flows.optimal()));
        check(priced, flows.optimal() ? subproblem.bound(prices) : flows.value());
        return priced;
    }

    /** The full scorer knows nothing of the programme, so this checks the flows, the prices and both sets of costs. */
    private void check(PricedTrade priced, double bound) {
        double value =
                priced.profit() + model.shipCost(sailings) - model.scales().shortfallPrice() * priced.shortfall();
        double size = Math.abs(bound)
                + model.totalVolume() * model.scales().unit()
                + priced.evaluation().totalCost();
        boolean overloaded =
                priced.evaluation().brokenLimits().stream().anyMatch(broken -> broken.limit() == Limit.CAPACITY);
        if (overloaded || !(Math.abs(bound - value) <= AGREEMENT * size)) {
            throw new IllegalStateException("The cargo's ways earn " + value
                    + (overloaded ? " on overloaded ships" : "") + ", and their bound is " + bound + ".");
        }
    }

    /** Each is told from the cargo's paths on empty ships. */
    private List<CargoFigures.Reason> reasons() {
        subproblem.setPrices(new double[flows.prices().length]);
        return IntStream.range(0, model.cargoCount()).mapToObj(this::reason).toList();
    }

    private CargoFigures.Reason reason(int cargo) {
        if (!subproblem.paths.isReachable(cargo)) {
            return CargoFigures.Reason.NO_WAY;
        }
        Path best = subproblem.paths.best(cargo, Double.NEGATIVE_INFINITY);
        if (best == null) {
            return CargoFigures.Reason.TOO_SLOW;
        }
        return best.profit > model.leftValue(cargo) ? CargoFigures.Reason.NO_ROOM : CargoFigures.Reason.DOES_NOT_PAY;
    }
}
