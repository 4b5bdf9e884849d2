package org.hubcycle.design.jenetics;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.util.RandomRegistry;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignMoves;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.design.Designer;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatingTest {
    /** Hands the search of a run to a test. */
    private static void during(DesignProblem problem, Consumer<DesignSearch> test) {
        Hubcycle.design(
                problem,
                new Designer() {
                    @Override
                    public String name() {
                        return "probe";
                    }

                    @Override
                    public String summary() {
                        return "";
                    }

                    @Override
                    public String design(DesignSearch search) {
                        test.accept(search);
                        return "";
                    }
                },
                SolveOptions.defaults());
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
        during(DesignProblem.of(RandomTrades.trade(2, 8, 3, Set.of())).withMaxChanges(maxChanges), search -> {
            Repair repair = new Repair(search.start());
            CallOrder order = new CallOrder(repair);
            for (int pair = 0; pair < 200; pair++) {
                Design own = randomWalk(search, random);
                Design mate = randomWalk(search, random);
                List<Design> children = RandomRegistry.with(
                        random,
                        bound -> List.of(
                                new RouteExchange(repair).cross(own, mate, random),
                                order.cross(own, mate, random),
                                order.mutate(own, random)));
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
    void callsTakeTheModelsOrderFromTheFirstPortThatTheyShare() {
        // The model sails 1, 4, 3, 2 from port 1 on. Port 9 is not in it, and stays behind port 3.
        assertThat(CallOrder.orderIn(new int[] {3, 7, 2, 1, 4}, new int[] {1, 2, 3, 9, 4}))
                .containsExactly(0, 4, 2, 3, 1);
        assertThat(CallOrder.orderIn(new int[] {1, 3, 1, 2}, new int[] {1, 2, 1, 3}))
                .containsExactly(0, 3, 2, 1);
    }
}
