package org.hubcycle.io.format;

import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubcycle.io.table.NameLists;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.TurkishStraits;
import org.hubcycle.network.trade.SlotOffer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of one document. A key means the same in each, so its name says how it is read where its type does
 * not. Classes, materials and ports must be read before the records that name them.
 */
final class RecordBinder {
    /** For a required figure that is missing, so that no second fault follows from it. */
    private static final double STAND_IN = 1;

    final NameIndex materials = new NameIndex();
    final NameIndex classes = new NameIndex();
    final NameIndex canals = new NameIndex();
    NameIndex ports = new NameIndex();

    private final TimeUnit unit;

    RecordBinder(TimeUnit unit) {
        this.unit = unit;
    }

    <R extends Record> List<R> list(Section parent, String key, Class<R> type) {
        return parent.list(key, section -> whole(section, type));
    }

    /** Any other key of the section is a fault. */
    <R extends Record> R whole(Section section, Class<R> type) {
        R record = read(section, type);
        section.finish();
        return record;
    }

    <R extends Record> R read(Section section, Class<R> type) {
        RecordKeys keys = RecordKeys.of(type);
        keys.required.forEach(section::require);
        Map<String, @Nullable Object> values = new HashMap<>();
        for (RecordComponent part : keys.components) {
            Object value = value(section, part);
            if (value == null && keys.required.contains(part.getName())) {
                value = part.getType() == String.class ? "" : STAND_IN;
            }
            values.put(part.getName(), value);
        }
        return type.cast(keys.build(values));
    }

    private @Nullable Object value(Section section, RecordComponent part) {
        String key = part.getName();
        return switch (key) {
            case "stops" -> list(section, key, Stop.class);
            case "place" -> read(section, Place.class);
            case "position" -> position(section);
            case "berthing" -> TimingKeys.berthing(section);
            case "timing" -> TimingKeys.timing(section, unit);
            case "calls" -> CallLists.bind(section, ports);
            case "stays" -> StayLists.bind(section, unit);
            case "vesselClass" -> section.name(key, classes);
            case "supplies" ->
                NameLists.bind(section, key, materials.ids()).stream()
                        .map(materials::resolve)
                        .toList();
            case "demand" -> section.numbers(key, materials);
            case "canals" ->
                NameLists.bind(section, "canal", Set.of()).stream()
                        .map(this::canalNamed)
                        .toList();
            case "canalFees" -> canalFees(section);
            case "capacity" ->
                section.number(
                        key, part.getDeclaringRecord() == SlotOffer.class ? Dimension.CARGO_PER_TIME : Dimension.CARGO);
            case "mustCarry" -> mustCarry(section);
            default -> byType(section, key, part.getType());
        };
    }

    private @Nullable Object byType(Section section, String key, Class<?> type) {
        if (type == double.class || type == Double.class) {
            return Dimension.of(key) == Dimension.DURATION ? section.duration(key, unit) : section.number(key);
        } else if (type == int.class || type == Integer.class) {
            return section.wholeNumber(key);
        } else if (type == boolean.class) {
            return section.flag(key);
        } else if (type == Boolean.class) {
            return section.text(key, "").isEmpty() ? null : section.flag(key);
        } else if (type == Rates.class) {
            return rates(section, key);
        } else if (type == String.class) {
            return section.text(key);
        }
        throw new IllegalArgumentException("No reader is known for " + key + ".");
    }

    /** The record cannot tell a false from a key that was left out. */
    private static boolean mustCarry(Section cargo) {
        boolean must = cargo.flag("mustCarry");
        if (!must
                && !cargo.text("mustCarry", "").isEmpty()
                && cargo.get("revenue") == null
                && cargo.get("penalty") == null) {
            cargo.reject(
                    "mustCarry",
                    "is false, but cargo with neither a revenue nor a penalty must be carried",
                    "Give it one of the two, so that it may be left behind, or clear mustCarry.");
        }
        return must;
    }

    String canalNamed(String typed) {
        return TurkishStraits.unify(canals.resolve(typed));
    }

    /** The first class to name a canal fixes its spelling. */
    private Map<String, Double> canalFees(Section ship) {
        Map<String, Double> fees = ship.numbers("canalFees", canals);
        fees.keySet().forEach(canal -> canals.add(canal, null));
        return fees;
    }

    private static @Nullable Position position(Section section) {
        Double lat = section.number("lat");
        Double lon = section.number("lon");
        if (lat != null || lon != null) {
            section.require("lat", "lon");
        }
        boolean estimated = section.flag("positionEstimated");
        return lat == null || lon == null ? null : new Position(lat, lon, estimated);
    }

    private Rates rates(Section section, String key) {
        Node value = section.get(key);
        if (value == null) {
            return Rates.NONE;
        }
        return value instanceof Node.Mapping
                ? Rates.of(section.numbers(key, materials))
                : Rates.of(section.number(key, 0));
    }
}
