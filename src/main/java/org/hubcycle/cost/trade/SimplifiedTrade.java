package org.hubcycle.cost.trade;

import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;

/**
 * A trade with no routes, whose programme is many times quicker. Slots alone limit a ship: lifts, boxes and tons are charged
 * at guessed prices in place of their rows. Of very many cargo rows it has a sample. It only guides a search: none of its
 * figures is ever shown.
 */
public final class SimplifiedTrade {
    /** Cargo rows. A smaller trade has the time to converge with its lifts and boxes. */
    private static final int LARGE = 200;
    /** Of cargo rows in a sample. */
    private static final int ROWS_A_PORT = 9;

    private static final int LEAST_SAMPLE = 500;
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

    /** Whether it is so much quicker than the trade that a search should begin on it. */
    public static boolean pays(TradeModel model) {
        return (model.features().liftsOrBoxes() && model.cargoCount() >= LARGE)
                || sampleSize(model) < model.cargoCount();
    }

    /** All rows, unless a sample would halve them. */
    private static int sampleSize(TradeModel model) {
        int size = Math.max(LEAST_SAMPLE, ROWS_A_PORT * model.portCount());
        return model.cargoCount() >= 2 * size ? size : model.cargoCount();
    }

    public static Trade of(TradeModel model) {
        return new SimplifiedTrade(model).build();
    }

    private Trade build() {
        double tons = trade.cargo().stream()
                        .mapToDouble(row -> row.weight() * row.volume())
                        .sum()
                / model.totalVolume();
        double[] volumes = CargoSample.volumes(model, sampleSize(model));
        return trade.toBuilder()
                .routes(List.of())
                .rules(trade.rules().withReturnsEmpty(false).withEmptyWeight(0))
                .ports(IntStream.range(0, model.portCount())
                        .mapToObj(this::port)
                        .toList())
                .cargo(IntStream.range(0, model.cargoCount())
                        .filter(row -> volumes[row] > 0)
                        .mapToObj(row -> cargo(row, volumes[row]))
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
                .transferCost(2
                        * (model.wayCosts().transferQuay(CargoKind.PLAIN, index).liftCost() + liftPrice(index)))
                .build();
    }

    /** The worth of the ship's time that one lift takes. */
    private double liftPrice(int port) {
        return model.scales().shipWorth() / model.quays().rate(port);
    }

    private double boxPrice(int port) {
        double lift = model.wayCosts().handling(model.kind(model.cargoCount() + port), port) + liftPrice(port);
        return lift * Math.max(-1, Math.min(1, -model.quays().surplusShare(port) / FIRM_IMBALANCE));
    }

    private Cargo cargo(int index, double volume) {
        Cargo row = trade.cargo().get(index);
        Cargo.Builder plain =
                row.toBuilder().volume(volume).weight(0).reefer(false).returnsEmpty(null);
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
