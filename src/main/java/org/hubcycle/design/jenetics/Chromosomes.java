package org.hubcycle.design.jenetics;

import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignedRoute;
import org.jspecify.annotations.Nullable;

/** A design as a genotype: for each route, a permutation chromosome of its calls. */
record Chromosomes(Repair repair) {
    /** A genotype cannot be empty, so a design without routes has one call, in this slot. */
    private static final int NO_SLOT = -1;

    static Genotype<EnumGene<Call>> of(Design design) {
        List<PermutationChromosome<Call>> routes = IntStream.range(0, design.slots())
                .filter(slot -> design.route(slot) != null)
                .mapToObj(slot -> chromosome(
                        design, slot, RouteMatching.route(design, slot).ports()))
                .toList();
        return Genotype.of(routes.isEmpty() ? List.of(chromosome(design, NO_SLOT, new int[1])) : routes);
    }

    private static PermutationChromosome<Call> chromosome(Design design, int slot, int[] ports) {
        ISeq<Call> calls = Arrays.stream(ports)
                .mapToObj(port -> new Call(design, slot, port))
                .collect(ISeq.toISeq());
        return inOrder(calls, IntStream.range(0, ports.length));
    }

    static PermutationChromosome<Call> inOrder(ISeq<Call> calls, IntStream order) {
        return new PermutationChromosome<>(
                order.mapToObj(call -> EnumGene.of(call, calls)).collect(ISeq.toISeq()));
    }

    /** The design whose calls an individual has, before any of them were reordered. */
    static Design source(Phenotype<EnumGene<Call>, Double> individual) {
        return individual.genotype().gene().allele().design();
    }

    static int[] ports(Chromosome<EnumGene<Call>> route) {
        return route.stream().mapToInt(gene -> gene.allele().port()).toArray();
    }

    /** The individual's design, made to keep the limits. An order that the rules forbid is ignored. */
    Design decode(Phenotype<EnumGene<Call>, Double> individual, RandomGenerator random) {
        Design design = source(individual);
        List<Integer> reordered = new ArrayList<>();
        for (Chromosome<EnumGene<Call>> chromosome : individual.genotype()) {
            int slot = chromosome.gene().allele().slot();
            Design changed = slot == NO_SLOT ? null : reorder(design, slot, ports(chromosome));
            if (changed != null) {
                design = changed;
                reordered.add(slot);
            }
        }
        return repair.of(design, reordered, random);
    }

    /** Two calls at one port that come together become one. Null if nothing changes. */
    private static @Nullable Design reorder(Design design, int slot, int[] order) {
        DesignedRoute route = RouteMatching.route(design, slot);
        int[] ports = IntStream.range(0, order.length)
                .filter(call -> order[call] != order[(call + 1) % order.length])
                .map(call -> order[call])
                .toArray();
        return Arrays.equals(ports, route.ports())
                ? null
                : design.with(slot, ports, route.vesselClass(), route.interval());
    }
}
