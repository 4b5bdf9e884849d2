package org.hubcycle.io.format;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hubcycle.io.table.Layout;
import org.hubcycle.network.Material;
import org.hubcycle.network.Place;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.CanalDelay;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.SlotOffer;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of record stands in a document. Each component is the key of its name, so a new one is read and written
 * with no more said. The record's table gives the order of the keys, and those that are required.
 */
final class RecordKeys<R extends Record> {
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

    static final RecordKeys<VesselClass> CLASS = of(VesselClass.class, HubLayouts.VESSEL_CLASSES);
    static final RecordKeys<Material> MATERIAL = of(Material.class, HubLayouts.MATERIALS);
    static final RecordKeys<Route> HUB_ROUTE = of(Route.class, HubLayouts.ROUTES);
    static final RecordKeys<Stop> STOP = new RecordKeys<>(Stop.class, STOP_ORDER, List.of("port", "callCost"));
    static final RecordKeys<Place> PLACE = new RecordKeys<>(Place.class, STOP_ORDER, List.of("port"));

    /** Apart, so that reading a hub network does not wait for them. */
    static final class OfTrade {
        static final RecordKeys<Port> PORT = of(Port.class, TradeLayouts.PORTS);
        static final RecordKeys<Cargo> CARGO = of(Cargo.class, TradeLayouts.CARGO);
        static final RecordKeys<Distance> DISTANCE = of(Distance.class, TradeLayouts.DISTANCES);
        static final RecordKeys<TradeRoute> TRADE_ROUTE = of(TradeRoute.class, TradeLayouts.ROUTES);
        static final RecordKeys<CanalDelay> CANAL = of(CanalDelay.class, TradeLayouts.CANALS);
        static final RecordKeys<SlotOffer> SLOTS = of(SlotOffer.class, TradeLayouts.SLOTS);
        static final RecordKeys<Rules> RULES = new RecordKeys<>(Rules.class, List.of(), List.of());

        private OfTrade() {}
    }

    /** Any other keys follow these, in the order of the components. */
    final List<String> order;

    final List<String> required;

    /** In the order of their keys, so that faults are listed as a file has them. */
    final List<RecordComponent> components;

    private final List<RecordComponent> declared;
    private final Constructor<R> constructor;

    private RecordKeys(Class<R> type, List<String> order, List<String> required) {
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

    private static <R extends Record> RecordKeys<R> of(Class<R> type, Layout table) {
        return new RecordKeys<>(type, table.keys(), table.requiredKeys());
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
    R build(Map<String, @Nullable Object> values) {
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
