package org.hubcycle.design;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cargo.ChangeEstimate;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TokenCalls;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.solver.Merit;
import org.jspecify.annotations.Nullable;

/**
 * The incremental scorer that all designers share: one changing design, with its cargo on its best ways. A change is
 * solved from the last optimum, and given up as soon as a bound shows that it cannot reach what the caller asks. Every
 * score is exact. Not thread-safe: give each thread its own.
 */
public final class DesignScorer {
    private static final int MOST_ESTIMATED = 3;
    /** The estimate knows nothing of connections, and with fewer cargo rows a score is quick enough without it. */
    private static final int FEW_ROWS = 500;

    private static final double HALF_A_DAY = 12 * 60;
    private static final double MOST_BIAS = 0.3;
    // The bias settles where 40% of the designs that pass the estimate also pass the score.
    private static final double BIAS_UP = 0.002;
    private static final double BIAS_DOWN = 0.003;

    private final BooleanSupplier stop;
    private final ChangeEstimate estimate;
    private final SuccessRates rates = new SuccessRates();
    private Priced current;
    private Priced trial;
    private @Nullable Priced remembered;
    private boolean trialSolved;
    /** The estimate is optimistic, so it must exceed the gain that is asked for by this share. */
    private double bias;

    private @Nullable Design lastPromising;

    /** The slots that the estimate is ready for; null after a change. */
    private int @Nullable [] focus;

    private static final class Priced {
        final CargoProgramme cargo;
        Design design;
        double shipCost;
        /** The carbon charge that its token calls avoid. */
        double evaded;
        /** The minutes by which its times miss windows, ties and berths. */
        long miss;

        Priced(Design design, BooleanSupplier stop) {
            this.design = design;
            cargo = new CargoProgramme(design.space.model, stop);
            cargo.keepSpeedsToGrid();
        }

        double score() {
            return cargo.value() - shipCost - evaded - fine();
        }

        double fine() {
            return miss == 0 ? 0 : design.space.fine * (1 + miss / HALF_A_DAY);
        }

        /** False if it scores less than {@code least}, unless its token calls alone are to blame. */
        boolean solve(double least) {
            TradeModel model = design.space.model;
            shipCost = design.shipCost();
            evaded = 0;
            Times times = design.space.times;
            boolean restricted = times != null
                    && times.timed()
                    && Double.isFinite(shipCost)
                    && model.timetables().isRestricted();
            miss = restricted ? model.timetables().miss(design.sailings()) : 0;
            if (Double.isInfinite(shipCost) || !cargo.solve(design.forCargo(), least + shipCost + fine())) {
                return false;
            }
            if (Arrays.stream(design.routes).anyMatch(route -> route != null && route.mayEvade)) {
                List<DesignedRoute> routes =
                        Arrays.stream(design.routes).filter(Objects::nonNull).toList();
                List<Sailing> sailings =
                        routes.stream().map(route -> route.sailing).toList();
                for (TokenCalls.Evasion evasion :
                        TokenCalls.find(model, sailings, cargo.flows().shipments())) {
                    evaded += routes.get(evasion.route()).mayEvade ? evasion.saving() : 0;
                }
            }
            return true;
        }

        void copyFrom(Priced other) {
            design = other.design;
            shipCost = other.shipCost;
            evaded = other.evaded;
            miss = other.miss;
            cargo.copyFrom(other.cargo);
        }
    }

    DesignScorer(Design design) {
        this(design, null, () -> false);
    }

    /** Once {@code stop} is true, no other design has a score. The first solve starts from {@code near}, if given. */
    DesignScorer(Design design, @Nullable CargoProgramme near, BooleanSupplier stop) {
        this.stop = stop;
        estimate = new ChangeEstimate(design.space.model);
        current = new Priced(design, stop);
        trial = new Priced(design, stop);
        if (near != null) {
            current.cargo.copyFrom(near);
        }
        if (!current.solve(Double.NEGATIVE_INFINITY)) {
            current.cargo.solveOrLoad(design.forCargo());
        }
    }

    CargoProgramme programme() {
        return current.cargo;
    }

    public Design design() {
        return current.design;
    }

    /**
     * What designers maximise: the profit per time unit, less a prohibitive price for any {@link #shortfall}. A design
     * whose token calls lower its carbon charge is denied that saving, and is never kept as the best.
     */
    public double score() {
        return current.score();
    }

    /** The volume that must be carried and is not. */
    public double shortfall() {
        return current.cargo.shortfall();
    }

    boolean evadesCarbon() {
        return current.evaded > 0;
    }

    /** Whether its times keep every window, tie and berth. */
    boolean fits() {
        return current.miss == 0;
    }

    /** A timetable that fits comes before all else, and then the one that misses least. */
    Merit merit() {
        double unfit = fits() ? 0 : (1.0 + current.miss) * (1 + current.design.space.model.totalVolume());
        return Merit.of(shortfall() + unfit, score() + current.fine(), current.shipCost);
    }

    /**
     * Whether another design is allowed, and may score at least this much. It is an estimate in a small part of the
     * time that a score takes, and quickest when one call after another changes the same slots. It is no bound: on small trades
     * it turns down about a quarter of the designs that would do.
     */
    @SuppressWarnings("ReferenceEquality")
    public boolean isPromising(Design other, double least) {
        double shipCost = other.shipCost();
        if (Double.isInfinite(shipCost)) {
            return false;
        }
        if (other.space.times != null && other.space.model.cargoCount() < FEW_ROWS) {
            return true;
        }
        int[] changed = new int[MOST_ESTIMATED];
        int count = 0;
        int addedCalls = 0;
        double capacity = 0;
        for (int slot = 0; slot < other.routes.length; slot++) {
            DesignedRoute before = current.design.routes[slot];
            DesignedRoute after = other.routes[slot];
            if (before != after) {
                if (count == MOST_ESTIMATED || (before != null && after != null && after.differsOnlyInTimes(before))) {
                    return true;
                }
                changed[count++] = slot;
                addedCalls += (after == null ? 0 : after.size()) - (before == null ? 0 : before.size());
                capacity += (after == null ? 0 : after.sailing.capacity())
                        - (before == null ? 0 : before.sailing.capacity());
            }
        }
        double gain = least - score() - current.evaded - current.fine() + shipCost - current.shipCost;
        if (count == 0 || Double.isInfinite(gain)) {
            return gain <= 0;
        }
        int kind = SuccessRates.kind(count, addedCalls, capacity, gain / other.space.shipWorth);
        if (!rates.tries(kind)) {
            return false;
        }
        changed = Arrays.copyOf(changed, count);
        if (!Arrays.equals(changed, focus)) {
            focus = changed;
            estimate.focus(current.cargo, changed);
        }
        boolean promising = estimate.mayAdd(other.forCargo(), gain + bias * Math.abs(gain));
        if (promising) {
            rates.succeed(kind);
            lastPromising = other;
        }
        return promising;
    }

    /**
     * The score of another design of the same run, which does not become the current one. It is negative infinity if
     * that is not allowed, or scores less than {@code least}.
     */
    public double scoreOf(Design other, double least) {
        if (other.equals(current.design)) {
            return score() >= least ? score() : Double.NEGATIVE_INFINITY;
        }
        if (!trialSolved || !other.equals(trial.design)) {
            if (remembered != null && other.equals(remembered.design)) {
                trial.copyFrom(remembered);
                trialSolved = true;
                return scoreOf(other, least);
            }
            trial.copyFrom(current);
            trial.design = other;
            trialSolved = trial.solve(least);
            if (other.equals(lastPromising)) {
                bias = Math.max(0, Math.min(MOST_BIAS, bias + (trialSolved ? -BIAS_DOWN : BIAS_UP)));
            }
        }
        return trialSolved && trial.score() >= least ? trial.score() : Double.NEGATIVE_INFINITY;
    }

    /** Keeps the current design's solution, in place of any kept before, so that coming back to it takes no solve. */
    public void remember() {
        Priced copy = remembered != null ? remembered : new Priced(current.design, stop);
        copy.copyFrom(current);
        remembered = copy;
    }

    /** Makes another design the current one if it is allowed and scores at least this much, and says whether it did. */
    public boolean moveTo(Design other, double least) {
        if (Double.isInfinite(scoreOf(other, least))) {
            return false;
        }
        if (!other.equals(current.design)) {
            Priced before = current;
            current = trial;
            trial = before;
            trialSolved = true;
            focus = null;
        }
        return true;
    }
}
