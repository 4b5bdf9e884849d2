package org.hubcycle.solver.jenetics;

import io.jenetics.Gene;
import io.jenetics.Genotype;

/** How a list of whole numbers, one for each route, becomes a chromosome and is bred. */
interface Encoding<G extends Gene<?, G>> {
    Genotype<G> encode(int[] values);

    int[] decode(Genotype<G> genotype);

    PairCrossover.Operator<G> crossover();

    IndividualMutator.Operator<G> mutation();
}
