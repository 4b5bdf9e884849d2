package org.hubcycle.design.jenetics;

import java.util.random.RandomGenerator;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignMoves;
import org.hubcycle.design.DesignScorer;
import org.hubcycle.design.DesignSearch;

/**
 * Raises one child of each generation by a short annealing. A scorer's estimates depend on where it has been, so each place
 * in a generation has its own, and a seed repeats whichever thread takes it.
 */
final class Nursery {
    private static final int MOVES_BETWEEN_LOOKS = 16;
    /** The last share of the effort, in which the temperature falls to 0: parents are then judged without its noise. */
    private static final double QUENCH = 0.25;

    private final DesignSearch search;
    private final DesignScorer scorer;
    private final DesignMoves moves;
    private final RandomGenerator random;
    private boolean hurried;

    /** Whichever of the two runs out first ends a child's search. Either may be infinite. */
    record Effort(double moves, double seconds, double temperature) {}

    Nursery(DesignSearch search, RandomGenerator random) {
        this.search = search;
        this.random = random;
        scorer = search.scorer();
        moves = search.moves(random);
    }

    /** Takes the best of a brood and improves it. */
    void raise(Brood brood, Effort effort) {
        long start = System.nanoTime();
        double least = Double.NEGATIVE_INFINITY;
        for (Design candidate : brood.candidates()) {
            if (!search.shouldStop() && scorer.moveTo(candidate, least)) {
                least = scorer.score();
                search.offer(scorer);
            }
        }
        search.countEvaluations(brood.candidates().size());
        for (long tried = 0; !search.shouldStop(); tried += MOVES_BETWEEN_LOOKS) {
            double byCount = heat(tried / effort.moves());
            double heat = Math.min(byCount, heat((System.nanoTime() - start) / 1e9 / effort.seconds()));
            hurried |= heat < byCount;
            if (!(heat > 0)) {
                return;
            }
            for (int move = 0; move < MOVES_BETWEEN_LOOKS; move++) {
                tryMove(heat * effort.temperature() * search.shipWorth());
            }
            search.countEvaluations(MOVES_BETWEEN_LOOKS);
        }
    }

    Design design() {
        return scorer.design();
    }

    double score() {
        return scorer.score();
    }

    /** Whether the clock has cut a search short of its moves. */
    boolean wasHurried() {
        return hurried;
    }

    private static double heat(double spent) {
        return Math.min(1, (1 - spent) / QUENCH);
    }

    private void tryMove(double temperature) {
        Design next = moves.propose(scorer.design());
        if (next != null && !next.equals(scorer.design())) {
            double least = scorer.score() - temperature * random.nextExponential();
            if (scorer.isPromising(next, least) && scorer.moveTo(next, least)) {
                search.offer(scorer);
            }
        }
    }
}
