package org.hubcycle.design;

import java.util.Arrays;
import java.util.Objects;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.trade.Pacing;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeShips;

/** Lays out the departures of one voyage, in minutes, as {@link Sailing#leaving} takes them. */
final class Departures {
    private static final int NONE = Integer.MIN_VALUE;

    private final Sailing sailing;
    private final boolean timed;
    private final int size;
    private final int turn;
    // By leg: its minutes at full speed, and the part of those that is at sea.
    private final int[] least;
    private final double[] atSea;

    /** For a sailing whose stays are fixed. */
    Departures(Sailing given, boolean timed) {
        this.timed = timed;
        size = given.route().size();
        turn = given.period() * given.vessels();
        Pacing known = given.pacing();
        sailing = given.leaving(known == null ? new int[size + 1] : known.departures(), timed);
        Pacing pacing = Objects.requireNonNull(sailing.pacing());
        least = new int[size];
        atSea = new double[size];
        Arrays.setAll(least, pacing::least);
        // A route at full speed has no time for each leg to be rounded up.
        if (Arrays.stream(least).sum() > turn) {
            Arrays.setAll(least, pacing::leastAllowed);
        }
        Arrays.setAll(atSea, leg -> Math.max(1, least[leg] - minutes(sailing.stay(leg + 1))));
    }

    private double minutes(double time) {
        return Minutes.of(sailing.route().ships().rates.unit, time);
    }

    /** Whether full speed makes the round trip, and the route's own speed leaves its buffer. */
    boolean exist() {
        return Arrays.stream(least).sum() <= turn
                && minutes(sailing.route().limits().buffer() - sailing.idleTime()) <= Minutes.ROUNDING;
    }

    /** At one speed, leaving the first call at a time. */
    Sailing even(int start) {
        int[] times = new int[size + 1];
        Arrays.fill(times, NONE);
        times[0] = start;
        return from(0, times);
    }

    /**
     * As near as may be to the times of another route. A call at one of its ports keeps its time of week if the legs
     * around it need not differ too much in speed.
     *
     * @param firmness from 0 for one speed to 1 for any that the ship makes
     */
    Sailing like(Sailing old, double firmness) {
        int[] was = Objects.requireNonNull(old.pacing()).departures();
        int[] oldCall = new int[size];
        Arrays.setAll(oldCall, call -> counterpart(old.route(), sailing.route(), call));
        int anchor = (int) (firmness * 1e6) % size;
        for (int step = 0; step < size && oldCall[anchor] < 0; step++) {
            anchor = (anchor + 1) % size;
        }
        int[] times = new int[size + 1];
        Arrays.fill(times, NONE);
        times[0] = oldCall[anchor] < 0 ? was[0] : was[oldCall[anchor]];
        times[size] = times[0] + turn;
        double pace = slack(anchor, 0, size, turn) / sea(anchor, 0, size);
        for (int step = 1, last = 0; step < size; step++) {
            int known = oldCall[(anchor + step) % size];
            if (known >= 0) {
                int due = evenly(anchor, times, last, step, size);
                int time = due + nearest(was[known] - due, sailing.period());
                double before = slack(anchor, last, step, time - times[last]) / sea(anchor, last, step);
                double after = slack(anchor, step, size, times[size] - time) / sea(anchor, step, size);
                boolean stillNext = last == step - 1
                        && known
                                == (oldCall[(anchor + last) % size] + 1)
                                        % old.route().size();
                if (after >= (1 - firmness) * pace && before >= (stillNext ? 0 : (1 - firmness) * pace)) {
                    times[step] = time;
                    last = step;
                }
            }
        }
        return from(anchor, times);
    }

    /** The old call at the same port that has most of the same neighbours, or -1. */
    static int counterpart(TradeShips old, TradeShips route, int call) {
        int best = -1;
        int most = -1;
        for (int other = 0; other < old.size(); other++) {
            int shared = (old.port(other + 1) == route.port(call + 1) ? 1 : 0)
                    + (old.port(other + old.size() - 1) == route.port(call + route.size() - 1) ? 1 : 0);
            if (old.port(other) == route.port(call) && shared > most) {
                best = other;
                most = shared;
            }
        }
        return best;
    }

    /** The shift of least size that equals a given one modulo a period. */
    static int nearest(int shift, int period) {
        return Math.floorMod(shift + period / 2, period) - period / 2;
    }

    /**
     * With some calls shifted. The others stay, as far as full speed allows.
     *
     * @param looseBefore how many calls before them are then spread evenly; likewise {@code looseAfter}
     */
    Sailing shifted(int first, int count, int shift, int looseBefore, int looseAfter) {
        int[] times = rotated(first);
        for (int step = 0; step <= size; step++) {
            times[step] += step < count || step == size ? shift : 0;
        }
        for (int step = count; step < size; step++) {
            times[step] = Math.max(times[step], times[step - 1] + least[(first + step - 1) % size]);
        }
        for (int step = size - 1; step >= count; step--) {
            times[step] = Math.min(times[step], times[step + 1] - least[(first + step) % size]);
        }
        for (int step = count; step < size; step++) {
            times[step] = step < count + looseAfter || step >= size - looseBefore ? NONE : times[step];
        }
        return from(first, times);
    }

    /** By how much a leg could be shorter. */
    int slack(int leg) {
        return Objects.requireNonNull(sailing.pacing()).minutes(leg) - least[leg];
    }

    /** The present times, counted from another call. */
    private int[] rotated(int first) {
        int[] own = Objects.requireNonNull(sailing.pacing()).departures();
        int[] times = new int[size + 1];
        Arrays.setAll(times, step -> first + step <= size ? own[first + step] : own[first + step - size] + turn);
        return times;
    }

    /** Takes times by the steps from a call, and spreads the missing ones evenly. */
    private Sailing from(int anchor, int[] times) {
        times[size] = times[0] + turn;
        for (int step = 1, last = 0; step <= size; step++) {
            if (times[step] != NONE) {
                for (int between = last + 1; between < step; between++) {
                    times[between] = evenly(anchor, times, last, between, step);
                }
                last = step;
            }
        }
        int[] departures = new int[size + 1];
        Arrays.setAll(departures, call -> call >= anchor ? times[call - anchor] : times[call + size - anchor] - turn);
        return sailing.leaving(departures, timed);
    }

    /** The time of a step at one speed between two others. */
    private int evenly(int anchor, int[] times, int from, int step, int to) {
        double share = sea(anchor, from, step) / sea(anchor, from, to);
        return times[from]
                - (int) slack(anchor, from, step, 0)
                + (int) Math.floor(share * slack(anchor, from, to, times[to] - times[from]));
    }

    /** What some legs leave of a time at full speed. */
    private double slack(int anchor, int from, int to, int time) {
        int slack = time;
        for (int step = from; step < to; step++) {
            slack -= least[(anchor + step) % size];
        }
        return slack;
    }

    private double sea(int anchor, int from, int to) {
        double sum = 0;
        for (int step = from; step < to; step++) {
            sum += atSea[(anchor + step) % size];
        }
        return sum;
    }
}
