package org.hubcycle.deployment;

import java.util.List;
import java.util.Objects;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.solver.Merit;
import org.hubcycle.solver.RunClock;
import org.jspecify.annotations.Nullable;

/** Tries sailings on a warm cargo programme. Each counts as an evaluation on the clock. Not thread-safe. */
final class Trials {
    final TradeModel model;
    final CargoProgramme programme;
    private final CargoProgramme solved;
    final RunClock clock;

    /** Sailings with their cargo on its best ways. */
    record Trial(List<Sailing> sailings, Merit merit) {
        /** The profit, less the shortfall at its price. */
        double score() {
            return merit.profit();
        }

        boolean beats(Trial other) {
            return merit.beats(other.merit);
        }
    }

    Trials(TradeModel model, RunClock clock) {
        this.model = model;
        this.clock = clock;
        programme = new CargoProgramme(model);
        solved = new CargoProgramme(model);
    }

    Trial of(List<Sailing> sailings) {
        return Objects.requireNonNull(above(sailings, Double.NEGATIVE_INFINITY));
    }

    /** Null if it scores less than {@code least}. */
    @Nullable
    Trial above(List<Sailing> sailings, double least) {
        clock.countEvaluations(1);
        double shipCost = sailings.stream().mapToDouble(Sailing::cost).sum();
        double fixed = model.allPenalties() + shipCost;
        if (!programme.solve(sailings.toArray(Sailing[]::new), least + fixed)) {
            programme.copyFrom(solved);
            return null;
        }
        solved.copyFrom(programme);
        return new Trial(List.copyOf(sailings), Merit.of(programme.shortfall(), programme.value() - fixed, shipCost));
    }

    /** The better of a trial and other sailings. */
    Trial better(Trial known, List<Sailing> sailings) {
        Trial other = above(sailings, threshold(known));
        return other != null && other.beats(known) ? other : known;
    }

    /** No sailings that score less can beat a trial. One that leaves cargo may be beaten at a loss. */
    double threshold(Trial trial) {
        Merit merit = trial.merit();
        return merit.shortfall() > 0
                ? merit.profit() - model.shortfallPrice() * merit.shortfall()
                : merit.profitToBeat();
    }

    PricedTrade priced(Trial trial) {
        of(trial.sailings());
        return programme.priced();
    }
}
