package org.hubcycle.design.timefold;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignMoves;
import org.hubcycle.design.DesignScorer;
import org.hubcycle.design.DesignSearch;
import org.jspecify.annotations.Nullable;

/**
 * One thread's way through designs. Timefold scores every move that it is handed before its acceptor decides, so the walk
 * hands over only those that the estimate, and then the bound, cannot rule out.
 */
final class Walk {
    private static final int MOVES_BETWEEN_LOOKS = 16;
    /** Without annealing, a step ends if so many moves in a row fall short. */
    private static final int MOST_MISSES = 100_000;

    final DesignSearch search;
    final DesignScorer scorer;
    private final DesignMoves moves;
    private final RandomGenerator random;
    private @Nullable DoubleSupplier schedule;
    private Runnable end = () -> {};
    private double temperature;
    private long tried;

    Walk(DesignSearch search, RandomGenerator random) {
        this.search = search;
        this.random = random;
        scorer = search.scorer();
        moves = search.moves(random);
    }

    /** From now on a move must pass Metropolis's test at the schedule's temperature. When that is 0, {@code onEnd} runs. */
    void anneal(DoubleSupplier newSchedule, Runnable onEnd) {
        schedule = newSchedule;
        end = onEnd;
        temperature = newSchedule.getAsDouble();
    }

    long tried() {
        return tried;
    }

    void jumpTo(Design design) {
        scorer.moveTo(design, Double.NEGATIVE_INFINITY);
    }

    /**
     * The next design that is worth a score; null when there are no more.
     *
     * @param margin without annealing, how much worse it may be, as a share of a ship's cost
     */
    @Nullable
    Design next(double margin) {
        for (int misses = 0; schedule != null || misses < MOST_MISSES; misses++) {
            if (tried % MOVES_BETWEEN_LOOKS == 0) {
                temperature = schedule == null ? 1 : schedule.getAsDouble();
                if (temperature == 0 || search.shouldStop()) {
                    end.run();
                    return null;
                }
                search.countEvaluations(MOVES_BETWEEN_LOOKS);
            }
            tried++;
            Design design = moves.propose(scorer.design());
            if (design != null && !design.equals(scorer.design())) {
                double loss = schedule == null ? margin : -temperature * Math.log(1 - random.nextDouble());
                double least = scorer.score() - loss * search.shipCost();
                if (scorer.isPromising(design, least) && Double.isFinite(scorer.scoreOf(design, least))) {
                    return design;
                }
            }
        }
        return null;
    }
}
