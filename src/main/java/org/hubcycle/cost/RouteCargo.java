package org.hubcycle.cost;

import org.hubcycle.network.Flow;
import org.hubcycle.network.Place;
import org.hubcycle.network.Site;
import org.hubcycle.network.Voyage;

/** Adds up the cargo that rides on one route. It only ever adds, so that an empty leg is exactly empty. */
final class RouteCargo {
    final Voyage voyage;
    /** Units per time unit on each leg. */
    final double[] load;
    /** The transit cost per time unit of that cargo. */
    final double[] value;

    double handling;
    double portHolding;
    double hubHolding;

    RouteCargo(Voyage voyage) {
        this.voyage = voyage;
        load = new double[voyage.legs()];
        value = new double[voyage.legs()];
    }

    /** Adds the part of a flow that rides on this route. */
    void carry(Flow flow, Site from, Site to) {
        double transitCost = flow.rate() * flow.material().transitCost();
        int end = voyage.dischargeCall(from.stop(), to.stop());
        for (int call = voyage.loadingCall(from.stop(), to.stop()); call < end; call++) {
            int leg = call < load.length ? call : call - load.length;
            load[leg] += flow.rate();
            value[leg] += transitCost;
        }
        lift(flow, from);
        lift(flow, to);
    }

    private void lift(Flow flow, Site site) {
        handling +=
                flow.rate() * site.place().handlingCost().get(flow.material().id());
        if (!site.isHub()) {
            portHolding += holdingWeight(flow, site.place());
        } else if (!flow.isTransshipped()) {
            hubHolding += holdingWeight(flow, site.place());
        }
    }

    /** The cost of a flow's stock at a place for each time unit of interval: on average half a batch lies there. */
    static double holdingWeight(Flow flow, Place place) {
        return flow.rate() * place.holdingCost().get(flow.material().id()) / 2;
    }
}
