package org.hubcycle.design.annealing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.network.Internal;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Workers;

/**
 * Restarted annealing with one walk on each thread. A round is one cooling, in stages, and between stages the worse
 * half of the walks go on from where the better half stand ("go with the winners"). Where time is short they work
 * on a {@link CommonDesign}.
 */
@Internal
public final class Rounds {
    private static final int STAGES = 12;
    /** Walks that are still hot differ mostly by chance. */
    private static final double FIRST_SELECTION = 0.3;
    /** How far into its cooling a round begins that goes on from the best design. */
    private static final double WARM_START = 0.15;
    /** The share of the time that may pass before the clock overtakes a count, so that a slow start does not matter. */
    private static final double HEAD_START = 0.2;
    /** Of {@link Cooling#plenty}. A round that is too short to converge needs more moves, and not a choice of walks. */
    private static final double SHARED_BELOW = 0.4;
    /** In lengths of the round before. */
    private static final double LAST_ROUND = 1.7;

    private static final int HOTTER_ROUNDS = 6;

    private final DesignSearch search;
    private final Cooling cooling;
    private final boolean beginsAtBest;

    private final List<Walk> walks = new ArrayList<>();
    private final long startNanos = System.nanoTime();
    /** From the start; infinite when a count alone ends the run. */
    private final double seconds;
    /** For each walk; infinite when the time alone ends the run. */
    private final double moves;
    /** Whether the clock has steered the cooling, so that a seed need not repeat. */
    private volatile boolean hurried;

    /** A round that goes on from the best design skips its hottest part. */
    private record Round(Design first, boolean fromBest, boolean hotter) {}

    /** One walk's present stage of a round. The count leads unless the clock is well ahead. */
    public final class Stage implements Walk.Schedule {
        private final Walk walk;
        private final long firstMove;
        private final double length;
        private final double from;
        private final boolean hotter;
        private final boolean builds;
        /** When the clock's share of the round begins to grow. */
        private final double begun;
        /** The share of the round at which this stage ends. */
        private double until;

        private final CommonDesign common;
        private CommonDesign.Version base;

        private Stage(Walk walk, double length, Round round, CommonDesign common) {
            this.common = common;
            base = common.latest();
            this.walk = walk;
            this.length = length;
            from = round.fromBest() ? WARM_START : 0;
            hotter = round.hotter();
            builds = round.first().routeCount() == 0 && isByClock();
            firstMove = walk.tried();
            begun = isByClock() ? elapsed() : (1 - HEAD_START) * elapsed() + HEAD_START * seconds;
        }

        @Override
        public double temperature() {
            double progress = progress();
            return progress < until ? cooling.at(from + (1 - from) * progress, plenty(progress), hotter) : 0;
        }

        /** Where the clock leads, the moves so far show how many the round will have. */
        private double plenty(double progress) {
            double expected = walk.tried() > firstMove ? (double) (walk.tried() - firstMove) / progress : length;
            return Cooling.plenty(expected, search.problem().trade());
        }

        @Override
        public boolean hops() {
            return progress() < until && cooling.hopsAt(from + (1 - from) * progress());
        }

        @Override
        public Hurdle hurdle() {
            return builds
                    ? Hurdle.at(
                            progress(),
                            walk.tried() - firstMove,
                            search.problem().trade().ports().size())
                    : Hurdle.NONE;
        }

        @Override
        public void exchange(double temperature) {
            if (isByClock() && plenty(progress()) < SHARED_BELOW && CommonDesign.suits(walk.scorer.design())) {
                base = common.merge(walk.scorer, base, temperature * search.shipWorth());
                search.offer(walk.scorer);
            }
        }

        public long movesLeft() {
            return (long) Math.ceil(firstMove + until * length - walk.tried());
        }

        /** Empty while the count leads. */
        public OptionalLong millisLeft() {
            return hurried
                    ? OptionalLong.of((long) Math.max(1, 1000 * (until - byClock()) * (seconds - begun)))
                    : OptionalLong.empty();
        }

        /** Whether its time is up. Safe to ask from any thread. */
        public boolean isOverdue() {
            return byClock() >= until;
        }

        private double progress() {
            double byCount = (double) (walk.tried() - firstMove) / length;
            double byClock = byClock();
            if (byClock > byCount) {
                hurried = true;
            }
            return Math.max(byCount, byClock);
        }

        private double byClock() {
            return Double.isInfinite(seconds) ? 0 : (elapsed() - begun) / Math.max(1e-9, seconds - begun);
        }
    }

    public Rounds(DesignSearch search, Cooling cooling) {
        this(search, cooling, 1, false);
    }

    /** With a share of the time that is left, if there is a limit. */
    Rounds(DesignSearch search, Cooling cooling, double share, boolean beginsAtBest) {
        this.beginsAtBest = beginsAtBest;
        this.search = search;
        this.cooling = cooling;
        Trade trade = search.problem().trade();
        Optional<Duration> left = search.timeLeft();
        seconds = left.map(time -> share * time.toMillis() / 1e3)
                .orElse(cooling.moves() > 0 ? Double.POSITIVE_INFINITY : DesignSearch.UNATTENDED_SECONDS);
        moves = cooling.moves() > 0
                ? cooling.moves()
                : left.isPresent() ? Double.POSITIVE_INFINITY : Cooling.usualMoves(trade);
        hurried = isByClock();
        SplittableRandom random = new SplittableRandom(search.seed());
        for (int thread = 0; thread < Workers.count(cooling.threads()); thread++) {
            walks.add(new Walk(search, random.split()));
        }
    }

    /** One round, which ends early if the time allows more than enough moves. */
    void runOnce() {
        try (Workers<DesignSearch> workers = new Workers<>(walks.size(), () -> search)) {
            cool(workers, Walk::anneal, Cooling.enoughMoves(search.problem().trade()), plan(0, false));
        }
    }

    /** Lets {@code annealing} take each walk through each stage, and returns why it stopped. */
    public String run(BiConsumer<Walk, Stage> annealing) {
        Trade trade = search.problem().trade();
        double usual = cooling.roundMoves() > 0 ? cooling.roundMoves() : Cooling.usualRound(trade, isByClock());
        double rounds = Math.max(1, Math.floor(moves / usual));
        int round = 0;
        try (Workers<DesignSearch> workers = new Workers<>(walks.size(), () -> search)) {
            for (double lasted = 0; round < rounds && elapsed() < seconds && !search.shouldStop(); round++) {
                double begun = elapsed();
                // The last of the time goes to one round on the best design, however many moves that makes.
                boolean last = isByClock() && seconds - begun < LAST_ROUND * lasted;
                double length = last ? Double.MAX_VALUE : isByClock() ? usual : moves / rounds;
                cool(workers, annealing, length, plan(round, last));
                lasted = elapsed() - begun;
            }
        }
        if (round == rounds && !hurried) {
            return Words.decimals(moves * walks.size(), 0) + " moves tried";
        }
        return search.timeLeft().isPresent()
                ? "time limit reached"
                : "a minute passed; give a time limit to search longer";
    }

    /** After two new starts, rounds begin in turn from the best design and from the starting routes. */
    private Round plan(int number, boolean last) {
        boolean fromBest = last || (number % 2 == 0 && (number > 0 || beginsAtBest));
        // That heat would undo tight connections, and some trades are better without it.
        boolean hotter = Cooling.isRugged(search.problem().trade(), isByClock())
                && !(fromBest && (search.hasTimes() || number == 0))
                && (number < HOTTER_ROUNDS || number % 4 < 2);
        return new Round(fromBest || number == 0 ? search.best() : search.start(), fromBest, hotter);
    }

    private void cool(Workers<DesignSearch> workers, BiConsumer<Walk, Stage> annealing, double length, Round round) {
        Design first = round.first();
        walks.forEach(walk -> walk.jumpTo(first));
        if (search.hasTimes() && !round.fromBest()) {
            // Heat alone seldom undoes routes whose connections are tight.
            walks.forEach(Walk::scatter);
        }
        CommonDesign common = new CommonDesign(
                new CommonDesign.Version(first, walks.get(0).scorer.score()));
        List<Stage> stages = walks.stream()
                .map(walk -> new Stage(walk, length, round, common))
                .toList();
        for (int number = 1; number <= STAGES && !search.shouldStop(); number++) {
            double until = (double) number / STAGES;
            workers.forEach(walks.size(), (same, index) -> {
                Stage stage = stages.get(index);
                stage.until = until;
                if (stage.temperature() > 0) {
                    annealing.accept(stage.walk, stage);
                }
                if (stage.isOverdue()) {
                    hurried = true;
                }
            });
            List<Walk> ranked = walks.stream()
                    .sorted(Comparator.comparingDouble(walk -> -walk.scorer.score()))
                    .toList();
            search.adaptFine(ranked.get(0).scorer);
            for (int rank = 0; until >= FIRST_SELECTION && rank < ranked.size() / 2; rank++) {
                ranked.get(ranked.size() - 1 - rank)
                        .jumpTo(ranked.get(rank).scorer.design());
            }
        }
    }

    private boolean isByClock() {
        return Double.isInfinite(moves);
    }

    private double elapsed() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
