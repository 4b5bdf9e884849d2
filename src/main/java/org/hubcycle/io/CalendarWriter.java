package org.hubcycle.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.network.Position;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.schedule.Call;
import org.hubcycle.schedule.DatedCalls;
import org.hubcycle.schedule.Visit;

/**
 * A timetable in iCalendar (RFC 5545): one event for each call, in its port's zone, or in floating time where ports
 * have none.
 */
final class CalendarWriter {
    private static final int LINE_BYTES = 75;

    /** Revisions count the seconds since then, which a calendar's integers hold for 68 years. */
    private static final Instant FIRST_REVISION = Instant.parse("2024-01-01T00:00:00Z");

    private static final Instant FIRST_MONDAY = Instant.parse("2024-01-01T00:00:00Z");

    private static final Pattern SPECIAL = Pattern.compile("[\\\\;,]");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final AtomicLong LAST_REVISION = new AtomicLong();

    private final DatedCalls timetable;
    private final long revision;
    private final Writer out;
    private final String stamp = CalendarZones.TIME.format(LocalDateTime.now(ZoneOffset.UTC)) + "Z";
    private final Map<Visit, String> cargoTexts = new HashMap<>();

    /** How often each has been given, which is more than once only where ships sail within a minute of each other. */
    private final Map<String, Integer> identities = new HashMap<>();

    CalendarWriter(DatedCalls timetable, long revision, Writer out) {
        this.timetable = timetable;
        this.revision = revision;
        this.out = out;
    }

    /**
     * A calendar takes an event as an update only if its SEQUENCE has risen. This one exceeds that of the file it
     * replaces too.
     */
    static long nextRevision(Path file) {
        long least = Math.max(Duration.between(FIRST_REVISION, Instant.now()).toSeconds(), revisionOf(file) + 1);
        return LAST_REVISION.updateAndGet(last -> Math.max(least, last + 1));
    }

    private static long revisionOf(Path file) {
        if (!Files.isRegularFile(file)) {
            return 0;
        }
        try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> line.matches("SEQUENCE:\\d{1,9}"))
                    .mapToLong(line -> Long.parseLong(line.substring("SEQUENCE:".length())))
                    .findFirst()
                    .orElse(0);
        } catch (IOException | UncheckedIOException unreadable) {
            // The clock alone then decides.
            return 0;
        }
    }

    void write() throws IOException {
        line("BEGIN:VCALENDAR");
        line("VERSION:2.0");
        line("PRODID:-//Hubcycle//Timetable//EN");
        line("X-WR-CALNAME:" + text(timetable.operation().name()));
        if (timetable.hasZones()) {
            defineZones();
        }
        for (Call call : timetable.calls()) {
            event(call);
        }
        line("END:VCALENDAR");
    }

    private void defineZones() throws IOException {
        List<Call> calls = timetable.calls();
        Instant from = calls.stream()
                .map(call -> timetable.arrival(call).toInstant())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Instant until = timetable.departure(calls.get(calls.size() - 1)).toInstant();
        for (ZoneId zone : calls.stream()
                .map(call -> timetable.arrival(call).getZone())
                .distinct()
                .toList()) {
            for (String line : CalendarZones.definition(zone, from.minus(Duration.ofDays(1)), until)) {
                line(line);
            }
        }
    }

    private String time(ZonedDateTime time) {
        return timetable.hasZones() ? CalendarZones.time(time) : ":" + CalendarZones.TIME.format(time);
    }

    private void event(Call call) throws IOException {
        Visit visit = call.visit();
        ZonedDateTime arrival = timetable.arrival(call);
        ZonedDateTime departure = timetable.departure(call);
        String ship = call.service().id() + ", ship " + call.vessel();
        line("BEGIN:VEVENT");
        line("UID:" + identity(call));
        line("DTSTAMP:" + stamp);
        line("LAST-MODIFIED:" + stamp);
        line("SEQUENCE:" + revision);
        line("DTSTART" + time(arrival));
        if (departure.isAfter(arrival)) {
            line("DTEND" + time(departure));
        }
        line("SUMMARY:" + text(visit.place().port() + ": " + ship));
        line("LOCATION:" + text(visit.place().port()));
        Position position = visit.place().position();
        if (position != null) {
            line("GEO:" + Words.decimals(position.lat(), 4) + ";" + Words.decimals(position.lon(), 4));
        }
        String vesselClass = call.service().vesselClass();
        line("DESCRIPTION:"
                + text("Route " + ship + (vesselClass == null ? "" : " (" + vesselClass + ")") + ", voyage "
                        + call.voyage() + (visit.isEstimated() ? ". The miles to this port are estimated" : ""))
                + cargoTexts.computeIfAbsent(visit, CalendarWriter::cargoText));
        line("TRANSP:TRANSPARENT");
        line("END:VEVENT");
    }

    /**
     * A call is known by its route, its port and the interval in which it falls, counted from a fixed Monday. So it
     * keeps its identity whatever the listing's first day, and a calendar moves an event whose time has changed.
     */
    private UUID identity(Call call) {
        double days = timetable.operation().timeUnit().toDays(call.service().interval());
        // Rounded down, since times are whole minutes and no two sailings may share an interval.
        long interval = Math.max(1, Minutes.down(days * WeekTime.DAY));
        long minute = Duration.between(FIRST_MONDAY, timetable.departure(call).toInstant())
                .toMinutes();
        String name = String.join(
                "\n",
                timetable.operation().name(),
                call.service().id(),
                call.visit().place().port(),
                timetable.earlierCallsAtPort(call) + "/" + (minute - Math.floorMod(minute, interval)));
        int repeats = identities.merge(name, 1, Integer::sum);
        return UUID.nameUUIDFromBytes((name + "/" + repeats).getBytes(StandardCharsets.UTF_8));
    }

    private static String cargoText(Visit visit) {
        StringJoiner lines = new StringJoiner("\\n", "\\n", "")
                .add(text("Discharge: " + list(visit, Visit.Cargo::discharged)))
                .add(text("Load: " + list(visit, Visit.Cargo::loaded)))
                .add(text("Aboard on leaving: " + Words.number(visit.aboard())));
        Visit.Cargo empties = visit.empties();
        if (empties.discharged() + visit.emptiesAboard() > 0) {
            lines.add(text("Empty boxes besides: " + Words.number(empties.discharged()) + " off, "
                    + Words.number(empties.loaded()) + " on, " + Words.number(visit.emptiesAboard()) + " aboard"));
        }
        return lines.toString();
    }

    private static String list(Visit visit, ToDoubleFunction<Visit.Cargo> quantity) {
        List<String> parts = visit.cargo().stream()
                .filter(cargo -> quantity.applyAsDouble(cargo) > 0)
                .map(cargo -> Words.number(quantity.applyAsDouble(cargo)) + " " + cargo.material())
                .toList();
        if (parts.size() < 2) {
            return parts.isEmpty() ? "nothing" : parts.get(0);
        }
        return Words.number(visit.cargo().stream().mapToDouble(quantity).sum()) + " (" + Words.list(parts) + ")";
    }

    /** A user's text, which can then end neither its value nor its line. */
    private static String text(String raw) {
        String escaped = SPECIAL.matcher(raw).replaceAll("\\\\$0").replace("\n", "\\n");
        return CONTROL.matcher(escaped).replaceAll(" ");
    }

    /** Folds a long line between characters, never within one. */
    private void line(String content) throws IOException {
        int bytes = 0;
        int start = 0;
        for (int at = 0; at < content.length(); at = content.offsetByCodePoints(at, 1)) {
            int point = content.codePointAt(at);
            int size = point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
            if (bytes + size > LINE_BYTES) {
                out.append(content, start, at).append("\r\n ");
                start = at;
                bytes = 1;
            }
            bytes += size;
        }
        out.append(content, start, content.length()).append("\r\n");
    }
}
