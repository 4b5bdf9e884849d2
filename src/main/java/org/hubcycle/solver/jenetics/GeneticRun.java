package org.hubcycle.solver.jenetics;

import io.jenetics.Gene;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Workers;
import org.hubcycle.solver.ordering.InnerSearch;
import org.hubcycle.solver.ordering.OrderingScorer;
import org.hubcycle.solver.ordering.Orderings;

/**
 * One run of a genetic solver.
 *
 * @param watch each thread's scorer passes through it, by which a benchmark times it
 */
record GeneticRun(Search search, GeneticSettings settings, UnaryOperator<ToDoubleFunction<int[]>> watch) {
    /** In octaves: how far a founder's intervals stray from the routes' own, at most. */
    private static final double MOST_SCATTER = 0.5;

    /** Returns why it stopped. */
    String run() {
        return settings.chromosome() == GeneticSettings.Chromosome.ORDERING ? breedOrderings() : breedMultipliers();
    }

    private String breedOrderings() {
        double[] own = Orderings.ownIntervals(search.problem().model());
        Supplier<InnerSearch.Chooser> choosers = settings.inner().prepare(search);
        return breed(
                new OrderingEncoding(own.length, settings.crossover(), settings.mutation()),
                search.start().map(Orderings::of),
                (index, random) -> isRandom() ? shuffled(own.length, random) : scattered(own, index, random),
                () -> new OrderingScorer(search, choosers.get())::score);
    }

    private String breedMultipliers() {
        MultiplierEncoding encoding = new MultiplierEncoding(search.problem());
        return breed(
                encoding,
                search.start().map(encoding::levelsOf),
                (index, random) -> isRandom() ? encoding.random(random) : encoding.rounded(random),
                this::multiplierScorer);
    }

    private <G extends Gene<?, G>> String breed(
            Encoding<G> encoding,
            Optional<int[]> start,
            Breeder.Founders others,
            Supplier<ToDoubleFunction<int[]>> scorers) {
        Breeder.Founders founders =
                (index, random) -> index == 1 && start.isPresent() ? start.get() : others.genes(index, random);
        RandomGenerator random = new SplittableRandom(search.seed());
        try (Workers<ToDoubleFunction<int[]>> workers =
                new Workers<>(settings.threads(), () -> watch.apply(scorers.get()))) {
            Breeder<G> breeder = new Breeder<>(
                    search, settings.breeding(), encoding, new Fitness<>(search, encoding, workers, settings.cache()));
            String reason = breeder.run(founders, random).stopReason();
            for (int restart = 0; restart < settings.restarts() && !search.shouldStop(); restart++) {
                reason = breeder.run(others, random).stopReason();
            }
            return settings.restarts() == 0 ? reason : settings.restarts() + " restarts, the last after " + reason;
        }
    }

    private boolean isRandom() {
        return settings.initial() == GeneticSettings.Initial.RANDOM;
    }

    private ToDoubleFunction<int[]> multiplierScorer() {
        Scorer plan = search.problem().scorer();
        long[] multipliers = new long[search.problem().routeCount()];
        return levels -> {
            Arrays.setAll(multipliers, route -> 1L << levels[route]);
            plan.setMultipliers(multipliers);
            search.mend(plan);
            search.countEvaluations(1);
            search.offer(plan);
            return plan.isFeasible() ? plan.cost() : Double.POSITIVE_INFINITY;
        };
    }

    private static int[] shuffled(int routes, RandomGenerator random) {
        int[] ordering = new int[routes];
        for (int route = 0; route < routes; route++) {
            int position = random.nextInt(route + 1);
            ordering[route] = ordering[position];
            ordering[position] = route;
        }
        return ordering;
    }

    /** The heuristic's ordering for the first founder, and noisy copies of it for the others. */
    private static int[] scattered(double[] intervals, int index, RandomGenerator random) {
        double scatter = index == 0 ? 0 : MOST_SCATTER * random.nextDouble();
        return Orderings.by(Arrays.stream(intervals)
                .map(interval -> interval * StrictMath.pow(2, scatter * random.nextDouble(-1, 1)))
                .toArray());
    }
}
