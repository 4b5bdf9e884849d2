package org.hubcycle.design;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.random.RandomGenerator;
import org.hubcycle.network.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One thread's way through designs, on which both designers go. It hands over only the moves that the estimate, and
 * then the bound, cannot rule out, since Timefold scores every move before its acceptor decides.
 *
 * <p>When annealing, it also hops between basins (Wales and Doye, 1997): it makes a large change even at a loss, mends
 * the routes that this touched, and only then judges the whole, going back if it falls short.
 */
@Internal
public final class Walk {
    private static final int MOVES_BETWEEN_LOOKS = 16;
    /** Without annealing, a step ends if so many moves in a row fall short. */
    private static final int MOST_MISSES = 100_000;

    private static final int MOVES_BETWEEN_HOPS = 30;
    private static final int MOST_LEAPS_TRIED = 200;
    /** The temperature of a leap, as a share of a ship's worth. */
    private static final double LEAP = 0.6;
    /** A hop is judged at this multiple of the temperature, and mended at this share of it. */
    private static final double HOP_HEAT = 3.3;

    private static final double MENDING_HEAT = 0.6;
    private static final int MENDING_BURST = 25;
    /** Mending ends after so many bursts in a row that each won back less than a tenth of what is missing. */
    private static final int IDLE_BURSTS = 2;

    /** How hot the walk is. */
    public interface Schedule {
        /** As a share of a ship's worth; 0 when the walk is to end. */
        double temperature();

        boolean hops();
    }

    private enum Mode {
        STROLL,
        LEAP,
        MEND
    }

    public final DesignSearch search;
    public final DesignScorer scorer;
    private final DesignMoves moves;
    private final RandomGenerator random;
    private final Queue<Design> prepared = new ArrayDeque<>();
    private @Nullable Schedule schedule;
    private Runnable end = () -> {};
    private double temperature;
    private boolean hops;
    private long tried;

    private Mode mode = Mode.STROLL;
    /** The moves left of this stroll, leap or burst of mending. */
    private int left;
    // Where the present hop began, and the score that it must reach.
    private Design origin;
    private double bar;

    private double scoreBeforeBurst;
    private int idleBursts;

    public Walk(DesignSearch search, RandomGenerator random) {
        this.search = search;
        this.random = random;
        scorer = search.scorer();
        moves = search.moves(random);
        origin = scorer.design();
    }

    /** From now on a move must pass Metropolis's test. When the schedule is over, {@code onEnd} runs. */
    public void anneal(Schedule newSchedule, Runnable onEnd) {
        schedule = newSchedule;
        end = onEnd;
    }

    public long tried() {
        return tried;
    }

    public void jumpTo(Design design) {
        scorer.moveTo(design, Double.NEGATIVE_INFINITY);
    }

    /** The next hops of an annealing lead to these, whatever they lose, until one is kept. */
    public void hopTo(List<Design> designs) {
        prepared.addAll(designs);
        strollOn();
    }

    /**
     * The next design that is worth a score; null when there are no more.
     *
     * @param margin without annealing, how much worse it may be, as a share of a ship's worth
     */
    public @Nullable Design next(double margin) {
        for (int misses = 0; schedule != null || misses < MOST_MISSES; misses++) {
            if (tried % MOVES_BETWEEN_LOOKS == 0 && !look()) {
                end.run();
                return null;
            }
            tried++;
            Design design = schedule == null
                    ? passing(moves.propose(scorer.design()), margin)
                    : switch (mode) {
                        case STROLL -> stroll();
                        case LEAP -> leap();
                        case MEND -> mend();
                    };
            if (design != null) {
                return design;
            }
        }
        return null;
    }

    /** Whether to go on. A hop is finished first, unless the whole search stops. */
    private boolean look() {
        double now = schedule == null ? 1 : schedule.temperature();
        hops = schedule != null && now > 0 && schedule.hops();
        temperature = now > 0 ? now : temperature;
        if (search.shouldStop() || (now == 0 && mode == Mode.STROLL)) {
            return false;
        }
        search.countEvaluations(MOVES_BETWEEN_LOOKS);
        return true;
    }

    private @Nullable Design stroll() {
        if (--left <= 0 && hops) {
            mode = Mode.LEAP;
            left = MOST_LEAPS_TRIED;
            return null;
        }
        left = Math.max(0, left);
        return passing(moves.propose(scorer.design()), luck(temperature));
    }

    private @Nullable Design leap() {
        origin = scorer.design();
        Design design = prepared.isEmpty()
                ? passing(moves.proposeLeap(origin), luck(LEAP))
                : passing(prepared.remove(), Double.POSITIVE_INFINITY);
        if (design != null) {
            scorer.remember();
            moves.concentrate(origin, design);
            bar = scorer.score() - luck(HOP_HEAT * temperature) * search.shipWorth();
            mode = Mode.MEND;
            left = 0;
            idleBursts = 0;
            scoreBeforeBurst = Double.NEGATIVE_INFINITY;
        } else if (--left == 0) {
            strollOn();
        }
        return design;
    }

    private @Nullable Design mend() {
        double score = scorer.score();
        if (score >= bar) {
            prepared.clear();
            strollOn();
            return null;
        }
        if (left-- == 0) {
            idleBursts = score - scoreBeforeBurst > (bar - score) / 10 ? 0 : idleBursts + 1;
            if (idleBursts == IDLE_BURSTS) {
                strollOn();
                return origin.equals(scorer.design()) ? null : origin;
            }
            scoreBeforeBurst = score;
            left = MENDING_BURST;
        }
        return passing(moves.propose(scorer.design()), luck(MENDING_HEAT * temperature));
    }

    private void strollOn() {
        moves.concentrate(origin, origin);
        mode = prepared.isEmpty() ? Mode.STROLL : Mode.LEAP;
        left = prepared.isEmpty() ? MOVES_BETWEEN_HOPS : 1;
    }

    /** The loss that Metropolis's test lets pass this time. */
    private double luck(double heat) {
        return -heat * Math.log(1 - random.nextDouble());
    }

    private @Nullable Design passing(@Nullable Design design, double loss) {
        double least = scorer.score() - loss * search.shipWorth();
        return design != null
                        && !design.equals(scorer.design())
                        && scorer.isPromising(design, least)
                        && Double.isFinite(scorer.scoreOf(design, least))
                ? design
                : null;
    }
}
