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

/** One run of the genetic designer. The engine breeds on one thread, and its evaluator improves the children on all. */
final class MemeticRun {
    private static final int MOVES_PER_PAIR_OF_PORTS = 2000;
    private static final int MOST_MOVES_PER_THREAD = 500_000;

    private final DesignSearch search;
    private final MemeticSettings settings;
    private final SplittableRandom random;
    private final List<OffspringSearch> searches = new ArrayList<>();
    private final long startNanos = System.nanoTime();
    private final int children;
    /** How many children a thread improves in a generation. */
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
        while (searches.size() < children) {
            if (search.shouldStop()) {
                return "stopped before the first generation";
            }
            searches.add(new OffspringSearch(search, random.split()));
        }
        try (Workers<DesignSearch> workers = new Workers<>(settings.threadCount(), () -> search)) {
            RandomRegistry.with(random, bound -> evolve(workers));
        }
        if (searches.stream().noneMatch(OffspringSearch::wasHurried)) {
            return generation + " generations bred";
        }
        return search.timeLeft().isPresent()
                ? "time limit reached"
                : generation + " generations bred, cut short to fit a minute; give a time limit to search longer";
    }

    private int evolve(Workers<DesignSearch> workers) {
        Repair repair = new Repair(search.start());
        Offspring first = new Offspring(search.start());
        Engine<AnyGene<Offspring>, Double> engine = new Engine.Builder<AnyGene<Offspring>, Double>(
                        population -> improve(population, workers), first::genotype)
                .populationSize(children + 1)
                .offspringFraction(children / (children + 1.0))
                .offspringSelector(new TournamentSelector<>(2))
                .survivorsSelector(new TruncationSelector<>())
                .alterers(new Mating(new RouteExchange(repair), new CallOrder(repair), settings))
                // The one survivor is the best, however old, and every candidate has been repaired.
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .constraint(Constraint.of(individual -> true, (individual, age) -> individual))
                // On this thread, which has the seeded generator.
                .executor(Runnable::run)
                .build();
        EvolutionStart<AnyGene<Offspring>, Double> next =
                EvolutionStart.of(engine.eval(ISeq.of(() -> first.unevaluated(1), children)), 1);
        while (generation < settings.generations() && !search.shouldStop()) {
            next = engine.evolve(next).next();
        }
        return generation;
    }

    /** Each child is replaced by the result of its local search, so that the gain is inherited (Lamarckian evolution). */
    private ISeq<Phenotype<AnyGene<Offspring>, Double>> improve(
            Seq<Phenotype<AnyGene<Offspring>, Double>> population, Workers<DesignSearch> workers) {
        int[] pending = IntStream.range(0, population.size())
                .filter(index -> population.get(index).nonEvaluated())
                .toArray();
        if (pending.length == 0) {
            return population.asISeq();
        }
        OffspringSearch.Effort effort =
                new OffspringSearch.Effort(moves(), seconds(), settings.temperatureAt(generation));
        workers.forEach(
                pending.length,
                (same, child) -> searches.get(child).improve(Offspring.of(population.get(pending[child])), effort));
        generation++;
        MSeq<Phenotype<AnyGene<Offspring>, Double>> next = MSeq.of(population);
        for (int child = 0; child < pending.length; child++) {
            OffspringSearch improved = searches.get(child);
            next.set(
                    pending[child],
                    new Offspring(improved.design()).unevaluated(generation).withFitness(improved.score()));
        }
        return next.toISeq();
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
