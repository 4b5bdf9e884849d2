package org.hubcycle.design.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.SplittableRandom;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.DesignScorer;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.testing.RandomTrades;
import org.hubcycle.testing.TestDesigner;
import org.junit.jupiter.api.Test;

class HurdleTest {
    @Test
    void fallsWithTheMovesOrTheRoundWhicheverIsSooner() {
        assertThat(Hurdle.at(0, 0, 100).height()).isEqualTo(1);
        assertThat(Hurdle.at(0.3, 8000, 100).height()).isCloseTo(0.5, within(1e-9));
        assertThat(Hurdle.at(0.01, 40_000, 100).height()).isCloseTo(0.5, within(1e-9));
        assertThat(Hurdle.at(0, 0, 40).stands()).isFalse();
        assertThat(Hurdle.at(0.6, 0, 100).stands()).isFalse();
        assertThat(Hurdle.at(0, 80_000, 100).stands()).isFalse();
    }

    @Test
    void aWalkUnderItBuildsOnlyWhatEarnsItsShipsTwiceOver() {
        TestDesigner.during(DesignProblem.of(RandomTrades.trade(1, 8, 0, Set.of())), search -> {
            double empty = search.scorer().score();
            DesignScorer free = built(search, Hurdle.NONE);
            DesignScorer strict = built(search, new Hurdle(1));

            assertThat(strict.design().shipCost())
                    .isPositive()
                    .isLessThan(free.design().shipCost());
            assertThat(strict.score() - empty).isGreaterThan(strict.design().shipCost());
        });
    }

    private static DesignScorer built(DesignSearch search, Hurdle hurdle) {
        Walk walk = new Walk(search, new SplittableRandom(1));
        walk.jumpTo(search.start());
        walk.anneal(new Walk.Schedule() {
            @Override
            public double temperature() {
                return walk.tried() < 3000 ? 1e-9 : 0;
            }

            @Override
            public boolean hops() {
                return false;
            }

            @Override
            public Hurdle hurdle() {
                return hurdle;
            }
        });
        return walk.scorer;
    }
}
