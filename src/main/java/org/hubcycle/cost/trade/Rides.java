package org.hubcycle.cost.trade;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.traffic.BoughtRide;
import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.Ride;
import org.hubcycle.network.trade.Port;
import org.jspecify.annotations.Nullable;

/** The rides of shipments on given sailings, in the forms that the full scorer and a planner take. */
record Rides(TradeModel trade, List<Sailing> sailings) {
    private static final String BOUGHT = "bought";

    /** Null for a ride on one of the sailings. */
    @Nullable
    BoughtRide bought(Booking.Aboard ride) {
        return ride.route() < sailings.size() ? null : trade.boughtRides().get(ride.route() - sailings.size());
    }

    int from(Booking.Aboard ride) {
        BoughtRide bought = bought(ride);
        return bought != null
                ? trade.portIndex(bought.from())
                : sailings.get(ride.route()).route().port(ride.call());
    }

    int to(Booking.Aboard ride) {
        BoughtRide bought = bought(ride);
        return bought != null
                ? trade.portIndex(bought.to())
                : sailings.get(ride.route()).route().port(ride.call() + ride.legs());
    }

    private Frequency frequency(Booking.Aboard ride) {
        BoughtRide bought = bought(ride);
        return bought != null
                ? new Frequency(bought.interval(), true)
                : sailings.get(ride.route()).frequency();
    }

    static Booking.Aboard last(Booking.Shipment shipment) {
        return shipment.rides().get(shipment.rides().size() - 1);
    }

    Chain chain(Booking.Shipment shipment) {
        int commodity = shipment.cargo();
        CargoKind kind = trade.kind(commodity);
        WayCosts costs = trade.wayCosts();
        List<Ride> rides = new ArrayList<>();
        for (Booking.Aboard ride : shipment.rides()) {
            boolean isLast = rides.size() == shipment.rides().size() - 1;
            rides.add(new Ride(
                    ride.route(),
                    ride.call(),
                    ride.legs(),
                    rides.isEmpty() ? costs.endQuay(kind, from(ride)) : costs.transferQuay(kind, from(ride)),
                    isLast ? costs.endQuay(kind, to(ride)) : costs.transferQuay(kind, to(ride))));
        }
        return new Chain(
                kind.empty()
                        ? "empties " + port(trade.origin(commodity)).label() + " to "
                                + port(to(last(shipment))).label()
                        : trade.cargoName(commodity),
                shipment.volume(),
                kind.transitCost(),
                trade.maxTransitTime(commodity),
                rides,
                kind.empty(),
                kind.empty() || trade.trade().cargo().get(commodity).mustBeCarried()
                        ? Double.POSITIVE_INFINITY
                        : Math.max(0, trade.margin(commodity) - trade.leftValue(commodity)));
    }

    private Port port(int index) {
        return trade.trade().ports().get(index);
    }

    CargoFigures.Way way(Booking.Shipment shipment) {
        List<CargoFigures.Stretch> rides = new ArrayList<>();
        for (Booking.Aboard ride : shipment.rides()) {
            boolean bought = bought(ride) != null;
            rides.add(new CargoFigures.Stretch(
                    bought ? BOUGHT : sailings.get(ride.route()).route().id(),
                    port(from(ride)).id(),
                    port(to(ride)).id(),
                    bought ? ride.route() - sailings.size() : ride.call(),
                    ride.legs(),
                    bought));
        }
        return new CargoFigures.Way(shipment.volume(), transitTime(shipment), rides);
    }

    /** From departure at the origin to arrival at the destination, with the longest wait at each transfer. */
    double transitTime(Booking.Shipment shipment) {
        Booking.Aboard last = last(shipment);
        double time = bought(last) != null ? 0 : -sailings.get(last.route()).stay(last.call() + last.legs());
        Booking.Aboard before = null;
        for (Booking.Aboard ride : shipment.rides()) {
            time += before == null ? 0 : trade.wayCosts().transferWait(frequency(before), frequency(ride));
            BoughtRide bought = bought(ride);
            for (int leg = ride.call(); leg < ride.call() + ride.legs(); leg++) {
                time += bought != null
                        ? bought.transitTime()
                        : sailings.get(ride.route())
                                .legTime(
                                        leg % sailings.get(ride.route()).route().size());
            }
            before = ride;
        }
        return time;
    }
}
