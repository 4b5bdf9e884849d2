package org.hubcycle.solver.jenetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.Optimize;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The worked examples of thesis 6.1.3 to 6.1.6, and the public alterers in a plain Jenetics engine. */
class OperatorsTest {
    private static final double[] COSTS = {17_594, 14_697, 10_582, 12_324, 23_789, 19_459};
    private static final ISeq<Integer> DIGITS = IntStream.range(0, 10).boxed().collect(ISeq.toISeq());
    private static final ISeq<EnumGene<Integer>> A = genes("984576132");
    private static final ISeq<EnumGene<Integer>> B = genes("871236954");

    private static ISeq<EnumGene<Integer>> genes(String digits) {
        return digits.chars()
                .mapToObj(digit -> EnumGene.<Integer>of(digit - '0', DIGITS))
                .collect(ISeq.toISeq());
    }

    @Test
    void linearRankingGivesTable61() {
        assertThat(Normalisation.LINEAR_RANKING.weights(COSTS, 2))
                .containsExactly(new double[] {0.8, 1.2, 2.0, 1.6, 0, 0.4}, within(1e-12));
    }

    @Test
    void inversionGivesTable62() {
        assertThat(DoubleStream.of(Normalisation.INVERSION.weights(COSTS, 2))
                        .map(weight -> weight * 1e5)
                        .toArray())
                .containsExactly(new double[] {5.684, 6.804, 9.450, 8.114, 4.204, 5.139}, within(0.0005));
    }

    @Test
    void theWheelOfFigure63StopsAtTheSecondChromosome() {
        double[] wheel = new RouletteWheel<IntegerGene>(Normalisation.LINEAR_RANKING, 2).wheel(COSTS);
        assertThat(wheel).containsExactly(new double[] {0.8, 2.0, 4.0, 5.6, 5.6, 6.0}, within(1e-12));
        assertThat(RouletteWheel.slotAt(wheel, 1.7243)).isEqualTo(1);
        assertThat(RouletteWheel.slotAt(wheel, wheel[3])).isEqualTo(5);
    }

    @Test
    void rouletteSelectsInProportion() {
        ISeq<Phenotype<IntegerGene, Double>> population = DoubleStream.of(COSTS)
                .mapToObj(cost -> Phenotype.<IntegerGene, Double>of(Genotype.of(IntegerChromosome.of(0, 2)), 1, cost))
                .collect(ISeq.toISeq());
        ISeq<Phenotype<IntegerGene, Double>> chosen =
                seeded(() -> new RouletteWheel<IntegerGene>(Normalisation.LINEAR_RANKING, 2)
                        .select(population, 6000, Optimize.MINIMUM));
        assertThat(chosen.stream().filter(one -> one.fitness() == COSTS[2]).count())
                .isBetween(1850L, 2150L);
        assertThat(chosen.stream().filter(one -> one.fitness() == COSTS[4])).isEmpty();
    }

    @Test
    void crossoversGiveTheChildrenOf615() {
        assertThat(Permutations.simple(A, B, 3)).isEqualTo(genes("984712365"));
        assertThat(Permutations.simple(B, A, 3)).isEqualTo(genes("871945632"));
        assertThat(Permutations.partiallyMatched(A, B, 3, 6)).isEqualTo(genes("984236175"));
        assertThat(Permutations.partiallyMatched(B, A, 3, 6)).isEqualTo(genes("831576924"));
        assertThat(Permutations.linearOrder(A, B, 3, 6)).isEqualTo(genes("984236571"));
        assertThat(Permutations.linearOrder(B, A, 3, 6)).isEqualTo(genes("812576394"));
    }

    @ParameterizedTest
    @CsvSource({"SWAP, 3, 6, 984176532", "POSITION_BASED, 3, 6, 984761532", "POSITION_BASED, 6, 3, 984157632"})
    void mutationsGiveTheResultsOf616(OrderingEncoding.Mutation mutation, int one, int other, String expected) {
        MSeq<EnumGene<Integer>> mutant = A.copy();
        new OrderingEncoding(10, OrderingEncoding.Crossover.LOX, mutation)
                .mutation()
                .mutate(mutant, one, other);
        assertThat(mutant.toISeq()).isEqualTo(genes(expected));
    }

    @ParameterizedTest
    @EnumSource(OrderingEncoding.Crossover.class)
    void childrenArePermutations(OrderingEncoding.Crossover crossover) {
        for (int length = 1; length < 9; length++) {
            ISeq<Phenotype<EnumGene<Integer>, Double>> parents =
                    population(101, PermutationChromosome.ofInteger(length));
            Alterer<EnumGene<Integer>, Double> alterer = new PairCrossover<>(
                    generation -> 1,
                    new OrderingEncoding(length, crossover, OrderingEncoding.Mutation.SWAP).crossover());
            assertThat(seeded(() -> alterer.alter(parents, 2)).population())
                    .hasSize(101)
                    .allMatch(Phenotype::isValid);
        }
    }

    @Test
    void ratesAreForEachPairAndEachIndividualAndTheOthersKeepTheirFitness() {
        ISeq<Phenotype<EnumGene<Integer>, Double>> parents = population(4000, PermutationChromosome.of(DIGITS, 6));
        AltererResult<EnumGene<Integer>, Double> crossed =
                seeded(() -> new LinearOrderCrossover<Integer, Double>(0.8).alter(parents, 2));
        AltererResult<EnumGene<Integer>, Double> mutated =
                seeded(() -> new PositionBasedMutator<EnumGene<Integer>, Double>(0.4).alter(parents, 2));
        assertThat(crossed.alterations()).isBetween(3080, 3320);
        assertThat(mutated.alterations()).isBetween(1480, 1720);
        for (AltererResult<EnumGene<Integer>, Double> result : List.of(crossed, mutated)) {
            assertThat(result.population())
                    .allMatch(Phenotype::isValid)
                    .filteredOn(Phenotype::nonEvaluated)
                    .hasSize(result.alterations());
        }
        assertThatThrownBy(() -> new LinearOrderCrossover<Integer, Double>(1.5)).hasMessageContaining("1.5");
    }

    @Test
    void ratesDriftAsIn65() {
        BreedingSettings.Rates rates = new BreedingSettings.Rates(0.8, 0.4, 0.001, 0.4, 0.8);
        assertThat(LongStream.of(1, 101, 401, 9999)
                        .mapToDouble(rates::crossoverAt)
                        .toArray())
                .containsExactly(new double[] {0.8, 0.7, 0.4, 0.4}, within(1e-12));
        assertThat(LongStream.of(1, 101, 401, 9999)
                        .mapToDouble(rates::mutationAt)
                        .toArray())
                .containsExactly(new double[] {0.4, 0.5, 0.8, 0.8}, within(1e-12));
    }

    @Test
    void thePublicAlterersSortAPermutationInAnyonesEngine() {
        Function<int[], Double> cost = order -> (double) IntStream.range(0, order.length)
                .map(at -> Math.abs(order[at] - at))
                .sum();
        Engine<EnumGene<Integer>, Double> engine = Engine.builder(cost, Codecs.ofPermutation(20))
                .minimizing()
                .alterers(new LinearOrderCrossover<>(0.8), new PositionBasedMutator<>(0.4))
                .executor(Runnable::run)
                .build();
        List<EvolutionResult<EnumGene<Integer>, Double>> generations =
                seeded(() -> engine.stream().limit(300).toList());
        assertThat(generations).allMatch(generation -> generation.invalidCount() == 0);
        assertThat(generations).anyMatch(generation -> generation.bestFitness() == 0);
    }

    private static ISeq<Phenotype<EnumGene<Integer>, Double>> population(
            int size, PermutationChromosome<Integer> kind) {
        return seeded(() -> ISeq.of(() -> Phenotype.of(Genotype.of(kind.newInstance()), 1, 1.0), size));
    }

    private static <T> T seeded(Supplier<T> work) {
        return RandomRegistry.with(new SplittableRandom(1), random -> work.get());
    }
}
