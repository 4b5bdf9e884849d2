package org.hubcycle.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubcycle.Hubcycle;
import org.hubcycle.benchmark.NetworkGenerator.Family;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NetworkGeneratorTest {
    @ParameterizedTest
    @EnumSource(Family.class)
    void theSeedAloneDecidesTheNetwork(Family family) {
        NetworkGenerator recipe = NetworkGenerator.of(family, 12).withSeed(5);
        assertThat(recipe.generate()).isEqualTo(recipe.generate());
        assertThat(recipe.withSeed(6).generate().routes())
                .isNotEqualTo(recipe.generate().routes());
    }

    @Test
    void theThesisFamilyKeepsAssumptionOneAndTheRangesOfItsTable() {
        for (int seed = 1; seed <= 30; seed++) {
            Network network =
                    NetworkGenerator.of(Family.THESIS, seed).withSeed(seed).generate();
            for (Material material : network.materials()) {
                String id = material.id();
                double atHub = network.hub().holdingCost().get(id);
                assertThat(material.transitCost()).isBetween(8.0, 10.0);
                assertThat(atHub).isBetween(0.6, 1.0);
                assertThat(network.hub().handlingCost().get(id)).isBetween(0.15, 0.25);
                for (Route route : network.routes()) {
                    List<Place> buyers = route.stops().stream()
                            .map(Stop::place)
                            .filter(place -> place.demand().containsKey(id))
                            .toList();
                    double held = buyers.stream()
                            .mapToDouble(place ->
                                    place.holdingCost().get(id) * place.demand().get(id))
                            .sum();
                    double demand = buyers.stream()
                            .mapToDouble(place -> place.demand().get(id))
                            .sum();
                    assertThat(held).isPositive().isGreaterThanOrEqualTo(atHub * demand);
                    assertThat(route.hubCallCost()).isBetween(700.0, 1000.0);
                }
            }
        }
    }

    @Test
    void mixedRoutesSailAtManyIntervalsAndThesisRoutesAtFew() {
        assertThat(intervals(Family.MIXED)).isGreaterThanOrEqualTo(5);
        assertThat(intervals(Family.THESIS)).isLessThanOrEqualTo(4);
    }

    private static long intervals(Family family) {
        return Hubcycle.solve(NetworkGenerator.of(family, 50).generate()).evaluation().plan().services().stream()
                .map(Service::interval)
                .distinct()
                .count();
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void sparseDemandKeepsToItsCountAndReachesEveryMaterial(Family family) {
        Network network = NetworkGenerator.of(family, 100)
                .withSources(30)
                .withMaterialsPerStop(3)
                .generate();
        Set<String> demanded = new HashSet<>();
        for (Route route : network.routes()) {
            assertThat(route.stops().get(0).place().demand()).hasSize(3);
            route.stops().forEach(stop -> demanded.addAll(stop.place().demand().keySet()));
        }
        assertThat(demanded).hasSize(30);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void theSmallestNetworksSolve(Family family) {
        for (int seed = 0; seed < 30; seed++) {
            int routes = 1 + seed % 3;
            Network network = NetworkGenerator.of(family, routes)
                    .withSources(routes)
                    .withMaterialsPerStop(1)
                    .withSeed(seed)
                    .generate();
            assertThat(Hubcycle.solve(network).status()).isEqualTo(Status.OPTIMAL);
        }
    }
}
