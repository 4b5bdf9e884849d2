package org.hubcycle.solver.timefold.engine;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** When Timefold must stop: when the caller says so, or after a minute if the user has set no end at all. */
public final class Deadline {
    /** Counts of moves end most runs long before, and the same way on every machine. */
    static final Duration UNATTENDED = Duration.ofMinutes(1);

    private final BooleanSupplier shouldStop;
    private final long mostNanos;
    private volatile long startNanos = System.nanoTime();
    private volatile boolean suspended;
    private volatile boolean overdue;

    public Deadline(BooleanSupplier shouldStop, long mostNanos) {
        this.shouldStop = shouldStop;
        this.mostNanos = mostNanos;
    }

    /** {@code hasEnd} says that a time limit or the solver's settings say when to stop. */
    public static Deadline of(BooleanSupplier shouldStop, boolean hasEnd) {
        return new Deadline(shouldStop, hasEnd ? Long.MAX_VALUE : UNATTENDED.toNanos());
    }

    /** Gives a phase its own minute, or none if the phase says itself when to stop. */
    void startPhase(boolean hasEnd) {
        startNanos = System.nanoTime();
        suspended = hasEnd;
    }

    public boolean isDue() {
        if (!suspended && System.nanoTime() - startNanos >= mostNanos) {
            overdue = true;
        }
        return overdue || shouldStop.getAsBoolean();
    }

    /** Looks once more, so that the caller learns of a time limit that Timefold has met by itself. */
    public String reasonOr(String usualReason) {
        return isDue() && overdue ? "a minute passed; give a time limit to search longer" : usualReason;
    }
}
