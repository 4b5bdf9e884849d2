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
import org.hubcycle.cost.trade.SimplifiedTrade;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.network.Internal;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Incumbent;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Workers;
import org.jspecify.annotations.Nullable;

/**
 * One run of a designer. It holds the problem and the budget, and keeps the best design that is offered, so that every
 * designer gives the same guarantees. Safe to use from many threads.
 */
public final class DesignSearch {
    /** When a designer should end if it is given no time limit, so that the whole run stays within a minute. */
    public static final double UNATTENDED_SECONDS = 55;

    private static final double FINE_GROWTH = 4;
    /** In ships' worth. */
    private static final double MOST_FINE = 1e5;

    private final DesignProblem problem;
    private final DesignSpace space;
    private final RunClock clock;
    private final Incumbent<Design> best;
    private final AtomicInteger threads = new AtomicInteger();
    /** Solved for the best design or one near it, since a large trade takes seconds from cold. */
    private final CargoProgramme programme;
    /** Present if this is the search of its simplified trade. */
    private final @Nullable DesignSearch whole;

    DesignSearch(DesignProblem problem, DesignSpace space, RunClock clock) {
        this(problem, space, clock, null);
    }

    private DesignSearch(DesignProblem problem, DesignSpace space, RunClock clock, @Nullable DesignSearch whole) {
        this.problem = problem;
        this.space = space;
        this.clock = clock;
        this.whole = whole;
        RunClock audience = whole == null ? clock : new RunClock(SolveOptions.defaults());
        best = new Incumbent<>(audience, Comparator.comparing(Design::toString), UnaryOperator.identity());
        DesignScorer first = new DesignScorer(space.start(), null, clock::shouldStop);
        best.prefer(space.start(), first.merit());
        programme = first.programme();
        reportDraft();
    }

    private void reportDraft() {
        Design design = best();
        clock.report(best.merit(), whole != null, () -> {
            Design own = whole == null ? design : whole.space.adopted(design);
            return own.space.model.timetables().plan(new RouteIds(own.space).name(own));
        });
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
            return scorerAt(best());
        }
    }

    private DesignScorer scorerAt(Design design) {
        return new DesignScorer(design, programme, clock::shouldStop);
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
                reportDraft();
            }
        }
        return better;
    }

    /** Adds to the number of designs tried, by which benchmarks compare effort. */
    public void countEvaluations(long count) {
        clock.countEvaluations(count);
    }

    /**
     * A search of the {@link SimplifiedTrade}, from the same routes, whose moves count as this one's. Empty unless that pays, and this trade may
     * be designed anew.
     */
    @Internal
    public Optional<DesignSearch> simplified() {
        TradeModel model = space.model;

        boolean bound = problem.maxChanges() != null
                || space.times != null
                || space.succession.anyHasTerms()
                || IntStream.range(0, space.namedSlots()).anyMatch(space::isLocked);
        if (bound || !SimplifiedTrade.pays(model)) {
            return Optional.empty();
        }
        Trade plain = SimplifiedTrade.of(model);
        DesignSearch search = new DesignSearch(
                new DesignProblem(plain, model.policy(), null),
                new DesignSpace(
                        TradeModel.of(plain, model.policy()).expectingWaits(model.expectedWait()), List.of(), null),
                clock,
                this);
        if (start().routeCount() > 0) {
            search.adopt(start());
        }
        return Optional.of(search);
    }

    /** Offers the routes of a design of the simplified trade, or of the whole one, as far as the fleet can sail them here. */
    @Internal
    public void adopt(Design other) {
        offer(space.adopted(other));
    }

    /** It has a score even if the time is up, or all that an earlier phase found would be lost. */
    void offer(Design design) {
        if (design.isAllowed()) {
            offer(scorerAt(design));
        }
    }

    /** Whether it starts from a design that has been searched already, and has since been given times. */
    @Internal
    public boolean hasTimes() {
        return space.times != null;
    }

    /** Between stages of a search: the fine for a timetable that does not fit rises until the leading one does. */
    @Internal
    public void adaptFine(DesignScorer leader) {
        space.fine = leader.fits()
                ? Math.max(space.shipWorth, space.fine / 2)
                : Math.min(MOST_FINE * space.shipWorth, FINE_GROWTH * space.fine);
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
