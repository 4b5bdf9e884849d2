package org.hubcycle.cost.ship;

import org.hubcycle.cost.traffic.Quay;
import org.hubcycle.cost.traffic.Ride;

/** Adds up the cargo that rides on one route. It only ever adds, so that an empty leg is exactly empty. */
public final class RouteCargo {
    /** Units per time unit on each leg. */
    final double[] load;
    /** The transit cost per time unit of that cargo. */
    public final double[] value;

    public double handling;
    public double portHolding;
    double hubHolding;
    /** The cost of the cargo that lies ashore for the least transfer time before it boards. */
    public double transferHolding;

    public RouteCargo(int legs) {
        load = new double[legs];
        value = new double[legs];
    }

    /** Adds one ride of a chain. The stock between two rides depends on both routes, and is left to the couplings. */
    public void carry(
            double rate, double transitCost, Ride ride, boolean isFirst, boolean isLast, double transferTime) {
        for (int leg = ride.call(), left = ride.legs(); left > 0; leg++, left--) {
            leg = leg < load.length ? leg : leg - load.length;
            load[leg] += rate;
            value[leg] += rate * transitCost;
        }
        handling = handling + rate * ride.from().liftCost() + rate * ride.to().liftCost();
        if (isFirst) {
            store(rate, ride.from());
        } else {
            transferHolding += rate * ride.from().holdingCost() * transferTime;
        }
        if (isLast) {
            store(rate, ride.to());
        }
    }

    private void store(double rate, Quay quay) {
        if (quay.atHub()) {
            hubHolding += holdingWeight(rate, quay.holdingCost());
        } else {
            portHolding += holdingWeight(rate, quay.holdingCost());
        }
    }

    /** The cost of a flow's stock at a place for each time unit of interval: on average half a batch lies there. */
    public static double holdingWeight(double rate, double holdingCost) {
        return rate * holdingCost / 2;
    }
}
