package org.hubcycle.cost.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.ship.Bunkers;
import org.hubcycle.cost.ship.Course;
import org.hubcycle.cost.ship.LegBills;
import org.hubcycle.cost.ship.RouteShips;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.traffic.Passage;
import org.jspecify.annotations.Nullable;

/**
 * The minutes from each departure of a voyage to the next, and what the ships cost in them. Immutable.
 *
 * <p>With speeds of their own, the legs each take the passage and the speed that cost least in their time.
 */
public final class Pacing {
    /** By leg, the passages that it may take. */
    private final LegBills[][] choices;

    private final LegBills[] taken;
    private final int[] minutes;
    private final @Nullable Integer start;
    private final boolean ownSpeeds;

    private Pacing(LegBills[][] choices, int[] minutes, @Nullable Integer start, boolean ownSpeeds) {
        this.choices = choices;
        this.minutes = minutes;
        this.start = start;
        this.ownSpeeds = ownSpeeds;
        taken = new LegBills[minutes.length];
        Arrays.setAll(taken, leg -> cheapest(choices[leg], minutes[leg]));
    }

    /** At a route's speed on its course, or without a speed, on any passages that the class fits. */
    static Pacing of(
            Sailing sailing, List<Passage> course, @Nullable Double speed, int[] minutes, @Nullable Integer start) {
        RouteShips ships = sailing.route().ships();
        Bunkers bunkers = new Bunkers(ships.rates, sailing.ship(), sailing.interval());
        LegBills[][] choices = new LegBills[minutes.length][];
        for (int leg = 0; leg < choices.length; leg++) {
            List<LegBills> bills = new ArrayList<>();
            for (Passage passage : ships.cycle().legs().get(leg)) {
                if (passage.equals(course.get(leg)) || (speed == null && Course.fits(passage, sailing.ship()))) {
                    bills.add(new LegBills(ships.rates.unit, ships.terms, leg, passage, bunkers, speed));
                }
            }
            bills.sort(Comparator.comparingDouble(LegBills::quickest));
            choices[leg] = bills.toArray(LegBills[]::new);
        }
        return new Pacing(choices, minutes, start, speed == null);
    }

    private static LegBills cheapest(LegBills[] choices, int minutes) {
        LegBills best = choices[0];
        for (int index = 1; index < choices.length && choices[index].least() <= minutes; index++) {
            best = choices[index].shipCost(minutes) < best.shipCost(minutes) ? choices[index] : best;
        }
        return best;
    }

    /** Keeps the array. */
    Pacing at(int[] newMinutes, @Nullable Integer newStart) {
        return new Pacing(choices, newMinutes, newStart, ownSpeeds);
    }

    public boolean hasOwnSpeeds() {
        return ownSpeeds;
    }

    /** Whether the voyage has its place in the week, so that connections are known. */
    public boolean isTimed() {
        return start != null;
    }

    public int minutes(int leg) {
        return minutes[leg];
    }

    /** A leg that no ship can make is priced at full speed. */
    int sailed(int leg) {
        return Math.max(minutes[leg], taken[leg].least());
    }

    /** The fewest minutes in which a leg can be sailed. */
    public int least(int leg) {
        return Minutes.up(choices[leg][0].quickest());
    }

    /** The same with the part of a minute dropped, which is no broken limit. */
    public int leastAllowed(int leg) {
        return choices[leg][0].least();
    }

    /** The minutes beyond which a ship only waits. */
    public double slowest(int leg) {
        return taken[leg].planned();
    }

    /** By call, in minutes from Monday 00:00 UTC of week 1; from 0 if it is not timed. Last, the next voyage's first. */
    public int[] departures() {
        int[] times = new int[minutes.length + 1];
        times[0] = Objects.requireNonNullElse(start, 0);
        for (int leg = 0; leg < minutes.length; leg++) {
            times[leg + 1] = times[leg] + minutes[leg];
        }
        return times;
    }

    List<Passage> passages() {
        return Arrays.stream(taken).map(LegBills::passage).toList();
    }

    /** Per time unit: fuel, carbon and fees. */
    double cost() {
        double cost = 0;
        for (int leg = 0; leg < taken.length; leg++) {
            cost += taken[leg].shipCost(sailed(leg));
        }
        return cost;
    }

    /** Tons of fuel per time unit. */
    double burnt() {
        return IntStream.range(0, taken.length)
                .mapToDouble(leg -> taken[leg].burn(sailed(leg)).tons())
                .sum();
    }

    /** Empty if the route has one speed. */
    List<TradeFigures.Pace> paces() {
        return IntStream.range(0, ownSpeeds ? taken.length : 0)
                .mapToObj(leg -> taken[leg].sailedIn(sailed(leg)))
                .toList();
    }
}
