package org.hubcycle.cost.trade;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;

/**
 * A trade with no routes, in which slots alone limit a ship. Lifts, boxes and tons are charged at guessed prices in place
 * of their rows, so its programme is many times quicker. It only guides a search: none of its figures is ever shown.
 */
public final class SimplifiedTrade {
    private static final int USUAL_CALLS = 7;
    /** A port whose imbalance is this share of its cargo stays short of boxes, or over, whatever is carried. */
    private static final double FIRM_IMBALANCE = 0.25;

    /** In large amounts for one unit. */
    private static final double FIRM_PENALTY = 2;

    private final TradeModel model;
    private final Trade trade;

    private SimplifiedTrade(TradeModel model) {
        this.model = model;
        trade = model.trade();
    }

    public static Trade of(TradeModel model) {
        return new SimplifiedTrade(model).build();
    }

    private Trade build() {
        double tons = trade.cargo().stream()
                        .mapToDouble(row -> row.weight() * row.volume())
                        .sum()
                / model.totalVolume();
        return trade.toBuilder()
                .routes(List.of())
                .rules(trade.rules().withReturnsEmpty(false).withEmptyWeight(0))
                .ports(IntStream.range(0, model.portCount())
                        .mapToObj(this::port)
                        .toList())
                .cargo(IntStream.range(0, model.cargoCount())
                        .mapToObj(this::cargo)
                        .toList())
                .fleet(new Fleet(
                        trade.fleet().classes().stream()
                                .map(ship -> ship(ship, tons))
                                .toList(),
                        trade.fleet().fuelPrice()))
                .build();
    }

    private Port port(int index) {
        Port port = trade.ports().get(index);
        double largest = trade.fleet().classes().stream()
                .mapToDouble(VesselClass::capacity)
                .max()
                .orElseThrow();
        double lifts = model.basePeriod() * model.quays().usualLifts(index, largest / model.basePeriod(), USUAL_CALLS);
        return port.toBuilder()
                .handlingRate(null)
                .emptyHandlingCost(null)
                .emptyCost(null)
                .portTime(port.portTime() + lifts / model.quays().rate(index))
                .handlingCost(port.handlingCost() + liftPrice(index))
                .transferCost(
                        Objects.requireNonNullElse(port.transferCost(), 2 * port.handlingCost()) + 2 * liftPrice(index))
                .build();
    }

    /** The worth of the ship's time that one lift takes. */
    private double liftPrice(int port) {
        return model.scales().shipWorth() / model.quays().rate(port);
    }

    private double boxPrice(int port) {
        Port own = trade.ports().get(port);
        double lift = Objects.requireNonNullElse(own.emptyHandlingCost(), own.handlingCost()) + liftPrice(port);
        return lift * Math.max(-1, Math.min(1, -model.quays().surplusShare(port) / FIRM_IMBALANCE));
    }

    private Cargo cargo(int index) {
        Cargo row = trade.cargo().get(index);
        Cargo.Builder plain = row.toBuilder().weight(0).reefer(false).returnsEmpty(null);
        Double revenue = row.revenue();
        if (revenue != null && model.movesOwnBoxes(index)) {
            plain.revenue(Math.max(0, revenue - boxPrice(model.origin(index)) + boxPrice(model.destination(index))));
        }
        if (row.mustBeCarried()) {
            // Prohibitive prices would take the simplex many more pivots.
            plain.mustCarry(false).penalty(FIRM_PENALTY * model.scales().unit());
        }
        return plain.build();
    }

    private static VesselClass ship(VesselClass ship, double tonsPerUnit) {
        Double deadweight = ship.deadweight();
        return ship.toBuilder()
                .capacity(deadweight == null ? ship.capacity() : Math.min(ship.capacity(), deadweight / tonsPerUnit))
                .deadweight(null)
                .plugs(null)
                .owned(0)
                .subletPerDay(0)
                .build();
    }
}
