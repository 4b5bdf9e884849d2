package org.hubcycle.solver.jenetics;

import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.ordering.Orderings;

/**
 * The multipliers as a chromosome (thesis 6.4): each gene is an exponent of two. Crossover exchanges a segment, and
 * mutation doubles or halves one route.
 */
final class MultiplierEncoding implements Encoding<IntegerGene> {
    private static final int HIGHEST = Long.numberOfTrailingZeros(Policy.MAX_MULTIPLIER);

    private final boolean fixedBase;
    private final double[] ownIntervals;
    /** The interval of exponent 0. */
    private final double unit;

    private final int lowest;
    private final int highest;
    /** One for each level from the lowest, shared by all chromosomes. */
    private final List<IntegerGene> genes;

    /** Couplings only pull intervals together, so the genes span the routes' own intervals, and a level more. */
    MultiplierEncoding(Problem problem) {
        CostModel model = problem.model();
        fixedBase = problem.basePeriod().isPresent();
        ownIntervals = Orderings.ownIntervals(model);
        for (int route = 0; route < ownIntervals.length; route++) {
            if (Double.isInfinite(ownIntervals[route])) {
                // Only the stock at the hub keeps this route from growing without end.
                ownIntervals[route] =
                        model.bestInterval(route, model.couplings().totalWeight(route));
            }
        }
        double shortest = Arrays.stream(ownIntervals).min().orElseThrow();
        unit = problem.basePeriod().orElse(shortest);
        lowest = levelBelow(shortest);
        highest = Math.min(HIGHEST, levelBelow(Arrays.stream(ownIntervals).max().orElseThrow()) + 2);
        genes = IntStream.rangeClosed(lowest, highest)
                .mapToObj(level -> IntegerGene.of(level, lowest, highest + 1))
                .toList();
    }

    private int levelBelow(double interval) {
        return Math.max(0, Math.min(HIGHEST - 1, Math.getExponent(interval / unit)));
    }

    int[] random(RandomGenerator random) {
        int[] levels = new int[ownIntervals.length];
        Arrays.setAll(levels, route -> random.nextInt(lowest, highest + 1));
        return levels;
    }

    /** The routes' own intervals, rounded at a random base period where that is free. */
    int[] rounded(RandomGenerator random) {
        double stretch = StrictMath.pow(2, fixedBase ? 0.5 : random.nextDouble());
        return Arrays.stream(ownIntervals)
                .mapToInt(interval -> levelBelow(interval * stretch))
                .toArray();
    }

    /** The nearest genes to a plan. */
    int[] levelsOf(Scorer plan) {
        long one = fixedBase ? 1 : Arrays.stream(plan.multipliers()).min().orElseThrow();
        return Arrays.stream(plan.multipliers())
                .mapToInt(multiplier -> clamp(Long.numberOfTrailingZeros(multiplier / one)))
                .toArray();
    }

    @Override
    public Genotype<IntegerGene> encode(int[] values) {
        return Genotype.of(
                IntegerChromosome.of(IntStream.of(values).mapToObj(this::gene).toList()));
    }

    @Override
    public int[] decode(Genotype<IntegerGene> genotype) {
        return genotype.chromosome().as(IntegerChromosome.class).toArray();
    }

    @Override
    public PairCrossover.Operator<IntegerGene> crossover() {
        return (own, other, from, to) -> {
            MSeq<IntegerGene> child = MSeq.ofLength(own.length());
            for (int route = 0; route < own.length(); route++) {
                child.set(route, (route >= from && route < to ? other : own).get(route));
            }
            return child.toISeq();
        };
    }

    @Override
    public IndividualMutator.Operator<IntegerGene> mutation() {
        return (mutant, route, other) -> mutant.set(
                route,
                gene(mutant.get(route).intValue() + (RandomRegistry.random().nextBoolean() ? 1 : -1)));
    }

    private IntegerGene gene(int level) {
        return genes.get(clamp(level) - lowest);
    }

    private int clamp(int level) {
        return Math.max(lowest, Math.min(highest, level));
    }
}
