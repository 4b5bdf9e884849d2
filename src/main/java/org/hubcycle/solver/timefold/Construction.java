package org.hubcycle.solver.timefold;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;

/** Builds a starting plan greedily, on a random base period or a random rhythm of whole multiples. */
final class Construction {
    private Construction() {}

    /** Neighbouring seeds would give {@link Random} nearly the same first numbers. */
    static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    static Choice[] plan(SearchSpace space, Random random) {
        Draft draft = new Draft(space);
        CostModel model = space.problem.model();
        draft.setBase(space.randomBase(random));
        long[] rhythm = rhythm(space.problem.policy(), random);
        for (int route = 0; route < space.routeCount(); route++) {
            Menu menu = space.menus[route];
            int best = 0;
            double bestCost = Double.POSITIVE_INFINITY;
            for (int choice = 0; choice < menu.size(); choice++) {
                double cost = model.routeCost(route, menu.multipliers[menu.rung[choice]] * draft.base())
                        + menu.shipCost[choice];
                if (cost < bestCost && Double.isFinite(draft.cost(route, choice))) {
                    best = choice;
                    bestCost = cost;
                }
            }
            int rung = menu.rungOf(nearest(rhythm, menu.multipliers[menu.rung[best]]));
            draft.set(route, rung < 0 ? best : menu.firstChoice[rung]);
        }
        new Reactions(draft, random).settleAll();
        return draft.choices();
    }

    /** Multipliers from 1 up, of which each divides the next, so that no cargo waits longer than it must. */
    static long[] rhythm(Policy policy, Random random) {
        long[] factors = policy == Policy.INTEGER ? new long[] {2, 2, 2, 2, 2, 3, 3, 3, 5, 7} : new long[] {2};
        LongStream.Builder rhythm = LongStream.builder().add(1);
        long multiplier = 1;
        while (multiplier <= Policy.MAX_MULTIPLIER / factors[factors.length - 1]) {
            multiplier *= factors[random.nextInt(factors.length)];
            rhythm.add(multiplier);
        }
        return rhythm.build().toArray();
    }

    /** The nearest multiplier of a rhythm, by ratio. */
    static long nearest(long[] rhythm, long multiplier) {
        int index = 0;
        while (index + 1 < rhythm.length
                && (double) rhythm[index] * (double) rhythm[index + 1] < (double) multiplier * (double) multiplier) {
            index++;
        }
        return rhythm[index];
    }
}
