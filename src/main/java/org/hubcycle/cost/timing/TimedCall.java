package org.hubcycle.cost.timing;

import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.network.calendar.Tie;
import org.hubcycle.network.calendar.WeekTime;

/**
 * One call of a route, which is made again after every interval.
 *
 * @param rhythm the times of week at which the call is made lie this far apart, so times that differ by this much keep
 *     the same windows and ties
 */
public record TimedCall(
        int route, String routeId, PortCall port, PortClock clock, int interval, int stay, List<Tie> ties, int rhythm) {

    /** How long it holds a berth. Even a call that takes no time needs one. */
    public int alongside() {
        return Math.max(1, stay);
    }

    public boolean isRestricted() {
        return !ties.isEmpty() || !clock.spans().isEmpty();
    }

    /** Of the sailings that follow from one departure, the one that keeps the windows worst. */
    public int worstSailing(int departure) {
        int worst = departure;
        for (int later = departure + rhythm; later < departure + WeekTime.WEEK; later += rhythm) {
            worst = clock.overrun(later - stay, stay) > clock.overrun(worst - stay, stay) ? later : worst;
        }
        return worst;
    }

    public int windowMiss(int departure) {
        return clock.overrun(worstSailing(departure) - stay, stay);
    }

    /** How far the nearest sailing lies from a tie. */
    public int tieMiss(Tie tie, int departure) {
        int late = Math.floorMod(departure - departure(tie), rhythm);
        return Math.min(late, rhythm - late);
    }

    /** The departure that keeps a tie: in its week, or else in week 1. */
    public int departure(Tie tie) {
        return clock.time(tie.timeInWeek()) + (tie.arrives() ? stay : 0);
    }

    /** The departures at which it just keeps a window or a tie, within some week. */
    public int[] edges() {
        return IntStream.concat(
                        ties.stream().mapToInt(this::departure),
                        clock.spans().stream().flatMapToInt(span -> {
                            int opens = clock.time(span.opens());
                            return IntStream.of(
                                    opens + stay + (clock.goesBack() ? clock.swing() : 0),
                                    opens + span.minutes() - (clock.goesForward() ? clock.swing() : 0));
                        }))
                .toArray();
    }

    /** The minutes by which it misses its windows and its ties. */
    public int miss(int departure) {
        int miss = windowMiss(departure);
        for (Tie tie : ties) {
            miss += tieMiss(tie, departure);
        }
        return miss;
    }
}
