package org.hubcycle.network;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks each value of a network by itself: its range, and that ids are unique and known. */
final class ValueChecks {
    // Products of three such numbers still fit a double with room to spare.
    private static final double LARGEST = 1e30;
    private static final double SMALLEST = 1e-30;
    private static final int MOST_SHIPS = 100_000;
    // Suggestions compare with every id, so a file full of unknown names gets them for the first few only.
    private static final int MOST_SUGGESTIONS = 100;

    private final List<Fault> faults;
    private final List<Material> materials;
    private final @Nullable Fleet fleet;
    private final Set<String> materialIds = new LinkedHashSet<>();
    private final Set<String> classIds = new LinkedHashSet<>();

    ValueChecks(List<Fault> faults, List<Material> materials, @Nullable Fleet fleet) {
        this.faults = faults;
        this.materials = materials;
        this.fleet = fleet;
    }

    void check(Place hub, List<Route> routes, @Nullable Double basePeriod) {
        positive(Field.ROOT, "basePeriod", basePeriod);
        for (int i = 0; i < materials.size(); i++) {
            Field field = Field.of("materials").item(i);
            id(field, materials.get(i).id(), materialIds);
            amount(field, "transitCost", materials.get(i).transitCost());
        }
        if (fleet != null) {
            amount(Field.ROOT, "fuelPrice", fleet.fuelPrice());
            notEmpty(Field.of("vesselClasses"), fleet.classes(), "vessel class");
            for (int i = 0; i < fleet.classes().size(); i++) {
                vesselClass(Field.of("vesselClasses").item(i), fleet.classes().get(i));
            }
        }
        place(Field.of("hub"), hub);
        notEmpty(Field.of("routes"), routes, "route");
        Set<String> routeIds = new HashSet<>();
        for (int i = 0; i < routes.size(); i++) {
            id(Field.route(i), routes.get(i).id(), routeIds);
            route(Field.route(i), routes.get(i));
        }
    }

    private void vesselClass(Field field, VesselClass ship) {
        id(field, ship.id(), classIds);
        positive(field, "capacity", ship.capacity());
        amount(field, "charterPerDay", ship.charterPerDay());
        ships(field, "available", ship.available(), 0);
        positive(field, "draft", ship.draft());
        positive(field, "minSpeed", ship.minSpeed());
        positive(field, "maxSpeed", ship.maxSpeed());
        positive(field, "designSpeed", ship.designSpeed());
        amount(field, "seaFuelPerDay", ship.seaFuelPerDay());
        amount(field, "portFuelPerDay", ship.portFuelPerDay());
        amount(field, "waitingFuelPerDay", ship.waitingFuelPerDay());
        if (ship.minSpeed() > ship.maxSpeed()) {
            reject(field, "minSpeed", ship.minSpeed(), "is above maxSpeed", "Lower it, or raise maxSpeed.");
        }
    }

    private void route(Field field, Route route) {
        amount(field, "hubCallCost", route.hubCallCost());
        amount(field, "voyageCost", route.voyageCost());
        ships(field, "vessels", route.vessels(), 1);
        positive(field, "capacity", route.capacity());
        amount(field, "minInterval", route.minInterval());
        positive(field, "maxInterval", route.maxInterval());
        leg(field, "returnTime", route.returnTime(), "returnDistance", route.returnDistance());
        fleetAmount(field, "hubCallCostPerCapacity", route.hubCallCostPerCapacity());
        String vesselClass = route.vesselClass();
        if (vesselClass != null && !classIds.contains(vesselClass)) {
            faults.add(Fault.of(
                    field.key("vesselClass"),
                    vesselClass,
                    "is not among the vesselClasses",
                    Words.suggest(vesselClass, classIds)));
        }
        notEmpty(field.key("stops"), route.stops(), "stop");
        for (int i = 0; i < route.stops().size(); i++) {
            stop(field.key("stops").item(i), route.stops().get(i));
        }
    }

    private void stop(Field field, Stop stop) {
        place(field, stop.place());
        amount(field, "callCost", stop.callCost());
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
                                    "Give the nautical miles from the previous stop or the hub."));
        }
    }

    private void leg(
            Field field, String timeKey, @Nullable Double time, String distanceKey, @Nullable Double distance) {
        amount(field, timeKey, time);
        amount(field, distanceKey, distance);
        if (fleet != null && time != null) {
            reject(
                    field,
                    timeKey,
                    time,
                    "cannot be set, since with vesselClasses the speed decides it",
                    "Give '" + distanceKey + "' in nautical miles instead.");
        }
        needsFleet(field, distanceKey, distance);
    }

    private void place(Field field, Place place) {
        name(field.key("port"), place.port());
        for (int i = 0; i < place.supplies().size(); i++) {
            if (!materialIds.contains(place.supplies().get(i))) {
                unknownMaterial(field.key("supplies").item(i), place.supplies().get(i));
            }
        }
        byMaterial(field.key("demand"), place.demand());
        rates(field, "holdingCost", place.holdingCost());
        rates(field, "handlingCost", place.handlingCost());
        fleetAmount(field, "portTime", place.portTime());
        positive(field, "draft", place.draft());
        needsFleet(field, "draft", place.draft());
        Position position = place.position();
        if (position != null) {
            degrees(field, "lat", position.lat(), 90);
            degrees(field, "lon", position.lon(), 180);
        }
    }

    private void degrees(Field field, String key, double value, int most) {
        if (Double.isNaN(value) || Math.abs(value) > most) {
            reject(
                    field,
                    key,
                    value,
                    "is not between -" + most + " and " + most,
                    "Give decimal degrees, and check that lat and lon are not swapped.");
        }
    }

    private void rates(Field field, String key, Rates rates) {
        amount(field, key, rates.flat());
        byMaterial(field.key(key), rates.byMaterial());
    }

    private void byMaterial(Field field, Map<String, Double> amounts) {
        amounts.forEach((id, value) -> {
            if (!materialIds.contains(id)) {
                unknownMaterial(field.key(id), id);
            }
            amount(field, id, value);
        });
    }

    private void unknownMaterial(Field field, String id) {
        boolean suggest = !materialIds.isEmpty() && faults.size() < MOST_SUGGESTIONS;
        faults.add(Fault.of(
                field,
                id,
                "is not among the materials",
                suggest ? Words.suggest(id, materialIds) : "Add it to 'materials'."));
    }

    private void id(Field field, String id, Set<String> taken) {
        name(field.key("id"), id);
        if (!taken.add(id) && !id.isBlank()) {
            faults.add(Fault.of(field.key("id"), id, "is a duplicate of an earlier id", "Give each its own id."));
        }
    }

    private void name(Field field, String name) {
        if (name.isBlank()) {
            faults.add(Fault.of(field, null, "is empty", "Give a name."));
        }
    }

    private void notEmpty(Field field, List<?> items, String what) {
        if (items.isEmpty()) {
            faults.add(Fault.of(field, null, "is empty", "List at least one " + what + "."));
        }
    }

    private void ships(Field field, String key, @Nullable Integer count, int least) {
        if (count != null && (count < least || count > MOST_SHIPS)) {
            reject(
                    field,
                    key,
                    count,
                    "is out of range",
                    "Give a whole number from " + least + " to " + MOST_SHIPS + ".");
        }
    }

    private void fleetAmount(Field field, String key, double value) {
        amount(field, key, value);
        needsFleet(field, key, value == 0 ? null : value);
    }

    private void needsFleet(Field field, String key, @Nullable Double value) {
        if (fleet == null && value != null) {
            reject(
                    field,
                    key,
                    value,
                    "has no effect without vesselClasses",
                    "Add 'vesselClasses' and 'fuelPrice', or remove it.");
        }
    }

    private void positive(Field field, String key, @Nullable Double value) {
        if (value != null && value <= 0) {
            reject(field, key, value, value < 0 ? "is negative" : "is zero", "Give a number above 0.");
        } else {
            amount(field, key, value);
        }
    }

    private void amount(Field field, String key, @Nullable Double value) {
        if (value == null || value == 0 || (value >= SMALLEST && value <= LARGEST)) {
            return;
        }
        if (!Double.isFinite(value)) {
            reject(field, key, value, "is not a finite number", "Give a finite number; to lift a limit, leave it out.");
        } else if (value < 0) {
            reject(field, key, value, "is negative", "Give 0 or more.");
        } else {
            reject(field, key, value, "is out of range", "Give 0, or a number from 1e-30 to 1e30.");
        }
    }

    private void reject(Field field, String key, double value, String problem, String fix) {
        faults.add(Fault.of(field.key(key), Words.number(value), problem, fix));
    }
}
