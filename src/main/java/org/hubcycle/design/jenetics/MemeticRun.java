package org.hubcycle.design.jenetics;

import io.jenetics.AnyGene;
import io.jenetics.Phenotype;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.solver.Workers;

/** One run of the genetic designer. The engine breeds on one thread, and its evaluator raises the children on all. */
final class MemeticRun {
    private static final int MOVES_PER_PAIR_OF_PORTS = 2000;
    private static final int MOST_MOVES_PER_THREAD = 500_000;

    private final DesignSearch search;
    private final MemeticSettings settings;
    private final SplittableRandom random;
    private final List<Nursery> nurseries = new ArrayList<>();
    private final long startNanos = System.nanoTime();
    private final int children;
    /** How many children a thread raises in a generation. */
    private final int turns;

    private int generation;

    MemeticRun(DesignSearch search, MemeticSettings settings) {
        this.search = search;
        this.settings = settings;
        random = new SplittableRandom(search.seed());
        children = settings.children();
        turns = (children - 1) / settings.threadCount() + 1;
    }

    /** Returns why it stopped. */
    String run() {
        // All are made before any offers a design, so that all start from the same.
        while (nurseries.size() < children) {
            if (search.shouldStop()) {
                return "stopped before the first generation";
            }
            nurseries.add(new Nursery(search, random.split()));
        }
        try (Workers<DesignSearch> workers = new Workers<>(settings.threadCount(), () -> search)) {
            RandomRegistry.with(random, bound -> evolve(workers));
        }
        if (nurseries.stream().noneMatch(Nursery::wasHurried)) {
            return generation + " generations bred";
        }
        return search.timeLeft().isPresent()
                ? "time limit reached"
                : generation + " generations bred, cut short to fit a minute; give a time limit to search longer";
    }

    private int evolve(Workers<DesignSearch> workers) {
        Repair repair = new Repair(search.start());
        Brood founder = new Brood(search.start());
        Engine<AnyGene<Brood>, Double> engine = new Engine.Builder<AnyGene<Brood>, Double>(
                        population -> raise(population, workers), founder::genotype)
                .populationSize(children + 1)
                .offspringFraction(children / (children + 1.0))
                .offspringSelector(new TournamentSelector<>(2))
                .survivorsSelector(new TruncationSelector<>())
                .alterers(new Mating(new RouteExchange(repair), new CallOrder(repair), settings))
                // The one survivor is the best, however old, and every brood has been repaired.
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .constraint(Constraint.of(individual -> true, (individual, born) -> individual))
                // On this thread, which has the seeded generator.
                .executor(Runnable::run)
                .build();
        EvolutionStart<AnyGene<Brood>, Double> next =
                EvolutionStart.of(engine.eval(ISeq.of(() -> founder.born(1), children)), 1);
        while (generation < settings.generations() && !search.shouldStop()) {
            next = engine.evolve(next).next();
        }
        return generation;
    }

    /** Each brood gives way to the design that is raised from it, so that what local search gains is inherited. */
    private ISeq<Phenotype<AnyGene<Brood>, Double>> raise(
            Seq<Phenotype<AnyGene<Brood>, Double>> population, Workers<DesignSearch> workers) {
        int[] young = IntStream.range(0, population.size())
                .filter(index -> population.get(index).nonEvaluated())
                .toArray();
        if (young.length == 0) {
            return population.asISeq();
        }
        Nursery.Effort effort = new Nursery.Effort(moves(), seconds(), settings.temperatureAt(generation));
        workers.forEach(
                young.length,
                (same, child) -> nurseries.get(child).raise(Brood.of(population.get(young[child])), effort));
        generation++;
        MSeq<Phenotype<AnyGene<Brood>, Double>> raised = MSeq.of(population);
        for (int child = 0; child < young.length; child++) {
            Nursery nursery = nurseries.get(child);
            raised.set(
                    young[child], new Brood(nursery.design()).born(generation).withFitness(nursery.score()));
        }
        return raised.toISeq();
    }

    private double moves() {
        if (settings.moves() > 0) {
            return settings.moves();
        }
        double ports = search.problem().trade().ports().size();
        return search.timeLeft().isPresent()
                ? Double.POSITIVE_INFINITY
                : Math.min(MOST_MOVES_PER_THREAD, MOVES_PER_PAIR_OF_PORTS * ports * ports)
                        / turns
                        / settings.generations();
    }

    /** A child's even share of the time that is left. */
    private double seconds() {
        double left = search.timeLeft()
                .map(time -> time.toMillis() / 1e3)
                .orElse(Math.max(0, DesignSearch.UNATTENDED_SECONDS - (System.nanoTime() - startNanos) / 1e9));
        return settings.moves() > 0 ? Double.POSITIVE_INFINITY : left / turns / (settings.generations() - generation);
    }
}
