package org.hubcycle.design.jenetics;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    private static final int BURST = 25;
    private static final int MOST_LEAPS_TRIED = 200;
    /** The last share of the effort, in which the temperature falls to 0: parents are then judged without its noise. */
    private static final double QUENCH = 0.15;
    /** Of a brood, only so many are worth the mending. */
    private static final int MOST_MENDED = 3;
    /** Mending is given up after so many bursts in a row that do not close a tenth of the distance. */
    private static final int PATIENCE = 3;
    /** A random leap loses at most about this share of a ship's worth. Above a tenth of it in temperature, single moves roam far enough. */
    private static final double LEAP = 0.6;
    /** A mended design is judged this much hotter than a move. */
    private static final double LENIENCE = 3;

    private final DesignSearch search;
    private final DesignScorer scorer;
    private final DesignMoves moves;
    private final RandomGenerator random;
    private Effort effort = new Effort(0, 0, 0);
    private long startNanos;
    private long tried;
    private boolean hurried;

    /** Whichever of the two runs out first ends a child's search. Either may be infinite. */
    record Effort(double moves, double seconds, double temperature) {}

    Nursery(DesignSearch search, RandomGenerator random) {
        this.search = search;
        this.random = random;
        scorer = search.scorer();
        moves = search.moves(random);
    }

    /** Starts from the brood's parent, adopts one of the best candidates if it can be mended, and goes on from there. */
    void raise(Brood brood, Effort given) {
        effort = given;
        startNanos = System.nanoTime();
        tried = 0;
        scorer.moveTo(brood.parent(), Double.NEGATIVE_INFINITY);
        for (Design candidate : mostPromising(brood.candidates())) {
            if (adopt(candidate)) {
                break;
            }
        }
        while (burst()) {
            if (effort.temperature() < LEAP / 10) {
                leap();
            }
        }
        search.countEvaluations(tried);
    }

    private List<Design> mostPromising(List<Design> candidates) {
        Map<Design, Double> scores = new LinkedHashMap<>();
        for (int next = 0; next < candidates.size() && heat() > 0; next++, tried++) {
            scores.put(candidates.get(next), scorer.scoreOf(candidates.get(next), Double.NEGATIVE_INFINITY));
        }
        return scores.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_MENDED)
                .map(Map.Entry::getKey)
                .toList();
    }

    private void leap() {
        for (int count = 0; count < MOST_LEAPS_TRIED && heat() == 1; count++, tried++) {
            Design far = moves.proposeLeap(scorer.design());
            double least = threshold(LEAP);
            if (far != null && isPromising(far, least) && Double.isFinite(scorer.scoreOf(far, least))) {
                adopt(far);
                return;
            }
        }
    }

    /** A large change seldom pays until small ones have followed it, so it is mended first and judged then. */
    private boolean adopt(Design candidate) {
        Design before = scorer.design();
        double needed = threshold(LENIENCE * effort.temperature());
        if (heat() == 0 || !scorer.moveTo(candidate, Double.NEGATIVE_INFINITY)) {
            return false;
        }
        search.offer(scorer);
        moves.concentrate(before, candidate);
        double missing = needed - scorer.score();
        for (int idle = 0; missing > 0 && idle < PATIENCE && burst(); ) {
            idle = needed - scorer.score() < 0.9 * missing ? 0 : idle + 1;
            missing = needed - scorer.score();
        }
        moves.concentrate(before, before);
        if (missing > 0 && !search.shouldStop()) {
            scorer.moveTo(before, Double.NEGATIVE_INFINITY);
        }
        return missing <= 0;
    }

    /** Tries some moves, unless the effort is spent. */
    private boolean burst() {
        double temperature = heat() * effort.temperature();
        for (int count = 0; temperature > 0 && count < BURST; count++, tried++) {
            Design next = moves.propose(scorer.design());
            double least = threshold(temperature);
            if (next != null && isPromising(next, least) && scorer.moveTo(next, least)) {
                search.offer(scorer);
            }
        }
        return temperature > 0;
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

    /** 1 until the quench, and 0 once the effort is spent or the run stops. */
    private double heat() {
        double byCount = Math.min(1, (1 - tried / effort.moves()) / QUENCH);
        double byClock = (1 - (System.nanoTime() - startNanos) / 1e9 / effort.seconds()) / QUENCH;
        hurried |= byClock < byCount;
        return byCount > 0 && byClock > 0 && !search.shouldStop() ? Math.min(byCount, byClock) : 0;
    }

    /** The least score that Metropolis's test lets pass this time. */
    private double threshold(double temperature) {
        return scorer.score() - temperature * search.shipWorth() * random.nextExponential();
    }

    private boolean isPromising(Design next, double least) {
        return !next.equals(scorer.design()) && scorer.isPromising(next, least);
    }
}
