package org.hubcycle.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.report.chart.BasePeriodCurve.Piece;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomNetworks.Flavour;
import org.junit.jupiter.api.Test;

class BasePeriodCurveTest {
    private static final Duration AMPLE = Duration.ofMinutes(10);

    @Test
    void aLoneRouteHalvesItsMultiplierAtTheThesissJunctionPoints() {
        // 50 / t + 2 t is least at t = 5, and k gives way to k / 2 at B = 5 * sqrt(2) / k.
        Result result = Hubcycle.solve(Examples.plainNetwork(Examples.plainRoute("a", 50, 2)));
        List<Piece> pieces = new BasePeriodCurve(result, 4.9, AMPLE).pieces();

        assertThat(pieces)
                .extracting(piece -> piece.plan().routes().get(0).multiplier())
                .containsExactly(4L, 2L, 1L);
        assertThat(pieces.get(0).to()).isCloseTo(5 * Math.sqrt(2) / 4, withinPercentage(1e-4));
        assertThat(pieces.get(2).from()).isCloseTo(5 * Math.sqrt(2) / 2, withinPercentage(1e-4));
    }

    @Test
    void eachPieceIsTheOptimumFromEndToEnd() {
        int compared = 0;
        for (int seed = 0; seed < 30; seed++) {
            CostModel model = RandomNetworks.model(seed, 6, seed % 2 == 0 ? Flavour.PLAIN : Flavour.LIMITS);
            try {
                compared += compareWithSolves(Hubcycle.solve(model.network()));
            } catch (NoPlanException e) {
                assertThat(seed % 2).isOne();
            }
        }
        assertThat(compared).isGreaterThan(500);
    }

    @Test
    void wholeMultiplesAreNoDearerOnHalfTheBasePeriod() {
        double week = 7.0 / 365;
        Problem weekly = Problem.of(Examples.model("tyres.yaml"), Policy.INTEGER, week);
        Result result =
                Hubcycle.evaluate(weekly, Plan.of(weekly.model().network(), 5 * week, 5 * week, 5 * week, 15 * week));
        BasePeriodCurve curve = new BasePeriodCurve(result, week, AMPLE);

        assertThat(curve.pieces())
                .filteredOn(piece -> piece.from() <= week / 2 && week / 2 <= piece.to())
                .singleElement()
                .satisfies(
                        piece -> assertThat(curve.cost(piece.plan(), week / 2)).isLessThan(result.totalCost() + 0.01));
    }

    @Test
    void withoutPatienceItSaysThatJunctionsAreMissing() {
        Result result = Hubcycle.solve(Examples.model("eight-routes").network());
        assertThat(new BasePeriodCurve(result, result.basePeriod().orElseThrow(), Duration.ZERO).isComplete())
                .isFalse();
    }

    private static int compareWithSolves(Result result) {
        BasePeriodCurve curve = new BasePeriodCurve(result, result.basePeriod().orElseThrow(), AMPLE);
        assertThat(curve.isProven() && curve.isComplete()).isTrue();
        int compared = 0;
        for (Piece piece : curve.pieces()) {
            for (double share : new double[] {0.01, 0.5, 0.99}) {
                double base = piece.from() + share * (piece.to() - piece.from());
                if (!piece.plan().equals(MultiplierPlan.NONE)) {
                    Problem fixed = Problem.of(result.problem().model(), Policy.POWER_OF_TWO, base);
                    assertThat(curve.cost(piece.plan(), base))
                            .isCloseTo(
                                    Hubcycle.solve(fixed, SolveOptions.defaults())
                                            .totalCost(),
                                    withinPercentage(1e-7));
                    compared++;
                }
            }
        }
        return compared;
    }
}
