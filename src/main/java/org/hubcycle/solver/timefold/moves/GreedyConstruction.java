package org.hubcycle.solver.timefold.moves;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.solver.timefold.space.ChoiceRange;
import org.hubcycle.solver.timefold.space.SearchSpace;
import org.hubcycle.solver.timefold.value.Choice;

/** Builds a starting plan greedily, on a random base period or a random rhythm of whole multiples. */
public final class GreedyConstruction {
    private GreedyConstruction() {}

    /** Neighbouring seeds would give {@link Random} nearly the same first numbers. */
    public static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    public static Choice[] plan(SearchSpace space, Random random) {
        TrialPlan trial = new TrialPlan(space);
        CostModel model = space.problem.model();
        trial.setBase(space.randomBase(random));
        long[] rhythm = rhythm(space.problem.policy(), random);
        for (int route = 0; route < space.routeCount(); route++) {
            ChoiceRange range = space.ranges[route];
            int best = 0;
            double bestCost = Double.POSITIVE_INFINITY;
            for (int choice = 0; choice < range.size(); choice++) {
                double cost = model.routeCost(route, range.multipliers[range.rung[choice]] * trial.base())
                        + range.shipCost[choice];
                if (cost < bestCost && Double.isFinite(trial.cost(route, choice))) {
                    best = choice;
                    bestCost = cost;
                }
            }
            int rung = range.rungOf(nearest(rhythm, range.multipliers[range.rung[best]]));
            trial.set(route, rung < 0 ? best : range.firstChoice[rung]);
        }
        new RepairAndDescent(trial, random).settleAll();
        return trial.choices();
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
