package org.hubcycle.design;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.SimplifiedTrade;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.network.Internal;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Incumbent;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Workers;

/**
 * One run of a designer. It holds the problem and the budget, and keeps the best design that is offered, so that every
 * designer gives the same guarantees. Safe to use from many threads.
 */
public final class DesignSearch {
    /** When a designer should end if it is given no time limit, so that the whole run stays within a minute. */
    public static final double UNATTENDED_SECONDS = 55;

    /** Cargo rows. A smaller trade has the time to converge with all its rows. */
    private static final int LARGE = 200;

    private final DesignProblem problem;
    private final DesignSpace space;
    private final RunClock clock;
    private final Incumbent<Design> best;
    private final AtomicInteger threads = new AtomicInteger();
    /** Solved for the best design or one near it, since a large trade takes seconds from cold. */
    private final CargoProgramme programme;

    DesignSearch(DesignProblem problem, DesignSpace space, RunClock clock) {
        this(problem, space, clock, clock);
    }

    /** {@code audience} hears of each better design. */
    private DesignSearch(DesignProblem problem, DesignSpace space, RunClock clock, RunClock audience) {
        this.problem = problem;
        this.space = space;
        this.clock = clock;
        best = new Incumbent<>(audience, Comparator.comparing(Design::toString), UnaryOperator.identity());
        DesignScorer first = new DesignScorer(space.start(), null, clock::shouldStop);
        best.prefer(space.start(), first.merit());
        programme = first.programme();
    }

    public DesignProblem problem() {
        return problem;
    }

    /** The only source of randomness that a designer may use, so that a run can be repeated. */
    public long seed() {
        return clock.options().seed();
    }

    /** The time that is left for the search, if there is a limit. */
    public Optional<Duration> timeLeft() {
        return clock.options()
                .timeLimit()
                .map(limit -> Duration.ofMillis((long) Math.max(0, 1000 * clock.secondsLeft())));
    }

    /** Whether time is up or the run was cancelled. It reads the clock. */
    public boolean shouldStop() {
        return clock.shouldStop();
    }

    /** The starting routes; none if the run starts from nothing. */
    public Design start() {
        return space.start();
    }

    public Design best() {
        return best.plan();
    }

    /** A new scorer set to the best design so far. */
    public DesignScorer scorer() {
        synchronized (programme) {
            return new DesignScorer(best(), programme, clock::shouldStop);
        }
    }

    /** A new source of moves, for one thread. */
    public DesignMoves moves(RandomGenerator random) {
        threads.incrementAndGet();
        return new DesignMoves(space, random);
    }

    /**
     * What an average ship is worth per time unit: its cost at sea, or more where cargo pays well and ships are few. A
     * temperature that is a share of it suits any currency and size.
     */
    public double shipWorth() {
        return space.shipWorth;
    }

    /**
     * Keeps the scorer's design if it is the best so far, and says whether it was. To leave less of what must be
     * carried comes before profit.
     */
    public boolean offer(DesignScorer candidate) {
        boolean better = !candidate.evadesCarbon() && best.offer(candidate.design(), candidate.merit());
        if (better) {
            synchronized (programme) {
                programme.copyFrom(candidate.programme());
            }
        }
        return better;
    }

    /** Adds to the number of designs tried, by which benchmarks compare effort. */
    public void countEvaluations(long count) {
        clock.countEvaluations(count);
    }

    /**
     * A search of the {@link SimplifiedTrade}, whose moves count as this one's. Empty unless this trade is large, has lifts or
     * boxes that make its programme slow, and may be designed anew.
     */
    @Internal
    public Optional<DesignSearch> simplified() {
        TradeModel model = space.model;
        boolean slow = model.cargoCount() >= LARGE
                && (model.features().handlingRates() || model.features().empties());
        boolean bound = problem.maxChanges() != null
                || space.succession.anyHasTerms()
                || IntStream.range(0, space.namedSlots()).anyMatch(space::isLocked);
        if (!slow || bound) {
            return Optional.empty();
        }
        Trade plain = SimplifiedTrade.of(model);
        return Optional.of(new DesignSearch(
                new DesignProblem(plain, model.policy(), null),
                new DesignSpace(TradeModel.of(plain, model.policy()), List.of(), null),
                clock,
                new RunClock(SolveOptions.defaults())));
    }

    /** Offers the routes of a design of the simplified trade, as far as the fleet can sail them here. */
    @Internal
    public void adopt(Design other) {
        Design design = space.empty();
        for (Sailing route : other.sailings()) {
            Design more = design.freeSlot() < 0
                    ? null
                    : design.with(
                            design.freeSlot(),
                            route.route().ports(),
                            route.vesselClass(),
                            route.interval(),
                            route.vessels(),
                            0);
            design = more != null && Double.isFinite(more.shipCost()) ? more : design;
        }
        DesignScorer scorer = scorer();
        if (scorer.moveTo(design, Double.NEGATIVE_INFINITY)) {
            offer(scorer);
        }
    }

    /** Once the designer has returned. */
    CargoProgramme programme() {
        return programme;
    }

    /** How many threads the designer has used, going by its sources of moves. */
    int threads() {
        return Math.max(1, Math.min(threads.get(), Workers.count(0)));
    }

    double bestScore() {
        return best.merit().profit();
    }
}
