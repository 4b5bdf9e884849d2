package org.hubcycle.solver.timefold.moves;

import java.util.Arrays;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Couplings;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Tradeoff;
import org.hubcycle.solver.timefold.space.ChoiceRange;
import org.hubcycle.solver.timefold.space.LagTable;
import org.hubcycle.solver.timefold.space.SearchSpace;
import org.hubcycle.solver.timefold.value.Choice;

/**
 * A plan on which compound moves are worked out before Timefold scores them. It knows in constant time what any choice
 * would cost a route while the others stay, at one base period. Choices are positions in the route's
 * {@link ChoiceRange}.
 */
public final class TrialPlan {
    private static final int NOWHERE = -1;

    final SearchSpace space;
    private final CostModel model;
    private final int[] chosen;
    /** By rung of all routes; infinite where the interval breaks the route's limits. */
    private final double[] ownCost;
    /** By rung of all routes: the weighted lag to all partners, in base periods. */
    private final double[] lag;
    /** By class; negative when the plan takes more ships than there are. */
    private final long[] spareShips;

    /** By route: whether its lags have changed since the last copy. */
    private final boolean[] touched;

    private double base = Double.NaN;

    /** Starts with each route at its first choice. */
    public TrialPlan(SearchSpace space) {
        this.space = space;
        model = space.problem.model();
        chosen = new int[space.routeCount()];
        ownCost = new double[space.firstRung[chosen.length]];
        lag = new double[ownCost.length];
        touched = new boolean[chosen.length];
        spareShips = Arrays.stream(space.available).asLongStream().toArray();
        for (int route = 0; route < chosen.length; route++) {
            takeShips(choice(route), 1);
            pullPartners(route, NOWHERE);
        }
        setBase(space.lowestBase);
    }

    /** Always between the same two trial plans, so that only what either has touched is copied. */
    void copyFrom(TrialPlan other) {
        System.arraycopy(other.chosen, 0, chosen, 0, chosen.length);
        for (int route = 0; route < chosen.length; route++) {
            if (touched[route] || other.touched[route]) {
                int first = space.firstRung[route];
                System.arraycopy(other.lag, first, lag, first, space.firstRung[route + 1] - first);
                touched[route] = false;
                other.touched[route] = false;
            }
        }
        System.arraycopy(other.spareShips, 0, spareShips, 0, spareShips.length);
        if (base != other.base) {
            System.arraycopy(other.ownCost, 0, ownCost, 0, ownCost.length);
            base = other.base;
        }
    }

    double base() {
        return base;
    }

    void setBase(double newBase) {
        if (newBase == base) {
            return;
        }
        base = newBase;
        for (int route = 0; route < chosen.length; route++) {
            int rung = space.firstRung[route];
            for (long multiplier : space.ranges[route].multipliers) {
                double interval = multiplier * base;
                ownCost[rung++] = Intervals.atMost(model.shortestInterval(route), interval)
                                && Intervals.atMost(interval, model.longestInterval(route))
                        ? Tradeoff.cost(model.perVoyage(route), model.slope(route), interval)
                        : Double.POSITIVE_INFINITY;
            }
        }
    }

    int chosen(int route) {
        return chosen[route];
    }

    Choice choice(int route) {
        return space.ranges[route].choices.get(chosen[route]);
    }

    public Choice[] choices() {
        Choice[] choices = new Choice[chosen.length];
        Arrays.setAll(choices, this::choice);
        return choices;
    }

    long multiplier(int route) {
        return choice(route).multiplier();
    }

    void set(int route, int choice) {
        if (choice == chosen[route]) {
            return;
        }
        Choice before = choice(route);
        int from = rung(route);
        chosen[route] = choice;
        takeShips(before, -1);
        takeShips(choice(route), 1);
        if (rung(route) != from) {
            pullPartners(route, from);
        }
    }

    /** The part of the plan's cost that depends on this route's choice. */
    double cost(int route, int choice) {
        ChoiceRange range = space.ranges[route];
        int rung = space.firstRung[route] + range.rung[choice];
        return ownCost[rung] + base * lag[rung] + range.shipCost[choice];
    }

    double cost(int route) {
        return cost(route, chosen[route]);
    }

    /** The ships that the fleet lacks for this plan. */
    long missingShips() {
        long missing = 0;
        for (long spare : spareShips) {
            missing += Math.max(0, -spare);
        }
        return missing;
    }

    boolean usesOverdrawnClass(int route) {
        return spareShips[choice(route).vesselClass()] < 0;
    }

    /** How many more ships the fleet would lack after a change; negative for fewer. */
    long addedShortage(int route, int choice) {
        if (spareShips.length == 0) {
            return 0;
        }
        Choice from = choice(route);
        Choice to = space.ranges[route].choices.get(choice);
        return from.vesselClass() == to.vesselClass()
                ? addedShortageOf(to.vesselClass(), to.vessels() - from.vessels())
                : addedShortageOf(to.vesselClass(), to.vessels())
                        + addedShortageOf(from.vesselClass(), -from.vessels());
    }

    private long addedShortageOf(int vesselClass, int moreShips) {
        long spare = spareShips[vesselClass];
        return Math.max(0, moreShips - spare) - Math.max(0, -spare);
    }

    /** The cheapest choice on a rung, among those that the fleet has ships for if there are any. */
    int cheapestOn(int route, int rung) {
        ChoiceRange range = space.ranges[route];
        // The choices of a rung are sorted by cost.
        for (int choice = range.firstChoice[rung]; choice < range.firstChoice[rung + 1]; choice++) {
            if (addedShortage(route, choice) <= 0) {
                return choice;
            }
        }
        return range.firstChoice[rung];
    }

    private void takeShips(Choice choice, int sign) {
        if (spareShips.length > 0) {
            spareShips[choice.vesselClass()] -= (long) sign * choice.vessels();
        }
    }

    private int rung(int route) {
        return space.firstRung[route] + space.ranges[route].rung[chosen[route]];
    }

    /** Tells the partners that the route has left a rung of all routes; {@code from} is {@link #NOWHERE} at first. */
    private void pullPartners(int route, int from) {
        Couplings couplings = model.couplings();
        LagTable lags = space.lags;
        int to = rung(route);
        for (int link = couplings.first(route); link < couplings.end(route); link++) {
            int partner = couplings.partner(link);
            double weight = couplings.weight(link);
            for (int rung = space.firstRung[partner], end = space.firstRung[partner + 1]; rung < end; rung++) {
                lag[rung] += weight * (lags.between(to, rung) - (from == NOWHERE ? 0 : lags.between(from, rung)));
            }
            touched[partner] = true;
        }
    }
}
