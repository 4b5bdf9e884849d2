package org.hubcycle.solver.jenetics;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Evaluator;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.Seq;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Workers;

/**
 * Scores the new individuals of a generation in parallel. A score depends on the genes alone, so neither the threads
 * nor the cache can change the course of a run.
 */
final class Fitness<G extends Gene<?, G>> implements Evaluator<G, Double> {
    /** Caps the cache at about 64 MB. */
    private static final int MOST_CACHED_GENES = 16_000_000;

    private final Search search;
    private final Encoding<G> encoding;
    private final Workers<ToDoubleFunction<int[]>> workers;
    private final int capacity;
    /** By genes, which a buffer compares by content; the least recently used first. */
    private final Map<IntBuffer, Score> cache = new LinkedHashMap<>(16, 0.75f, true);

    /** The cost of some genes; infinite until they are scored. */
    private static final class Score {
        final int[] values;
        double cost = Double.POSITIVE_INFINITY;

        Score(int[] values) {
            this.values = values;
        }
    }

    /** Remembers up to {@code cached} individuals. */
    Fitness(Search search, Encoding<G> encoding, Workers<ToDoubleFunction<int[]>> workers, int cached) {
        this.search = search;
        this.encoding = encoding;
        this.workers = workers;
        capacity = Math.min(cached, MOST_CACHED_GENES / search.problem().routeCount());
    }

    @Override
    public ISeq<Phenotype<G, Double>> eval(Seq<Phenotype<G, Double>> population) {
        List<Score> fresh = new ArrayList<>();
        Score[] scores = new Score[population.size()];
        for (int index = 0; index < scores.length; index++) {
            if (population.get(index).nonEvaluated()) {
                scores[index] = lookUp(encoding.decode(population.get(index).genotype()), fresh);
            }
        }
        workers.forEach(fresh.size(), (scorer, index) -> {
            // The first is always scored, so that even a run with no time at all has a plan.
            if (index == 0 || !search.shouldStop()) {
                fresh.get(index).cost = scorer.applyAsDouble(fresh.get(index).values);
            }
        });
        MSeq<Phenotype<G, Double>> scored = MSeq.of(population);
        for (int index = 0; index < scores.length; index++) {
            if (scores[index] != null) {
                scored.set(index, population.get(index).withFitness(scores[index].cost));
            }
        }
        return scored.toISeq();
    }

    private Score lookUp(int[] values, List<Score> fresh) {
        Score score = new Score(values);
        Score known = capacity == 0 ? null : cache.putIfAbsent(IntBuffer.wrap(values), score);
        if (known != null) {
            return known;
        }
        if (cache.size() > capacity) {
            cache.remove(cache.keySet().iterator().next());
        }
        fresh.add(score);
        return score;
    }
}
