package org.hubcycle.design.jenetics;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.testing.RandomTrades;
import org.hubcycle.testing.TestDesigner;
import org.junit.jupiter.api.Test;

class RankingTest {
    /** One route. The ranking looks only at its ports. */
    private static Phenotype<EnumGene<Call>, Double> individual(Design any, double profit, int... ports) {
        ISeq<Call> calls =
                Arrays.stream(ports).mapToObj(port -> new Call(any, 0, port)).collect(ISeq.toISeq());
        return Phenotype.of(Genotype.of(Chromosomes.inOrder(calls, IntStream.range(0, ports.length))), 1, profit);
    }

    private static void withPopulation(Consumer<ISeq<Phenotype<EnumGene<Call>, Double>>> test) {
        TestDesigner.during(DesignProblem.of(RandomTrades.trade(1, 3, 0, Set.of())), search -> {
            Design any = search.start();
            test.accept(ISeq.of(
                    individual(any, 100, 1, 2, 3, 4, 5, 6),
                    individual(any, 99, 3, 4, 5, 6, 1, 2),
                    individual(any, 98, 1, 2, 3, 4, 5, 6, 7),
                    individual(any, 97, 1, 2, 3, 4, 5, 6, 8),
                    individual(any, 96, 1, 2, 3, 4, 5, 6, 9),
                    individual(any, 50, 9, 8, 7)));
        });
    }

    @Test
    void aCloneGoesFirstAndAnUnlikeDesignOutlivesABetterOne() {
        withPopulation(population -> {
            assertThat(new Ranking(population, 6).survivors().map(Phenotype::fitness))
                    .containsExactlyInAnyOrder(100.0, 98.0, 97.0, 96.0, 50.0);
            assertThat(new Ranking(population, 4).survivors().map(Phenotype::fitness))
                    .containsExactlyInAnyOrder(100.0, 98.0, 97.0, 50.0);
            assertThat(new Ranking(population, 2).survivors().map(Phenotype::fitness))
                    .containsExactly(100.0, 98.0);
        });
    }

    @Test
    void matesDifferAndAreScoredAnew() {
        withPopulation(population -> {
            ISeq<Phenotype<EnumGene<Call>, Double>> parents =
                    new Ranking(population, 4).parents(40, new SplittableRandom(1));

            assertThat(parents).hasSize(40).allMatch(Phenotype::nonEvaluated);
            for (int own = 0; own < parents.size(); own += 2) {
                assertThat(parents.get(own).genotype())
                        .isNotSameAs(parents.get(own + 1).genotype());
            }
        });
    }
}
