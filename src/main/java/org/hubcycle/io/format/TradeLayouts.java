package org.hubcycle.io.format;

import static org.hubcycle.io.table.Column.Use.ALWAYS;
import static org.hubcycle.io.table.Column.Use.IN_STARTER;
import static org.hubcycle.io.table.Column.Use.NEVER;
import static org.hubcycle.io.table.Column.Use.REQUIRED;
import static org.hubcycle.io.table.Column.name;
import static org.hubcycle.io.table.Column.number;

import java.util.List;
import java.util.stream.Stream;
import org.hubcycle.io.table.Column;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.unit.Dimension;

/** The tables of a trade. Its settings and classes are laid out as a hub network's. */
public final class TradeLayouts {
    /** The settings that a document holds under {@code rules}. */
    static final List<Column> RULES = List.of(
            number("maxInterval", ALWAYS),
            number("maxRepeatedCalls", ALWAYS),
            number("maxCalls", ALWAYS),
            number("maxVessels", ALWAYS),
            number("transferTime", ALWAYS),
            number("buffer", ALWAYS),
            number("connectionWait", ALWAYS),
            name("returnsEmpty", IN_STARTER),
            number("emptyWeight", IN_STARTER, "tare"));

    public static final Layout SETTING_ROWS = new Layout(
            List.of("settings"),
            Stream.concat(
                            Stream.of(
                                    number("format", ALWAYS),
                                    name("name", ALWAYS),
                                    name("description", ALWAYS),
                                    name("timeUnit", REQUIRED),
                                    number("basePeriod", ALWAYS),
                                    number("fuelPrice", REQUIRED),
                                    number("carbonPrice", ALWAYS),
                                    number("co2PerTonOfFuel", ALWAYS)),
                            RULES.stream())
                    .toList());

    public static final Layout PORTS = new Layout(
            List.of("ports", "port"),
            List.of(
                    name("id", REQUIRED, "port", "portid", "code", "portcode", "locode", "unlocode"),
                    name("name", ALWAYS, "portname"),
                    number("lat", ALWAYS, "latitude"),
                    number("lon", ALWAYS, "longitude", "long", "lng"),
                    name("positionEstimated", NEVER),
                    number("draft", ALWAYS, "draught", "maxdraft"),
                    number("portTime", REQUIRED, "portstay"),
                    number("callCost", REQUIRED),
                    number("callCostPerCapacity", ALWAYS),
                    number("handlingCost", REQUIRED),
                    number("transferCost", ALWAYS),
                    number("holdingCost", ALWAYS),
                    name("ets", ALWAYS, "euets"),
                    number("berths", ALWAYS),
                    name("windows", ALWAYS, "window"),
                    name("timeZone", ALWAYS),
                    number(
                            "handlingRate",
                            IN_STARTER,
                            "movesperhour",
                            "movesanhour",
                            "movesh",
                            "liftsperhour",
                            "unitsperhour",
                            "productivity",
                            "berthproductivity",
                            "bmph"),
                    number("emptyHandlingCost", IN_STARTER, "emptyhandling", "emptylift"),
                    number("emptyCost", IN_STARTER)));

    private static final Column FROM = name("from", REQUIRED, "origin", "fromport", "pol");
    private static final Column TO = name("to", REQUIRED, "destination", "toport", "pod");

    public static final Layout CARGO = new Layout(
            List.of("cargo", "demand", "volumes"),
            List.of(
                    name("id", NEVER),
                    FROM,
                    TO,
                    number("volume", REQUIRED, "demand", "quantity"),
                    number("revenue", ALWAYS, "freightrate"),
                    number("penalty", ALWAYS),
                    number("transitCost", ALWAYS),
                    number("maxTransitTime", ALWAYS),
                    number("weight", IN_STARTER, "unitweight", "averageweight", "avgweight", "grossweight"),
                    name("reefer", IN_STARTER),
                    name("returnsEmpty", IN_STARTER),
                    name("mustCarry", IN_STARTER, "mustbecarried")));

    public static final Layout DISTANCES = new Layout(
            List.of("distances", "distance"),
            List.of(
                    FROM,
                    TO,
                    number("miles", REQUIRED, "distance"),
                    name("canal", ALWAYS, "canals", "via"),
                    number("draft", ALWAYS, "draught", "maxdraft"),
                    name("estimated", NEVER)));

    public static final Layout ROUTES = new Layout(
            List.of("routes", "route", "services"),
            List.of(
                    name("id", REQUIRED, "route", "routeid", "service"),
                    name("calls", REQUIRED, "rotation", "ports"),
                    name("vesselClass", ALWAYS, "class"),
                    number("vessels", ALWAYS, "ships"),
                    number("minInterval", ALWAYS, "minimuminterval"),
                    number("maxInterval", ALWAYS, "maximuminterval"),
                    number("voyageCost", ALWAYS),
                    name("locked", ALWAYS),
                    number("buffer", ALWAYS),
                    name("arrives", ALWAYS),
                    name("leaves", ALWAYS),
                    number("stays", IN_STARTER, "portstays")));

    public static final Layout CANALS = new Layout(
            List.of("canals", "straits"),
            List.of(
                    name("id", REQUIRED, "canal", "strait", "passage", "name"),
                    number("delay", REQUIRED, "wait", "waitingtime")));

    public static final Layout SLOTS = new Layout(
            List.of("slots", "boughtSlots", "slotPurchases"),
            List.of(
                    FROM,
                    TO,
                    number("price", REQUIRED, "slotprice", "slotcost", "slotrate", "cost", "rate"),
                    new Column("capacity", Dimension.CARGO_PER_TIME, ALWAYS, List.of("allocation", "allotment")),
                    number("transitTime", ALWAYS, "transit"),
                    number("interval", ALWAYS, "frequency")));

    /** Where cargo is a matrix of volumes, each of its other figures may be a matrix named after it. */
    static final List<Layout> CARGO_MATRICES = Stream.of(
                    "revenue", "penalty", "transitCost", "maxTransitTime", "weight")
            .map(key -> new Layout(List.of(key), List.of(number(key, REQUIRED))))
            .toList();

    public static final List<Layout> ALL = Stream.concat(
                    Stream.of(
                            HubLayouts.SETTINGS,
                            PORTS,
                            HubLayouts.VESSEL_CLASSES,
                            ROUTES,
                            CARGO,
                            DISTANCES,
                            SLOTS,
                            CANALS),
                    CARGO_MATRICES.stream())
            .toList();

    private TradeLayouts() {}
}
