package org.hubcycle.cost;

import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.Quay;
import org.hubcycle.cost.traffic.Ride;

/** Adds up the cargo that rides on one route. It only ever adds, so that an empty leg is exactly empty. */
final class RouteCargo {
    /** Units per time unit on each leg. */
    final double[] load;
    /** The transit cost per time unit of that cargo. */
    final double[] value;

    double handling;
    double portHolding;
    double hubHolding;
    /** The cost of the cargo that lies ashore for the least transfer time before it boards. */
    double transferHolding;

    RouteCargo(int legs) {
        load = new double[legs];
        value = new double[legs];
    }

    /** Adds one ride of a chain. The stock between two rides depends on both routes, and is left to the couplings. */
    void carry(Chain chain, int position, double transferTime) {
        Ride ride = chain.rides().get(position);
        double transitCost = chain.rate() * chain.transitCost();
        for (int call = ride.call(), end = call + ride.legs(); call < end; call++) {
            int leg = call < load.length ? call : call - load.length;
            load[leg] += chain.rate();
            value[leg] += transitCost;
        }
        handling += chain.rate() * ride.from().liftCost();
        handling += chain.rate() * ride.to().liftCost();
        if (position == 0) {
            store(chain, ride.from());
        } else {
            transferHolding += chain.rate() * ride.from().holdingCost() * transferTime;
        }
        if (position == chain.rides().size() - 1) {
            store(chain, ride.to());
        }
    }

    private void store(Chain chain, Quay quay) {
        if (quay.atHub()) {
            hubHolding += holdingWeight(chain.rate(), quay.holdingCost());
        } else {
            portHolding += holdingWeight(chain.rate(), quay.holdingCost());
        }
    }

    /** The cost of a flow's stock at a place for each time unit of interval: on average half a batch lies there. */
    static double holdingWeight(double rate, double holdingCost) {
        return rate * holdingCost / 2;
    }
}
