package org.hubcycle.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hubcycle.testing.Examples.plainNetwork;
import static org.hubcycle.testing.Examples.plainRoute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.BindingLimits;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.hubcycle.testing.BruteForce;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomNetworks.Flavour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExactSolverTest {
    private static final int NETWORKS = Integer.getInteger("networks", 500);

    @ParameterizedTest
    @EnumSource(Flavour.class)
    void equalsBruteForce(Flavour flavour) {
        boolean wide = flavour == Flavour.WIDE_COSTS;
        int solved = 0;
        for (int seed = 0; seed < NETWORKS; seed++) {
            CostModel model = RandomNetworks.model(seed, 1 + seed % (wide ? 3 : 4), flavour);
            for (Double base : Arrays.asList(null, seed % 2 == 0 ? 1.0 : 0.75)) {
                Problem problem = Problem.of(model, Policy.POWER_OF_TWO, base);
                double best = BruteForce.powersOfTwo(model.network(), wide ? 33 : 9, base);
                if (best == Double.POSITIVE_INFINITY) {
                    assertThatThrownBy(() -> Hubcycle.solve(problem, SolveOptions.defaults()))
                            .as("seed %d", seed)
                            .isInstanceOfSatisfying(
                                    NoPlanException.class,
                                    e -> assertThat(e.isProven()).isTrue());
                    continue;
                }
                Result result = Hubcycle.solve(problem, SolveOptions.defaults());
                assertThat(result.totalCost())
                        .as("seed %d, base %s", seed, base)
                        .isCloseTo(best, within(1e-10 * best));
                assertThat(Bounds.anyIntervals(problem)).as("seed %d", seed).isLessThanOrEqualTo(best * (1 + 1e-10));
                assertThat(result.status()).isEqualTo(Status.OPTIMAL);
                solved++;
            }
        }
        assertThat(solved).isGreaterThan(NETWORKS);
    }

    @Test
    void theBoundIsWhatEverFinerBasePeriodsApproach() {
        for (int seed = 0; seed < 100; seed++) {
            CostModel model = RandomNetworks.model(seed, 2 + seed % 30, Flavour.PLAIN);
            // Cuts at fixed levels settle no pair beforehand, so they check the relaxation that does.
            double base = 1e-5;
            double onGrid = model.nestedCost(
                    Arrays.stream(LevelCuts.atBasePeriod(Problem.of(model, Policy.INTEGER, base), base))
                            .mapToDouble(multiplier -> multiplier * base)
                            .toArray());
            assertThat(Bounds.anyIntervals(Problem.of(model)))
                    .as("seed %d", seed)
                    .isBetween(onGrid * (1 - 1e-5), onGrid * (1 + 1e-12));
        }
    }

    @Test
    void findsAnOptimumThatOnlyOneBasePeriodAllows() {
        Result result = Hubcycle.solve(plainNetwork(
                plainRoute("A", 1, 4).minInterval(1.0), plainRoute("C", 16, 1).maxInterval(2.0)));
        assertThat(result.routes()).extracting(RouteFigures::interval).containsExactly(1.0, 2.0);
        assertThat(BindingLimits.of(result.problem(), result.evaluation()))
                .containsExactly(Set.of(Limit.MIN_INTERVAL), Set.of(Limit.MAX_INTERVAL));
    }

    @Test
    void namesTheRoutesThatShareNoBasePeriodAndNoOthers() {
        Network network = plainNetwork(
                plainRoute("bystander", 1, 1).minInterval(10.0).maxInterval(19.0),
                plainRoute("weekly", 1, 1).minInterval(7.0).maxInterval(7.0),
                plainRoute("tenth", 1, 1).minInterval(10.0).maxInterval(12.0));
        assertThatThrownBy(() -> Hubcycle.solve(network))
                .hasMessageContainingAll("proven", "weekly", "tenth", "every 14 days", "maxInterval is 2 days short")
                .hasMessageNotContaining("bystander");
    }

    @ParameterizedTest
    @EnumSource(Flavour.class)
    void neitherTheOrderOfRoutesNorTheTimeUnitMatters(Flavour flavour) {
        for (int seed = 0; seed < 100; seed++) {
            Network network = RandomNetworks.model(seed, 2 + seed % 12, flavour).network();
            List<Route> shuffled = new ArrayList<>(network.routes());
            Collections.shuffle(shuffled, new Random(seed));
            double cost = yearlyOptimum(network);
            assertThat(List.of(
                            network.withRoutes(shuffled),
                            retimed(network, TimeUnit.YEAR),
                            retimed(network, TimeUnit.DAY)))
                    .as("seed %d", seed)
                    .allSatisfy(same -> assertThat(yearlyOptimum(same)).isCloseTo(cost, withinPercentage(1e-8)));
        }
    }

    @Test
    void noFixedBasePeriodBeatsTheFreeOneOnLargerNetworks() {
        for (int seed = 0; seed < 20; seed++) {
            CostModel model = RandomNetworks.model(seed, 40, Flavour.PLAIN);
            Result free = Hubcycle.solve(Problem.of(model), SolveOptions.defaults());
            double base = free.basePeriod().orElseThrow() / 8;
            for (int step = 0; step < 16; step++) {
                double fixed = Hubcycle.solve(
                                Problem.of(model, Policy.POWER_OF_TWO, base * Math.pow(2, step / 16.0)),
                                SolveOptions.defaults())
                        .totalCost();
                assertThat(fixed)
                        .isBetween(free.totalCost() * (1 - 1e-12), free.totalCost() * (step == 0 ? 1 + 1e-12 : 2));
            }
        }
    }

    /** Or -1 where there is no plan. */
    private static double yearlyOptimum(Network network) {
        try {
            return network.timeUnit().perYear(Hubcycle.solve(network).totalCost());
        } catch (NoPlanException e) {
            return -1;
        }
    }

    private static Network retimed(Network network, TimeUnit unit) {
        double factor = unit.fromDays(network.timeUnit().toDays(1));
        UnaryOperator<Double> time = value -> value == null ? null : value * factor;
        UnaryOperator<Place> place = old -> old.toBuilder()
                .demand(divided(old.demand(), factor))
                .holdingCost(Rates.of(divided(old.holdingCost().byMaterial(), factor)))
                .build();
        return Network.of(
                network.name(),
                unit,
                network.materials().stream()
                        .map(material -> new Material(material.id(), material.transitCost() / factor))
                        .toList(),
                place.apply(network.hub()),
                network.routes().stream()
                        .map(route -> route.toBuilder()
                                .minInterval(time.apply(route.minInterval()))
                                .maxInterval(time.apply(route.maxInterval()))
                                .returnTime(time.apply(route.returnTime()))
                                .stops(route.stops().stream()
                                        .map(stop -> Stop.of(
                                                place.apply(stop.place()),
                                                time.apply(stop.sailingTime()),
                                                stop.callCost()))
                                        .toList())
                                .build())
                        .toList());
    }

    private static Map<String, Double> divided(Map<String, Double> rates, double factor) {
        return rates.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue() / factor));
    }
}
