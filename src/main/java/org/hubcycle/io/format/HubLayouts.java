package org.hubcycle.io.format;

import static org.hubcycle.io.table.Column.Use.ALWAYS;
import static org.hubcycle.io.table.Column.Use.IN_STARTER;
import static org.hubcycle.io.table.Column.Use.NEVER;
import static org.hubcycle.io.table.Column.Use.REQUIRED;
import static org.hubcycle.io.table.Column.Use.WITHOUT_FLEET;
import static org.hubcycle.io.table.Column.Use.WITH_FLEET;
import static org.hubcycle.io.table.Column.name;
import static org.hubcycle.io.table.Column.number;

import java.util.List;
import org.hubcycle.io.table.Layout;

/** The tables of a hub network. */
public final class HubLayouts {
    static final Layout SETTINGS = new Layout(
            List.of("settings", "setting"),
            List.of(
                    name("setting", REQUIRED, "key", "field", "parameter"),
                    name("value", REQUIRED),
                    name("unit", NEVER, "units")));

    /** The rows of {@link #SETTINGS}. */
    public static final Layout SETTING_ROWS = new Layout(
            List.of("settings"),
            List.of(
                    number("format", ALWAYS),
                    name("name", ALWAYS),
                    name("description", ALWAYS),
                    name("timeUnit", REQUIRED),
                    number("basePeriod", ALWAYS),
                    number("fuelPrice", WITH_FLEET),
                    name("hubPort", REQUIRED, "hub"),
                    name("hubSupplies", ALWAYS),
                    number("hubHoldingCost", ALWAYS),
                    number("hubHandlingCost", ALWAYS),
                    number("hubPortTime", WITH_FLEET),
                    number("hubDraft", WITH_FLEET, "hubdraught"),
                    number("hubLat", ALWAYS, "hublatitude"),
                    number("hubLon", ALWAYS, "hublongitude"),
                    name("hubPositionEstimated", NEVER),
                    number("hubBerths", ALWAYS),
                    name("hubWindows", ALWAYS),
                    name("hubTimeZone", ALWAYS),
                    number("hubTransferTime", NEVER, "transfertime")));

    public static final Layout MATERIALS = new Layout(
            List.of("materials", "material"),
            List.of(name("id", REQUIRED, "material", "materialid"), number("transitCost", REQUIRED)));

    public static final Layout ROUTES = new Layout(
            List.of("routes", "route"),
            List.of(
                    name("id", REQUIRED, "route", "routeid"),
                    number("hubCallCost", REQUIRED),
                    number("hubCallCostPerCapacity", WITH_FLEET),
                    number("voyageCost", ALWAYS),
                    name("vesselClass", WITH_FLEET, "class"),
                    number("vessels", ALWAYS, "ships"),
                    number("capacity", ALWAYS),
                    number("minInterval", ALWAYS, "minimuminterval"),
                    number("maxInterval", ALWAYS, "maximuminterval"),
                    number("returnTime", WITHOUT_FLEET),
                    number("returnDistance", WITH_FLEET),
                    name("returnEstimated", NEVER),
                    name("loop", NEVER),
                    number("buffer", ALWAYS),
                    name("arrives", ALWAYS),
                    name("leaves", ALWAYS)));

    public static final Layout STOPS = new Layout(
            List.of("stops", "stop"),
            List.of(
                    name("route", REQUIRED, "routeid"),
                    name("stop", ALWAYS, "order", "sequence"),
                    name("port", REQUIRED),
                    number("sailingTime", WITHOUT_FLEET),
                    number("distance", WITH_FLEET),
                    name("distanceEstimated", NEVER),
                    number("portTime", WITH_FLEET),
                    number("draft", WITH_FLEET, "draught"),
                    number("callCost", REQUIRED),
                    number("callCostPerCapacity", WITH_FLEET),
                    name("supplies", ALWAYS),
                    number("holdingCost", ALWAYS),
                    number("handlingCost", ALWAYS),
                    number("lat", ALWAYS, "latitude"),
                    number("lon", ALWAYS, "longitude", "long", "lng"),
                    name("positionEstimated", NEVER),
                    number("berths", ALWAYS),
                    name("windows", ALWAYS, "window"),
                    name("timeZone", ALWAYS)));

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

    public static final Layout VESSEL_CLASSES = new Layout(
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
                    number("waitingFuelPerDay", ALWAYS),
                    number("canalFees", NEVER),
                    number("deadweight", IN_STARTER, "dwt", "cargodeadweight", "payload"),
                    number("plugs", IN_STARTER, "reeferplugs", "reefercapacity"),
                    number("owned", IN_STARTER, "ownedships", "shipsowned"),
                    number("subletPerDay", IN_STARTER, "sublet", "subletrate", "relet")));

    public static final List<Layout> ALL = List.of(SETTINGS, MATERIALS, ROUTES, STOPS, DEMAND, VESSEL_CLASSES);

    private HubLayouts() {}
}
