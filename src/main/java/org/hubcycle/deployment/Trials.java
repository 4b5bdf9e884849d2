package org.hubcycle.deployment;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.solver.RunClock;
import org.jspecify.annotations.Nullable;

/** Tries sailings on a warm cargo programme, and counts the work. Not thread-safe. */
final class Trials {
    final TradeModel model;
    final CargoProgramme programme;
    private final CargoProgramme solved;
    private final RunClock clock;
    private final BooleanSupplier stop;
    private long count;

    /**
     * Sailings with their cargo on its best ways.
     *
     * @param shortfall the volume that must be carried and is not
     * @param score the profit, less the shortfall at its price
     */
    record Trial(List<Sailing> sailings, double shortfall, double score) {}

    Trials(TradeModel model, RunClock clock, BooleanSupplier stop) {
        this.model = model;
        this.clock = clock;
        this.stop = stop;
        programme = new CargoProgramme(model);
        solved = new CargoProgramme(model);
    }

    Trial of(List<Sailing> sailings) {
        return Objects.requireNonNull(above(sailings, Double.NEGATIVE_INFINITY));
    }

    /** Null if it scores less than {@code least}. */
    @Nullable
    Trial above(List<Sailing> sailings, double least) {
        count++;
        clock.countEvaluations(1);
        double fixed = model.allPenalties()
                + sailings.stream().mapToDouble(Sailing::cost).sum();
        if (!programme.solve(sailings.toArray(Sailing[]::new), least + fixed)) {
            programme.copyFrom(solved);
            return null;
        }
        solved.copyFrom(programme);
        return new Trial(List.copyOf(sailings), programme.shortfall(), programme.value() - fixed);
    }

    /** The better of a trial and other sailings. */
    Trial better(Trial known, List<Sailing> sailings) {
        Trial other = above(sailings, threshold(known));
        return other != null && beats(other, known) ? other : known;
    }

    /** Leaving less of what must be carried comes first, then more profit. */
    boolean beats(Trial one, Trial other) {
        double less = other.shortfall() - one.shortfall();
        return Math.abs(less) > Intervals.TOLERANCE * other.shortfall()
                ? less > 0
                : one.score() > other.score() + rounding(other);
    }

    /** No sailings that score less can beat a trial. One that leaves cargo may be beaten at a loss. */
    double threshold(Trial trial) {
        return trial.score() + (trial.shortfall() > 0 ? -model.shortfallPrice() * trial.shortfall() : rounding(trial));
    }

    private static double rounding(Trial trial) {
        return Intervals.TOLERANCE
                * (Math.abs(trial.score())
                        + trial.sailings().stream().mapToDouble(Sailing::cost).sum());
    }

    PricedTrade priced(Trial trial) {
        of(trial.sailings());
        return programme.priced();
    }

    long count() {
        return count;
    }

    boolean shouldStop() {
        return stop.getAsBoolean();
    }
}
