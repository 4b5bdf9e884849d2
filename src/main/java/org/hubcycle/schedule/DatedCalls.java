package org.hubcycle.schedule;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.WeekTime;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a timetable on the calendar, to the minute. Without time zones, all ports share one clock that never
 * changes.
 */
public final class DatedCalls {
    private static final int MOST_YEARS = 100;
    // Well inside the dates that spreadsheets and calendars hold.
    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2999;

    private final Timetable timetable;
    private final Selection selection;
    private final LocalDateTime from;
    private final LocalDateTime end;

    /** The file's home zone, in which the listing begins and ends. */
    private final ZoneId home;

    private final Instant start;
    private final List<Call> calls;

    private DatedCalls(
            Timetable undated,
            Selection selection,
            LocalDateTime from,
            @Nullable LocalDate until,
            LocalDateTime weekOne) {
        home = Objects.requireNonNullElse(undated.zones.home(), ZoneOffset.UTC);
        start = from.atZone(home).toInstant();
        Instant monday =
                weekOne.toLocalDate().with(DayOfWeek.MONDAY).atStartOfDay().toInstant(ZoneOffset.UTC);
        int origin = (int) Duration.between(monday, start).toMinutes();
        int numberedFrom =
                (int) Duration.between(monday, weekOne.atZone(home).toInstant()).toMinutes();
        timetable = undated.hasTimes() ? undated.startingAt(origin, numberedFrom) : undated;
        this.selection = selection;
        this.from = from;
        double span;
        if (until == null) {
            span = Math.min(timetable.usualSpan(), timeOf(from.plusYears(MOST_YEARS), 0));
            end = date(span);
        } else {
            end = until.plusDays(1).atStartOfDay();
            // A call in the last half minute would be shown on the next day.
            span = timeOf(end, -0.5);
        }
        requireLength(timetable.count(span, selection::rows));
        calls = timetable
                .calls(span, (rotation, visit) -> selection.rows(rotation, visit) > 0)
                .toList();
    }

    /**
     * Lists the calls.
     *
     * @param from when all routes leave the hub together; or, with times of calls, any moment in week 1
     * @param until the last day; when absent, the listing covers the {@linkplain Timetable#usualSpan usual span}
     * @throws InvalidInputException if the listing would be empty, or pass 100 years or {@link Timetable#MOST_ROWS}
     */
    public static DatedCalls of(
            Timetable timetable, Selection selection, LocalDateTime from, @Nullable LocalDate until) {
        return of(timetable, selection, from, until, from);
    }

    /**
     * Lists a later stretch of the calls that began at {@code weekOne}, with the same weeks, ships and voyage numbers.
     *
     * @throws InvalidInputException also if that differs from {@code from} for a plan without times of calls
     */
    public static DatedCalls of(
            Timetable timetable,
            Selection selection,
            LocalDateTime from,
            @Nullable LocalDate until,
            LocalDateTime weekOne) {
        checkDates(from, until);
        checkWeekOne(from, weekOne, timetable.hasTimes());
        return new DatedCalls(timetable, selection.within(timetable.traffic), from, until, weekOne);
    }

    /** Likewise before there is a plan. */
    @Internal
    public static void checkWeekOne(LocalDateTime from, LocalDateTime weekOne, boolean hasTimes) {
        String subject = "--week-one " + weekOne.toLocalDate();
        if (!hasTimes && !weekOne.equals(from)) {
            throw new InvalidInputException(
                    subject,
                    "needs times of calls, and here all routes leave the hub together at --from",
                    "Move --from on by whole cycles, or state a timeZone at the hub to have times chosen.");
        }
        if (Math.abs(weekOne.getYear() - from.getYear()) > MOST_YEARS) {
            throw new InvalidInputException(
                    subject, "is over " + MOST_YEARS + " years from --from", "Give a nearer date.");
        }
    }

    /**
     * Checks the dates alone, which can be done before there is a plan.
     *
     * @throws InvalidInputException if {@link #of} would refuse them
     */
    public static void checkDates(LocalDateTime from, @Nullable LocalDate until) {
        LocalDate first = from.toLocalDate();
        if (first.getYear() < FIRST_YEAR || first.getYear() > LAST_YEAR) {
            throw new InvalidInputException(
                    "--from " + first, "is out of range", "Give a date from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
        if (until != null && until.isBefore(first)) {
            throw new InvalidInputException("--until " + until, "is before --from " + first, "Give a later date.");
        }
        if (until != null && until.isAfter(first.plusYears(MOST_YEARS))) {
            throw new InvalidInputException(
                    "--until " + until,
                    "is past the limit of " + MOST_YEARS + " years for a timetable",
                    "Give an earlier date.");
        }
    }

    private void requireLength(double rows) {
        String subject = "The timetable from " + from.toLocalDate() + " to " + lastDay();
        if (rows > Timetable.MOST_ROWS) {
            throw new InvalidInputException(
                    subject,
                    "would have " + (rows < 1e15 ? Words.decimals(rows, 0) : Words.number(rows))
                            + " rows, and the limit is " + Words.decimals(Timetable.MOST_ROWS, 0),
                    "Give an earlier --until, or list a part with --route or --port.");
        }
        if (rows == 0) {
            throw new InvalidInputException(
                    subject,
                    "has no call of these routes at these ports",
                    "Give a later --until, or another --route or --port.");
        }
    }

    private double timeOf(LocalDateTime date, double extraMinutes) {
        long minutes = Duration.between(start, date.atZone(home).toInstant()).toMinutes();
        return Minutes.toTime(operation().timeUnit(), minutes + extraMinutes);
    }

    /** The date of a time of the timetable, on the clock of the hub or of the first port that has a zone. */
    public LocalDateTime date(double time) {
        return LocalDateTime.ofInstant(instant(time), home);
    }

    /** Whether the ports have time zones. */
    public boolean hasZones() {
        return timetable.zones.home() != null;
    }

    /** On the port's own clock, summer time included; in UTC where ports have no zones. */
    public ZonedDateTime arrival(Call call) {
        TimeUnit unit = operation().timeUnit();
        // A stay is rounded up to the minute, as in the pro forma.
        double stay = Minutes.toTime(
                unit, Math.ceil(Minutes.of(unit, call.visit().approach().inPort()) - Minutes.ROUNDING));
        return local(call, hasTimes() ? call.departure() - stay : call.arrival());
    }

    /** Likewise. */
    public ZonedDateTime departure(Call call) {
        return local(call, call.departure());
    }

    private ZonedDateTime local(Call call, double time) {
        return instant(time).atZone(Objects.requireNonNullElse(call.visit().zone(), home));
    }

    /** How often a call's voyage has been at a port of that name before. */
    @Internal
    public long earlierCallsAtPort(Call call) {
        return timetable.visits(call.route()).subList(0, call.visit().index()).stream()
                .filter(visit ->
                        visit.place().port().equals(call.visit().place().port()))
                .count();
    }

    /** Whether the plan moves empty boxes. */
    public boolean hasEmpties() {
        return timetable.flows.stream().anyMatch(Chain::empty);
    }

    /** Whether its calls have times of their own. */
    public boolean hasTimes() {
        return timetable.hasTimes();
    }

    private Instant instant(double time) {
        // Only an absurd port stay reaches that far back; it must not leave the calendar.
        double days = Math.max(operation().timeUnit().toDays(time), -365.0 * FIRST_YEAR);
        return start.plus(Duration.ofMinutes(Math.round(days * WeekTime.DAY)));
    }

    /**
     * The hub network.
     *
     * @throws IllegalStateException for a trade
     */
    public Network network() {
        return timetable.network();
    }

    /** The hub network or the trade. */
    public Operation operation() {
        return timetable.operation();
    }

    public Selection selection() {
        return selection;
    }

    public LocalDateTime from() {
        return from;
    }

    public LocalDate lastDay() {
        return (end.isAfter(from) ? end.minusMinutes(1) : from).toLocalDate();
    }

    /** In order of departure. */
    public List<Call> calls() {
        return calls;
    }

    /**
     * Works out what must be in place just before the first calls. Each figure is the least that never runs short.
     *
     * @throws InvalidInputException past {@link Timetable#MOST_ROWS}
     */
    public List<Stock> openingStock() {
        return new OpeningStock(timetable, selection).list();
    }
}
