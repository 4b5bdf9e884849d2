package org.hubcycle.cost.ship;

import java.util.Objects;
import org.hubcycle.cost.CallTimes;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.calendar.WeekTime;
import org.jspecify.annotations.Nullable;

/**
 * What one leg costs per time unit, given the minutes from one departure to the next. With more time than its route's
 * speed needs the ship waits; with less it sails just fast enough. A leg with a speed of its own is one whose
 * route's speed is the class's least.
 */
public final class LegBills {
    private final TimeUnit unit;
    private final double minute;
    private final double value;
    /** With the delay in canals, which no speed changes either. */
    private final double stay;

    private final double plannedAtSea;
    private final double planned;
    private final double quickest;
    private final int least;
    private final Passage passage;
    private final @Nullable Double speed;

    /** Absent without a fleet, like the speed. */
    private final @Nullable Bunkers bunkers;

    private final double timeAtOneKnot;
    private final double carbonAtSea;
    private final double chargedStay;

    /**
     * A leg of a priced route.
     *
     * @param ownSpeed whether it may be sailed slower than the route's speed
     */
    public static LegBills of(CostModel model, int route, RouteFigures figures, int leg, boolean ownSpeed) {
        RouteTerms terms = model.terms(route);
        Bunkers bunkers = null;
        if (figures.speed() != null) {
            FleetRates rates = model.ships().on(route).rates;
            VesselClass ship = rates.classes[rates.indexOf(Objects.requireNonNull(figures.vesselClass()))];
            bunkers = new Bunkers(rates, ship, figures.interval());
        }
        return new LegBills(
                model.operation().timeUnit(),
                terms,
                leg,
                terms.cycle.passage(leg),
                bunkers,
                ownSpeed ? null : figures.speed());
    }

    /** With bunkers and no speed, it has its own. */
    public LegBills(
            TimeUnit unit,
            RouteTerms terms,
            int leg,
            Passage passage,
            @Nullable Bunkers bunkers,
            @Nullable Double routeSpeed) {
        this.unit = unit;
        this.passage = passage;
        this.bunkers = bunkers;
        PortCall end = terms.cycle.call(leg + 1);
        minute = Minutes.toTime(unit, 1);
        value = terms.value[leg];
        stay = end.stay() + passage.delay();
        speed = bunkers == null || routeSpeed != null
                ? routeSpeed
                : (Double) bunkers.ship().minSpeed();
        timeAtOneKnot = Course.seaTime(passage, unit);
        carbonAtSea = Course.carbonShare(terms.cycle, leg);
        chargedStay = (end.ets() ? end.stay() : 0) + carbonAtSea * passage.delay();
        plannedAtSea = speed == null ? passage.time() : timeAtOneKnot / speed;
        planned = Minutes.of(unit, plannedAtSea + stay);
        quickest = bunkers == null
                ? planned
                : Minutes.of(unit, timeAtOneKnot / bunkers.ship().maxSpeed() + stay);
        least = Math.min(
                routeSpeed == null && bunkers != null
                        ? (int) Math.ceil(quickest - Minutes.GRACE)
                        : Minutes.up(quickest),
                Minutes.down(planned));
    }

    public Passage passage() {
        return passage;
    }

    /** The minutes that it takes at full speed, with the stay at its end. */
    public double quickest() {
        return quickest;
    }

    /** What the ship costs on it in fuel, carbon and fees. */
    public double shipCost(int minutes) {
        Bunkers own = Objects.requireNonNull(bunkers);
        return own.cost(burn(minutes)) + Course.fee(passage, own.ship()) / own.interval();
    }

    public TradeFigures.Pace sailedIn(int minutes) {
        return new TradeFigures.Pace(minutes * minute, Objects.requireNonNull(speed) * pace(minutes), waiting(minutes));
    }

    /** The minutes that it takes at the route's speed, with the stay at its end. */
    public double planned() {
        return planned;
    }

    /** The fewest whole minutes that it may have. */
    public int least() {
        return least;
    }

    /** The fuel and carbon of each time unit of waiting. */
    public double waitingCost() {
        return bunkers == null ? 0 : bunkers.cost(bunkers.waiting(1, carbonAtSea));
    }

    /**
     * What sailing faster costs, beyond {@link #waitingCost} for the time by which the leg falls short of the planned.
     */
    public double hurryCost(int minutes) {
        return bunkers != null && isHurried(minutes)
                ? bunkers.cost(sailing(pace(minutes)))
                        - bunkers.cost(sailing(1))
                        + waitingCost() * (planned - minutes) * minute
                : 0;
    }

    private boolean isHurried(int minutes) {
        return minutes < planned - Minutes.GRACE;
    }

    private double atSea(int minutes) {
        return isHurried(minutes) ? minutes * minute - stay : plannedAtSea;
    }

    /** As a multiple of the route's speed. */
    private double pace(int minutes) {
        return isHurried(minutes) ? plannedAtSea / atSea(minutes) : 1;
    }

    private Burn sailing(double pace) {
        return bunkers == null || speed == null
                ? Burn.NONE
                : bunkers.sailing(timeAtOneKnot, timeAtOneKnot * carbonAtSea, speed * pace);
    }

    /** Up to a minute below 0, so that the rounding of a voyage's legs cancels. */
    private double spare(int minutes) {
        return minutes * minute - stay - atSea(minutes);
    }

    private double waiting(int minutes) {
        return spare(minutes) < Minutes.GRACE * minute ? 0 : spare(minutes);
    }

    /** Adds the terms that depend on times. */
    public void addCosts(Costs costs, int minutes) {

        costs.add(CostTerm.IN_TRANSIT, value * (minutes * minute - waiting(minutes)));
        costs.add(CostTerm.WAITING, value * waiting(minutes));
        if (bunkers != null) {
            bunkers.addCosts(costs, burn(minutes));
        }
    }

    public Burn burn(int minutes) {
        return bunkers == null
                ? Burn.NONE
                : sailing(pace(minutes))
                        .plus(bunkers.inPort(stay, chargedStay))
                        .plus(bunkers.waiting(spare(minutes), spare(minutes) * carbonAtSea));
    }

    public CallTimes.Leg figures(WeekTime leaves, int time, int minutes) {
        return new CallTimes.Leg(
                leaves,
                Minutes.toTime(unit, time),
                Math.max(0, minutes * minute - stay - waiting(minutes)),
                waiting(minutes),
                speed == null ? null : speed * pace(minutes));
    }
}
