package org.hubcycle.solver.ordering;

import java.util.function.Supplier;
import org.hubcycle.solver.Search;

/**
 * The inner search {@code junction} (thesis 5.2.8). At each junction point of the first route, every other route takes
 * its own best multiplier but no more than the route before it. Quick, and not always the best for the ordering.
 */
public final class JunctionSearch implements InnerSearch {
    @Override
    public String name() {
        return "junction";
    }

    @Override
    public Supplier<Chooser> prepare(Search search) {
        return () -> new Junctions(search.problem());
    }
}
