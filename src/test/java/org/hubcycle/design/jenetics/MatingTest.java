package org.hubcycle.design.jenetics;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.Alterer;
import io.jenetics.EnumGene;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignMoves;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.solver.jenetics.PositionBasedMutator;
import org.hubcycle.testing.RandomTrades;
import org.hubcycle.testing.TestDesigner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatingTest {
    private static Phenotype<EnumGene<Call>, Double> individual(Design design) {
        return Phenotype.of(Chromosomes.of(design), 1);
    }

    private static Design randomWalk(DesignSearch search, RandomGenerator random) {
        DesignMoves moves = search.moves(random);
        Design design = search.start();
        for (int step = 0; step < 200; step++) {
            Design next = moves.propose(design);
            design = next != null && next.isAllowed() ? next : design;
        }
        return design;
    }

    private static List<String> routes(Design design, boolean ordered) {
        return IntStream.range(0, design.slots())
                .mapToObj(design::route)
                .filter(Objects::nonNull)
                .map(route -> Arrays.toString(
                        ordered
                                ? route.ports()
                                : Arrays.stream(route.ports())
                                        .distinct()
                                        .sorted()
                                        .toArray()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 1000})
    void childrenAreAllowedAndMadeOfTheirParents(int maxChanges) {
        SplittableRandom random = new SplittableRandom(maxChanges);
        int[] novel = new int[3];
        TestDesigner.during(
                DesignProblem.of(RandomTrades.trade(2, 8, 3, Set.of())).withMaxChanges(maxChanges), search -> {
                    Repair repair = new Repair(search.start());
                    List<Alterer<EnumGene<Call>, Double>> alterers = List.of(
                            new Mating(1, new RouteExchange(repair)),
                            new Mating(1, new CallOrderCrossover()),
                            new PositionBasedMutator<>(1));
                    for (int pair = 0; pair < 200; pair++) {
                        Design own = randomWalk(search, random);
                        Design mate = randomWalk(search, random);
                        List<Design> children = RandomRegistry.with(
                                random,
                                bound -> alterers.stream()
                                        .map(alterer -> alterer.alter(ISeq.of(individual(own), individual(mate)), 2)
                                                .population()
                                                .get(0))
                                        .map(child -> new Chromosomes(repair).decode(child, random))
                                        .toList());
                        for (int kind = 0; kind < children.size(); kind++) {
                            boolean ordered = kind == 0;
                            Design child = children.get(kind);
                            assertThat(child.isAllowed()).isTrue();
                            assertThat(routes(child, ordered))
                                    .isSubsetOf(Stream.of(own, ordered ? mate : own, search.start())
                                            .flatMap(parent -> routes(parent, ordered).stream())
                                            .toList());
                            novel[kind] += routes(own, true).containsAll(routes(child, true)) ? 0 : 1;
                        }
                    }
                });
        assertThat(Arrays.stream(novel)).allMatch(count -> count > 10);
    }

    @Test
    void eachRouteIsAPermutationChromosomeThatDecodesToItself() {
        SplittableRandom random = new SplittableRandom(1);
        TestDesigner.during(DesignProblem.of(RandomTrades.trade(2, 8, 0, Set.of())), search -> {
            Chromosomes chromosomes = new Chromosomes(new Repair(search.start()));
            Design design = randomWalk(search, random);

            assertThat(Chromosomes.of(design))
                    .hasSize(design.routeCount())
                    .allMatch(route -> route instanceof PermutationChromosome && route.isValid());
            assertThat(chromosomes.decode(individual(design), random)).isEqualTo(design);
            assertThat(chromosomes.decode(individual(search.start()), random)).isEqualTo(search.start());
        });
    }

    @Test
    void callsTakeTheModelsOrderFromTheFirstPortThatTheyShare() {
        // The model sails 1, 4, 3, 2 from port 1 on. Port 9 is not in it, and stays behind port 3.
        assertThat(CallOrderCrossover.orderIn(new int[] {3, 7, 2, 1, 4}, new int[] {1, 2, 3, 9, 4}))
                .containsExactly(0, 4, 2, 3, 1);
        assertThat(CallOrderCrossover.orderIn(new int[] {1, 3, 1, 2}, new int[] {1, 2, 1, 3}))
                .containsExactly(0, 3, 2, 1);
    }
}
