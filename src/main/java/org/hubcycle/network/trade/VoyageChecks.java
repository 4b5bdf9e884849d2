package org.hubcycle.network.trade;

import static org.hubcycle.network.ValueChecks.each;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Internal;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.TurkishStraits;
import org.hubcycle.network.ValueChecks;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** Refuses the stays, delays, tons, owned ships and bought slots that cannot be. */
@Internal
public final class VoyageChecks {
    /** Two spellings of one time may differ in their last digits. */
    private static final double ROUNDING = 1e-9;

    /** So many parts of a weekly base period are hours. */
    private static final int FINEST_PART = 168;

    private final List<Fault> faults;
    private final ValueChecks values;
    private final TimeUnit unit;

    public VoyageChecks(List<Fault> faults, TimeUnit unit) {
        this.faults = faults;
        this.unit = unit;
        values = new ValueChecks(faults);
    }

    void check(
            @Nullable Double basePeriod,
            List<VesselClass> classes,
            List<Port> ports,
            List<Cargo> cargo,
            List<TradeRoute> routes,
            Rules rules,
            List<CanalDelay> canals,
            List<SlotOffer> slots) {
        classes(classes);
        Map<String, Port> byId = new HashMap<>();
        each(Field.of("ports"), ports, (field, port) -> {
            byId.putIfAbsent(port.id(), port);
            values.positive(field, "handlingRate", port.handlingRate());
            values.amount(field, "emptyHandlingCost", port.emptyHandlingCost());
            values.amount(field, "emptyCost", port.emptyCost());
        });
        weights(classes, cargo, rules);
        each(Field.of("routes"), routes, (field, route) -> {
            // Calls that are missing or misspelt have a fault of their own.
            if (route.calls().size() > 1 && byId.keySet().containsAll(route.calls())) {
                stays(
                        field,
                        route.stays(),
                        route.calls().stream()
                                .map(call -> Objects.requireNonNull(byId.get(call)))
                                .toList());
            }
        });
        canals(canals);
        slots(slots, basePeriod);
    }

    /** Those of a route or of a plan's, given its calls. */
    public void stays(Field route, List<Double> stays, List<Port> calls) {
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
                        hours(stay),
                        "is shorter than the portTime of " + port.label() + ", " + hours(port.portTime()),
                        "Give at least that, or lower the port's portTime, which passes before its cranes start.");
            }
        }
    }

    private String hours(double time) {
        return Words.number(24 * unit.toDays(time)) + "h";
    }

    private void classes(List<VesselClass> classes) {
        each(Field.of("vesselClasses"), classes, (field, ship) -> {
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
        });
    }

    /** A class that states no deadweight carries any. */
    private void weights(List<VesselClass> classes, List<Cargo> cargo, Rules rules) {
        double most = classes.stream()
                .mapToDouble(ship -> ship.deadweight() != null && ship.deadweight() > 0
                        ? ship.deadweight()
                        : Double.POSITIVE_INFINITY)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        weight(Field.of("rules"), "emptyWeight", rules.emptyWeight(), most);
        each(Field.of("cargo"), cargo, (field, row) -> weight(field, "weight", row.weight(), most));
    }

    private void weight(Field field, String key, double tons, double most) {
        if (Double.isFinite(tons) && tons > most) {
            values.reject(
                    field.key(key),
                    Words.number(tons),
                    "is more tons for one unit than the largest deadweight, " + Words.number(most),
                    "If kilograms are meant, write " + Words.number(tons)
                            + " kg. Otherwise check that it is for one unit, and the deadweight in tons.");
        } else {
            values.amount(field, key, tons);
        }
    }

    private void canals(List<CanalDelay> canals) {
        Set<String> ids = new HashSet<>();
        each(Field.of("canals"), canals, (field, canal) -> {
            values.id(field, TurkishStraits.unify(canal.id()), ids);
            values.amount(field, "delay", canal.delay());
        });
    }

    private void slots(List<SlotOffer> slots, @Nullable Double basePeriod) {
        double base = basePeriod != null ? basePeriod : unit.fromDays(7);
        each(Field.of("slots"), slots, (field, offer) -> {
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
}
