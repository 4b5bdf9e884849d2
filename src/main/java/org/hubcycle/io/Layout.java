package org.hubcycle.io;

import static org.hubcycle.io.Column.Use.ALWAYS;
import static org.hubcycle.io.Column.Use.DERIVED;
import static org.hubcycle.io.Column.Use.NEVER;
import static org.hubcycle.io.Column.Use.REQUIRED;
import static org.hubcycle.io.Column.Use.WITHOUT_FLEET;
import static org.hubcycle.io.Column.Use.WITH_FLEET;
import static org.hubcycle.io.Column.duration;
import static org.hubcycle.io.Column.name;
import static org.hubcycle.io.Column.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The name and the columns of each table. Reading and writing both follow it. */
final class Layout {
    static final Layout SETTINGS = new Layout(
            List.of("settings", "setting"),
            List.of(name("setting", REQUIRED, "key", "field", "parameter"), name("value", REQUIRED)));

    /** The rows of {@link #SETTINGS}. */
    static final Layout SETTING_ROWS = new Layout(
            List.of("settings"),
            List.of(
                    number("format", ALWAYS),
                    name("name", ALWAYS),
                    name("description", ALWAYS),
                    name("timeUnit", REQUIRED),
                    duration("basePeriod", ALWAYS),
                    number("fuelPrice", WITH_FLEET),
                    name("hubPort", REQUIRED, "hub"),
                    name("hubSupplies", ALWAYS),
                    number("hubHoldingCost", ALWAYS),
                    number("hubHandlingCost", ALWAYS),
                    duration("hubPortTime", WITH_FLEET),
                    number("hubDraft", WITH_FLEET, "hubdraught"),
                    number("hubLat", ALWAYS, "hublatitude"),
                    number("hubLon", ALWAYS, "hublongitude")));

    static final Layout MATERIALS = new Layout(
            List.of("materials", "material"),
            List.of(name("id", REQUIRED, "material", "materialid"), number("transitCost", REQUIRED)));

    static final Layout ROUTES = new Layout(
            List.of("routes", "route"),
            List.of(
                    name("id", REQUIRED, "route", "routeid"),
                    number("hubCallCost", REQUIRED),
                    number("hubCallCostPerCapacity", WITH_FLEET),
                    number("voyageCost", ALWAYS),
                    name("vesselClass", WITH_FLEET, "class"),
                    number("vessels", ALWAYS, "ships"),
                    number("capacity", ALWAYS),
                    duration("minInterval", ALWAYS, "minimuminterval"),
                    duration("maxInterval", ALWAYS, "maximuminterval"),
                    duration("returnTime", WITHOUT_FLEET),
                    number("returnDistance", WITH_FLEET)));

    static final Layout STOPS = new Layout(
            List.of("stops", "stop"),
            List.of(
                    name("route", REQUIRED, "routeid"),
                    name("stop", ALWAYS, "order", "sequence"),
                    name("port", REQUIRED),
                    duration("sailingTime", WITHOUT_FLEET),
                    number("distance", WITH_FLEET),
                    duration("portTime", WITH_FLEET),
                    number("draft", WITH_FLEET, "draught"),
                    number("callCost", REQUIRED),
                    number("callCostPerCapacity", WITH_FLEET),
                    name("supplies", ALWAYS),
                    number("holdingCost", ALWAYS),
                    number("handlingCost", ALWAYS),
                    number("lat", ALWAYS, "latitude"),
                    number("lon", ALWAYS, "longitude", "long", "lng")));

    static final Layout DEMAND = new Layout(
            List.of("demand", "demands"),
            List.of(
                    name("route", ALWAYS, "routeid"),
                    name("stop", NEVER),
                    name("port", REQUIRED),
                    name("material", REQUIRED, "materialid"),
                    number("demand", REQUIRED, "quantity"),
                    number("holdingCost", ALWAYS),
                    number("handlingCost", ALWAYS)));

    static final Layout VESSEL_CLASSES = new Layout(
            List.of("vesselClasses", "vesselClass", "fleet"),
            List.of(
                    name("id", REQUIRED, "class", "vesselclass"),
                    number("capacity", REQUIRED),
                    number("charterPerDay", REQUIRED),
                    number("available", ALWAYS),
                    number("draft", ALWAYS, "draught"),
                    number("minSpeed", ALWAYS),
                    number("maxSpeed", ALWAYS),
                    number("designSpeed", REQUIRED),
                    number("seaFuelPerDay", REQUIRED),
                    number("portFuelPerDay", REQUIRED),
                    number("waitingFuelPerDay", ALWAYS)));

    static final List<Layout> NETWORK = List.of(SETTINGS, MATERIALS, ROUTES, STOPS, DEMAND, VESSEL_CLASSES);

    static final Layout PLAN = new Layout(List.of("plan", "routes"), planColumns());

    final List<Column> columns;
    private final List<String> names;
    private final Map<String, Column> byHeader = new HashMap<>();

    private Layout(List<String> names, List<Column> columns) {
        this.names = names;
        this.columns = columns;
        for (Column column : columns) {
            byHeader.put(Names.fold(column.key()), column);
            column.aliases().forEach(alias -> byHeader.put(alias, column));
        }
    }

    private static List<Column> planColumns() {
        List<Column> columns = new ArrayList<>(List.of(
                name("id", REQUIRED, "route", "routeid"),
                duration("interval", REQUIRED),
                name("timeUnit", ALWAYS, "unit"),
                number("intervalDays", NEVER),
                name("vesselClass", WITH_FLEET, "class"),
                number("vessels", WITH_FLEET, "ships"),
                number("speed", WITH_FLEET)));
        Stream.concat(ResultFiles.ROUTE_FIGURES.stream(), Stream.of("status", "totalCost"))
                .filter(key -> !key.equals("intervalDays"))
                .forEach(key -> columns.add(name(key, DERIVED)));
        return List.copyOf(columns);
    }

    String title() {
        return names.get(0);
    }

    boolean isCalled(String sheet) {
        return names.stream().anyMatch(name -> Names.fold(name).equals(Names.fold(sheet)));
    }

    @Nullable
    Column column(String header) {
        return byHeader.get(Names.fold(header));
    }

    List<String> keys() {
        return columns.stream().map(Column::key).toList();
    }

    List<String> requiredKeys() {
        return columns.stream()
                .filter(column -> column.use() == REQUIRED)
                .map(Column::key)
                .toList();
    }

    /** How many of the columns these headers name. */
    long matches(Stream<String> headers) {
        return headers.map(header -> Heading.of(header, this))
                .filter(Objects::nonNull)
                .map(Heading::column)
                .distinct()
                .count();
    }
}
