package org.hubcycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.Network;
import org.hubcycle.solver.Progress;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.hubcycle.solver.exact.ExactSolver;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.FleetBruteForce;
import org.hubcycle.testing.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HubcycleTest {
    @ParameterizedTest
    @EnumSource(Policy.class)
    void findsTheOptimumOfSmallFleetsThatCutsCannotSolve(Policy policy) {
        int searched = 0;
        for (int seed = 0; seed < 400 && searched < 6; seed++) {
            Problem problem = Problem.of(RandomNetworks.fleetModel(seed, 3), policy, 1.0);
            if (new ExactSolver().refusal(problem).isEmpty()) {
                continue;
            }
            double best = new FleetBruteForce(problem.model().network(), policy, 1).optimum(false);
            if (best < Double.POSITIVE_INFINITY) {
                Result result = Hubcycle.solve(problem, SolveOptions.defaults());
                assertThat(result.run().solver()).isEqualTo("timefold");
                assertThat(result.totalCost()).as("seed %d", seed).isCloseTo(best, withinPercentage(1e-7));
                assertThat(result.lowerBound()).as("seed %d", seed).isLessThanOrEqualTo(best * (1 + 1e-9));
                searched += result.status() == Status.OPTIMAL ? 0 : 1;
            }
        }
        assertThat(searched)
                .as("networks whose bound left the search to Timefold")
                .isEqualTo(6);
    }

    @Test
    void wholeMultiplesAreNoWorseThanPowersOfTwoEvenWithoutTimeToSearch() {
        CostModel model = Examples.model("mixed-50");
        double week = model.network().timeUnit().fromDays(7);
        Result nested = Hubcycle.solve(Problem.of(model, Policy.POWER_OF_TWO, week), SolveOptions.defaults());
        Result whole = Hubcycle.solve(
                Problem.of(model, Policy.INTEGER, week), SolveOptions.defaults().withTimeLimit(Duration.ofNanos(1)));
        assertThat(whole.totalCost()).isBetween(whole.lowerBound(), nested.totalCost());
        assertThat(whole.lowerBound()).isGreaterThan(nested.anyIntervalsBound());
    }

    @Test
    void aNetworkIsSolvedWithOptions() {
        Network network = Hubcycle.read(Path.of("data/tyres.yaml"));
        List<Progress> heard = new ArrayList<>();
        Result result =
                Hubcycle.solve(network, SolveOptions.defaults().withSeed(7).withListener(heard::add));
        assertThat(result.totalCost()).isCloseTo(40_001_162.76, within(0.005));
        assertThat(result.run().seed()).isEqualTo(7);
        assertThat(heard).isNotEmpty();
    }
}
