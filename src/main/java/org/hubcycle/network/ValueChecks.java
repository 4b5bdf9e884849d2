package org.hubcycle.network;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The checks on single values that hub networks and trades share. Each adds what it finds to a list of faults. */
@Internal
public final class ValueChecks {
    // Products of three such numbers still fit a double with room to spare.
    private static final double LARGEST = 1e30;
    private static final double SMALLEST = 1e-30;
    private static final int MOST_SHIPS = 100_000;
    // Suggestions compare with every id, so a file full of unknown names gets them for the first few only.
    private static final int MOST_SUGGESTIONS = 100;

    private final List<Fault> faults;
    private final Set<String> classIds = new LinkedHashSet<>();

    public ValueChecks(List<Fault> faults) {
        this.faults = faults;
    }

    public void fleet(Fleet fleet) {
        amount(Field.ROOT, "fuelPrice", fleet.fuelPrice());
        notEmpty(Field.of("vesselClasses"), fleet.classes(), "vessel class");
        each(Field.of("vesselClasses"), fleet.classes(), this::vesselClass);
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
        ship.canalFees().forEach((canal, fee) -> {
            name(field.key("canalFees").key(canal), canal);
            amount(field.key("canalFees"), canal, fee);
        });
        ship.canalFees().keySet().stream()
                .filter(TurkishStraits::areNamed)
                .skip(1)
                .forEach(canal -> reject(
                        field.key("canalFees").key(canal),
                        null,
                        "is a second fee for the Turkish Straits",
                        "Keep one of the two."));
        if (ship.minSpeed() > ship.maxSpeed()) {
            reject(field, "minSpeed", ship.minSpeed(), "is above maxSpeed", "Lower it, or raise maxSpeed.");
        }
    }

    public static <T> void each(Field list, List<T> items, BiConsumer<Field, T> check) {
        for (int i = 0; i < items.size(); i++) {
            check.accept(list.item(i), items.get(i));
        }
    }

    /** The limits that a route of either kind may state. Its class must be one of the {@link #fleet}. */
    public void routeLimits(
            Field route,
            @Nullable String vesselClass,
            @Nullable Integer vessels,
            @Nullable Double least,
            @Nullable Double most) {
        ships(route, "vessels", vessels, 1);
        amount(route, "minInterval", least);
        positive(route, "maxInterval", most);
        if (vesselClass != null && !classIds.contains(vesselClass)) {
            String fix = Words.suggest(vesselClass, classIds);
            reject(route.key("vesselClass"), vesselClass, "is not among the vesselClasses", fix);
        }
    }

    public void position(Field field, @Nullable Position position) {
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

    /** The fix for a name that its list lacks. */
    public String suggest(String unknown, Collection<String> known, String list) {
        return known.isEmpty() || faults.size() >= MOST_SUGGESTIONS
                ? "Add it to '" + list + "'."
                : Words.suggest(unknown, known);
    }

    public void id(Field field, String id, Set<String> taken) {
        name(field.key("id"), id);
        if (!taken.add(id) && !id.isBlank()) {
            reject(field.key("id"), id, "is a duplicate of an earlier id", "Give each its own id.");
        }
    }

    public void name(Field field, String name) {
        if (name.isBlank()) {
            reject(field, null, "is empty", "Give a name.");
        }
    }

    public void notEmpty(Field field, List<?> items, String what) {
        if (items.isEmpty()) {
            reject(field, null, "is empty", "List at least one " + what + ".");
        }
    }

    public void ships(Field field, String key, @Nullable Integer count, int least) {
        count(field, key, count, least, MOST_SHIPS);
    }

    public void count(Field field, String key, @Nullable Integer count, int least, int most) {
        if (count != null && (count < least || count > most)) {
            reject(
                    field,
                    key,
                    count,
                    "is out of range",
                    "Give a whole number from " + least + (most == Integer.MAX_VALUE ? " up." : " to " + most + "."));
        }
    }

    /** An amount that may be negative. */
    public void signed(Field field, String key, double value) {
        if (value >= -LARGEST && value <= -SMALLEST) {
            return;
        }
        if (value < 0 && Double.isFinite(value)) {
            reject(field, key, value, "is out of range", "Give 0, or a number whose size is from 1e-30 to 1e30.");
        } else {
            amount(field, key, value);
        }
    }

    public void positive(Field field, String key, @Nullable Double value) {
        if (value != null && value <= 0) {
            reject(field, key, value, value < 0 ? "is negative" : "is zero", "Give a number above 0.");
        } else {
            amount(field, key, value);
        }
    }

    public void amount(Field field, String key, @Nullable Double value) {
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

    void reject(Field field, String key, double value, String problem, String fix) {
        // With every digit if need be, since 180.00001 is out of range and 180 is not.
        String shown = Words.number(value);
        reject(field.key(key), Double.parseDouble(shown) == value ? shown : String.valueOf(value), problem, fix);
    }

    public void reject(Field field, @Nullable String value, String problem, String fix) {
        faults.add(Fault.of(field, value, problem, fix));
    }
}
