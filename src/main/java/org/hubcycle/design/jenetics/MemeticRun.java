package org.hubcycle.design.jenetics;

import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.solver.Workers;
import org.hubcycle.solver.jenetics.PositionBasedMutator;

/** One run of the genetic designer. The engine breeds on one thread, and its evaluator improves the children on all. */
final class MemeticRun {
    /** Of the crossover rate. A good route is seldom better in another's order. */
    private static final double ORDER_CROSSOVERS = 0.15;

    private final DesignSearch search;
    private final MemeticSettings settings;
    private final Budget budget;
    private final SplittableRandom random;
    private final Chromosomes chromosomes;
    private final List<OffspringSearch> searches = new ArrayList<>();

    /** By child, the design that it was made from. */
    private List<Design> parents = List.of();

    private int generation;

    MemeticRun(DesignSearch search, MemeticSettings settings) {
        this.search = search;
        this.settings = settings;
        budget = new Budget(search, settings);
        random = new SplittableRandom(search.seed());
        chromosomes = new Chromosomes(new Repair(search.start()));
    }

    /** Returns why it stopped. */
    String run() {
        // All are made before any offers a design, so that all start from the same.
        while (searches.size() < settings.childrenAt(0)) {
            if (search.shouldStop()) {
                return "stopped before the first generation";
            }
            searches.add(new OffspringSearch(search, settings.cooling(), random.split()));
        }
        try (Workers<DesignSearch> workers = new Workers<>(settings.threadCount(), () -> search)) {
            RandomRegistry.with(random, bound -> evolve(workers));
        }
        if (!budget.endsByClock() && searches.stream().noneMatch(OffspringSearch::wasHurried)) {
            return generation + " generations bred";
        }
        return search.timeLeft().isPresent()
                ? "time limit reached"
                : generation + " generations bred, cut short to fit a minute; give a time limit to search longer";
    }

    private int evolve(Workers<DesignSearch> workers) {
        Genotype<EnumGene<Call>> start = Chromosomes.of(search.start());
        Engine<EnumGene<Call>, Double> engine = new Engine.Builder<EnumGene<Call>, Double>(
                        population -> improve(population, workers), () -> start)
                // The population shrinks, so the selectors set their own counts.
                .offspringSelector((population, count, optimize) -> chooseParents(population))
                .survivorsSelector(
                        (population, count, optimize) -> ranking(population).survivors())
                .alterers(
                        new Mating(settings.crossoverRate(), new RouteExchange(chromosomes.repair())),
                        new Mating(settings.crossoverRate() * ORDER_CROSSOVERS, new CallOrderCrossover()),
                        new PositionBasedMutator<>(settings.mutationRate()))
                // A good design survives however old it is, and decoding repairs a child.
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .constraint(Constraint.of(individual -> true, (individual, age) -> individual))
                // On this thread, which has the seeded generator.
                .executor(Runnable::run)
                .build();
        parents = Collections.nCopies(searches.size(), search.start());
        EvolutionStart<EnumGene<Call>, Double> next =
                EvolutionStart.of(engine.eval(ISeq.of(() -> Phenotype.of(start, 1), searches.size())), 1);
        while (budget.allows(generation) && !search.shouldStop()) {
            next = engine.evolve(next).next();
        }
        return generation;
    }

    private Ranking ranking(Seq<Phenotype<EnumGene<Call>, Double>> population) {
        return new Ranking(population, settings.sizeAt(budget.progress(generation)));
    }

    private ISeq<Phenotype<EnumGene<Call>, Double>> chooseParents(Seq<Phenotype<EnumGene<Call>, Double>> population) {
        ISeq<Phenotype<EnumGene<Call>, Double>> chosen =
                ranking(population).parents(settings.childrenAt(budget.progress(generation)), random);
        parents = chosen.map(Chromosomes::source).asList();
        return chosen;
    }

    /** Each child is replaced by the result of its local search, so that the gain is inherited (Lamarckian evolution). */
    private ISeq<Phenotype<EnumGene<Call>, Double>> improve(
            Seq<Phenotype<EnumGene<Call>, Double>> population, Workers<DesignSearch> workers) {
        List<Design> children = population.stream()
                .filter(Phenotype::nonEvaluated)
                .map(child -> chromosomes.decode(child, random))
                .toList();
        if (children.isEmpty()) {
            return population.asISeq();
        }
        OffspringSearch.Effort effort = budget.effort(generation++, children.size());
        workers.forEach(
                children.size(),
                (same, child) -> searches.get(child).improve(parents.get(child), children.get(child), effort));
        return Stream.concat(
                        population.stream().filter(Phenotype::isEvaluated),
                        searches.stream()
                                .limit(children.size())
                                .map(improved -> Phenotype.<EnumGene<Call>, Double>of(
                                        Chromosomes.of(improved.design()), generation, improved.score())))
                .collect(ISeq.toISeq());
    }
}
