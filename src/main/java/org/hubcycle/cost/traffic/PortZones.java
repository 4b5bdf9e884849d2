package org.hubcycle.cost.traffic;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.hubcycle.network.Field;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.Site;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.Berthing;
import org.hubcycle.network.doubt.Doubt;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.sea.PortList;
import org.jspecify.annotations.Nullable;

/**
 * Each port's time zone: the one that it states, else that of the bundled list, else the file's home zone. Ports go by
 * a trade's ids or a hub network's names.
 */
public final class PortZones {
    /** A port that lies further than this from a listed one of its name is another. */
    private static final double NAMESAKE_MILES = 100;

    private final Map<String, Entry> ports = new LinkedHashMap<>();
    private final Map<String, ZoneId> own = new LinkedHashMap<>();
    private final Set<String> bound = new HashSet<>();
    private final @Nullable ZoneId firstStated;

    private record Entry(
            String id,
            String label,
            @Nullable Position position,
            @Nullable ZoneId stated,
            Field field) {}

    private PortZones(Operation operation) {
        if (operation instanceof Trade trade) {
            for (Port port : trade.ports()) {
                add(
                        port.id(),
                        port.label(),
                        port.position(),
                        port.berthing(),
                        Field.of("ports").item(ports.size()));
            }
            trade.routes().forEach(route -> route.timing().ties().forEach(tie -> bound.add(tie.port())));
        } else if (operation instanceof Network network) {
            for (Site site : network.sites()) {
                Place place = site.place();
                add(place.port(), place.port(), place.position(), place.berthing(), site.field());
            }
            network.routes().forEach(route -> route.timing().ties().forEach(tie -> bound.add(tie.port())));
        }
        firstStated = own.values().stream().findFirst().orElse(null);
    }

    /** A hub network that asks for no times has no zones, since all its routes leave together on one clock. */
    public static PortZones of(Operation operation) {
        PortZones zones = stated(operation);
        if (!(operation instanceof Network network) || HubTraffic.asksForTimes(network)) {
            zones.ports.forEach((id, port) -> zones.own.computeIfAbsent(id, absent -> listed(port)));
        }
        return zones;
    }

    /** Without the bundled list. */
    public static PortZones stated(Operation operation) {
        return new PortZones(operation);
    }

    /** For a plan that may be on one clock for all ports. */
    public static PortZones of(Operation operation, boolean oneClock) {
        return oneClock ? stated(operation) : of(operation);
    }

    /** What one stop states holds for every stop of its name. */
    private void add(String id, String label, @Nullable Position position, Berthing berthing, Field field) {
        ZoneId zone = berthing.timeZone();
        ports.merge(
                id,
                new Entry(id, label, position, zone, field),
                (first, later) -> new Entry(
                        id,
                        label,
                        first.position != null ? first.position : position,
                        first.stated != null ? first.stated : zone,
                        berthing.isStated() ? field : first.field));
        if (zone != null) {
            own.putIfAbsent(id, zone);
        }
        if (!berthing.windows().isEmpty()) {
            bound.add(id);
        }
    }

    /** Namesakes will do if they keep the same time. */
    private static @Nullable ZoneId listed(Entry port) {
        List<ZoneId> zones = PortList.bundled().find(port.id, port.id.equals(port.label) ? null : port.label).stream()
                .filter(entry -> entry.codes().contains(port.id) || !areApart(entry.position(), port.position))
                .map(PortList.Entry::timeZone)
                .toList();
        return zones.stream().map(Seasons::of).distinct().count() == 1 ? zones.get(0) : null;
    }

    private static boolean areApart(@Nullable Position one, @Nullable Position other) {
        return one != null && other != null && one.milesTo(other) > NAMESAKE_MILES;
    }

    /** The first zone that the file states, or else that of its first listed port. */
    public @Nullable ZoneId home() {
        return own.isEmpty() ? null : own.values().iterator().next();
    }

    /** Absent only if no port has one. */
    public @Nullable ZoneId zone(String port) {
        ZoneId zone = own.get(port);
        return zone != null ? zone : home();
    }

    public String label(String port) {
        return Objects.requireNonNull(ports.get(port)).label;
    }

    /** The windows and ties that are read on another port's clock. */
    public static List<Doubt> doubts(Operation operation) {
        if (stated(operation).bound.isEmpty()) {
            return List.of();
        }
        PortZones zones = of(operation);
        List<Entry> unknown = zones.ports.values().stream()
                .filter(port -> zones.bound.contains(port.id) && !zones.own.containsKey(port.id))
                .toList();
        return unknown.isEmpty() || zones.home() == null
                ? List.of()
                : List.of(new Doubt(
                        unknown.get(0).field,
                        "the time zone of " + names(unknown, Entry::label)
                                + " is neither stated nor clear from the list of ports, so windows and ties there are read on the clock of "
                                + zones.home() + ". State a timeZone, such as Europe/Rome."));
    }

    /** Sentences on those of these ports whose zone the file leaves unsaid, where a reader should know. */
    public List<String> notes(Set<String> called) {
        List<Entry> unstated = ports.values().stream()
                .filter(port -> called.contains(port.id) && port.stated == null)
                .toList();
        List<Entry> moved = unstated.stream()
                .filter(port -> bound.contains(port.id) && own.containsKey(port.id))
                .filter(port ->
                        firstStated == null || !Seasons.of(own.get(port.id)).equals(Seasons.of(firstStated)))
                .toList();
        List<Entry> unknown =
                unstated.stream().filter(port -> !own.containsKey(port.id)).toList();
        List<String> notes = new ArrayList<>();
        if (!moved.isEmpty()) {
            notes.add("Windows and ties at " + names(moved, port -> port.label + " (" + own.get(port.id) + ")")
                    + " are local, by the bundled list of ports. Up to release 2 they were read on "
                    + (firstStated == null ? "one clock for all ports" : "the clock of " + firstStated) + ".");
        }
        if (!unknown.isEmpty() && home() != null) {
            notes.add("For want of a timeZone, times at " + names(unknown, Entry::label) + " are those of " + home()
                    + ".");
        }
        return notes;
    }

    private static String names(List<Entry> ports, Function<Entry, String> name) {
        return Words.list(ports.stream().map(name).toList());
    }
}
