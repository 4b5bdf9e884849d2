package org.hubcycle.solver.ordering;

import java.util.Arrays;
import org.hubcycle.cost.Ordering;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.Search;

/**
 * Steps through orderings by swaps of neighbours (Knuth's algorithm 7.2.1.2 P), so that each step changes two slopes
 * and the scorer follows with few moves. Serves one thread.
 */
final class PlainChanges {
    private final Search search;
    private final InnerSearch.Chooser chooser;
    private final boolean mends;
    private final Ordering ordering;
    private final Scorer plan;
    private final long[] multipliers;

    /** An exact chooser needs no mending: it meets the optimum under an ordering that the limits allow. */
    PlainChanges(Search search, InnerSearch.Chooser chooser, boolean mends) {
        this.search = search;
        this.chooser = chooser;
        this.mends = mends;
        ordering = new Ordering(search.problem().model());
        plan = search.problem().scorer();
        multipliers = new long[ordering.size()];
    }

    /** Tries every ordering that shares the first {@code fixed} positions, until told to stop, and counts them. */
    long visitAll(int[] first, int fixed) {
        ordering.set(first);
        // From scratch, so that the last digit of a cost does not depend on which tasks this thread had before.
        Arrays.fill(multipliers, 1);
        plan.setMultipliers(multipliers);
        int[] offset = new int[first.length - fixed];
        int[] direction = new int[offset.length];
        Arrays.fill(direction, 1);
        long visited = 0;
        for (int swap = 0; swap >= 0 && !search.shouldStop(); visited++) {
            visit();
            swap = nextSwap(offset, direction);
            if (swap >= 0) {
                ordering.swapNeighbours(fixed + swap);
            }
        }
        search.countEvaluations(visited);
        return visited;
    }

    /** The left one of the next two positions to swap; -1 after the last ordering. */
    private static int nextSwap(int[] offset, int[] direction) {
        int passed = 0;
        for (int item = offset.length - 1; item > 0; item--) {
            int next = offset[item] + direction[item];
            if (next >= 0 && next <= item) {
                int swap = item - Math.max(offset[item], next) + passed;
                offset[item] = next;
                return swap;
            }
            passed += next > item ? 1 : 0;
            direction[item] = -direction[item];
        }
        return -1;
    }

    private void visit() {
        chooser.choose(ordering, OrderingScorer.seedFor(search, ordering), multipliers);
        for (int route = 0; route < multipliers.length; route++) {
            plan.setMultiplier(route, multipliers[route]);
        }
        if (mends) {
            search.mend(plan);
        }
        search.offer(plan);
    }
}
