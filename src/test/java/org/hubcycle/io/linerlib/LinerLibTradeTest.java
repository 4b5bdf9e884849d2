package org.hubcycle.io.linerlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.hubcycle.io.linerlib.TinyInstance.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Network;
import org.hubcycle.network.Position;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinerLibTradeTest {
    private static final Path TOY = Path.of("src/test/resources/linerlib");

    @TempDir
    Path root;

    private TinyInstance tiny;

    @BeforeEach
    void writeInstance() {
        tiny = new TinyInstance(root.resolve("data"));
    }

    @Test
    void holdsEachFigureOfTheTablesUnderTheBenchmarksRules() {
        Trade trade = LinerLibTrade.builder(TOY, "Toy").read().trade();
        assertThat(trade.ports().get(trade.portIndex("Beta")))
                .isEqualTo(Port.builder("XXBBB")
                        .name("Beta")
                        .position(new Position(20, -100))
                        .portTime(1 / 7.0)
                        .callCost(-600)
                        .callCostPerCapacity(5)
                        .transferCost(0.0)
                        .draft(12.0)
                        .build());
        assertThat(trade.ports().get(trade.portIndex("XXHUB")))
                .extracting(Port::handlingCost, Port::transferCost)
                .containsExactly(100.0, 60.0);
        assertThat(trade.cargo())
                .hasSize(6)
                .startsWith(
                        new Cargo("XXHUB>XXAAA", "XXHUB", "XXAAA", 200, 1.0, 1000.0, 0, null),
                        new Cargo("XXHUB>XXAAA/2", "XXHUB", "XXAAA", 50, 1.0, 1000.0, 0, null));
        assertThat(trade.fleet().classes())
                .startsWith(new VesselClass("Small", 300, 3000, 4, 8.0, 8, 15, 10, 12, 2, 2));
        assertThat(trade.fleet().fuelPrice()).isEqualTo(600);
        assertThat(trade.rules()).isEqualTo(new Rules(1.0, 1, null, null, 0));
        assertThat(trade.routes()).isEmpty();
    }

    @Test
    void holdsOnlyTheInstancesPortsAndWritesAgreeingDirectionsOnce() {
        tiny.table("Demand_Tiny", "XXAAA XXBBB 1 1 1", "XXBBB XXCCC 1 1 1");
        tiny.distances("XXAAA XXBBB 90 12 1 1", "XXBBB XXAAA 90 12 1 1", "XXCCC XXBBB 70 _ 0 1");
        Trade trade = tiny.trade().read().trade();
        assertThat(trade.ports()).extracting(Port::id).containsExactly("XXAAA", "XXBBB", "XXCCC");
        assertThat(trade.distances())
                .containsExactlyInAnyOrder(
                        new Distance("XXAAA", "XXBBB", 90, List.of("panama", "suez"), 12.0),
                        Distance.of("XXAAA", "XXBBB", 150),
                        Distance.of("XXAAA", "XXCCC", 150),
                        Distance.of("XXBBB", "XXCCC", 150),
                        Distance.of("XXCCC", "XXBBB", 150),
                        new Distance("XXCCC", "XXBBB", 70, List.of("suez"), null));
        assertThat(trade.fleet().classes().get(0).canalFees()).isEqualTo(Map.of("suez", 7000.0));
    }

    @ParameterizedTest
    @CsvSource({"LOW, 8000, 7, 56000", "BASE, 5600, 9, 39200", "HIGH, 4000, 11, 28000"})
    void aCaseScalesTheFleetAndIsToldFromALog(FleetCase fleetCase, double charter, int ships, String logged) {
        LinerLibTrade told = tiny.trade()
                .services(tiny.log(service(0, 10, logged, "XXHUB", "XXAAA")))
                .read();
        assertThat(told.fleetCase()).isEqualTo(fleetCase);
        assertThat(told.warnings()).isEmpty();
        assertThat(told.trade().fleet())
                .isEqualTo(tiny.trade().fleetCase(fleetCase).read().trade().fleet());
        assertThat(told.trade().fleet().classes())
                .extracting(VesselClass::charterPerDay, VesselClass::available)
                .containsExactly(tuple(charter, ships));
    }

    @ParameterizedTest
    @CsvSource({
        "28000, BASE, those of the high case",
        "30000, , fit no case",
        "30000, BASE, fit no case",
        "'', , no charter figures"
    })
    void noOtherLogIsPricedAsBaseInSilence(String logged, FleetCase asked, String warning) {
        LinerLibTrade imported = tiny.trade()
                .services(tiny.log(service(0, 10, logged, "XXHUB", "XXAAA")))
                .fleetCase(asked)
                .read();
        assertThat(imported.fleetCase()).isEqualTo(FleetCase.BASE);
        assertThat(imported.warnings()).singleElement().asString().contains(warning, "--case");
    }

    @Test
    void aLogsRoutesStayOpenAndItsPlanGivesTheShips() {
        // 600 miles in the three days that four calls leave are 8.33333... knots.
        LinerLibTrade imported = tiny.trade()
                .services(tiny.log(
                        service(0, 8.33333, "", "XXAAA", "XXHUB", "XXBBB", "XXHUB"),
                        service(1, 5, "", "XXBBB", "XXCCC")))
                .read();
        assertThat(imported.trade().routes())
                .containsExactly(
                        TradeRoute.builder("service-0", List.of("XXAAA", "XXHUB", "XXBBB", "XXHUB"))
                                .build(),
                        TradeRoute.builder("service-1", List.of("XXBBB", "XXCCC"))
                                .build());
        assertThat(imported.publishedPlan().orElseThrow().services())
                .containsExactly(
                        new Service("service-0", 1, new Deployment("Small", 1, null)),
                        new Service("service-1", 1, new Deployment("Small", 1, 5.0)));
    }

    @Test
    void aListOfRotationsMayCallAtAPortWithoutCargo() {
        tiny.table("Demand_Tiny", "XXAAA XXBBB 1 1 1");
        LinerLibTrade imported = tiny.trade()
                .services(Examples.write(root, "r.csv", "west,XXAAA XXHUB XXBBB"))
                .read();
        assertThat(imported.trade().routes())
                .extracting(TradeRoute::calls)
                .containsExactly(List.of("XXAAA", "XXHUB", "XXBBB"));
        assertThat(imported.trade().ports()).hasSize(3);
        assertThat(imported.notes()).singleElement().asString().contains("Not of this instance", "XXHUB");
        assertThat(imported.publishedPlan()).isEmpty();
        assertThatThrownBy(() -> tiny.trade()
                        .services(Examples.write(root, "r.csv", "west,XXAAA XXAAA XXBBB"))
                        .read())
                .hasMessageContainingAll("r.csv:1", "no distance from XXAAA to XXAAA");
    }

    @Test
    void stockAndWaitingFuelAreAsInTheHubImport() {
        Network network =
                tiny.network(tiny.log(service(0, 10, "", "XXHUB", "XXAAA"))).network();
        Trade trade = tiny.trade()
                .holdingCostPerYear(3650)
                .burnsWhileWaiting(false)
                .read()
                .trade();
        assertThat(trade.fleet().classes().get(0).waitingFuelPerDay()).isZero();
        assertThat(trade.ports())
                .extracting(Port::holdingCost)
                .containsOnly(network.hub().holdingCost().flat());
        assertThat(trade.cargo())
                .extracting(Cargo::transitCost)
                .containsOnly(network.materials().get(0).transitCost());
    }

    @Test
    void transitLimitsComeFromTheRevisedFileWhereThereIsOne() {
        assertThat(tiny.trade().transitLimits(true).read().trade().cargo())
                .extracting(Cargo::maxTransitTime)
                .containsExactly(30 / 7.0, 2.0);
        tiny.table("transittime_revision/Demand_Tiny_tt", "XXHUB XXAAA 100 1000 30", "XXCCC XXBBB 100 900 21");
        Trade revised = tiny.trade().transitLimits(true).read().trade();
        assertThat(revised.cargo()).extracting(Cargo::maxTransitTime).containsExactly(30 / 7.0, 3.0);
        assertThat(revised.rules().transferTime()).isEqualTo(2 / 7.0);
    }

    @Test
    void truncatedDemandsGetAWarningAndTheCorrectedFileMendsThem() {
        tiny.table("fleet_WorldSmall", "Small 9");
        tiny.table("Demand_WorldSmall", "XXHUB XXAAA 2.34 1000 7");
        tiny.table("Demand_WorldSmall_Fixed_Sep", "XXHUB XXAAA 2340 1000 7");
        tiny.table("transittime_revision/Demand_WorldSmall_tt", "XXHUB XXAAA 2.34 1000 14");
        LinerLibTrade.Builder world = LinerLibTrade.builder(root, "WorldSmall");
        assertThat(world.read().warnings()).singleElement().asString().contains("2.34 FFE for 2340", "--fixed-demand");
        assertThat(world.fixedDemand(true).read().warnings()).isEmpty();
        assertThat(world.read().trade().cargo()).extracting(Cargo::volume).containsExactly(2340.0);
        assertThat(world.transitLimits(true).read().trade().cargo())
                .extracting(Cargo::volume, Cargo::maxTransitTime)
                .containsExactly(tuple(2340.0, 2.0));
        assertThatThrownBy(LinerLibTrade.builder(root, "WorldSmall_Fixed_Sep")::read)
                .hasMessageContaining("Give 'WorldSmall' with --fixed-demand.");
        assertThatThrownBy(tiny.trade().fixedDemand(true)::read).hasMessageContaining("no corrected demand file");
    }

    @Test
    void aMisplacedPortIsMovedAndSharedNamesAreToldApart() {
        tiny.ports("CGPNR Twin X X X 30 10 12 1 1 1 1", "XXAAA Twin X X X 30 10 12 1 1 1 1");
        tiny.table("Demand_Tiny", "CGPNR XXAAA 1 1 1");
        tiny.distances("CGPNR XXAAA 900 _ 0 0");
        LinerLibTrade imported = tiny.trade().read();
        assertThat(imported.trade().ports())
                .extracting(Port::name, Port::position)
                .containsExactly(
                        tuple("Twin (CGPNR)", new Position(-4.8, 11.8)), tuple("Twin (XXAAA)", new Position(10, 30)));
        assertThat(imported.notes()).singleElement().asString().contains("Misplaced", "CGPNR");
    }

    @Test
    void takesAClonesRootOrItsDataFolderAndNoOther() {
        LinerLibTrade fromRoot = LinerLibTrade.builder(root, "Tiny").read();
        assertThat(fromRoot.trade()).isEqualTo(tiny.trade().read().trade());
        assertThat(fromRoot.inputs())
                .hasSize(5)
                .allSatisfy(file -> assertThat(file).exists());
        assertThatThrownBy(LinerLibTrade.builder(root.resolve("results"), "Tiny")::read)
                .hasMessageContainingAll("is not a folder", "root of a clone");
    }
}
