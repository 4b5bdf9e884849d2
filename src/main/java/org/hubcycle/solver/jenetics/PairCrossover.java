package org.hubcycle.solver.jenetics;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.BaseSeq;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Crosses the first individual with the second, the third with the fourth and so on, each pair with the same chance.
 * Jenetics's own crossovers draw their pairs at random, so their rate is not the thesis's.
 *
 * @param rate by generation
 */
record PairCrossover<G extends Gene<?, G>, C extends Comparable<? super C>>(
        LongToDoubleFunction rate, Operator<G> operator) implements Alterer<G, C> {

    /** Makes one child. The other comes from the same call with the parents exchanged. */
    interface Operator<G> {
        /** The segment is neither empty nor everything. */
        ISeq<G> child(BaseSeq<G> own, BaseSeq<G> other, int from, int to);
    }

    @Override
    public AltererResult<G, C> alter(Seq<Phenotype<G, C>> population, long generation) {
        RandomGenerator random = RandomRegistry.random();
        double chance = rate.applyAsDouble(generation);
        MSeq<Phenotype<G, C>> altered = MSeq.of(population);
        int children = 0;
        for (int index = 0; index + 1 < population.size(); index += 2) {
            if (random.nextDouble() < chance && cross(altered, index, generation, random)) {
                children += 2;
            }
        }
        return new AltererResult<>(altered.toISeq(), children);
    }

    private boolean cross(MSeq<Phenotype<G, C>> population, int index, long generation, RandomGenerator random) {
        Genotype<G> first = population.get(index).genotype();
        Genotype<G> second = population.get(index + 1).genotype();
        int chosen = random.nextInt(Math.min(first.length(), second.length()));
        Chromosome<G> one = first.get(chosen);
        Chromosome<G> other = second.get(chosen);
        int length = one.length();
        if (length < 2 || length != other.length()) {
            return false;
        }
        int from;
        int to;
        do {
            int cut = random.nextInt(length + 1);
            int otherCut = random.nextInt(length + 1);
            from = Math.min(cut, otherCut);
            to = Math.max(cut, otherCut);
        } while (from == to || to - from == length);
        population.set(index, Offspring.of(first, chosen, operator.child(one, other, from, to), generation));
        population.set(index + 1, Offspring.of(second, chosen, operator.child(other, one, from, to), generation));
        return true;
    }

    /** For an operator with a single cut: a point between two genes, taken from either end of the segment. */
    static int singleCut(int from, int to, int length) {
        return from == 0 || (to < length && (from + to) % 2 == 0) ? to : from;
    }
}
