package org.hubcycle.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.deployment.TradeSolve;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;

class DesignScorerTest {
    @Test
    void equalsTheFullScorerAfterLongRunsOfMoves() {
        for (long seed = 0; seed < 12; seed++) {
            Trade trade = RandomTrades.trade(seed, 8, 4);
            TradeModel model = TradeModel.of(trade);
            DesignSpace space = new DesignSpace(model, List.of(), null);
            DesignScorer scorer = new DesignScorer(space.start());
            SplittableRandom random = new SplittableRandom(seed);
            DesignMoves moves = new DesignMoves(space, random);
            int taken = 0;
            for (int move = 1; move <= 4000; move++) {
                Design other = move % 5 == 0 ? moves.proposeLeap(scorer.design()) : moves.propose(scorer.design());
                // Some solves are given up half-way, which must leave no trace.
                if (other != null && scorer.moveTo(other, scorer.score() - space.shipWorth * random.nextDouble())) {
                    taken++;
                }
                if (move % 500 == 0) {
                    PricedTrade full = CargoProgramme.price(model, new RouteIds(space).name(scorer.design()));
                    assertThat(TradeSolve.isValidStart(model, full)).isTrue();
                    assertThat(scorer.shortfall()).isCloseTo(full.shortfall(), within(1e-6));
                    double profit = scorer.score() + model.scales().shortfallPrice() * scorer.shortfall();
                    if (scorer.evadesCarbon()) {
                        assertThat(profit).isLessThan(full.profit());
                    } else {
                        assertThat(profit).as("seed %d, move %d", seed, move).isCloseTo(full.profit(), within(0.05));
                    }
                }
            }
            assertThat(taken).as("seed %d", seed).isGreaterThan(100);
        }
    }

    /** Along an annealing, against the exact score of every move. It loses 25% of good moves, and rules out 97% of bad ones. */
    @Test
    void theEstimateRulesOutNearlyAllBadMovesAndPassesMostGoodOnes() {
        // By whether a move would pass, and then by whether it is promising.
        int[][] counts = new int[2][2];
        for (long seed = 0; seed < 8; seed++) {
            DesignSpace space = new DesignSpace(TradeModel.of(RandomTrades.trade(seed, 9, 0)), List.of(), null);
            DesignScorer scorer = new DesignScorer(space.start());
            SplittableRandom random = new SplittableRandom(seed);
            DesignMoves moves = new DesignMoves(space, random);
            for (int move = 0; move < 4000; move++) {
                Design other = moves.propose(scorer.design());
                if (other != null && other.isAllowed() && !other.equals(scorer.design())) {
                    double least = scorer.score() - 0.05 * space.shipWorth * random.nextExponential();
                    boolean promising = scorer.isPromising(other, least);
                    counts[scorer.moveTo(other, least) ? 1 : 0][promising ? 1 : 0]++;
                }
            }
        }
        double good = counts[1][0] + counts[1][1];
        assertThat(good).isGreaterThan(500);
        assertThat(counts[1][0] / good).as("good moves lost").isLessThan(0.3);
        assertThat(counts[0][0] / (double) (counts[0][0] + counts[0][1]))
                .as("bad moves ruled out")
                .isGreaterThan(0.95);
    }

    @Test
    void neverGivesUpOnADesignThatWouldDo() {
        for (long seed = 0; seed < 8; seed++) {
            // Which calls are tokens may depend on how the programme breaks a tie.
            TradeModel model = TradeModel.of(
                    RandomTrades.trade(seed, 7, 3).toBuilder().carbonPrice(0).build());
            DesignSpace space = new DesignSpace(model, List.of(), null);
            DesignScorer scorer = new DesignScorer(space.start());
            DesignMoves moves = new DesignMoves(space, new SplittableRandom(seed));
            for (int move = 0; move < 400; move++) {
                Design other = moves.propose(scorer.design());
                if (other != null && other.isAllowed()) {
                    double score = new DesignScorer(other).score();
                    double rounding = 0.01 + 1e-9 * Math.abs(score);
                    assertThat(scorer.scoreOf(other, score + rounding)).isEqualTo(Double.NEGATIVE_INFINITY);
                    assertThat(scorer.scoreOf(other, score - rounding)).isCloseTo(score, within(rounding));
                    scorer.moveTo(other, scorer.score() - space.shipWorth);
                }
            }
        }
    }
}
