package org.hubcycle.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hubcycle.cost.Policy;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.VesselClass;

/**
 * The optimum of a small network with a fleet, by trying every interval, class and number of ships. It prices each by
 * turning the route into one without a fleet for the {@link Reference} model, and finds speeds by ternary search.
 */
public final class FleetBruteForce {
    private static final int MOST_SHIPS = 8;
    private static final double SLACK = 1 + 1e-9;

    private record Way(long multiplier, int vesselClass, int vessels, double cost) {}

    private final Network network;
    private final Fleet fleet;
    private final double base;
    private final List<List<Way>> ways = new ArrayList<>();
    private final Reference atOneKnot;
    private final Reference atNoTime;
    private final double[][] weight;

    /** For a network timed in weeks in which every route has a maxInterval. */
    public FleetBruteForce(Network network, Policy policy, double base) {
        this.network = network;
        this.fleet = Objects.requireNonNull(network.fleet());
        this.base = base;
        atOneKnot = new Reference(withoutFleet(1));
        atNoTime = new Reference(withoutFleet(Double.POSITIVE_INFINITY));
        weight = atOneKnot.weight;
        for (int r = 0; r < network.routes().size(); r++) {
            ways.add(waysToSail(r, policy));
        }
    }

    /** Infinite where no plan is feasible. */
    public double optimum(boolean commonCycle) {
        return best(new ArrayList<>(), new int[fleet.classes().size()], commonCycle);
    }

    private double best(List<Way> chosen, int[] used, boolean commonCycle) {
        int r = chosen.size();
        if (r == ways.size()) {
            return 0;
        }
        double best = Double.POSITIVE_INFINITY;
        for (Way way : ways.get(r)) {
            int available = Objects.requireNonNullElse(
                    fleet.classes().get(way.vesselClass()).available(), Integer.MAX_VALUE);
            if (used[way.vesselClass()] + way.vessels() > available
                    || (commonCycle
                            && r > 0
                            && way.multiplier() != chosen.get(0).multiplier())) {
                continue;
            }
            double cost = way.cost();
            for (int j = 0; j < r; j++) {
                long other = chosen.get(j).multiplier();
                cost += (weight[r][j] + weight[j][r])
                        * base
                        * (double) (way.multiplier() + other - 2 * Reference.gcd(way.multiplier(), other));
            }
            used[way.vesselClass()] += way.vessels();
            chosen.add(way);
            best = Math.min(best, cost + best(chosen, used, commonCycle));
            chosen.remove(r);
            used[way.vesselClass()] -= way.vessels();
        }
        return best;
    }

    private List<Way> waysToSail(int r, Policy policy) {
        Route route = network.routes().get(r);
        Voyages voyages = new Voyages(r);
        List<Way> found = new ArrayList<>();
        for (long k = 1; k * base <= route.maxInterval(); k = policy == Policy.INTEGER ? k + 1 : 2 * k) {
            for (int index = 0; index < fleet.classes().size(); index++) {
                VesselClass ship = fleet.classes().get(index);
                boolean admitted =
                        (route.vesselClass() == null || route.vesselClass().equals(ship.id()))
                                && Stream.concat(
                                                Stream.of(network.hub()),
                                                route.stops().stream().map(Stop::place))
                                        .allMatch(place -> place.draft() == null || place.draft() >= ship.draft());
                double cheapest = Double.POSITIVE_INFINITY;
                for (int vessels = 1; vessels <= MOST_SHIPS && admitted; vessels++) {
                    double cost = route.vessels() == null || route.vessels() == vessels
                            ? voyages.atBestSpeed(k * base, ship, vessels)
                            : Double.POSITIVE_INFINITY;
                    if (cost < cheapest) {
                        cheapest = cost;
                        found.add(new Way(k, index, vessels, cost));
                    }
                }
            }
        }
        return found;
    }

    /** One route's cost. Time at sea and its transit cost both go with 1 / speed, so two speeds fix them for all. */
    private final class Voyages {
        private final int r;
        private final Route route;
        private final double portTime;
        private final double perCapacity;
        private final double transitInPort;

        Voyages(int r) {
            this.r = r;
            route = network.routes().get(r);
            double stays = route.stops().stream()
                    .mapToDouble(stop -> stop.place().portTime())
                    .sum();
            portTime = network.hub().portTime()
                    + (route.isLoop()
                            ? stays
                            : 2 * stays
                                    - route.stops()
                                            .get(route.stops().size() - 1)
                                            .place()
                                            .portTime());
            perCapacity = route.hubCallCostPerCapacity()
                    + route.stops().stream()
                            .mapToDouble(Stop::callCostPerCapacity)
                            .sum();
            transitInPort = atOneKnot.transitInPort(
                    r,
                    stop -> (stop < 0 ? network.hub() : route.stops().get(stop).place()).portTime());
        }

        double atBestSpeed(double interval, VesselClass ship, int vessels) {
            double left = vessels * interval - portTime;
            double low = Math.max(ship.minSpeed(), atOneKnot.roundTrip[r] / left);
            double high = ship.maxSpeed();
            if (left <= 0 || low > high * SLACK || atOneKnot.heaviestLeg(r) * interval > ship.capacity() * SLACK) {
                return Double.POSITIVE_INFINITY;
            }
            for (int step = 0; step < 80; step++) {
                double third = (high - low) / 3;
                if (cost(interval, ship, vessels, low + third) < cost(interval, ship, vessels, high - third)) {
                    high -= third;
                } else {
                    low += third;
                }
            }
            return cost(interval, ship, vessels, low);
        }

        private double cost(double interval, VesselClass ship, int vessels, double speed) {
            double atSea = atOneKnot.roundTrip[r] / speed;
            double waiting = vessels * interval - atSea - portTime;
            double tons = 7
                    * (atSea * ship.seaFuelPerDay() * Math.pow(speed / ship.designSpeed(), 3)
                            + portTime * ship.portFuelPerDay()
                            + waiting * ship.waitingFuelPerDay());

            return (atOneKnot.perVoyage[r] + perCapacity * ship.capacity() + tons * fleet.fuelPrice()) / interval
                    + atOneKnot.slope[r] * interval
                    + 7 * ship.charterPerDay() * vessels
                    + waiting * atOneKnot.idleValue[r]
                    + atNoTime.constant[r]
                    + (atOneKnot.constant[r] - atNoTime.constant[r]) / speed
                    + transitInPort;
        }
    }

    private Network withoutFleet(double speed) {
        UnaryOperator<Place> plain =
                place -> place.toBuilder().portTime(0).draft(null).build();
        return Network.of(
                "plain",
                network.timeUnit(),
                network.materials(),
                plain.apply(network.hub()),
                network.routes().stream()
                        .map(route -> Route.builder(route.id())
                                .hubCallCost(route.hubCallCost())
                                .voyageCost(route.voyageCost())
                                .returnTime(
                                        route.isLoop() ? Double.valueOf(route.returnDistance() / speed / 168) : null)
                                .stops(route.stops().stream()
                                        .map(stop -> Stop.of(
                                                plain.apply(stop.place()),
                                                stop.distance() / speed / 168,
                                                stop.callCost()))
                                        .toList())
                                .build())
                        .toList());
    }
}
