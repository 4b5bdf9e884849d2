package org.hubcycle.cargo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.trade.Booking;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;

/** Turns an optimal basis into a booking, once it has met the bound from its own leg prices. */
final class Bookkeeper {
    private static final double AGREEMENT = 1e-8;

    private final Basis basis;
    private final Legs legs;
    private final TradeModel model;
    private final CheapestWays cheapest;

    private final List<Sailing> sailings = new ArrayList<>();
    /** By position, the route's number once the empty positions are left out. */
    private final int[] number;

    Bookkeeper(Basis basis, Legs legs, CheapestWays cheapest) {
        this.basis = basis;
        this.legs = legs;
        this.cheapest = cheapest;

        model = legs.model;
        number = new int[legs.routes.length];
        for (int position = 0; position < number.length; position++) {
            Sailing sailing = legs.routes[position];
            number[position] = sailings.size();
            if (sailing != null) {
                sailings.add(sailing);
            }
        }
    }

    PricedTrade priced() {
        double[] prices = Arrays.stream(basis.exactPrices())
                .map(price -> price > AGREEMENT * model.unitScale() ? price : 0)
                .toArray();
        double bound = new PriceBound(legs, cheapest).at(prices);
        List<List<Double>> slotValues = Arrays.stream(legs.rows)
                .filter(rows -> rows.length > 0)
                .map(rows -> Arrays.stream(rows).mapToObj(row -> prices[row]).toList())
                .toList();
        PricedTrade priced = new PricedTrade(model, sailings, new Booking(shipments(), slotValues, reasons()));
        // The full scorer knows nothing of the basis, so this checks the flows, the prices and both sets of costs at
        // once.
        double value = priced.profit()
                + sailings.stream().mapToDouble(Sailing::cost).sum()
                + model.allPenalties()
                - model.shortfallPrice() * priced.shortfall();
        double volume = IntStream.range(0, model.cargoCount())
                .mapToDouble(model::volume)
                .sum();
        boolean overloaded =
                priced.evaluation().brokenLimits().stream().anyMatch(broken -> broken.limit() == Limit.CAPACITY);
        if (overloaded
                || !(Math.abs(bound - value)
                        <= AGREEMENT
                                * (Math.abs(bound)
                                        + volume * model.unitScale()
                                        + priced.evaluation().totalCost()))) {
            throw new IllegalStateException("The cargo's ways earn " + value
                    + (overloaded ? " on overloaded ships" : "") + ", and their bound is " + bound + ".");
        }
        return priced;
    }

    List<Booking.Shipment> shipments() {
        List<Booking.Shipment> shipments = new ArrayList<>();
        basis.forEachFlow((way, volume) -> {
            if (way.rows.length > 0 && volume > 0) {
                List<Booking.Aboard> rides = new ArrayList<>();
                for (int ride = 0; ride < way.boardings.length; ride++) {
                    int row = way.rows[way.boardings[ride]];
                    rides.add(new Booking.Aboard(
                            number[legs.route[row]], legs.call[row], way.endOfRide(ride) - way.boardings[ride]));
                }
                shipments.add(new Booking.Shipment(way.cargo, volume, rides));
            }
        });
        shipments.sort(Comparator.comparingInt(Booking.Shipment::cargo).thenComparing(shipment -> -shipment.volume()));
        return shipments;
    }

    /** Each is told from the cargo's ways on empty ships. */
    private List<CargoFigures.Reason> reasons() {
        cheapest.setPrices(legs, new double[legs.count]);
        return IntStream.range(0, model.cargoCount()).mapToObj(this::reason).toList();
    }

    private CargoFigures.Reason reason(int cargo) {
        if (!cheapest.isReachable(cargo)) {
            return CargoFigures.Reason.NO_WAY;
        }
        if (!cheapest.isQuickEnough(cargo)) {
            return CargoFigures.Reason.TOO_SLOW;
        }
        return cheapest.best(cargo, model.leftValue(cargo)) == null
                ? CargoFigures.Reason.DOES_NOT_PAY
                : CargoFigures.Reason.NO_ROOM;
    }
}
