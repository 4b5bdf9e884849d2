package org.hubcycle.cargo;

import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.ship.SpareTime;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/** A route that an estimate tries: its first prices and times, and how cargo gets to and from each call. */
final class TrialRoute {
    final Sailing sailing;
    /** In average units per time unit. */
    final double capacity;
    // By leg.
    final double[] prices;
    final double[] times;
    // By call: a lift's cost, and what it takes of the route's row of hours.
    final double[] liftCosts;
    final double[] liftHours;
    final Detours.Gate[] gates;
    final double hourPrice;

    private final TradeModel model;
    private final Detours detours;

    /** Hears of the best ride for the empties at a call, and what a box gains by it before its slots and hours. */
    interface EmptyRides {
        void offer(int commodity, int first, int last, double gain, double net);
    }

    TrialRoute(TradeModel model, int position, Sailing sailing, FirstPrices first, Detours detours) {
        this.model = model;
        this.sailing = sailing;
        this.detours = detours;
        capacity = detours.rows.averageCapacity(sailing);
        prices = first.of(position, sailing);
        times = new double[prices.length];
        liftCosts = new double[prices.length];
        liftHours = new double[prices.length];
        gates = new Detours.Gate[prices.length];
        HoursRows hours = detours.rows.hours;
        for (int call = 0; call < gates.length; call++) {
            int port = sailing.route().port(call);
            times[call] = model.timeMatters() ? sailing.legTime(call) : 0;
            gates[call] = detours.gate(port, sailing.frequency());
            if (hours != null && sailing.route().grows(call)) {
                liftCosts[call] = sailing.liftCost(call);
                liftHours[call] = hours.coefficient(port);
            }
        }
        hourPrice = sailing.route().hasOpenStays() ? first.hours(position, sailing) : 0;
    }

    int size() {
        return gates.length;
    }

    /** At the first price of an hour. */
    double lift(int call) {
        return liftCosts[call] + hourPrice * liftHours[call];
    }

    /** What its row of hours adds to the bound at a price. */
    double hoursValue(double price) {
        HoursRows hours = detours.rows.hours;
        return hours == null || price <= 0
                ? 0
                : hours.value(sailing, sailing.route().firstOpenCall(), price);
    }

    /** The hours that it leaves for lifts at that price. */
    double hoursForLifts(double price) {
        HoursRows hours = Objects.requireNonNull(detours.rows.hours);
        SpareTime spare = sailing.spareTime();
        return hours.inLifts(sailing, spare.length() - spare.bestSlack(price * hours.inLifts(sailing, 1)));
    }

    /** The prices of boxes hold what other routes can do with an empty, so one ride is all that it needs here. */
    void offerEmptyRides(double priceShare, EmptyRides rides) {
        int size = model.features().empties() ? size() : 0;
        for (int first = 0; first < size; first++) {
            int origin = sailing.route().port(first);
            int commodity = model.cargoCount() + origin;
            double paid = hourPrice * liftHours[first];
            double most = 0;
            int best = -1;
            double bestGain = 0;
            double bestPaid = 0;
            for (int last = first + 1; model.volume(commodity) > 0 && last < first + size; last++) {
                int call = last < size ? last : last - size;
                int port = sailing.route().port(last);
                paid += prices[call == 0 ? size - 1 : call - 1];
                double gain = model.margin(commodity, port)
                        + detours.boxPrice(port)
                        - detours.boxPrice(origin)
                        - liftCosts[first]
                        - liftCosts[call];
                double all = paid + hourPrice * liftHours[call];
                if (gain - priceShare * all > most) {
                    most = gain - priceShare * all;
                    best = last;
                    bestGain = gain;
                    bestPaid = all;
                }
            }
            if (best >= 0) {
                rides.offer(commodity, first, best, bestGain, bestGain - bestPaid);
            }
        }
    }

    /**
     * Lets cargo reach a call on another of these routes, or on an earlier call of its own at that port. Otherwise a
     * change that makes cargo change ship would look as if it lost that cargo. The first ride pays the first prices.
     */
    static void connect(List<TrialRoute> routes, Detours detours) {
        for (TrialRoute from : routes) {
            for (int landing = 0; landing < from.size(); landing++) {
                int port = from.sailing.route().port(landing);
                Detours.@Nullable Gate landed = null;
                for (TrialRoute onto : routes) {
                    for (int call = 0; call < onto.size(); call++) {
                        if (onto.sailing.route().port(call) == port && (call != landing || !onto.equals(from))) {
                            landed = landed != null ? landed : from.arrivals(landing);
                            onto.gates[call] = detours.joined(onto.gates[call], landed, port);
                        }
                    }
                }
            }
        }
    }

    /** By origin, the least cost and its time of landing at a call. */
    private Detours.Gate arrivals(int landing) {
        Detours.Gate landed = detours.spareGate(sailing.frequency());
        double cost = lift(landing);
        double time = 0;
        for (int back = 1; back < size(); back++) {
            int call = (landing - back + size()) % size();
            cost += prices[call] + detours.leastCost(times[call]);
            time += times[call];
            landed.admit(gates[call], cost + lift(call), time);
        }
        return landed;
    }
}
