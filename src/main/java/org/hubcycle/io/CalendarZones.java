package org.hubcycle.io;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times and time zones as iCalendar writes them. */
final class CalendarZones {
    static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

    private CalendarZones() {}

    /**
     * What follows a property's name. The hour that autumn repeats would be read as its first, so its second is given
     * in UTC.
     */
    static String time(ZonedDateTime time) {
        return time.equals(time.withEarlierOffsetAtOverlap())
                ? ";TZID=" + name(time.getZone()) + ":" + TIME.format(time)
                : ":" + TIME.format(time.withZoneSameInstant(ZoneOffset.UTC)) + "Z";
    }

    /** A colon, as in UTC+01:00, would end the parameter. */
    private static String name(ZoneId zone) {
        return (zone instanceof ZoneOffset offset ? ZoneId.ofOffset("UTC", offset) : zone)
                .getId()
                .replace(":", "");
    }

    /** The lines that define a zone between two moments, so that a calendar need not know it. */
    static List<String> definition(ZoneId zone, Instant from, Instant until) {
        ZoneRules rules = zone.getRules();
        List<String> lines = new ArrayList<>(List.of("BEGIN:VTIMEZONE", "TZID:" + name(zone)));
        addSeason(lines, rules, from, rules.getOffset(from));
        for (ZoneOffsetTransition change = rules.nextTransition(from);
                change != null && !change.getInstant().isAfter(until);
                change = rules.nextTransition(change.getInstant())) {
            addSeason(lines, rules, change.getInstant(), change.getOffsetBefore());
        }
        lines.add("END:VTIMEZONE");
        return lines;
    }

    private static void addSeason(List<String> lines, ZoneRules rules, Instant start, ZoneOffset before) {
        String kind = rules.isDaylightSavings(start) ? "DAYLIGHT" : "STANDARD";
        lines.addAll(List.of(
                "BEGIN:" + kind,
                "DTSTART:" + TIME.format(LocalDateTime.ofInstant(start, before)),
                "TZOFFSETFROM:" + offset(before),
                "TZOFFSETTO:" + offset(rules.getOffset(start)),
                "END:" + kind));
    }

    private static String offset(ZoneOffset offset) {
        return offset.getTotalSeconds() == 0 ? "+0000" : offset.getId().replace(":", "");
    }
}
