package org.hubcycle.solver.jenetics;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hubcycle.solver.Search;

/** Runs a Jenetics engine, set up as the thesis describes, until its stop rule holds. */
final class Breeder<G extends Gene<?, G>> {
    /** Less than this share of the cost is rounding, not gain. */
    private static final double LEAST_GAIN = 1e-12;

    private final Search search;
    private final Encoding<G> encoding;
    private final int population;
    private final int stallGenerations;
    private final int maxGenerations;
    private final Engine<G, Double> engine;

    /** Makes the genes of the first generation. */
    interface Founders {
        int[] genes(int index, RandomGenerator random);
    }

    record Outcome<G extends Gene<?, G>>(Genotype<G> best, String stopReason) {}

    Breeder(Search search, BreedingSettings breeding, Encoding<G> encoding, Evaluator<G, Double> fitness) {
        this.search = search;
        this.encoding = encoding;
        int routes = search.problem().routeCount();
        population = breeding.populationAt(routes);
        stallGenerations = breeding.stallGenerations().at(routes);
        maxGenerations = breeding.maxGenerations().at(routes);
        int elites = Math.min(population - 1, breeding.elites().at(routes));
        engine = new Engine.Builder<G, Double>(fitness, Breeder::noStrangers)
                .minimizing()
                .populationSize(population)
                .offspringFraction((double) (population - elites) / population)
                .offspringSelector(selector(breeding.choice()))
                .survivorsSelector(new TruncationSelector<>())
                .alterers(
                        new PairCrossover<G, Double>(breeding.rates()::crossoverAt, encoding.crossover()),
                        new IndividualMutator<G, Double>(breeding.rates()::mutationAt, encoding.mutation()))
                // By default the engine replaces old elites, and checks what our alterers cannot break.
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .constraint(Constraint.of(individual -> true, (individual, generation) -> individual))
                // The seeded generator is bound to this thread.
                .executor(Runnable::run)
                .build();
    }

    Outcome<G> run(Founders founders, RandomGenerator random) {
        return RandomRegistry.with(random, bound -> evolve(found(founders, random)));
    }

    private ISeq<Phenotype<G, Double>> found(Founders founders, RandomGenerator random) {
        List<Phenotype<G, Double>> individuals = new ArrayList<>();
        do {
            individuals.add(Phenotype.of(encoding.encode(founders.genes(individuals.size(), random)), 1));
        } while (individuals.size() < population && !search.shouldStop());
        return engine.eval(ISeq.of(individuals));
    }

    private Outcome<G> evolve(ISeq<Phenotype<G, Double>> founders) {
        Phenotype<G, Double> best = Collections.min(founders.asList());
        EvolutionStart<G, Double> next = EvolutionStart.of(founders, 1);
        long generations = 0;
        int stalled = 0;
        while (stalled < stallGenerations
                && (maxGenerations == 0 || generations < maxGenerations)
                && !search.shouldStop()) {
            EvolutionResult<G, Double> result = engine.evolve(next);
            generations++;
            stalled++;
            if (result.bestFitness() < best.fitness() * (1 - LEAST_GAIN)) {
                best = result.bestPhenotype();
                stalled = 0;
            }
            next = result.next();
        }
        return new Outcome<>(
                best.genotype(),
                stalled < stallGenerations
                        ? generations + " generations bred"
                        : stalled + " generations without gain, of " + generations + " in all");
    }

    private Selector<G, Double> selector(BreedingSettings.Choice choice) {
        return choice.selection() == BreedingSettings.Selection.TOURNAMENT
                ? new TournamentSelector<>(choice.tournamentSize())
                : new RouletteWheel<>(choice.normalisation(), choice.pressure());
    }

    private static <G extends Gene<?, G>> Genotype<G> noStrangers() {
        throw new IllegalStateException("Every individual descends from the founders.");
    }
}
