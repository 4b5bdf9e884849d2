package org.hubcycle.network;

import static org.hubcycle.network.ValueChecks.each;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks each value of a hub network by itself: its range, and that ids are unique and known. */
final class NetworkChecks {

    private final ValueChecks values;
    private final TimingChecks timing;
    private final List<Material> materials;
    private final @Nullable Fleet fleet;
    private final Set<String> materialIds = new LinkedHashSet<>();

    NetworkChecks(List<Fault> faults, List<Material> materials, @Nullable Fleet fleet) {

        this.values = new ValueChecks(faults);
        this.timing = new TimingChecks(faults);
        this.materials = materials;
        this.fleet = fleet;
    }

    void check(Place hub, List<Route> routes, @Nullable Double basePeriod, double transferTime) {
        values.positive(Field.ROOT, "basePeriod", basePeriod);
        each(Field.of("materials"), materials, (field, material) -> {
            values.id(field, material.id(), materialIds);
            values.amount(field, "transitCost", material.transitCost());
        });
        if (fleet != null) {
            values.fleet(fleet);
            each(Field.of("vesselClasses"), fleet.classes(), this::noTradeFigures);
        }
        place(Field.of("hub"), hub);
        values.amount(Field.of("hub"), "transferTime", transferTime);
        values.notEmpty(Field.of("routes"), routes, "route");
        Set<String> routeIds = new HashSet<>();
        each(Field.of("routes"), routes, (field, route) -> {
            values.id(field, route.id(), routeIds);
            route(field, route);
            timing.route(field, hub, route);
        });
    }

    private void noTradeFigures(Field field, VesselClass ship) {
        if (!ship.canalFees().isEmpty()) {
            values.reject(
                    field.key("canalFees"),
                    null,
                    "has no effect in a hub network, whose legs name no canals",
                    "Remove it, and add the fees to the route's voyageCost.");
        }
        onlyInTrade(field, "deadweight", ship.deadweight(), "Remove it; 'capacity' limits the load.");
        onlyInTrade(field, "plugs", ship.plugs(), "Remove it; 'capacity' limits the load.");
        String paid = "Remove it; only the ships that sail are paid for.";
        onlyInTrade(field, "owned", ship.owned() == 0 ? null : (double) ship.owned(), paid);
        onlyInTrade(field, "subletPerDay", ship.subletPerDay() == 0 ? null : ship.subletPerDay(), paid);
    }

    private void onlyInTrade(Field field, String key, @Nullable Double value, String fix) {
        if (value != null) {
            values.reject(field, key, value, "has no effect in a hub network, only in a trade", fix);
        }
    }

    private void route(Field field, Route route) {
        values.amount(field, "hubCallCost", route.hubCallCost());
        values.amount(field, "voyageCost", route.voyageCost());
        values.routeLimits(field, route.vesselClass(), route.vessels(), route.minInterval(), route.maxInterval());
        values.positive(field, "capacity", route.capacity());
        leg(field, "returnTime", route.returnTime(), "returnDistance", route.returnDistance());
        fleetAmount(field, "hubCallCostPerCapacity", route.hubCallCostPerCapacity());
        values.notEmpty(field.key("stops"), route.stops(), "stop");
        each(field.key("stops"), route.stops(), this::stop);
    }

    private void stop(Field field, Stop stop) {
        place(field, stop.place());
        values.amount(field, "callCost", stop.callCost());
        fleetAmount(field, "callCostPerCapacity", stop.callCostPerCapacity());
        leg(field, "sailingTime", stop.sailingTime(), "distance", stop.distance());
        if (stop.sailingTime() == null && stop.distance() == null) {
            String fix = fleet == null
                    ? "Give the time from the previous stop or the hub, such as 3d."
                    : "Give the nautical miles from the previous stop or the hub. Or give both ports a position by the sea, and they are estimated.";
            values.reject(field.key(fleet == null ? "sailingTime" : "distance"), null, "is missing", fix);
        }
    }

    private void leg(
            Field field, String timeKey, @Nullable Double time, String distanceKey, @Nullable Double distance) {
        values.amount(field, timeKey, time);
        values.amount(field, distanceKey, distance);
        if (fleet != null && time != null) {
            values.reject(
                    field,
                    timeKey,
                    time,
                    "cannot be set, since with vesselClasses the speed decides it",
                    "Give '" + distanceKey + "' in nautical miles instead.");
        }
        needsFleet(field, distanceKey, distance);
    }

    private void place(Field field, Place place) {
        values.name(field.key("port"), place.port());
        each(field.key("supplies"), place.supplies(), (item, id) -> {
            if (!materialIds.contains(id)) {
                unknownMaterial(item, id);
            }
        });
        byMaterial(field.key("demand"), place.demand());
        rates(field, "holdingCost", place.holdingCost());
        rates(field, "handlingCost", place.handlingCost());
        timing.port(field, place.port(), place.berthing());
        if (place.berthing().restricts()) {
            values.amount(field, "portTime", place.portTime());
        } else {
            fleetAmount(field, "portTime", place.portTime());
        }
        values.positive(field, "draft", place.draft());
        needsFleet(field, "draft", place.draft());
        values.position(field, place.position());
    }

    private void rates(Field field, String key, Rates rates) {
        values.amount(field, key, rates.flat());
        byMaterial(field.key(key), rates.byMaterial());
    }

    private void byMaterial(Field field, Map<String, Double> amounts) {
        amounts.forEach((id, value) -> {
            if (!materialIds.contains(id)) {
                unknownMaterial(field.key(id), id);
            }
            values.amount(field, id, value);
        });
    }

    private void unknownMaterial(Field field, String id) {

        values.reject(field, id, "is not among the materials", values.suggest(id, materialIds, "materials"));
    }

    private void fleetAmount(Field field, String key, double value) {
        values.amount(field, key, value);
        needsFleet(field, key, value == 0 ? null : value);
    }

    private void needsFleet(Field field, String key, @Nullable Double value) {
        if (fleet == null && value != null) {
            values.reject(
                    field,
                    key,
                    value,
                    "has no effect without vesselClasses",
                    "Add 'vesselClasses' and 'fuelPrice', or remove it.");
        }
    }
}
