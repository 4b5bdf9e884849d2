package org.hubcycle.solver;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.hubcycle.cost.Plan;
import org.hubcycle.network.Internal;

/** The budget of one run, what it has used, and its reports of progress. Safe to use from many threads. */
@Internal
public final class RunClock {
    private final SolveOptions options;
    private final long startNanos = System.nanoTime();
    private final double limitSeconds;
    private final LongAdder evaluations = new LongAdder();
    private volatile double reservedSeconds;
    private volatile boolean stopped;
    private volatile boolean muted;

    public RunClock(SolveOptions options) {
        this.options = options;
        limitSeconds = options.timeLimit()
                .map(limit -> limit.getSeconds() + limit.getNano() / 1e9)
                .orElse(Double.POSITIVE_INFINITY);
    }

    public SolveOptions options() {
        return options;
    }

    public double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    /** May be infinite or negative. */
    public double secondsLeft() {
        return limitSeconds - reservedSeconds - seconds();
    }

    /** Keeps this much of the time limit for what follows the search. */
    public void reserve(double seconds) {
        reservedSeconds = seconds;
    }

    /** Begins the step that time was reserved for. */
    public void resume() {
        reservedSeconds = 0;
        stopped = false;
        muted = false;
    }

    /** Reports nothing until it is resumed, for a step whose plans are not yet priced in full. */
    public RunClock silent() {
        muted = true;
        return this;
    }

    public boolean shouldStop() {
        if (!stopped && (options.isCancelled() || secondsLeft() <= 0)) {
            stopped = true;
        }
        return stopped;
    }

    /** Whether the run was told to stop by a cancellation. */
    public boolean wasInterrupted() {
        return stopped && options.isCancelled();
    }

    /** Why the run ended, given why it would have ended by itself. */
    public String stopReason(String ownReason) {
        return stopped ? (wasInterrupted() ? "interrupted" : "time limit reached") : ownReason;
    }

    public void countEvaluations(long count) {
        evaluations.add(count);
    }

    public long evaluations() {
        return evaluations.sum();
    }

    /** Tells the listener of a better plan. The caller sees to it that calls do not overlap. */
    public void report(double bestCost) {
        if (!muted) {
            options.listener().accept(new Progress(seconds(), bestCost, evaluations()));
        }
    }

    /** Tells of a better design, even while it is silent. The caller sees to it that calls do not overlap. */
    public void report(Merit merit, boolean simplified, Supplier<Plan> plan) {
        Draft.Phase phase = simplified ? Draft.Phase.SIMPLIFIED : muted ? Draft.Phase.UNTIMED : Draft.Phase.FULL;
        options.drafts()
                .accept(new Draft(seconds(), merit.shortfall() == 0 ? merit.profit() : Double.NaN, phase, plan));
    }

    /** Options for a step of this run: its seed, and an end when this run's comes. */
    public SolveOptions forStep() {
        return SolveOptions.defaults().withSeed(options.seed()).withCancellation(this::shouldStop);
    }

    /** The clock of a step that has this run's seed, reports nothing, and ends only when {@code stop} says so. */
    public RunClock until(BooleanSupplier stop) {
        return new RunClock(forStep().withCancellation(stop));
    }

    public Result.Run run(String solver, String reason) {
        return new Result.Run(solver, options.seed(), reason, evaluations(), seconds());
    }
}
