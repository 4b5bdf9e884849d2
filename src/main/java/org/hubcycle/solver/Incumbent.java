package org.hubcycle.solver;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.hubcycle.network.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The best plan of a run so far, by its {@link Merit}. It reports each gain to the run's clock. Safe to use from many
 * threads.
 *
 * @param <P> the form in which a search holds its plans
 */
@Internal
public final class Incumbent<P> {
    private final RunClock clock;
    private final Comparator<P> ties;
    private final UnaryOperator<P> copy;
    private volatile @Nullable Merit merit;
    private @Nullable P plan;
    private boolean winsTies;

    /** For one thread and immutable plans. Of plans that tie, the first stays. */
    public Incumbent(RunClock clock) {
        this(clock, Comparator.comparingInt(any -> 0), UnaryOperator.identity());
    }

    /**
     * @param ties of plans that tie the least is kept, so that the order in which threads offer them does not matter
     * @param copy makes a plan safe to keep
     */
    public Incumbent(RunClock clock, Comparator<P> ties, UnaryOperator<P> copy) {
        this.clock = clock;
        this.ties = ties;
        this.copy = copy;
    }

    /** Says whether the plan beats all before it. */
    public boolean offer(P candidate, Merit offered) {
        Merit known = merit;
        return (known == null || !known.beats(offered)) && keep(candidate, offered, false);
    }

    /** Offers a plan that wins every tie: an equally good plan is no reason for a planner to change. */
    public void prefer(P candidate, Merit offered) {
        keep(candidate, offered, true);
    }

    public boolean isEmpty() {
        return merit == null;
    }

    public synchronized P plan() {
        return Objects.requireNonNull(plan);
    }

    public Merit merit() {
        return Objects.requireNonNull(merit);
    }

    private synchronized boolean keep(P candidate, Merit offered, boolean preferred) {
        boolean better = isEmpty() || offered.beats(merit());
        if (better || (!merit().beats(offered) && (preferred || (!winsTies && ties.compare(candidate, plan()) < 0)))) {
            plan = copy.apply(candidate);
            merit = offered;
            winsTies = preferred;
        }
        if (better && offered.shortfall() == 0) {
            clock.report(-offered.profit());
        }
        return better;
    }
}
