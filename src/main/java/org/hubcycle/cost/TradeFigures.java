package org.hubcycle.cost;

import java.util.List;
import org.hubcycle.network.Internal;
import org.hubcycle.network.trade.SlotOffer;
import org.jspecify.annotations.Nullable;

/**
 * What a plan means for a trade, beyond its costs. Amounts are per time unit.
 *
 * <p>A <i>value</i> is what one more of something would earn, at most, once any cargo has been rerouted. It is absent
 * where cargo that must be carried needs that thing.
 *
 * @param co2 tons, wherever they are emitted
 * @param routes in the plan's order
 * @param cargo in the trade's order
 * @param boxes for each port at which the line's own boxes come or go
 * @param slots in the trade's order
 * @param idleShips for each class with owned ships that do not sail
 */
public record TradeFigures(
        double revenue,
        double co2,
        List<Account> routes,
        List<CargoFigures> cargo,
        List<Boxes> boxes,
        List<BoughtSlots> slots,
        List<IdleShips> idleShips) {
    public TradeFigures {
        routes = List.copyOf(routes);
        cargo = List.copyOf(cargo);
        boxes = List.copyOf(boxes);
        slots = List.copyOf(slots);
        idleShips = List.copyOf(idleShips);
    }

    /** For a trade without empties, bought slots and owned ships. */
    public TradeFigures(double revenue, double co2, List<Account> routes, List<CargoFigures> cargo) {
        this(revenue, co2, routes, cargo, List.of(), List.of(), List.of());
    }

    /**
     * One route.
     *
     * @param costs its own: all but the penalties, idle ships, bought rides, boxes that come or go by other means, and
     *     the stock that waits because two routes' intervals differ
     * @param utilisation the share of its slot-miles that laden cargo fills
     * @param stays by call; empty if each lasts its port's portTime, whatever it lifts
     * @param hourValue the value of an hour on each round trip, for one voyage; absent too if it has no stays
     * @param paces by leg, if each has its own speed; empty if the route has one speed
     */
    public record Account(
            List<Leg> legs,
            Costs costs,
            double co2,
            double utilisation,
            List<Stay> stays,
            @Nullable Double hourValue,
            List<Pace> paces) {
        public Account {
            legs = List.copyOf(legs);
            stays = List.copyOf(stays);
            paces = List.copyOf(paces);
        }

        /** A route whose calls last their ports' portTime. */
        public Account(List<Leg> legs, Costs costs, double co2, double utilisation) {
            this(legs, costs, co2, utilisation, List.of(), null, List.of());
        }

        @Internal
        public Account withCosts(Costs newCosts, double newCo2) {
            return new Account(legs, newCosts, newCo2, utilisation, stays, hourValue, paces);
        }

        /** Port ids, in sailing order. */
        public List<String> calls() {
            return legs.stream().map(Leg::from).toList();
        }
    }

    /**
     * How one leg is sailed. Times are in the trade's time unit.
     *
     * @param time from departure to the next departure: at sea, in canals, waiting and in port
     * @param speed knots
     */
    public record Pace(double time, double speed, double waiting) {}

    /**
     * One call.
     *
     * @param length in the trade's time unit
     * @param lifts of each sailing, on and off, laden and empty
     * @param hourValue the value of an hour of its cranes, for one sailing
     */
    public record Stay(
            double length, double lifts, @Nullable Double hourValue) {}

    /**
     * One leg, between two port ids. Values are for one sailing.
     *
     * @param load the laden units aboard each ship
     * @param estimated whether the miles come from the coastline
     * @param empties aboard each ship besides, as the tons of both and the reefers on plugs are
     */
    public record Leg(
            String from,
            String to,
            double miles,
            List<String> canals,
            double load,
            @Nullable Double slotValue,
            boolean estimated,
            double empties,
            double tons,
            double plugs,
            @Nullable Double tonValue,
            @Nullable Double plugValue) {
        /** A leg whose cargo has no weight, reefers or empties. */
        public Leg(
                String from,
                String to,
                double miles,
                List<String> canals,
                double load,
                @Nullable Double slotValue,
                boolean estimated) {
            this(from, to, miles, canals, load, slotValue, estimated, 0, 0, 0, 0.0, 0.0);
        }
    }

    /**
     * The line's empty boxes at one port.
     *
     * @param landed from ships, without those that only change ship
     * @param shipped likewise
     * @param brought by other means
     * @param takenAway likewise
     * @param value of one more box here. Among ports with no other means, it is counted from where a box is worth least
     */
    public record Boxes(
            String port,
            double landed,
            double shipped,
            double brought,
            double takenAway,
            @Nullable Double value) {}

    /**
     * What is bought of one offer.
     *
     * @param value of one more slot on offer, beyond its price
     */
    public record BoughtSlots(
            SlotOffer offer,
            double laden,
            double empties,
            @Nullable Double value) {}

    /**
     * Owned ships of one class that do not sail.
     *
     * @param cost their charter, less what they earn sublet
     */
    public record IdleShips(String vesselClass, int count, double cost) {}

    @Internal
    public TradeFigures with(List<Account> newRoutes, List<CargoFigures> newCargo) {
        double tons = newRoutes.stream().mapToDouble(Account::co2).sum();
        return new TradeFigures(revenue, tons, newRoutes, newCargo, boxes, slots, idleShips);
    }

    /** The volume that must be carried and is not. */
    public double shortfall() {
        return cargo.stream()
                .filter(row -> row.cargo().mustBeCarried())
                .mapToDouble(CargoFigures::left)
                .sum();
    }
}
