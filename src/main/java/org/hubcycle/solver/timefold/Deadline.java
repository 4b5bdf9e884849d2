package org.hubcycle.solver.timefold;

import java.time.Duration;
import org.hubcycle.solver.Search;

/** When Timefold must stop: when the search says so, or after a minute if the user has set no end at all. */
final class Deadline {
    /** Counts of moves end most runs long before, and the same way on every machine. */
    private static final Duration UNATTENDED = Duration.ofMinutes(1);

    private final Search search;
    private final long startNanos = System.nanoTime();
    private final long mostNanos;
    private volatile boolean overdue;

    Deadline(Search search, long mostNanos) {
        this.search = search;
        this.mostNanos = mostNanos;
    }

    /** {@code ownEnd} says that the solver's settings say when to stop. */
    static Deadline of(Search search, boolean ownEnd) {
        return new Deadline(search, ownEnd || search.timeLimit().isPresent() ? Long.MAX_VALUE : UNATTENDED.toNanos());
    }

    boolean isDue() {
        if (System.nanoTime() - startNanos >= mostNanos) {
            overdue = true;
        }
        return overdue || search.shouldStop();
    }

    /** Looks once more, so that the search learns of a time limit that Timefold has met by itself. */
    String reasonOr(String usualReason) {
        return isDue() && overdue ? "a minute passed; give a time limit to search longer" : usualReason;
    }
}
