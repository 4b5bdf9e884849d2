package org.hubcycle.deployment;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.trade.Booking;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.solver.Merit;
import org.hubcycle.solver.RunClock;
import org.jspecify.annotations.Nullable;

/** Tries sailings on a warm cargo programme. Each counts as an evaluation on the clock. Not thread-safe. */
final class Trials {

    private static final int MOST_CHANGES_OF_COURSE = 4;

    final TradeModel model;
    final CargoProgramme programme;
    final RunClock clock;
    private final CargoProgramme solved;
    private @Nullable Trial latest;

    /** Sailings with their cargo on its ways. */
    record Trial(List<Sailing> sailings, Merit merit, Supplier<PricedTrade> priced) {

        /** The profit, less the shortfall at its price. */
        double score() {
            return merit.profit();
        }

        boolean beats(Trial other) {
            return merit.beats(other.merit);
        }
    }

    /** Ends a search whose clock has stopped it inside the cargo programme. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    Trials(TradeModel model, RunClock clock) {
        this.model = model;
        this.clock = clock;
        programme = new CargoProgramme(model, clock::shouldStop);
        solved = new CargoProgramme(model, clock::shouldStop);
    }

    Trial trial(PricedTrade priced) {
        double score = priced.profit() - model.scales().shortfallPrice() * priced.shortfall();
        Merit merit = Merit.of(priced.shortfall(), score, priced.evaluation().totalCost());
        return new Trial(priced.sailings(), merit, () -> priced);
    }

    /** The next solve starts from another programme's optimum. */
    void startFrom(CargoProgramme near) {
        programme.copyFrom(near);
        solved.copyFrom(near);
        latest = null;
    }

    /** Has an answer even if the clock stops it, though the cargo's ways may then not be the best. */
    Trial first(List<Sailing> sailings) {
        clock.countEvaluations(1);
        List<Sailing> fixed = withStaysFixed(sailings);
        programme.solveOrLoad(fixed.toArray(Sailing[]::new));
        return keep(fixed);
    }

    /**
     * Where time matters, a plan must hold at its own stays. So open ones are fixed at the lifts that a solve with guessed
     * times gives them.
     */
    private List<Sailing> withStaysFixed(List<Sailing> sailings) {
        if (sailings.stream().noneMatch(Sailing::guessesTimes)) {
            return sailings;
        }
        List<Sailing> guessed = sailings.stream().map(Sailing::withUsualTimes).toList();
        programme.solveOrLoad(guessed.toArray(Sailing[]::new));
        return Booking.lifting(guessed, programme.flows().shipments());
    }

    /** @throws Stopped like {@link #above} */
    Trial of(List<Sailing> sailings) {
        return Objects.requireNonNull(above(sailings, Double.NEGATIVE_INFINITY));
    }

    /**
     * Null if it scores less than {@code least}.
     *
     * @throws Stopped if the clock ends the solve
     */
    @Nullable
    Trial above(List<Sailing> given, double least) {
        if (programme.isStopped()) {
            throw new Stopped();
        }
        if (latest != null && latest.sailings().equals(given)) {
            return latest.score() >= least ? latest : null;
        }
        clock.countEvaluations(1);
        List<Sailing> sailings = withStaysFixed(given);
        if (programme.solve(sailings.toArray(Sailing[]::new), least + model.shipCost(sailings))) {
            return keep(sailings);
        }
        if (programme.isStopped()) {
            throw new Stopped();
        }
        programme.copyFrom(solved);
        return null;
    }

    private Trial keep(List<Sailing> sailings) {
        solved.copyFrom(programme);
        double shipCost = model.shipCost(sailings);
        Merit merit = Merit.of(programme.shortfall(), programme.value() - shipCost, shipCost);
        latest = new Trial(List.copyOf(sailings), merit, programme.flows()::priced);
        return latest;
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
                ? merit.profit() - model.scales().shortfallPrice() * merit.shortfall()
                : merit.profitToBeat();
    }

    /**
     * As a result that {@code evaluate} repeats. Of equally good ways a small trade gets those that are found from cold,
     * and each route takes the course that is best at its stays.
     */
    PricedTrade finished(Trial trial) {
        PricedTrade priced = fromCold(trial);
        for (int turn = 0; turn < MOST_CHANGES_OF_COURSE; turn++) {
            if (priced.sailings().stream()
                    .allMatch(sailing -> sailing.onBetterCourse().isEmpty())) {
                break;
            }
            priced = fromCold(first(priced.sailings().stream()
                    .map(sailing -> sailing.onBetterCourse().orElseGet(sailing::reopened))
                    .toList()));
        }
        return priced;
    }

    private PricedTrade fromCold(Trial trial) {
        return CargoProgramme.isSmall(model, trial.sailings())
                ? CargoProgramme.price(model, trial.sailings())
                : trial.priced().get();
    }
}
