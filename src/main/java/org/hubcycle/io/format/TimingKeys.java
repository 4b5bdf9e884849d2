package org.hubcycle.io.format;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hubcycle.io.table.NameLists;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.calendar.Berthing;
import org.hubcycle.network.calendar.RouteTiming;
import org.hubcycle.network.calendar.Tie;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.calendar.Window;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a timetable: a port's berths and windows, a route's buffer and ties, a plan's times. */
public final class TimingKeys {
    private TimingKeys() {}

    static Berthing berthing(Section port) {
        List<List<Window>> windows = each(
                port,
                "windows",
                text -> Optional.of(Window.parse(text)).filter(found -> !found.isEmpty()),
                "Mon 06:00-Fri 22:00, or Mon-Fri 06:00-22:00 for each of those days");
        return new Berthing(
                port.wholeNumber("berths"),
                windows.stream().flatMap(List::stream).toList(),
                zone(port));
    }

    private static @Nullable ZoneId zone(Section port) {
        String typed = port.text("timeZone");
        if (typed == null) {
            return null;
        }
        try {
            return ZoneId.of(typed.strip());
        } catch (DateTimeException e) {
            String spelt = typed.strip().replace(' ', '_').toLowerCase(Locale.ROOT);
            List<String> meant = ZoneId.getAvailableZoneIds().stream()
                    .filter(id -> ("/" + id.toLowerCase(Locale.ROOT)).endsWith("/" + spelt))
                    .sorted()
                    .toList();
            port.reject(
                    "timeZone",
                    "is not a time zone",
                    meant.isEmpty()
                            ? "Write it like Europe/Amsterdam, or UTC+1 for a clock that never changes."
                            : "Did you mean '" + meant.get(0) + "'?");
            return null;
        }
    }

    static RouteTiming timing(Section route, TimeUnit unit) {
        List<Tie> ties = new ArrayList<>(each(
                route, "arrives", text -> Tie.parse(text, true), "Rotterdam Mon 06:00, or Oakland Mon 06:00 week 3"));
        ties.addAll(each(
                route, "leaves", text -> Tie.parse(text, false), "Rotterdam Fri 18:00, or Oakland Fri 18:00 week 3"));
        return new RouteTiming(route.duration("buffer", unit), ties);
    }

    public static List<WeekTime> departures(Section service) {
        return each(service, "departures", WeekTime::parse, "Mon 18:00, or Tue 08:00 week 2");
    }

    /**
     * The clock of each of a route's departures, of which one may stand for all. Empty if they are local, and absent if
     * the route does not say.
     */
    public static @Nullable List<ZoneId> clocks(Section service, int departures) {
        List<String> texts = each(service, "clocks", text -> Optional.of(text.strip()), "UTC+01:00");
        if (texts.isEmpty() || departures == 0) {
            return null;
        }
        if (texts.stream().allMatch("local"::equalsIgnoreCase)) {
            return List.of();
        }
        String fix = "Give one like UTC+01:00 for each departure, or write local for each port's own clock.";
        try {
            List<ZoneId> clocks = texts.stream().map(ZoneId::of).toList();
            if (clocks.size() == 1 || clocks.size() == departures) {
                return clocks.size() == 1 ? Collections.nCopies(departures, clocks.get(0)) : clocks;
            }
            service.reject("clocks", "has " + clocks.size() + " clocks for " + departures + " departures", fix);
        } catch (DateTimeException e) {
            service.reject("clocks", "holds something that is not a time zone", fix);
        }
        return List.of();
    }

    private static <T> List<T> each(Section section, String key, Function<String, Optional<T>> parser, String example) {
        List<T> items = new ArrayList<>();
        String fix = "Write each like " + example + ".";
        if (section.get(key) instanceof Node.Mapping) {
            section.reject(key, "must be a list of texts", fix);
            return items;
        }
        for (String text : NameLists.bind(section, key, Set.of())) {
            Optional<T> item = parser.apply(text);
            item.ifPresent(items::add);
            if (item.isEmpty()) {
                section.reject(key, "holds '" + Names.shorten(text) + "', which cannot be read", fix);
            }
        }
        return items;
    }

    public static @Nullable Node texts(List<?> items) {
        return items.isEmpty() ? null : MappingBuilder.list(items, item -> MappingBuilder.text(item.toString()));
    }
}
