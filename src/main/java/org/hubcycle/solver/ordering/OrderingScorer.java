package org.hubcycle.solver.ordering;

import org.hubcycle.cost.Ordering;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.Search;

/**
 * Prices orderings for one thread: an inner search chooses the multipliers, the shared scorer prices them, and the plan
 * is offered to the search. Where an ordering and the limits conflict, the ordering gives way.
 */
public final class OrderingScorer {
    private final Search search;
    private final InnerSearch.Chooser chooser;
    private final Ordering ordering;
    private final Scorer plan;
    private final long[] multipliers;

    public OrderingScorer(Search search, InnerSearch.Chooser chooser) {
        this.search = search;
        this.chooser = chooser;
        ordering = new Ordering(search.problem().model());
        plan = search.problem().scorer();
        multipliers = new long[ordering.size()];
    }

    /** The cost of the plan found for an ordering. It depends on the ordering and the run's seed alone. */
    public double score(int[] longestFirst) {
        choose(longestFirst);
        if (plan.isFeasible()) {
            return offer();
        }
        search.mend(plan);
        double mended = offer();
        // The limits allow the mended plan's ordering, so the inner search may now do better.
        choose(Orderings.resorted(longestFirst, route -> (double) plan.multiplier(route)));
        return Math.min(mended, offer());
    }

    private void choose(int[] longestFirst) {
        ordering.set(longestFirst);
        chooser.choose(ordering, seedFor(search, ordering), multipliers);
        plan.setMultipliers(multipliers);
    }

    private double offer() {
        search.countEvaluations(1);
        search.offer(plan);
        return plan.isFeasible() ? plan.cost() : Double.POSITIVE_INFINITY;
    }

    /** The same for an ordering whichever thread meets it, and when. */
    static long seedFor(Search search, Ordering ordering) {
        long seed = search.seed();
        for (int position = 0; position < ordering.size(); position++) {
            seed = seed * 1_000_003 + ordering.routeAt(position);
        }
        return seed;
    }
}
