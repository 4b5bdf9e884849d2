package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.constraint.ConstraintMatchTotal;
import ai.timefold.solver.core.api.score.constraint.ConstraintRef;
import ai.timefold.solver.core.impl.score.constraint.DefaultConstraintMatchTotal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Scorer;

/** A score as Timefold's constraints: one for each cost term and each limit, which add up to it. */
final class ScoreParts {
    private ScoreParts() {}

    /** {@code rises} counts the breaches of an ordering, if there is one; {@code score} is without them. */
    static List<ConstraintMatchTotal<HardSoftLongScore>> of(Scorer scorer, HardSoftLongScore score, OptionalInt rises) {
        CostModel model = scorer.problem().model();
        Evaluation priced = model.evaluate(scorer.plan());
        List<ConstraintMatchTotal<HardSoftLongScore>> parts = new ArrayList<>();
        List<CostTerm> terms = priced.costs().terms();
        long[] soft = shareOut(
                score.softScore(),
                terms.stream().mapToDouble(priced.costs()::get).toArray());
        for (int term = 0; term < soft.length; term++) {
            parts.add(part("cost", terms.get(term).key(), HardSoftLongScore.ONE_SOFT, soft[term]));
        }
        List<Limit> limits = List.of(Limit.values());
        long[] hard = shareOut(
                score.hardScore(),
                limits.stream()
                        .mapToDouble(limit -> breaches(limit, priced, model))
                        .toArray());
        for (int limit = 0; limit < hard.length; limit++) {
            parts.add(part("limit", limits.get(limit).key(), HardSoftLongScore.ONE_HARD, hard[limit]));
        }
        rises.ifPresent(count -> parts.add(part("limit", "ordering", HardSoftLongScore.ONE_HARD, -count)));
        return parts;
    }

    /** In the hard score's units: routes, or for the fleet's size the ships that are missing. */
    private static double breaches(Limit limit, Evaluation priced, CostModel model) {
        if (limit == Limit.FLEET_SIZE && model.hasFleet()) {
            long[] used = model.ships().inUse(priced.routes());
            return IntStream.range(0, used.length)
                    .mapToDouble(index ->
                            (double) Math.max(0, used[index] - model.ships().available(index)))
                    .sum();
        }
        return (double) priced.brokenLimits().stream()
                .filter(broken -> broken.limit() == limit)
                .count();
    }

    /** In proportion to the weights. The heaviest takes what rounding leaves over. */
    private static long[] shareOut(long points, double[] weights) {
        double sum = Arrays.stream(weights).sum();
        long[] shares = new long[weights.length];
        int heaviest = 0;
        for (int part = 0; part < weights.length; part++) {
            shares[part] = (long) (weights[part] / sum * (double) points);
            heaviest = weights[part] > weights[heaviest] ? part : heaviest;
        }
        shares[heaviest] += points - Arrays.stream(shares).sum();
        return shares;
    }

    private static ConstraintMatchTotal<HardSoftLongScore> part(
            String group, String name, HardSoftLongScore unit, long points) {
        DefaultConstraintMatchTotal<HardSoftLongScore> total =
                new DefaultConstraintMatchTotal<>(ConstraintRef.of(group, name), unit.negate());
        if (points != 0) {
            total.addConstraintMatch(
                    List.of(), HardSoftLongScore.of(unit.hardScore() * points, unit.softScore() * points));
        }
        return total;
    }
}
