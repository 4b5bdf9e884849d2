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
    private long seed = 1;
    private @Nullable Duration timeLimit;
    private @Nullable Plan start;
    private Consumer<Progress> listener = progress -> {};
    private Consumer<Draft> drafts = draft -> {};
    private BooleanSupplier cancelled = () -> false;

    private SolveOptions() {}

    /** Seed 1, no time limit, no starting plan. */
    public static SolveOptions defaults() {
        return new SolveOptions();
    }

    public SolveOptions withSeed(long value) {
        SolveOptions copy = copy();
        copy.seed = value;
        return copy;
    }

    public SolveOptions withTimeLimit(Duration value) {
        SolveOptions copy = copy();
        copy.timeLimit = value;
        return copy;
    }

    /** A plan to start from. If it is valid for the problem the result is never worse; if not, it is ignored. */
    public SolveOptions withStart(Plan value) {
        SolveOptions copy = copy();
        copy.start = value;
        return copy;
    }

    /** Hears of each better plan, on a solver's thread and one call at a time. */
    public SolveOptions withListener(Consumer<Progress> value) {
        SolveOptions copy = copy();
        copy.listener = value;
        return copy;
    }

    /** Hears of each better design, also before its profit is known, on a designer's thread and one call at a time. */
    @Internal
    public SolveOptions withDrafts(Consumer<Draft> value) {
        SolveOptions copy = copy();
        copy.drafts = value;
        return copy;
    }

    /**
     * Polled from any thread. Once it is true, the run ends with the best plan so far as {@link Status#INTERRUPTED}.
     */
    public SolveOptions withCancellation(BooleanSupplier value) {
        SolveOptions copy = copy();
        copy.cancelled = value;
        return copy;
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

    private SolveOptions copy() {
        SolveOptions copy = new SolveOptions();
        copy.seed = seed;
        copy.timeLimit = timeLimit;
        copy.start = start;
        copy.listener = listener;
        copy.drafts = drafts;
        copy.cancelled = cancelled;
        return copy;
    }
}
