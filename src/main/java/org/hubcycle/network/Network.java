package org.hubcycle.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One hub and its routes. Every instance is valid: the constructor throws {@link InvalidInputException} otherwise.
 *
 * @param description free text, such as the source of the figures; may be empty
 * @param basePeriod the period of which every interval is a multiple; when absent the solver chooses it, except that a
 *     fleet sails by the week, as do windows and ties
 * @param transferTime at the hub, the least time from discharge to the next ship's loading
 */
public record Network(
        String name,
        String description,
        TimeUnit timeUnit,
        List<Material> materials,
        Place hub,
        List<Route> routes,
        @Nullable Fleet fleet,
        @Nullable Double basePeriod,
        double transferTime)
        implements Operation {

    public Network {
        materials = List.copyOf(materials);
        routes = List.copyOf(routes);
        List<Fault> faults = new ArrayList<>();
        new NetworkChecks(faults, materials, fleet).check(hub, routes, basePeriod, transferTime);
        new FlowChecks(faults, materials, hub, routes).check();
        InvalidInputException.throwIfAny(faults);
    }

    /** A network whose cargo changes ship at once. */
    public Network(
            String name,
            String description,
            TimeUnit timeUnit,
            List<Material> materials,
            Place hub,
            List<Route> routes,
            @Nullable Fleet fleet,
            @Nullable Double basePeriod) {
        this(name, description, timeUnit, materials, hub, routes, fleet, basePeriod, 0);
    }

    /** A network without a fleet and with a free base period. */
    public static Network of(String name, TimeUnit timeUnit, List<Material> materials, Place hub, List<Route> routes) {
        return new Network(name, "", timeUnit, materials, hub, routes, null, null);
    }

    public Network withRoutes(List<Route> newRoutes) {
        return new Network(name, description, timeUnit, materials, hub, newRoutes, fleet, basePeriod, transferTime);
    }

    public Network withFleet(Fleet newFleet) {
        return new Network(name, description, timeUnit, materials, hub, routes, newFleet, basePeriod, transferTime);
    }

    /** Visits every demand that needs a ship: those of the hub first, then route by route. */
    public void forEachFlow(Consumer<Flow> visitor) {
        new Sites(hub, routes).forEachFlow(materials, visitor);
    }

    /** The hub, and then every stop of every route. */
    @Internal
    public List<Site> sites() {
        return new Sites(hub, routes).all();
    }
}
