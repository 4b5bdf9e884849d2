package org.hubcycle.solver;

import java.util.List;
import java.util.Map;
import org.hubcycle.cost.CostModel;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;

/** A network that breaks the thesis's Assumption 1: the hub holds stock at a far higher cost than the ports. */
final class Slopes {
    private Slopes() {}

    /** In the network's order the second route has a negative slope and the third has none. */
    static CostModel model() {
        Place source = port("Source").supplies(List.of("ore")).build();
        Place sink = port("Sink").demand(Map.of("ore", 10.0)).build();
        Place hub = port("Hub").holdingCost(Rates.of(20)).build();
        return CostModel.of(Network.of(
                "slopes",
                TimeUnit.DAY,
                List.of(new Material("ore", 0)),
                hub,
                List.of(
                        route("A", source, 900).build(),
                        route("B", sink, 40).build(),
                        route("C", port("Idle").build(), 70).maxInterval(30.0).build())));
    }

    private static Place.Builder port(String name) {
        return Place.builder(name).holdingCost(Rates.of(1)).handlingCost(Rates.of(0));
    }

    private static Route.Builder route(String id, Place port, double callCost) {
        return Route.builder(id).hubCallCost(callCost).stops(List.of(Stop.of(port, 0.5, 0)));
    }
}
