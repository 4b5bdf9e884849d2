package org.hubcycle.cost.timing;

import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.calendar.WeekTime;

/**
 * What the ties that name a week ask of one route. They speak of one voyage, which leaves its first call in week 1
 * unless a tie there names a week too. Calls are numbered within the route.
 */
public final class TiedWeeks {
    /** The search keeps a figure for each minute of a round trip. */
    private static final int MOST_WEEKS = 104;

    private final List<TimedCall> calls;
    private final int turn;
    private final boolean named;

    /** The departures from the first call that its own week allows. */
    private final int opens;

    private final int closes;

    /** Those of them from which every tie lies within one round trip. */
    private final int earliest;

    private final int latest;

    TiedWeeks(List<TimedCall> calls, int turn) {
        this.calls = calls;
        this.turn = turn;
        int[] all = IntStream.range(0, calls.size()).flatMap(this::departures).toArray();
        named = all.length > 0;
        if (named && turn > MOST_WEEKS * WeekTime.WEEK) {
            throw new InvalidInputException(
                    "Route " + calls.get(0).routeId(),
                    "takes over " + MOST_WEEKS + " weeks a voyage, too long for ties that name a week",
                    "Remove their weeks, or check its interval and ships.");
        }
        int monday = calls.get(0).clock().time(new WeekTime(0));
        opens = departures(0).findFirst().orElse(monday);
        closes = departures(0).findFirst().orElse(monday + WeekTime.WEEK - 1);
        earliest = IntStream.of(all).map(time -> time - turn + 1).reduce(opens, Math::max);
        latest = IntStream.of(all).reduce(closes, Math::min);
    }

    private IntStream departures(int call) {
        TimedCall own = calls.get(call);
        return own.ties().stream().filter(tie -> tie.week() != null).mapToInt(own::departure);
    }

    /** Whether one voyage could keep them all, however fast it sailed. */
    public boolean fitOneVoyage() {
        return !named
                || (earliest <= latest
                        && IntStream.range(0, calls.size())
                                .allMatch(call -> departures(call).distinct().count() <= 1));
    }

    /** The least shift of the whole route that its times do not feel. With weeks, the same ship must come round. */
    public int period() {
        return named ? turn : calls.get(0).interval();
    }

    public boolean bind(int call) {
        return named && (call == 0 || departures(call).findAny().isPresent());
    }

    /** For each minute of the period, how far a call that is {@linkplain #bind bound} then leaves from its time. */
    public int[] misses(int call) {
        boolean narrow = earliest <= latest;
        int from = departures(call).findFirst().orElse(narrow ? earliest : opens);
        int room = departures(call).findAny().isPresent() ? 0 : (narrow ? latest : closes) - from;
        return IntStream.range(0, turn)
                .map(time -> Math.floorMod(time - from, turn))
                .map(since -> Math.min(Math.max(0, since - room), turn - since))
                .toArray();
    }

    /**
     * The whole intervals by which a voyage's departures lie after those of the voyage that is shown: the one that the
     * ties speak of, or else the first to leave its first call from Monday of week 1 on.
     */
    public int shift(int[] departures) {
        TimedCall first = calls.get(0);
        int interval = first.interval();
        int since = departures[0] - (named ? opens : first.clock().time(new WeekTime(0)));
        int best = since - Math.floorMod(since, interval);
        if (!named) {
            return best;
        }
        // A voyage that just misses its week is nearer than the next, and a week may hold several.
        int nearest = best;
        for (int shift = best + interval; departures[0] - shift <= closes; shift -= interval) {
            nearest = distance(departures, shift) < distance(departures, nearest) ? shift : nearest;
        }
        return nearest;
    }

    /** The first call counts before all others, since it sets the weeks. */
    private long distance(int[] departures, int shift) {
        long first = Math.max(0, Math.max(opens - (departures[0] - shift), departures[0] - shift - closes));
        long others = 0;
        for (int call = 1; call < departures.length; call++) {
            int time = departures[call] - shift;
            others += departures(call)
                    .map(due -> Math.abs(time - due))
                    .findFirst()
                    .orElse(0);
        }
        return (first << Integer.SIZE) + Math.min(others, Integer.MAX_VALUE);
    }

    /** Whether the first call leaves outside the week 1 that the other calls' ties count from. */
    public boolean startsOutOfWeek(int departure) {
        return named && departures(0).findAny().isEmpty() && (departure < opens || departure > closes);
    }
}
