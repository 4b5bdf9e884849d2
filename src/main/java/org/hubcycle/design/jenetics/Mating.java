package org.hubcycle.design.jenetics;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.random.RandomGenerator;

/** Crosses each individual by chance with the other of its pair. The selector has put mates side by side. */
record Mating(double rate, Crossover crossover) implements Alterer<EnumGene<Call>, Double> {
    interface Crossover {
        /** What becomes of the first. */
        Genotype<EnumGene<Call>> cross(
                Phenotype<EnumGene<Call>, Double> own, Phenotype<EnumGene<Call>, Double> mate, RandomGenerator random);
    }

    @Override
    public AltererResult<EnumGene<Call>, Double> alter(
            Seq<Phenotype<EnumGene<Call>, Double>> parents, long generation) {
        RandomGenerator random = RandomRegistry.random();
        MSeq<Phenotype<EnumGene<Call>, Double>> children = MSeq.of(parents);
        int crossed = 0;
        for (int own = 0; own < parents.size(); own++) {
            if (random.nextDouble() < rate) {
                Phenotype<EnumGene<Call>, Double> mate = parents.get((own ^ 1) % parents.size());
                children.set(own, Phenotype.of(crossover.cross(parents.get(own), mate, random), generation));
                crossed++;
            }
        }
        return new AltererResult<>(children.toISeq(), crossed);
    }
}
