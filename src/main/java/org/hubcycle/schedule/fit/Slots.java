package org.hubcycle.schedule.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubcycle.cost.timing.TiedWeeks;
import org.hubcycle.cost.timing.TimedCall;

/** The departures that keep one call's windows and ties, or where none does, those that come nearest. */
public final class Slots {
    /** Any time will do. */
    public static final Slots ANY = new Slots(new int[1]);

    private final int[] miss;
    private final int[] untilNext;
    private final int[] sinceLast;
    private final int[] edges;
    private final int leastMiss;

    private Slots(int[] miss) {
        this.miss = miss;
        int period = miss.length;
        leastMiss = Arrays.stream(miss).min().orElseThrow();
        untilNext = new int[period];
        sinceLast = new int[period];
        // The first lap only finds a slot to count from.
        for (int step = 0; step < 2 * period; step++) {
            int time = step % period;
            sinceLast[time] = allows(time) ? 0 : sinceLast[Math.floorMod(time - 1, period)] + 1;
            int back = period - 1 - time;
            untilNext[back] = allows(back) ? 0 : untilNext[(back + 1) % period] + 1;
        }
        edges = IntStream.range(0, period)
                .filter(time -> allows(time) && !(allows(time - 1) && allows(time + 1)))
                .toArray();
    }

    /** {@code position} is the call's on its route. */
    static Slots of(TimedCall call, TiedWeeks weeks, int position) {
        int[] weekly = call.isRestricted()
                ? IntStream.range(0, call.rhythm()).map(call::miss).toArray()
                : new int[1];
        if (!weeks.bind(position)) {
            return call.isRestricted() ? new Slots(weekly) : ANY;
        }
        int[] miss = weeks.misses(position);
        Arrays.setAll(miss, time -> miss[time] + weekly[time % weekly.length]);
        return new Slots(miss);
    }

    /** Whether some time keeps all of its windows and ties. */
    boolean exist() {
        return leastMiss == 0;
    }

    public int period() {
        return miss.length;
    }

    /** The minutes by which a time is worse than the best. */
    public int miss(int time) {
        return miss[Math.floorMod(time, miss.length)] - leastMiss;
    }

    public boolean allows(int time) {
        return miss(time) == 0;
    }

    int atOrAfter(int time) {
        return time + untilNext[Math.floorMod(time, miss.length)];
    }

    int atOrBefore(int time) {
        return time - sinceLast[Math.floorMod(time, miss.length)];
    }

    /** The first and last time of each slot. Not a copy. */
    public int[] edges() {
        return edges;
    }
}
