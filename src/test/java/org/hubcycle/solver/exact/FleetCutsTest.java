package org.hubcycle.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.Network;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.hubcycle.testing.BruteForce;
import org.hubcycle.testing.FleetBruteForce;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomNetworks.Flavour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FleetCutsTest {

    @ParameterizedTest
    @EnumSource(Policy.class)
    void exactPlansBoundsAndProofsAgreeWithBruteForce(Policy policy) {
        int exact = 0;
        int bound = 0;
        int infeasible = 0;
        for (int seed = 0; seed < 400; seed++) {
            CostModel model = RandomNetworks.fleetModel(seed, 2 + seed % (policy == Policy.INTEGER ? 2 : 3));
            double base = seed % 4 == 0 ? 0.5 : 1;
            Problem problem = Problem.of(model, policy, base);
            FleetBruteForce brute = new FleetBruteForce(model.network(), policy, base);
            double best = brute.optimum(false);
            if (best == Double.POSITIVE_INFINITY) {
                assertThatThrownBy(() -> Hubcycle.solve(problem, new RelaxedSolver(), SolveOptions.defaults()))
                        .as("seed %d", seed)
                        .isInstanceOfSatisfying(
                                NoPlanException.class,
                                e -> assertThat(e.isProven()).isTrue());
                infeasible++;
                continue;
            }
            boolean isExact = new ExactSolver().refusal(problem).isEmpty();
            Result result =
                    Hubcycle.solve(problem, isExact ? new ExactSolver() : new RelaxedSolver(), SolveOptions.defaults());
            assertThat(best)
                    .as("seed %d", seed)
                    .isBetween(result.lowerBound() * (1 - 1e-9), result.totalCost() * (1 + 1e-9));
            assertThat(Bounds.anyIntervals(problem)).as("seed %d", seed).isLessThanOrEqualTo(best * (1 + 1e-9));
            assertThat(Hubcycle.commonCycle(problem).map(Result::totalCost).orElse(Double.POSITIVE_INFINITY))
                    .as("seed %d", seed)
                    .isCloseTo(brute.optimum(true), within(1e-9 * best));
            exact += isExact && result.status() == Status.OPTIMAL ? 1 : 0;
            bound += isExact ? 0 : 1;
        }
        assertThat(List.of(bound, infeasible, policy == Policy.INTEGER ? bound : exact))
                .allMatch(count -> count >= 20);
    }

    @Test
    void pricingTheShipsRaisesTheBound() {
        int raised = 0;
        for (int seed = 0; seed < 60; seed++) {
            FleetLevels levels = FleetLevels.of(Problem.of(RandomNetworks.fleetModel(seed, 8)));
            if (levels.coversEveryRoute()) {
                raised += new ShipPrices(levels, () -> false).bound()
                                > LayeredCut.solve(levels, new double[3]).cost()
                        ? 1
                        : 0;
            }
        }
        assertThat(raised).isGreaterThan(10);
    }

    @Test
    void theBoundOnWholeMultiplesHoldsAndIsExactWithoutCouplings() {
        for (int seed = 0; seed < 150; seed++) {
            CostModel model = RandomNetworks.model(seed, 3, seed % 2 == 0 ? Flavour.PLAIN : Flavour.UNCOUPLED);
            Network capped = model.network()
                    .withRoutes(model.network().routes().stream()
                            .map(route -> route.toBuilder().maxInterval(14.0).build())
                            .toList());
            Result result = Hubcycle.solve(
                    Problem.of(CostModel.of(capped), Policy.INTEGER, null),
                    new RelaxedSolver(),
                    SolveOptions.defaults());
            assertThat(BruteForce.wholeMultiples(capped, 14, 1))
                    .as("seed %d", seed)
                    .isBetween(result.lowerBound() * (1 - 1e-9), result.totalCost() * (1 + 1e-9));
            assertThat(result.status() == Status.OPTIMAL || seed % 2 == 0).isTrue();
        }
    }
}
