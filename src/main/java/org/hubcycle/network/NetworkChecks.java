package org.hubcycle.network;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks each value of a hub network by itself: its range, and that ids are unique and known. */
final class NetworkChecks {
    private final List<Fault> faults;
    private final ValueChecks values;
    private final TimingChecks timing;
    private final List<Material> materials;
    private final @Nullable Fleet fleet;
    private final Set<String> materialIds = new LinkedHashSet<>();

    NetworkChecks(List<Fault> faults, List<Material> materials, @Nullable Fleet fleet) {
        this.faults = faults;
        this.values = new ValueChecks(faults);
        this.timing = new TimingChecks(faults);
        this.materials = materials;
        this.fleet = fleet;
    }

    void check(Place hub, List<Route> routes, @Nullable Double basePeriod, double transferTime) {
        values.positive(Field.ROOT, "basePeriod", basePeriod);
        for (int i = 0; i < materials.size(); i++) {
            Field field = Field.of("materials").item(i);
            values.id(field, materials.get(i).id(), materialIds);
            values.amount(field, "transitCost", materials.get(i).transitCost());
        }
        if (fleet != null) {
            values.fleet(fleet);
            noCanals(fleet);
            noTradeFigures(fleet);
        }
        place(Field.of("hub"), hub);
        values.amount(Field.of("hub"), "transferTime", transferTime);
        values.notEmpty(Field.of("routes"), routes, "route");
        Set<String> routeIds = new HashSet<>();
        for (int i = 0; i < routes.size(); i++) {
            values.id(Field.route(i), routes.get(i).id(), routeIds);
            route(Field.route(i), routes.get(i));
            timing.route(Field.route(i), hub, routes.get(i));
        }
    }

    private void noCanals(Fleet ships) {
        for (int i = 0; i < ships.classes().size(); i++) {
            if (!ships.classes().get(i).canalFees().isEmpty()) {
                faults.add(Fault.of(
                        Field.of("vesselClasses").item(i).key("canalFees"),
                        null,
                        "has no effect in a hub network, whose legs name no canals",
                        "Remove it, and add the fees to the route's voyageCost."));
            }
        }
    }

    private void noTradeFigures(Fleet ships) {
        for (int i = 0; i < ships.classes().size(); i++) {
            Field field = Field.of("vesselClasses").item(i);
            VesselClass ship = ships.classes().get(i);
            onlyInTrade(field, "deadweight", ship.deadweight(), "Remove it; 'capacity' limits the load.");
            onlyInTrade(field, "plugs", ship.plugs(), "Remove it; 'capacity' limits the load.");
            String paid = "Remove it; only the ships that sail are paid for.";
            onlyInTrade(field, "owned", ship.owned() == 0 ? null : (double) ship.owned(), paid);
            onlyInTrade(field, "subletPerDay", ship.subletPerDay() == 0 ? null : ship.subletPerDay(), paid);
        }
    }

    private void onlyInTrade(Field field, String key, @Nullable Double value, String fix) {
        if (value != null) {
            values.reject(field, key, value, "has no effect in a hub network, only in a trade", fix);
        }
    }

    private void route(Field field, Route route) {
        values.amount(field, "hubCallCost", route.hubCallCost());
        values.amount(field, "voyageCost", route.voyageCost());
        values.ships(field, "vessels", route.vessels(), 1);
        values.positive(field, "capacity", route.capacity());
        values.amount(field, "minInterval", route.minInterval());
        values.positive(field, "maxInterval", route.maxInterval());
        leg(field, "returnTime", route.returnTime(), "returnDistance", route.returnDistance());
        fleetAmount(field, "hubCallCostPerCapacity", route.hubCallCostPerCapacity());
        values.knownClass(field, route.vesselClass());
        values.notEmpty(field.key("stops"), route.stops(), "stop");
        for (int i = 0; i < route.stops().size(); i++) {
            stop(field.key("stops").item(i), route.stops().get(i));
        }
    }

    private void stop(Field field, Stop stop) {
        place(field, stop.place());
        values.amount(field, "callCost", stop.callCost());
        fleetAmount(field, "callCostPerCapacity", stop.callCostPerCapacity());
        leg(field, "sailingTime", stop.sailingTime(), "distance", stop.distance());
        if (stop.sailingTime() == null && stop.distance() == null) {
            faults.add(
                    fleet == null
                            ? Fault.of(
                                    field.key("sailingTime"),
                                    null,
                                    "is missing",
                                    "Give the time from the previous stop or the hub, such as 3d.")
                            : Fault.of(
                                    field.key("distance"),
                                    null,
                                    "is missing",
                                    "Give the nautical miles from the previous stop or the hub. Or give both ports a position by the sea, and they are estimated."));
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
        for (int i = 0; i < place.supplies().size(); i++) {
            if (!materialIds.contains(place.supplies().get(i))) {
                unknownMaterial(field.key("supplies").item(i), place.supplies().get(i));
            }
        }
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

        faults.add(Fault.of(field, id, "is not among the materials", values.suggest(id, materialIds, "materials")));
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
