package org.hubcycle.design.annealing;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignMoves;
import org.hubcycle.design.DesignScorer;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.network.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One thread's simulated annealing with basin hopping (Wales and Doye, 1997). A hop is a perturbation and then a local
 * search on the routes that it changed, accepted or undone as a whole. Each acceptance threshold is drawn before its
 * move is scored, so that the estimate and the bound can reject the move early. Temperatures are shares of {@link
 * DesignSearch#shipWorth}.
 */
@Internal
public final class Walk {
    public static final int MOVES_BETWEEN_HOPS = 30;

    /** Without hops. Each exchange costs a solve. */
    private static final int MOVES_BETWEEN_EXCHANGES = 90;

    private static final int MOST_PERTURBATIONS_TRIED = 200;
    private static final int SCATTERING = 20;
    private static final double PERTURBATION_TEMPERATURE = 0.6;
    // As multiples of the schedule's temperature.
    private static final double HOT_PERTURBATION = 20;
    private static final double HOP_TEMPERATURE = 7;
    private static final double RUGGED_HOP_TEMPERATURE = 3.3;
    private static final double LOCAL_SEARCH_TEMPERATURE = 0.6;
    // A local search ends after so many batches in a row that each closed too little of the gap to its threshold.
    private static final int BATCH = 25;
    private static final int MOST_IDLE_BATCHES = 2;
    private static final double LEAST_PROGRESS = 0.1;

    public interface Schedule {
        /** 0 when the walk is to end. */
        double temperature();

        boolean hops();

        /** There are no hops while it stands. */
        default Hurdle hurdle() {
            return Hurdle.NONE;
        }

        /** Called between hops, at the present temperature. */
        default void exchange(double temperature) {}
    }

    public final DesignSearch search;
    public final DesignScorer scorer;
    public final RandomGenerator random;
    private final DesignMoves moves;
    private final double hopTemperature;
    private long tried;

    public Walk(DesignSearch search, RandomGenerator random) {
        this.search = search;
        this.random = random;
        scorer = search.scorer();
        moves = search.moves(random);
        // A rugged trade's whole schedule is hotter, and a hot hop would undo tight connections.
        boolean rugged = search.hasTimes() || Cooling.isRugged(search.problem().trade(), true);
        hopTemperature = rugged ? RUGGED_HOP_TEMPERATURE : HOP_TEMPERATURE;
    }

    public long tried() {
        return tried;
    }

    public void jumpTo(Design design) {
        scorer.moveTo(design, Double.NEGATIVE_INFINITY);
    }

    /** Makes several large changes, whatever they lose. */
    void scatter() {
        for (int step = 0; step < SCATTERING; step++) {
            jumpTo(Objects.requireNonNullElse(moves.proposeLeap(scorer.design()), scorer.design()));
        }
    }

    /** Until the next hop, it looks mostly where the present design differs from this one. */
    public void concentrate(Design before) {
        moves.concentrate(before, scorer.design());
    }

    /** Offers the search every design on its way. */
    public void anneal(Schedule schedule) {
        for (double now = schedule.temperature(); now > 0 && !search.shouldStop(); now = schedule.temperature()) {
            Hurdle hurdle = schedule.hurdle();
            steps(
                    hurdle.stands() ? MOVES_BETWEEN_EXCHANGES : MOVES_BETWEEN_HOPS,
                    now,
                    hurdle,
                    Double.POSITIVE_INFINITY);
            if (!hurdle.stands() && schedule.hops()) {
                hop(perturbation(Math.max(PERTURBATION_TEMPERATURE, HOT_PERTURBATION * now)), now);
            }
            schedule.exchange(now);
        }
    }

    /** A small change, or null if the estimate says that it scores less than the threshold. */
    public @Nullable Design neighbour(double threshold) {
        return promising(moves.propose(scorer.design()), threshold);
    }

    /** A large change that does not lose too much, or null if none is found. */
    public @Nullable Design perturbation() {
        return perturbation(PERTURBATION_TEMPERATURE);
    }

    private @Nullable Design perturbation(double temperature) {
        for (int tries = 0; tries < MOST_PERTURBATIONS_TRIED && !search.shouldStop(); tries++) {
            double threshold = threshold(temperature);
            Design design = promising(moves.proposeLeap(scorer.design()), threshold);
            if (design != null && Double.isFinite(scorer.scoreOf(design, threshold))) {
                return design;
            }
        }
        return null;
    }

    /** Moves to a design, and searches where it differs from the present one until it reaches the target or stalls. */
    public void localSearch(Design perturbed, double target, double temperature) {
        Design origin = scorer.design();
        scorer.remember();
        moves.concentrate(origin, perturbed);
        jumpTo(perturbed);
        for (int idle = 0; idle < MOST_IDLE_BATCHES && scorer.score() < target; ) {
            double before = scorer.score();
            steps(BATCH, temperature, Hurdle.NONE, target);
            idle = scorer.score() - before > LEAST_PROGRESS * (target - scorer.score()) ? 0 : idle + 1;
        }
        moves.concentrate(origin, origin);
        search.offer(scorer);
    }

    private void hop(@Nullable Design perturbed, double temperature) {
        if (perturbed == null || temperature == 0 || search.shouldStop()) {
            return;
        }
        Design origin = scorer.design();
        double threshold = threshold(hopTemperature * temperature);
        localSearch(perturbed, threshold, LOCAL_SEARCH_TEMPERATURE * temperature);
        jumpTo(scorer.score() >= threshold ? scorer.design() : origin);
    }

    private void steps(int count, double temperature, Hurdle hurdle, double target) {
        for (int step = 0; step < count && scorer.score() < target && !search.shouldStop(); step++) {
            double threshold = threshold(temperature);
            Design design = moves.propose(scorer.design());
            threshold += design == null ? 0 : hurdle.gain(scorer.design(), design, temperature * search.shipWorth());
            design = promising(design, threshold);
            if (design != null && scorer.moveTo(design, threshold)) {
                search.offer(scorer);
            }
        }
    }

    /** The least score that Metropolis's test accepts this time. */
    private double threshold(double temperature) {
        return scorer.score() + temperature * Math.log(1 - random.nextDouble()) * search.shipWorth();
    }

    private @Nullable Design promising(@Nullable Design design, double threshold) {
        tried++;
        search.countEvaluations(1);
        return design != null && !design.equals(scorer.design()) && scorer.isPromising(design, threshold)
                ? design
                : null;
    }
}
