package org.hubcycle.solver.ordering;

import java.util.function.Supplier;
import org.hubcycle.solver.Search;

/**
 * The inner search {@code pooled}: the cheapest multipliers for an ordering, in time O(R log R). It pools adjacent
 * violators to find the best intervals without the power-of-two rule, then rounds them at every base period of one
 * octave.
 */
public final class PooledSearch implements InnerSearch {
    @Override
    public String name() {
        return "pooled";
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public Supplier<Chooser> prepare(Search search) {
        return () -> new Pools(search.problem());
    }
}
