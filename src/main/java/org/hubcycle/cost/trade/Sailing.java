package org.hubcycle.cost.trade;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.ship.Course;
import org.hubcycle.cost.ship.RouteTerms;
import org.hubcycle.cost.ship.ShipBills;
import org.hubcycle.cost.ship.SpareTime;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.network.VesselClass;
import org.jspecify.annotations.Nullable;

/**
 * A route of a trade with its ships, interval, course and speed. With these fixed, every cost of its cargo is linear in
 * the flows. Where its stays grow with the lifts, its speed is the least: it rises as far as they need. Immutable.
 */
public final class Sailing {
    /** The most that a guess gives them. */
    private static final double LIFTS_OF_SPARE_TIME = 0.9;

    private final TradeShips route;
    private final Ships ships;
    private final ShipBills bills;
    private final double speed;
    private final int idleLeg;
    private final Frequency frequency;
    private final double cost;
    private final double capacity;
    /** The calls before a search fixed their stays. */
    private final TradeShips open;
    /** How cargo finds it, where that is not how it sails empty. */
    private final @Nullable View view;
    /** Present if its legs have times of their own. Its speed is then only the one that it would have without. */
    private final @Nullable Pacing pacing;
    /** Worked out when first needed; a race only computes it twice. */
    private @Nullable SpareTime spareTime;

    /**
     * The choices that last while speeds and stays are tuned.
     *
     * @param course its position among the class's
     * @param keepsSpeed whether the speed was given, and may not rise for lifts
     */
    private record Ships(double interval, int vesselClass, int vessels, int course, boolean keepsSpeed) {}

    /**
     * By leg and by call.
     *
     * @param ideal whether these are better than any ship makes
     */
    private record View(
            Frequency frequency,
            IntToDoubleFunction legTime,
            IntToDoubleFunction stay,
            IntToDoubleFunction liftCost,
            boolean ideal) {}

    private Sailing(
            TradeShips route,
            TradeShips open,
            Ships ships,
            @Nullable Double speed,
            @Nullable Integer idleLeg,
            @Nullable View view) {
        this.route = route;
        this.open = open;
        this.ships = ships;
        this.view = view;
        pacing = null;
        double interval = ships.interval();
        bills = route.ships().allCourses(ships.vesselClass()).get(ships.course());
        this.speed = speed != null ? speed : bills.bestSpeed(interval, ships.vessels());
        this.idleLeg = idleLeg != null ? idleLeg : bills.idleLeg(interval);
        frequency = view != null ? view.frequency() : new Frequency(interval, false);
        RouteTerms terms = route.ships().terms;
        cost = (terms.calls + terms.voyageCost) / interval
                + bills.ownCost(interval, ships.vessels(), this.speed, this.idleLeg);
        capacity = route.ships().capacity(ships.vesselClass()) / interval;
    }

    private Sailing(Sailing plain, Pacing pacing) {
        this.pacing = pacing;
        route = plain.route;
        open = plain.open;
        ships = plain.ships;
        bills = plain.bills;
        speed = plain.speed;
        idleLeg = plain.idleLeg;
        frequency = plain.frequency;
        capacity = plain.capacity;
        view = null;
        RouteTerms terms = route.ships().terms;
        cost = perTime(terms.calls + terms.voyageCost)
                + bills.fixedCost(ships.interval(), ships.vessels())
                + pacing.cost();
    }

    /** On the course that costs least at the usual stays. */
    static Sailing of(
            TradeShips route,
            double interval,
            int vesselClass,
            int vessels,
            @Nullable Double speed,
            @Nullable Integer idleLeg) {
        int course = 0;
        if (route.ships().allCourses(vesselClass).size() > 1) {
            TradeShips usual =
                    route.hasOpenStays() ? route.lifting(call -> route.usualLifts(call, interval, vesselClass)) : route;
            course = bestCourse(usual, interval, vesselClass, vessels, speed);
        }
        return new Sailing(
                route, route, new Ships(interval, vesselClass, vessels, course, speed != null), speed, idleLeg, null);
    }

    private static int bestCourse(
            TradeShips route, double interval, int vesselClass, int vessels, @Nullable Double speed) {
        return route.ships()
                .allCourses(vesselClass)
                .indexOf(route.ships().bills(interval, vesselClass, vessels, speed));
    }

    public TradeShips route() {
        return route;
    }

    public double interval() {
        return frequency.interval();
    }

    public Frequency frequency() {
        return frequency;
    }

    public int vesselClass() {
        return ships.vesselClass();
    }

    public VesselClass ship() {
        return route.ships().rates.classes[ships.vesselClass()];
    }

    public int vessels() {
        return ships.vessels();
    }

    /** Knots. */
    public double speed() {
        return speed;
    }

    public double fullSpeed() {
        return ship().maxSpeed();
    }

    public int idleLeg() {
        return idleLeg;
    }

    /** How long a ship waits on each voyage. */
    public double idleTime() {
        double idle = bills.idleTime(ships.interval(), vessels(), speed);
        return idle > Intervals.TOLERANCE * ships.interval() ? idle : 0;
    }

    /** Per time unit, without cargo. */
    public double cost() {
        return cost;
    }

    /** The units per time unit that each leg can carry. */
    public double capacity() {
        return capacity;
    }

    /** An amount for each sailing, per time unit. */
    public double perTime(double amount) {
        return amount / ships.interval();
    }

    /** The length of a call. The one at its destination is no part of a cargo's transit time. */
    public double stay(int call) {
        return view != null
                ? view.stay().applyAsDouble(call)
                : route.ships().cycle().call(call).stay();
    }

    /** From departure to the next departure: at sea, waiting and in port. */
    public double legTime(int leg) {
        if (pacing != null) {
            return Minutes.toTime(route.ships().rates.unit, pacing.sailed(leg));
        }
        return view != null
                ? view.legTime().applyAsDouble(leg)
                : underWay(bills.course.passages().get(leg), speed) + stay(leg + 1) + (leg == idleLeg ? idleTime() : 0);
    }

    private double underWay(Passage passage, double knots) {
        return Course.timeUnderWay(passage, route.ships().rates.unit, knots);
    }

    /** The fuel and carbon of the time that one lift adds to a call. It may be a little below 0. */
    public double liftCost(int call) {
        if (view != null) {
            return view.liftCost().applyAsDouble(call);
        }
        return route.grows(call)
                ? bills.stayCost(call, ships.interval(), idleLeg) * ships.interval() / route.rate(call)
                : 0;
    }

    /** What a voyage has for its lifts and for slower steaming. */
    public SpareTime spareTime() {
        SpareTime known = spareTime;
        if (known == null) {
            double fastest = ships.keepsSpeed() ? speed : Math.max(speed, fullSpeed());
            known = bills.spareTime(ships.interval(), vessels(), speed, fastest, idleLeg);
            spareTime = known;
        }
        return known;
    }

    /** The fuel that an hour more on its round trip would save on one voyage. */
    double hourSaving() {
        SpareTime now = bills.spareTime(ships.interval(), vessels(), ship().minSpeed(), speed, idleLeg);
        boolean hurries = now.slowest() > now.quickest() && Intervals.atMost(speed, slowestSpeed());
        return hurries ? now.saving(0) * ships.interval() / route.hours() : 0;
    }

    private double slowestSpeed() {
        return bills.slowestSpeed(ships.interval(), vessels());
    }

    /**
     * For a bound: it has this cost and these limits, but cargo finds it at full speed on the quickest passages, never
     * waiting, as often as given, and with the cheapest lifts of some sailings of its calls.
     */
    public Sailing atItsQuickest(double intervalForCargo, List<Sailing> others) {
        Cycle cycle = route.ships().cycle();
        return seenAs(new View(
                new Frequency(intervalForCargo, false),
                leg -> cycle.call(leg + 1).stay()
                        + cycle.legs().get(leg).stream()
                                .mapToDouble(passage -> underWay(passage, fullSpeed()))
                                .min()
                                .orElseThrow(),
                call -> cycle.call(call).stay(),
                call -> others.stream()
                        .mapToDouble(other -> other.liftCost(call))
                        .reduce(liftCost(call), Math::min),
                true));
    }

    private Sailing seenAs(View seen) {
        return new Sailing(route, open, ships, speed, idleLeg, seen);
    }

    /** Whether its stays are open, so that the times which cargo finds are only a guess. */
    public boolean guessesTimes() {
        return route.hasOpenStays() && route.model.timeMatters() && (view == null || !view.ideal());
    }

    /** Cargo finds the times that it would have with its usual lifts, or as many of those as it has the time for. */
    public Sailing withUsualTimes() {
        return view != null || !guessesTimes() ? this : withTimesOf(withUsualStays());
    }

    /** With the stays of its usual lifts, or of as many of those as it has the time for. */
    public Sailing withUsualStays() {
        if (!route.hasOpenStays()) {
            return this;
        }
        double share = Math.min(
                1, LIFTS_OF_SPARE_TIME * spareTime().length() / route.usualLiftTime(ships.interval(), vesselClass()));
        return lifting(call -> (share > 0 ? share : 0) * route.usualLifts(call, ships.interval(), vesselClass()));
    }

    private Sailing withTimesOf(Sailing other) {
        return seenAs(new View(frequency, other::legTime, other::stay, this::liftCost, false));
    }

    /** With the stays that these lifts need, by call and for each sailing, and the speed that those need. */
    public Sailing lifting(IntToDoubleFunction lifts) {
        if (!route.hasOpenStays()) {
            return this;
        }
        Sailing fixed = new Sailing(route.lifting(lifts), open, ships, speed, idleLeg, null);
        return ships.keepsSpeed() || fixed.slowestSpeed() <= speed ? fixed : fixed.at(fixed.slowestSpeed(), idleLeg);
    }

    /** With the stays open again that {@link #lifting} fixed. Cargo finds the times that it has now. */
    @SuppressWarnings("ReferenceEquality")
    public Sailing reopened() {
        if (open == route) {
            return this;
        }
        Double least = ships.keepsSpeed() || !Intervals.atMost(speed, slowestSpeed()) ? (Double) speed : null;
        return new Sailing(open, open, ships, least, idleLeg, null).withTimesOf(this);
    }

    /** On each course on which the empty ships keep the interval, if the best depends on the lifts. */
    public List<Sailing> onEachCourse() {
        List<ShipBills> courses = route.ships().allCourses(vesselClass());
        double fastest = ships.keepsSpeed() ? speed : fullSpeed();
        return IntStream.range(0, courses.size())
                .filter(course -> course == ships.course()
                        || (route.hasOpenStays()
                                && Intervals.atMost(
                                        courses.get(course).timeNeeded(fastest), vessels() * ships.interval())))
                .mapToObj(this::onCourse)
                .toList();
    }

    /** Open again on the course that is best at its fixed stays, as {@code evaluate} would take; empty if it is on that. */
    public Optional<Sailing> onBetterCourse() {
        int best = bestCourse(route, ships.interval(), vesselClass(), vessels(), speed);
        return best == ships.course() || pacing != null || !open.hasOpenStays()
                ? Optional.empty()
                : Optional.of(reopened().onCourse(best));
    }

    private Sailing onCourse(int course) {
        Ships other = new Ships(ships.interval(), vesselClass(), vessels(), course, ships.keepsSpeed());
        return course == ships.course()
                ? this
                : new Sailing(route, open, other, ships.keepsSpeed() ? (Double) speed : null, idleLeg, null);
    }

    /** Absent unless its legs have times of their own. */
    public @Nullable Pacing pacing() {
        return pacing;
    }

    public boolean isTimed() {
        return pacing != null && pacing.isTimed();
    }

    /** The minutes between its sailings. */
    public int period() {
        return (int) Math.round(Minutes.of(route.ships().rates.unit, ships.interval()));
    }

    /**
     * Leaving its calls at these minutes, of which the last begins the ship's next voyage. Its stays must be fixed.
     *
     * @param timed whether they count from Monday 00:00 UTC, or only give the legs their times
     * @param ownSpeeds whether each leg has its own speed and passage, or is sailed no slower than the route's speed
     */
    public Sailing leaving(int[] departures, boolean timed, boolean ownSpeeds) {
        int[] minutes = new int[route.size()];
        Arrays.setAll(minutes, leg -> departures[leg + 1] - departures[leg]);
        Integer start = timed ? departures[0] : null;
        return new Sailing(
                this,
                pacing != null && pacing.hasOwnSpeeds() == ownSpeeds
                        ? pacing.at(minutes, start)
                        : Pacing.of(this, bills.course.passages(), ownSpeeds ? null : speed, minutes, start));
    }

    /** With a speed for each leg, unless it has a buffer, which slower legs would use up. */
    public Sailing leaving(int[] departures, boolean timed) {
        return leaving(departures, timed, !hasBuffer());
    }

    public boolean hasBuffer() {
        return route.limits().buffer() > 0;
    }

    /** The same with one speed and no times. */
    public Sailing untimed() {
        return pacing == null ? this : at(speed, idleLeg);
    }

    /** With other stays, in which NaN changes none, at the slowest speed that they leave. */
    public Sailing withStays(double[] stays) {
        return new Sailing(
                route.withStays(stays), open, ships, ships.keepsSpeed() ? (Double) speed : null, idleLeg, null);
    }

    /** The same, with only the stays that the trade states bound for a search. */
    public Sailing withStaysFree() {
        Sailing free = new Sailing(route, route.asStated(), ships, speed, idleLeg, view);
        return pacing == null ? free : new Sailing(free, pacing);
    }

    /** Whether a search may change a call's stay. */
    public boolean choosesStay(int call) {
        return open.grows(call);
    }

    /** The same ships at a share of the way from their slowest speed to their greatest. */
    public Sailing atPace(double share, int newIdleLeg) {
        double slowest = slowestSpeed();
        return at(slowest + share * (fullSpeed() - slowest), newIdleLeg);
    }

    /** The same ships at another speed, or waiting elsewhere. */
    public Sailing at(double newSpeed, int newIdleLeg) {
        return new Sailing(route, open, ships, newSpeed, newIdleLeg, null);
    }

    /** The same ships on the same ports, but with that route's id and stays, and a speed that may rise for lifts. */
    public Sailing on(TradeShips other) {
        Ships free = new Ships(ships.interval(), vesselClass(), vessels(), ships.course(), false);
        boolean keeps = !other.hasOpenStays() || !Intervals.atMost(speed, slowestSpeed());
        Sailing moved = new Sailing(other, other, free, keeps ? (Double) speed : null, idleLeg, null);
        if (pacing != null) {
            double[] stays = IntStream.range(0, route.size())
                    .mapToDouble(call -> other.grows(call) ? stay(call) : Double.NaN)
                    .toArray();
            return moved.withStays(stays).leaving(pacing.departures(), pacing.isTimed(), pacing.hasOwnSpeeds());
        }
        return moved.guessesTimes() ? moved.withTimesOf(this) : moved;
    }

    Cycle cycle() {
        return route.ships().cycle().settled(pacing != null ? pacing.passages() : bills.course.passages(), idleLeg);
    }

    /** Tons of fuel per time unit. */
    double burnt() {
        return pacing != null
                ? pacing.burnt()
                : bills.burn(ships.interval(), vessels(), speed, idleLeg).tons();
    }

    /** The route as a plan states it, but for its stays and the times of its legs. */
    public Service service() {
        return new Service(
                route.id(),
                ships.interval(),
                new Deployment(
                        ship().id(),
                        vessels(),
                        pacing != null && pacing.hasOwnSpeeds() ? null : speed,
                        idleTime() > 0 ? idleLeg : null),
                route.calls());
    }
}
