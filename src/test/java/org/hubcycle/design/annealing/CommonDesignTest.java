package org.hubcycle.design.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.DesignScorer;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.testing.RandomTrades;
import org.hubcycle.testing.TestDesigner;
import org.junit.jupiter.api.Test;

class CommonDesignTest {
    private static final double ANY = Double.NEGATIVE_INFINITY;

    @Test
    void twoWalksThatEachAddARouteEndWithBoth() {
        inASearch(search -> {
            List<DesignScorer> walks = twoWalks(search, Double.POSITIVE_INFINITY);

            Design both = withRoute(withRoute(search.start(), 0, 1), 2, 3);
            for (DesignScorer walk : walks) {
                assertThat(walk.design()).hasToString(both.toString());
                assertThat(walk.score()).isCloseTo(search.scorer().scoreOf(both, ANY), within(1e-3));
            }
        });
    }

    @Test
    void changesThatDoNotGoTogetherLeaveTheBetter() {
        inASearch(search -> {
            List<DesignScorer> walks = twoWalks(search, -1e12);

            double better = Math.max(
                    search.scorer().scoreOf(withRoute(search.start(), 0, 1), ANY),
                    search.scorer().scoreOf(withRoute(search.start(), 2, 3), ANY));
            assertThat(walks.get(1).score()).isCloseTo(better, within(1e-3));
        });
    }

    private static List<DesignScorer> twoWalks(DesignSearch search, double tolerance) {
        DesignScorer one = search.scorer();
        DesignScorer other = search.scorer();
        CommonDesign.Version first = new CommonDesign.Version(one.design(), one.score());
        CommonDesign common = new CommonDesign(first);
        assertThat(one.moveTo(withRoute(first.design(), 0, 1), ANY)).isTrue();
        assertThat(other.moveTo(withRoute(first.design(), 2, 3), ANY)).isTrue();

        CommonDesign.Version second = common.merge(one, first, tolerance);
        common.merge(other, first, tolerance);
        common.merge(one, second, tolerance);
        return List.of(one, other);
    }

    private static Design withRoute(Design design, int... ports) {
        int slot = design.freeSlot();
        return Objects.requireNonNull(
                design.with(slot, ports, 0, design.intervals(slot).get(0)));
    }

    private static void inASearch(Consumer<DesignSearch> test) {
        TestDesigner.during(DesignProblem.of(RandomTrades.trade(1, 6, 0, Set.of())), test);
    }
}
