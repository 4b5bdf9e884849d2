package org.hubcycle.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.scorer.BaseRange;
import org.hubcycle.cost.scorer.FleetUse;
import org.hubcycle.cost.scorer.RunningSum;
import org.hubcycle.network.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The incremental scorer that all algorithms share: one changing plan, as a multiplier for each route.
 *
 * <p>A move takes time proportional to the route's couplings and allocates nothing; reading the cost takes constant
 * time. To undo a move, set the old value again. Sums are compensated, so the cost does not drift. A free base period
 * is always the best one for the current multipliers. Not thread-safe: give each thread its own.
 */
public final class Scorer {
    private final Problem problem;
    private final CostModel model;
    private final Couplings couplings;
    private final boolean nested;
    /** NaN when the base period is free. */
    private final double fixedBase;

    private final long[] multipliers;
    /** The multipliers again, to spare the inner loop a conversion. */
    private final double[] factors;
    // The cost at base period B is constant + perVoyage / B + slope * B.
    private final RunningSum perVoyage = new RunningSum();
    private final RunningSum slope = new RunningSum();
    private final BaseRange range;
    private final @Nullable FleetUse fleet;
    private int routesOutOfLimits;

    Scorer(Problem problem) {
        this.problem = problem;
        model = problem.model();
        couplings = model.couplings();
        nested = problem.policy() == Policy.POWER_OF_TWO;
        fixedBase = problem.basePeriod().orElse(Double.NaN);
        multipliers = new long[model.routeCount()];
        factors = new double[model.routeCount()];
        range = new BaseRange(model.routeCount());
        fleet = model.hasFleet() ? new FleetUse(model.ships(), model.routeCount()) : null;
        Arrays.fill(multipliers, 1);
        addUpRoutes();
    }

    public Problem problem() {
        return problem;
    }

    public long multiplier(int route) {
        return multipliers[route];
    }

    /** A copy of all multipliers. */
    public long[] multipliers() {
        return multipliers.clone();
    }

    /** Changes one route. With a fleet it takes the ships that are cheapest for that route by itself. */
    public void setMultiplier(int route, long multiplier) {
        move(route, multiplier);
        if (fleet != null) {
            fleet.setCheapest(route, multiplier * fixedBase);
        }
    }

    /** Changes one route of a network with a fleet, and its ships with it. They sail at their best speed. */
    public void setService(int route, long multiplier, int vesselClass, int vessels) {
        move(route, multiplier);
        fleet().set(route, multiplier * fixedBase, vesselClass, vessels);
    }

    /** Likewise, or with 0 vessels as {@link #setMultiplier}. */
    @Internal
    public void set(int route, long multiplier, int vesselClass, int vessels) {
        if (vessels == 0) {
            setMultiplier(route, multiplier);
        } else {
            setService(route, multiplier, vesselClass, vessels);
        }
    }

    /** Changes all routes and scores from scratch, in time proportional to all couplings. */
    public void setMultipliers(long[] values) {
        if (values.length != multipliers.length) {
            throw new IllegalArgumentException(
                    "Got " + values.length + " multipliers for " + multipliers.length + " routes.");
        }
        for (long value : values) {
            requireAllowed(value);
        }
        System.arraycopy(values, 0, multipliers, 0, values.length);
        addUpRoutes();
        for (int route = 0; route < multipliers.length; route++) {
            addCouplings(route, 0, multipliers[route], couplings.firstLater[route]);
        }
    }

    /** The cost per time unit. It has little meaning unless the plan {@linkplain #isFeasible is feasible}. */
    public double cost() {
        return model.constant()
                + Tradeoff.cost(perVoyage.value(), slope.value(), basePeriod())
                + (fleet == null ? 0 : fleet.cost());
    }

    /** The period that the multipliers multiply: the fixed one, or the best within the limits (5.17). */
    public double basePeriod() {
        if (!Double.isNaN(fixedBase)) {
            return fixedBase;
        }
        if (range.least() > range.most()) {
            return Math.sqrt(range.least() * range.most());
        }
        double best = Tradeoff.bestInterval(perVoyage.value(), slope.value(), range.least(), range.most());
        // Where nothing costs anything, rounding dust must not send the period to infinity.
        return Double.isFinite(best) ? best : range.least();
    }

    public boolean isFeasible() {
        return violation() == 0;
    }

    /**
     * How far the plan is from keeping its limits; 0 if it keeps them. With a fixed base period it counts the routes
     * out of their limits and the ships that the fleet lacks. With a free one it is the number of octaves between the
     * two limits that conflict most.
     */
    public double violation() {
        if (!Double.isNaN(fixedBase)) {
            return (double) (routesOutOfLimits + (fleet == null ? 0 : fleet.violation()));
        }
        return Intervals.atMost(range.least(), range.most()) ? 0 : Math.log(range.least() / range.most()) / Math.log(2);
    }

    /** The index of the class that sails a route of a network with a fleet. */
    public int vesselClass(int route) {
        return fleet().vesselClass[route];
    }

    /** The number of ships on a route of a network with a fleet. */
    public int vessels(int route) {
        return fleet().vessels[route];
    }

    /** The current plan. */
    public Plan plan() {
        double base = basePeriod();
        List<Service> services = new ArrayList<>(multipliers.length);
        for (int route = 0; route < multipliers.length; route++) {
            Deployment ships = fleet == null
                    ? Deployment.OPEN
                    : new Deployment(
                            model.ships().vesselClass(vesselClass(route)).id(), vessels(route), null);
            services.add(new Service(model.routeId(route), factors[route] * base, ships));
        }
        return new Plan(services);
    }

    public Scorer copy() {
        Scorer copy = new Scorer(problem);
        copy.copyFrom(this);
        return copy;
    }

    /** Takes over the plan of another scorer of the same problem, in time proportional to the routes. */
    public void copyFrom(Scorer other) {
        if (other.problem != problem) {
            throw new IllegalArgumentException("The scorers belong to different problems.");
        }
        System.arraycopy(other.multipliers, 0, multipliers, 0, multipliers.length);
        System.arraycopy(other.factors, 0, factors, 0, factors.length);
        perVoyage.copyFrom(other.perVoyage);
        slope.copyFrom(other.slope);
        range.copyFrom(other.range);
        routesOutOfLimits = other.routesOutOfLimits;
        if (fleet != null) {
            fleet.copyFrom(other.fleet());
        }
    }

    private void move(int route, long multiplier) {
        requireAllowed(multiplier);
        if (multiplier == multipliers[route]) {
            return;
        }
        addCouplings(route, multipliers[route], multiplier, couplings.first[route + 1]);
        addRoute(route, -1);
        multipliers[route] = multiplier;
        addRoute(route, 1);
    }

    private void addUpRoutes() {
        perVoyage.clear();
        slope.clear();
        routesOutOfLimits = 0;
        for (int route = 0; route < multipliers.length; route++) {
            addRoute(route, 1);
            if (fleet != null) {
                fleet.setCheapest(route, multipliers[route] * fixedBase);
            }
        }
    }

    private void addRoute(int route, int sign) {
        double factor = (double) multipliers[route];
        factors[route] = factor;
        perVoyage.add(sign * (model.perVoyage[route] / factor));
        slope.add(sign * (model.slope[route] * factor));
        if (!Double.isNaN(fixedBase)) {
            double interval = factor * fixedBase;
            boolean within = Intervals.atMost(model.shortest[route], interval)
                    && Intervals.atMost(interval, model.longest[route]);
            routesOutOfLimits += within ? 0 : sign;
        } else if (sign > 0) {
            range.set(route, model.shortest[route] / factor, model.longest[route] / factor);
        }
    }

    /**
     * Adds a route's couplings, up to a link, at one multiplier and takes them out at another, unless that is 0. Each
     * term goes out exactly as it came in, which is why the two are summed apart.
     */
    private void addCouplings(int route, long before, long after, int endLink) {
        int[] partners = couplings.partner;
        double[] weights = couplings.weight;
        double added = 0;
        double removed = 0;
        double lost = 0;
        for (int link = couplings.first[route]; link < endLink; link++) {
            double term = weights[link] * lag(after, partners[link]);
            double sum = added + term;
            double error = RunningSum.roundingError(added, term, sum);
            added = sum;
            if (before > 0) {
                term = weights[link] * lag(before, partners[link]);
                sum = removed + term;
                error -= RunningSum.roundingError(removed, term, sum);
                removed = sum;
            }
            lost += error;
        }
        slope.replace(removed, added);
        slope.add(lost);
    }

    private double lag(long multiplier, int partner) {
        return nested
                ? Math.abs((double) multiplier - factors[partner])
                : HubFormula.lag(multiplier, multipliers[partner]);
    }

    private void requireAllowed(long multiplier) {
        if (!problem.policy().allows(multiplier)) {
            throw new IllegalArgumentException(
                    "The " + problem.policy().key() + " policy does not allow the multiplier " + multiplier + ".");
        }
    }

    private FleetUse fleet() {
        return Objects.requireNonNull(fleet, "This network has no vesselClasses.");
    }
}
