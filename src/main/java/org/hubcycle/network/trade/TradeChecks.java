package org.hubcycle.network.trade;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.TimingChecks;
import org.hubcycle.network.TurkishStraits;
import org.hubcycle.network.ValueChecks;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** Checks each value of a trade by itself: its range, and that ids are unique and ports known. */
@Internal
public final class TradeChecks {
    static final int MOST_PORTS = 1000;
    static final int MOST_CARGO_ROWS = 100_000;
    static final int MOST_DISTANCES = 300_000;
    static final int MOST_ROUTES = 1000;
    static final int MOST_CALLS = 200;
    static final int MOST_CLASSES = 100;
    static final int MOST_CANALS = 1000;
    static final int MOST_SLOT_OFFERS = 10_000;

    /** Two spellings of one time may differ in their last digits. */
    private static final double ROUNDING = 1e-9;

    /** So many parts of a weekly base period are hours. */
    private static final int FINEST_PART = 168;

    private record Way(
            String from,
            String to,
            Set<String> canals,
            @Nullable Double draft) {}

    private final List<Fault> faults;
    private final ValueChecks values;
    private final TimingChecks timing;
    private final PortNames names;
    private final NameIndex ports;
    private final Set<String> spellings;
    private final TimeUnit unit;

    /** A class that states no deadweight carries any. */
    private double mostTons = Double.POSITIVE_INFINITY;

    TradeChecks(List<Fault> faults, PortNames names, TimeUnit unit) {
        this.faults = faults;
        this.values = new ValueChecks(faults);
        this.timing = new TimingChecks(faults);
        this.names = names;
        this.ports = names.index();
        this.spellings = ports.spellings();
        this.unit = unit;
    }

    void settings(@Nullable Double basePeriod, Fleet fleet, double carbonPrice, double co2PerTonOfFuel, Rules rules) {
        values.positive(Field.ROOT, "basePeriod", basePeriod);
        limit(Field.of("vesselClasses"), fleet.classes(), MOST_CLASSES);
        values.fleet(fleet);
        ValueChecks.each(Field.of("vesselClasses"), fleet.classes(), this::ship);
        mostTons = fleet.classes().stream()
                .map(VesselClass::deadweight)
                .mapToDouble(tons -> tons != null && tons > 0 ? tons : Double.POSITIVE_INFINITY)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        values.amount(Field.ROOT, "carbonPrice", carbonPrice);
        values.amount(Field.ROOT, "co2PerTonOfFuel", co2PerTonOfFuel);
        Field field = Field.of("rules");
        values.positive(field, "maxInterval", rules.maxInterval());
        values.count(field, "maxRepeatedCalls", rules.maxRepeatedCalls(), 0, Integer.MAX_VALUE);
        values.count(field, "maxCalls", rules.maxCalls(), 2, MOST_CALLS);
        values.ships(field, "maxVessels", rules.maxVessels(), 1);
        values.amount(field, "transferTime", rules.transferTime());
        values.amount(field, "connectionWait", rules.connectionWait());
        values.amount(field, "buffer", rules.buffer());
        weight(field, "emptyWeight", rules.emptyWeight());
    }

    private void ship(Field field, VesselClass ship) {
        values.positive(field, "deadweight", ship.deadweight());
        values.amount(field, "plugs", ship.plugs());
        values.ships(field, "owned", ship.owned(), 0);
        values.amount(field, "subletPerDay", ship.subletPerDay());
        Integer available = ship.available();
        if (available != null && available >= 0 && ship.owned() > available) {
            values.reject(
                    field.key("owned"),
                    String.valueOf(ship.owned()),
                    "is more than the " + Words.count(available, "ship") + " available",
                    "Count the owned ships in 'available' too, or lower 'owned'.");
        }
    }

    private void weight(Field field, String key, double tons) {
        if (Double.isFinite(tons) && tons > mostTons) {
            values.reject(
                    field.key(key),
                    Words.number(tons),
                    "is more tons for one unit than the largest deadweight, " + Words.number(mostTons),
                    "If kilograms are meant, write " + Words.number(tons)
                            + " kg. Otherwise check that it is for one unit, and the deadweight in tons.");
        } else {
            values.amount(field, key, tons);
        }
    }

    void ports(List<Port> all) {
        values.notEmpty(Field.of("ports"), all, "port");
        Set<String> ids = new HashSet<>();
        each(Field.of("ports"), all, MOST_PORTS, (field, port) -> {
            values.id(field, port.id(), ids);
            if (port.name() != null) {
                values.name(field.key("name"), port.name());
            }
            values.position(field, port.position());
            values.amount(field, "portTime", port.portTime());
            values.signed(field, "callCost", port.callCost());
            values.signed(field, "callCostPerCapacity", port.callCostPerCapacity());
            values.amount(field, "handlingCost", port.handlingCost());
            values.amount(field, "transferCost", port.transferCost());
            values.amount(field, "holdingCost", port.holdingCost());
            values.positive(field, "draft", port.draft());
            timing.port(field, port.id(), port.berthing());
            values.positive(field, "handlingRate", port.handlingRate());
            values.amount(field, "emptyHandlingCost", port.emptyHandlingCost());
            values.amount(field, "emptyCost", port.emptyCost());
        });
    }

    void cargo(List<Cargo> all) {
        Set<String> ids = new HashSet<>();
        each(Field.of("cargo"), all, MOST_CARGO_ROWS, (field, cargo) -> {
            if (cargo.id() != null) {
                values.id(field, cargo.id(), ids);
            }
            pair(field, cargo.from(), cargo.to());
            values.amount(field, "volume", cargo.volume());
            values.amount(field, "revenue", cargo.revenue());
            values.amount(field, "penalty", cargo.penalty());
            values.amount(field, "transitCost", cargo.transitCost());
            values.positive(field, "maxTransitTime", cargo.maxTransitTime());
            weight(field, "weight", cargo.weight());
        });
    }

    void distances(List<Distance> all) {
        Set<Way> ways = new HashSet<>();
        each(Field.of("distances"), all, MOST_DISTANCES, (field, way) -> {
            pair(field, way.from(), way.to());
            values.positive(field, "miles", way.miles());
            values.positive(field, "draft", way.draft());
            Set<String> canals = new HashSet<>();
            for (String canal : way.canals()) {
                values.name(field.key("canal"), canal);
                if (!canals.add(TurkishStraits.unify(canal))) {
                    values.reject(field.key("canal"), canal, "is named twice", "Name each canal once.");
                }
            }
            if (!ways.add(new Way(way.from(), way.to(), canals, way.draft()))) {
                values.reject(
                        field,
                        null,
                        "is a duplicate of an earlier distance from " + way.from() + " to " + way.to(),
                        "Keep one of the two, or give the canal or draft that tells them apart.");
            }
        });
    }

    void routes(List<TradeRoute> all) {
        Set<String> ids = new HashSet<>();
        each(Field.of("routes"), all, MOST_ROUTES, (field, route) -> {
            values.id(field, route.id(), ids);
            calls(field.key("calls"), route.calls());
            values.routeLimits(field, route.vesselClass(), route.vessels(), route.minInterval(), route.maxInterval());
            values.amount(field, "voyageCost", route.voyageCost());
            timing.route(field, route.timing(), route.calls());
            // Calls that are missing or misspelt have a fault of their own.
            if (route.calls().size() > 1 && ports.ids().containsAll(route.calls())) {
                stays(
                        field,
                        route.stays(),
                        route.calls().stream().map(names::port).toList(),
                        unit,
                        values);
            }
        });
    }

    /** Those of a route or of a plan's, given its calls. */
    public static void stays(Field route, List<Double> stays, List<Port> calls, TimeUnit unit, ValueChecks values) {
        Field field = route.key("stays");
        if (!stays.isEmpty() && stays.size() != calls.size()) {
            values.reject(
                    field,
                    null,
                    "has " + Words.count(stays.size(), "stay") + " for " + Words.count(calls.size(), "call"),
                    "Give one for each call, in order, like 20h; 12h; 1d, or leave them all out."
                            + (stays.size() == calls.size() + 1
                                    ? " A last call that only closes the cycle has none."
                                    : ""));
            return;
        }
        for (int call = 0; call < stays.size(); call++) {
            double stay = stays.get(call);
            Port port = calls.get(call);
            if (!Double.isFinite(stay) || stay < 0) {
                values.amount(route, "stays", stay);
            } else if (port.handlingRate() != null && stay < port.portTime() * (1 - ROUNDING)) {
                values.reject(
                        field.item(call),
                        hours(stay, unit),
                        "is shorter than the portTime of " + port.label() + ", " + hours(port.portTime(), unit),
                        "Give at least that, or lower the port's portTime, which passes before its cranes start.");
            }
        }
    }

    private static String hours(double time, TimeUnit unit) {
        return Words.number(24 * unit.toDays(time)) + "h";
    }

    void canals(List<CanalDelay> all) {
        Set<String> ids = new HashSet<>();
        each(Field.of("canals"), all, MOST_CANALS, (field, canal) -> {
            values.id(field, TurkishStraits.unify(canal.id()), ids);
            values.amount(field, "delay", canal.delay());
        });
    }

    void slots(List<SlotOffer> all, @Nullable Double basePeriod) {
        double base = basePeriod != null ? basePeriod : unit.fromDays(7);
        each(Field.of("slots"), all, MOST_SLOT_OFFERS, (field, offer) -> {
            pair(field, offer.from(), offer.to());
            int before = faults.size();
            Double interval = offer.interval();
            values.positive(field, "interval", interval);
            if (interval != null && faults.size() == before && base > 0 && !sharePeriod(interval, base)) {
                values.reject(
                        field.key("interval"),
                        unit.describe(interval),
                        "shares no period with the basePeriod of " + unit.describe(base),
                        "Give a multiple or a simple part of it, or leave it out.");
            }
            values.amount(field, "price", offer.price());
            values.amount(field, "capacity", offer.capacity());
            values.amount(field, "transitTime", offer.transitTime());
        });
    }

    private static boolean sharePeriod(double interval, double base) {
        return IntStream.rangeClosed(1, FINEST_PART)
                .mapToDouble(parts -> interval / base * parts)
                .anyMatch(count -> Math.abs(count - Math.rint(count)) <= ROUNDING * count);
    }

    private void calls(Field field, List<String> calls) {
        each(field, calls, MOST_CALLS, this::port);
        if (calls.size() < 2) {
            values.reject(
                    field,
                    null,
                    "has fewer than two ports",
                    "List the ports in sailing order, such as Rotterdam - Dublin - Belfast.");
            return;
        }
        for (int i = 0; i < calls.size(); i++) {
            if (calls.get(i).equals(calls.get((i + 1) % calls.size()))) {
                values.reject(field.item(i), calls.get(i), "is called twice in a row", "Remove one of the two calls.");
            }
        }
    }

    private void pair(Field field, String from, String to) {
        port(field.key("from"), from);
        port(field.key("to"), to);
        if (from.equals(to) && ports.ids().contains(to)) {
            values.reject(field.key("to"), to, "is the same port as 'from'", "Give another port, or remove the row.");
        }
    }

    private void port(Field field, String typed) {
        Set<String> meant = ports.candidates(typed);
        if (typed.isBlank()) {
            values.name(field, typed);
        } else if (meant.isEmpty()) {
            values.reject(field, typed, "is not among the ports", values.suggest(typed, spellings, "ports"));
        } else if (meant.size() > 1) {
            values.reject(field, typed, "could be any of the ports " + Words.list(meant), "Give the port's id.");
        }
    }

    private <T> void each(Field field, List<T> items, int most, BiConsumer<Field, T> check) {
        limit(field, items, most);
        ValueChecks.each(field, items, check);
    }

    /** Ends the checks, whose own time grows with these sizes. */
    private void limit(Field field, List<?> items, int most) {
        if (items.size() > most) {
            values.reject(
                    field,
                    null,
                    "has " + Words.decimals(items.size(), 0) + " entries, and the limit is " + Words.decimals(most, 0),
                    "Leave out those that matter least, or split the trade.");
            throw new InvalidInputException(faults);
        }
    }
}
