package org.hubcycle.schedule;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.network.calendar.Tie;
import org.hubcycle.network.calendar.Window;

/**
 * In a replay with times of calls, checks each stay against its port's berths, and against a real clock in every
 * season.
 */
final class HarbourMaster {
    private static final int WEEK = 7 * 24 * 60;

    /**
     * Mondays on which no clock is about to change. Summer is in the second in the north, and in the first in the
     * south.
     */
    private static final List<Instant> SEASONS =
            List.of(Instant.parse("2027-01-04T00:00:00Z"), Instant.parse("2027-07-05T00:00:00Z"));

    /** Morocco's clock is then put back for Ramadan. */
    private static final Instant RAMADAN = Instant.parse("2027-02-15T00:00:00Z");

    private final Timetable timetable;
    private final Consumer<String> faults;
    private final Map<String, Log> logs = new LinkedHashMap<>();
    private final Set<Visit> seen = new HashSet<>();

    /** By route, when the voyage that its ties name by week must leave its first call. */
    private final Map<Integer, Long> voyages = new HashMap<>();

    /** By minute, how the number of ships alongside changes. */
    private record Log(PortCall port, int berths, TreeMap<Long, Integer> changes) {}

    HarbourMaster(Timetable timetable, Consumer<String> faults) {
        this.timetable = timetable;
        this.faults = faults;
    }

    void admit(Call call) {
        if (!timetable.hasTimes()) {
            return;
        }
        Cycle route = timetable.rotations.get(call.route()).cycle;
        PortCall port = route.call(call.visit().index());
        long leaves = Math.round(minutes(call.departure())) + timetable.origin;
        long arrives = leaves - (long) Math.ceil(minutes(port.stay()) - 1e-3);
        Integer berths = port.berthing().berths();
        if (berths != null) {
            Log log = logs.computeIfAbsent(port.port(), id -> new Log(port, berths, new TreeMap<>()));
            log.changes().merge(Math.min(arrives, leaves - 1), 1, Integer::sum);
            log.changes().merge(leaves, -1, Integer::sum);
        }
        ZoneId zone = Objects.requireNonNullElse(call.visit().zone(), ZoneOffset.UTC);
        List<Window> windows = port.berthing().windows();
        if (!windows.isEmpty()
                && !Stream.concat(SEASONS.stream(), Stream.of(RAMADAN))
                        .allMatch(monday -> isOpen(windows, clock(monday, arrives, zone), leaves - arrives))) {
            faults.accept(route.id() + " lies at " + port.label() + " outside its windows");
        }
        if (seen.add(call.visit())) {
            route.ties(call.visit().index())
                    .forEach(tie -> checkTie(call, tie, tie.arrives() ? arrives : leaves, zone));
        }
    }

    /** Some sailing must keep it, in winter. */
    private void checkTie(Call call, Tie tie, long time, ZoneId zone) {
        long interval = Math.round(minutes(call.service().interval()));
        boolean kept = tie.week() == null
                ? LongStream.range(0, WEEK)
                        .anyMatch(later -> clock(winter(zone), time + later * interval, zone)
                                == tie.time().minutes())
                : keepsWeek(call, tie, time, zone, interval);
        if (!kept) {
            faults.accept(call.service().id() + " misses its time at "
                    + call.visit().place().port());
        }
    }

    /** All such ties of a route must be kept by one voyage, which begins in week 1 unless one of them says when. */
    private boolean keepsWeek(Call call, Tie tie, long time, ZoneId zone, long interval) {
        Rotation rotation = timetable.rotations.get(call.route());
        long later = tie.timeInWeek().minutes() - offset(zone) - time;
        long begins = later
                + timetable.origin
                + Math.round(minutes(call.departure() - rotation.sinceFirstCall(call.visit())));
        long local =
                begins + offset(Objects.requireNonNullElse(rotation.visit(0).zone(), ZoneOffset.UTC));
        return later % interval == 0
                && voyages.computeIfAbsent(call.route(), route -> begins) == begins
                && (Math.floorDiv(local, WEEK) == 0
                        || rotation.cycle.ties(0).stream().anyMatch(first -> first.week() != null));
    }

    private static Instant winter(ZoneId zone) {
        return Collections.min(
                SEASONS,
                Comparator.comparingInt(
                        monday -> zone.getRules().getOffset(monday).getTotalSeconds()));
    }

    private static int offset(ZoneId zone) {
        return zone.getRules().getOffset(winter(zone)).getTotalSeconds() / 60;
    }

    /** The minute of the week that the port's clock shows. */
    private static int clock(Instant monday, long time, ZoneId zone) {
        ZonedDateTime local =
                monday.plusSeconds(60L * Math.floorMod(time, WEEK)).atZone(zone);
        return ((local.getDayOfWeek().getValue() - 1) * 24 + local.getHour()) * 60 + local.getMinute();
    }

    /** Walks from window to window until the stay is over. */
    private static boolean isOpen(List<Window> windows, int start, long stay) {
        long reached = start;
        do {
            long left = -1;
            for (Window window : windows) {
                left = Math.max(
                        left,
                        window.minutes()
                                - Math.floorMod(reached - window.opens().minutes(), WEEK));
            }
            if (left < Math.min(1, stay)) {
                return false;
            }
            reached += left;
        } while (reached < start + stay);
        return true;
    }

    void countShips() {
        for (Log log : logs.values()) {
            int ships = 0;
            int most = 0;
            for (int change : log.changes().values()) {
                ships += change;
                most = Math.max(most, ships);
            }
            if (most > log.berths()) {
                faults.accept(most + " ships lie at " + log.port().label() + ", which has berths for " + log.berths());
            }
        }
    }

    private double minutes(double time) {
        return timetable.operation().timeUnit().toDays(time) * 24 * 60;
    }
}
