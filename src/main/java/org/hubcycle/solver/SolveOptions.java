package org.hubcycle.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hubcycle.cost.Plan;
import org.hubcycle.network.Internal;
import org.jspecify.annotations.Nullable;

/** How to run a solver. Immutable: each {@code with} method returns a copy. */
public final class SolveOptions {
    private final long seed;
    private final @Nullable Duration timeLimit;
    private final @Nullable Plan start;
    private final Consumer<Progress> listener;
    private final Consumer<Draft> drafts;
    private final BooleanSupplier cancelled;

    private SolveOptions(
            long seed,
            @Nullable Duration timeLimit,
            @Nullable Plan start,
            Consumer<Progress> listener,
            Consumer<Draft> drafts,
            BooleanSupplier cancelled) {
        this.seed = seed;
        this.timeLimit = timeLimit;
        this.start = start;
        this.listener = listener;
        this.drafts = drafts;
        this.cancelled = cancelled;
    }

    /** Seed 1, no time limit, no starting plan. */
    public static SolveOptions defaults() {
        return new SolveOptions(1, null, null, progress -> {}, draft -> {}, () -> false);
    }

    public SolveOptions withSeed(long value) {
        return new SolveOptions(value, timeLimit, start, listener, drafts, cancelled);
    }

    public SolveOptions withTimeLimit(Duration value) {
        return new SolveOptions(seed, value, start, listener, drafts, cancelled);
    }

    /** A plan to start from. If it is valid for the problem the result is never worse; if not, it is ignored. */
    public SolveOptions withStart(Plan value) {
        return new SolveOptions(seed, timeLimit, value, listener, drafts, cancelled);
    }

    /** Hears of each better plan, on a solver's thread and one call at a time. */
    public SolveOptions withListener(Consumer<Progress> value) {
        return new SolveOptions(seed, timeLimit, start, value, drafts, cancelled);
    }

    /** Adds one who hears of each better design, also before its profit is known: on a designer's thread, one call at a time. */
    @Internal
    public SolveOptions withDrafts(Consumer<Draft> value) {
        return new SolveOptions(seed, timeLimit, start, listener, drafts.andThen(value), cancelled);
    }

    /**
     * Polled from any thread. Once it is true, the run ends with the best plan so far as {@link Status#INTERRUPTED}.
     */
    public SolveOptions withCancellation(BooleanSupplier value) {
        return new SolveOptions(seed, timeLimit, start, listener, drafts, value);
    }

    public long seed() {
        return seed;
    }

    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    public Optional<Plan> start() {
        return Optional.ofNullable(start);
    }

    Consumer<Progress> listener() {
        return listener;
    }

    Consumer<Draft> drafts() {
        return drafts;
    }

    boolean isCancelled() {
        return cancelled.getAsBoolean();
    }
}
