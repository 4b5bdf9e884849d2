package org.hubcycle.solver.jenetics;

import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An ordering of the routes as a permutation chromosome (thesis 6.1.2). */
final class OrderingEncoding implements Encoding<EnumGene<Integer>> {
    enum Crossover {
        LOX,
        PMX,
        SX
    }

    enum Mutation {
        POSITION_BASED,
        SWAP
    }

    /** One for each route, shared by all chromosomes. */
    private final List<EnumGene<Integer>> genes;

    private final Crossover crossover;
    private final Mutation mutation;

    OrderingEncoding(int routes, Crossover crossover, Mutation mutation) {
        ISeq<Integer> alleles = IntStream.range(0, routes).boxed().collect(ISeq.toISeq());
        genes = IntStream.range(0, routes)
                .mapToObj(route -> EnumGene.<Integer>of(route, alleles))
                .toList();
        this.crossover = crossover;
        this.mutation = mutation;
    }

    @Override
    public Genotype<EnumGene<Integer>> encode(int[] values) {
        return Genotype.of(new PermutationChromosome<>(
                IntStream.of(values).mapToObj(genes::get).collect(ISeq.toISeq())));
    }

    @Override
    public int[] decode(Genotype<EnumGene<Integer>> genotype) {
        Chromosome<EnumGene<Integer>> chromosome = genotype.chromosome();
        int[] routes = new int[chromosome.length()];
        Arrays.setAll(routes, position -> chromosome.get(position).alleleIndex());
        return routes;
    }

    @Override
    public PairCrossover.Operator<EnumGene<Integer>> crossover() {
        return switch (crossover) {
            case LOX -> Permutations::linearOrder;
            case PMX -> Permutations::partiallyMatched;
            case SX ->
                (own, other, from, to) ->
                        Permutations.simple(own, other, PairCrossover.singleCut(from, to, own.length()));
        };
    }

    @Override
    public IndividualMutator.Operator<EnumGene<Integer>> mutation() {
        return mutation == Mutation.SWAP ? MSeq::swap : Permutations::shift;
    }
}
