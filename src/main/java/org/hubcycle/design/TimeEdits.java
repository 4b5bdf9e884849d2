package org.hubcycle.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.timing.TimedCall;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.jspecify.annotations.Nullable;

/**
 * Random changes of one route's times and stays. Most shift some of its calls until a connection, a berth, a window or a
 * leg is just tight. Not thread-safe.
 */
final class TimeEdits {
    /** Small shifts lie between these minutes, evenly on a log scale. */
    private static final double LEAST_SHIFT = 15;

    private static final double MOST_SHIFT = 2000;
    private static final double MEETING = 0.3;

    /** Cargo with a transit limit often needs a tight connection and a fast leg, and gains by neither alone. */
    private static final double HURRIED_MEETING = 0.4;

    private static final int MOST_LOOSE = 4;
    private static final int MOST_REPAIRS = 3;
    /** A stay changes by up to this share of the time that a full ship's lifts would take. */
    private static final double STAY_STEP = 0.3;

    private final TradeModel model;
    private final RandomGenerator random;
    private final boolean timed;
    private final boolean hasLimits;
    private final int transferTime;
    private final WeightedChoice<Edit> edits = new WeightedChoice<>();

    /** Null if it finds nothing to change. */
    private interface Edit {
        @Nullable
        Sailing at(Design design, Sailing sailing, int call);
    }

    TimeEdits(TradeModel model, boolean timed, RandomGenerator random) {
        this.model = model;
        this.timed = timed;
        hasLimits = model.hasTransitLimits();
        this.random = random;
        transferTime = Minutes.up(
                Minutes.of(model.trade().timeUnit(), model.trade().rules().transferTime()));
        boolean restricted = timed && model.timetables().isRestricted();
        edits.add(
                        timed && model.connectionsMatter() ? 10 : 0,
                        (design, sailing, call) -> meet(design, sailing, call, true))
                .add(restricted ? 2 : 0, (design, sailing, call) -> meet(design, sailing, call, false))
                .add(restricted ? 2 : 0, (design, sailing, call) -> toEdge(sailing, call))
                .add(6, (design, sailing, call) -> shift(sailing, call, smallShift()))
                .add(hasLimits ? 3 : 0, (design, sailing, call) -> hurry(sailing, call))
                .add(
                        3,
                        (design, sailing, call) -> new Departures(sailing, timed)
                                .shifted(
                                        call,
                                        1,
                                        0,
                                        0,
                                        1
                                                + random.nextInt(Math.min(
                                                        MOST_LOOSE,
                                                        sailing.route().size() - 1))))
                .add(model.features().handlingRates() ? 10 : 0, (design, sailing, call) -> changeStay(sailing, call));
    }

    @Nullable
    Sailing edit(Design design, Sailing sailing) {
        Sailing changed = edits.draw(random)
                .at(design, sailing, random.nextInt(sailing.route().size()));
        return changed == null ? null : withinWindows(changed);
    }

    /** Moves the whole route to any other time of its interval. */
    Sailing turn(Design design, Sailing sailing) {
        int shift = random.nextInt(sailing.period());
        return fitted(
                design,
                new Departures(sailing, timed).shifted(0, sailing.route().size(), shift, 0, 0));
    }

    /** For new calls, which know nothing of other routes or of windows. Sometimes it makes one connection tight. */
    Sailing fitted(Design design, Sailing sailing) {
        boolean meets = timed && model.connectionsMatter() && random.nextDouble() < MEETING;
        Sailing met =
                meets ? meet(design, sailing, random.nextInt(sailing.route().size()), true) : null;
        return withinWindows(met == null ? sailing : met);
    }

    /** Moves calls that miss a window or a tie to where they keep it. That may spoil others. */
    private Sailing withinWindows(Sailing sailing) {
        Sailing moved = sailing;
        int size = sailing.route().size();
        int repairs = timed && model.timetables().isRestricted() ? MOST_REPAIRS : 0;
        for (int step = 0, first = random.nextInt(size); step < 2 * size && repairs > 0; step++) {
            int call = (first + step) % size;
            TimedCall own = model.timetables().call(moved, call);
            int time = departure(moved, call);
            if (own.miss(time) > 0) {
                repairs--;
                int shift = Arrays.stream(own.edges())
                        .map(edge -> Departures.nearest(edge - time, own.rhythm()))
                        .boxed()
                        .min(Comparator.<Integer>comparingInt(each -> own.miss(time + each))
                                .thenComparingInt(Math::abs))
                        .orElse(0);
                moved = new Departures(moved, true).shifted(call, 1, shift, random.nextInt(2), random.nextInt(2));
            }
        }
        return moved;
    }

    private static int departure(Sailing sailing, int call) {
        return Objects.requireNonNull(sailing.pacing()).departures()[call];
    }

    private int smallShift() {
        double minutes = LEAST_SHIFT * Math.pow(MOST_SHIFT / LEAST_SHIFT, random.nextDouble());
        return (int) (random.nextBoolean() ? minutes : -minutes);
    }

    /** Just before or after another call at the same port: for its cargo, or else for its berth. */
    private @Nullable Sailing meet(Design design, Sailing sailing, int call, boolean forCargo) {
        Sailing other = null;
        int otherCall = -1;
        int seen = 0;
        for (DesignedRoute route : design.routes) {
            for (int index = 0; route != null && index < route.size(); index++) {
                boolean itself = route.sailing.route().equals(sailing.route()) && index == call;
                if (route.sailing.route().port(index) == sailing.route().port(call)
                        && !itself
                        && random.nextInt(++seen) == 0) {
                    other = route.sailing;
                    otherCall = index;
                }
            }
        }
        if (other == null) {
            return null;
        }
        int after =
                forCargo ? transferTime : model.timetables().call(sailing, call).alongside();
        int before = forCargo
                ? transferTime
                : model.timetables().call(other, otherCall).alongside();
        boolean takesOver = random.nextBoolean();
        int time = departure(other, otherCall) + (takesOver ? after : -before);
        int shift = Departures.nearest(time - departure(sailing, call), Minutes.gcd(sailing.period(), other.period()));
        Sailing met = shift == 0 ? null : shift(sailing, call, shift);
        return met != null && forCargo && hasLimits && random.nextDouble() < HURRIED_MEETING
                ? hurryFrom(met, call, takesOver)
                : met;
    }

    /** Keeps a call's time, and sails the leg after it, or else the one before it, at full speed. */
    private Sailing hurryFrom(Sailing sailing, int call, boolean after) {
        int size = sailing.route().size();
        int before = (call + size - 1) % size;
        Departures departures = new Departures(sailing, timed);
        return after
                ? departures.shifted((call + 1) % size, 1, -departures.slack(call), 0, 0)
                : departures.shifted(before, 1, departures.slack(before), 0, 0);
    }

    private @Nullable Sailing toEdge(Sailing sailing, int call) {
        TimedCall own = model.timetables().call(sailing, call);
        int[] edges = own.edges();
        return edges.length == 0
                ? null
                : shift(
                        sailing,
                        call,
                        Departures.nearest(
                                edges[random.nextInt(edges.length)] - departure(sailing, call), own.rhythm()));
    }

    /** Sails the leg that leads to a call at full speed. */
    private Sailing hurry(Sailing sailing, int call) {
        int size = sailing.route().size();
        Departures departures = new Departures(sailing, timed);
        return departures.shifted(
                call, 1 + random.nextInt(size - 1), -departures.slack((call + size - 1) % size), 0, loose());
    }

    /** Shifts the call alone, a stretch around it, or the whole route. */
    private Sailing shift(Sailing sailing, int call, int minutes) {
        int size = sailing.route().size();
        int kind = random.nextInt(timed ? 5 : 4);
        int count = kind < 2 ? 1 : kind < 4 ? 1 + random.nextInt(size - 1) : size;
        int first = (call + size - random.nextInt(count)) % size;
        return new Departures(sailing, timed).shifted(first, count, minutes, loose(), loose());
    }

    private int loose() {
        return random.nextBoolean() ? 0 : random.nextInt(MOST_LOOSE);
    }

    /** The ship arrives at another time, and leaves as before if it can. */
    private @Nullable Sailing changeStay(Sailing sailing, int call) {
        TradeShips route = sailing.route();
        if (!sailing.choosesStay(call)) {
            return null;
        }
        double step =
                STAY_STEP * sailing.ship().capacity() / route.rate(call) * Math.pow(2 * random.nextDouble() - 1, 3);
        double[] stays = new double[route.size()];
        Arrays.fill(stays, Double.NaN);
        stays[call] = sailing.stay(call) + Math.max(-route.craneTime(call), step);
        Departures departures = new Departures(
                sailing.withStays(stays)
                        .leaving(Objects.requireNonNull(sailing.pacing()).departures(), timed),
                timed);
        return departures.exist() ? departures.shifted(call, 1, 0, 0, 0) : null;
    }
}
