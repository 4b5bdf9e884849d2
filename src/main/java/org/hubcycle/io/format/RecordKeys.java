package org.hubcycle.io.format;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hubcycle.io.table.Layout;
import org.hubcycle.network.trade.Rules;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of record stands in a document. Each component is the key of its name, so a new one is read and written
 * with no more said. The record's table gives the order of the keys, and those that are required.
 */
final class RecordKeys {
    private static final Map<Class<?>, Object> ZEROS = Map.of(double.class, 0.0, int.class, 0, boolean.class, false);

    /** A document has a stop's call before its place, unlike the table. */
    private static final List<String> STOP_ORDER = List.of(
            "port",
            "sailingTime",
            "distance",
            "distanceEstimated",
            "callCost",
            "callCostPerCapacity",
            "portTime",
            "draft",
            "lat",
            "lon",
            "positionEstimated");

    private static final Map<Class<?>, RecordKeys> KNOWN = new ConcurrentHashMap<>();

    /** Any other keys follow these, in the order of the components. */
    final List<String> order;

    final List<String> required;

    /** In the order of their keys, so that faults are listed as a file has them. */
    final List<RecordComponent> components;

    private final List<RecordComponent> declared;
    private final Constructor<?> constructor;

    private RecordKeys(Class<?> type, List<String> order, List<String> required) {
        this.order = order;
        this.required = required;
        declared = List.of(type.getRecordComponents());
        components = declared.stream()
                .sorted(Comparator.comparingInt(
                        part -> order.contains(part.getName()) ? order.indexOf(part.getName()) : order.size()))
                .toList();
        try {
            constructor = type.getConstructor(
                    declared.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    private RecordKeys(Class<?> type, Layout table) {
        this(type, table.keys(), table.requiredKeys());
    }

    static RecordKeys of(Class<?> type) {
        return KNOWN.computeIfAbsent(type, RecordKeys::find);
    }

    /** By name, so that reading a hub network does not wait for the records and tables of a trade. */
    private static RecordKeys find(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "VesselClass" -> new RecordKeys(type, HubLayouts.VESSEL_CLASSES);
            case "Material" -> new RecordKeys(type, HubLayouts.MATERIALS);
            case "Route" -> new RecordKeys(type, HubLayouts.ROUTES);
            case "Stop" -> new RecordKeys(type, STOP_ORDER, List.of("port", "callCost"));
            case "Place" -> new RecordKeys(type, STOP_ORDER, List.of("port"));
            case "Port" -> new RecordKeys(type, TradeLayouts.PORTS);
            case "Cargo" -> new RecordKeys(type, TradeLayouts.CARGO);
            case "Distance" -> new RecordKeys(type, TradeLayouts.DISTANCES);
            case "TradeRoute" -> new RecordKeys(type, TradeLayouts.ROUTES);
            case "CanalDelay" -> new RecordKeys(type, TradeLayouts.CANALS);
            case "SlotOffer" -> new RecordKeys(type, TradeLayouts.SLOTS);
            default -> new RecordKeys(type, List.of(), List.of());
        };
    }

    /** What a component is where its key is left out, given the others. */
    private static @Nullable Object byDefault(RecordComponent part, Map<String, @Nullable Object> others) {
        return switch (part.getName()) {
            case "minSpeed", "maxSpeed" -> others.get("designSpeed");
            case "waitingFuelPerDay" -> others.get("portFuelPerDay");
            case "maxRepeatedCalls" -> Rules.DEFAULT.maxRepeatedCalls();
            default -> ZEROS.get(part.getType());
        };
    }

    /** Whether a document leaves the value out: a 0 or a false that is the default whatever the other keys say. */
    static boolean goesWithoutSaying(RecordComponent part, Object value) {
        return value.equals(ZEROS.get(part.getType())) && value.equals(byDefault(part, Map.of()));
    }

    /** The record with these components, by name. */
    Object build(Map<String, @Nullable Object> values) {
        @Nullable Object[] arguments = new Object[declared.size()];
        for (int index = 0; index < arguments.length; index++) {
            Object value = values.get(declared.get(index).getName());
            arguments[index] = value != null ? value : byDefault(declared.get(index), values);
        }
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static @Nullable Object valueOf(RecordComponent part, Record record) {
        try {
            return part.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
