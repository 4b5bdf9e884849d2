package org.hubcycle.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.hubcycle.network.calendar.Berthing;
import org.hubcycle.network.calendar.RouteTiming;
import org.hubcycle.network.calendar.Tie;
import org.jspecify.annotations.Nullable;

/** Checks the berths of ports, and the buffers and ties of routes, for hub networks and trades. */
@Internal
public final class TimingChecks {
    private static final int MOST_WINDOWS = 100;
    private static final int LAST_WEEK = 104;

    private final ValueChecks values;
    private final Map<String, Berthing> stated = new HashMap<>();

    public TimingChecks(List<Fault> faults) {

        values = new ValueChecks(faults);
    }

    /** A hub network may name a port at several stops. What one of them states holds for all. */
    public void port(Field field, String port, Berthing berthing) {
        values.ships(field, "berths", berthing.berths(), 1);
        if (berthing.windows().size() > MOST_WINDOWS) {
            values.reject(
                    field.key("windows"), null, "has more than " + MOST_WINDOWS + " entries", "Join those that touch.");
        }
        if (berthing.isStated()
                && !stated.computeIfAbsent(port, name -> berthing).equals(berthing)) {
            values.reject(
                    field,
                    port,
                    "has other berths, windows or timeZone than earlier in the file",
                    "State them once, or the same each time.");
        }
    }

    void route(Field field, Place hub, Route route) {
        List<Stop> stops = route.stops();
        List<String> calls = new ArrayList<>(List.of(hub.port()));
        Place before = hub;
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            calls.addAll(Collections.nCopies(
                    route.isLoop() || i == stops.size() - 1 ? 1 : 2,
                    stop.place().port()));
            // A shuttle sails each leg both ways.
            Place longer = route.isLoop() || stop.place().portTime() >= before.portTime() ? stop.place() : before;
            holdsStay(field.key("stops").item(i), "sailingTime", stop.sailingTime(), longer);
            before = stop.place();
        }
        holdsStay(field, "returnTime", route.returnTime(), hub);
        route(field, route.timing(), calls);
    }

    private void holdsStay(Field field, String key, @Nullable Double time, Place end) {
        if (time != null && time >= 0 && time < end.portTime() && end.berthing().restricts()) {
            values.reject(
                    field,
                    key,
                    time,
                    "is shorter than the portTime of " + end.port() + ", which it includes",
                    "Lengthen it, or shorten the portTime.");
        }
    }

    /** {@code calls} gives the port of each call of a voyage. */
    public void route(Field field, RouteTiming timing, List<String> calls) {
        values.amount(field, "buffer", timing.buffer());
        Map<String, List<String>> tied = new HashMap<>();
        for (Tie tie : timing.ties()) {
            List<String> ports = tied.computeIfAbsent(tie.key(), key -> new ArrayList<>());
            Field entry = field.key(tie.key()).item(ports.size());
            ports.add(tie.port());
            int count = Collections.frequency(calls, tie.port());
            Integer week = tie.week();
            if (week != null && (week < 0 || week > LAST_WEEK)) {
                values.reject(
                        entry,
                        tie.toString(),
                        "names a week outside 0 to " + LAST_WEEK,
                        "Count from week 1, in which the voyage leaves its first call.");
            } else if (count == 0) {
                values.reject(
                        entry,
                        tie.toString(),
                        "names a port at which the route does not call",
                        Words.suggest(tie.port(), new LinkedHashSet<>(calls)));
            } else if (Collections.frequency(ports, tie.port()) > count) {
                values.reject(
                        entry,
                        tie.toString(),
                        "is one more than the route's calls at " + tie.port(),
                        "Give one time for each call.");
            }
        }
    }
}
