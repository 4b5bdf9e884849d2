package org.hubcycle.cargo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.Designer;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.hubcycle.testing.ArcProgramme;
import org.hubcycle.testing.RandomTrades;
import org.hubcycle.testing.RandomTrades.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stays, delays, tons, plugs, empties, owned ships and bought slots, against programmes that share no code. */
class VoyagesTest {
    private static final Path CASES = Path.of("src/test/resources/voyages");
    private static final int SEEDS = Integer.getInteger("seeds", 150);

    private static Result evaluate(String name, String planName) {
        Trade trade = (Trade) NetworkFiles.readAny(CASES.resolve(name + ".json"), warning -> {});
        return Hubcycle.evaluate(trade, PlanFiles.read(CASES.resolve(planName + ".json"), trade, warning -> {}));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            plain,   plan,       872994, NO_ROOM
            rate,    plan,       749696, NO_ROOM
            stays,   plan-stays, 483952, NO_CRANE_TIME
            weight,  plan,       783149, NO_TONS
            plugs,   plan,       997864, NO_PLUGS
            empties, plan,       836084, NO_BOXES
            owned,   plan,       840094, NO_ROOM
            slots,   plan,       890814,
            delay,   plan,       859111, NO_ROOM
            must,    plan,       712884, NO_ROOM
            all,     plan-stays, 325284, NO_CRANE_TIME
            """)
    void givesTheKnownProfits(String name, String planName, double profit, CargoFigures.Reason reason) {
        Result result = evaluate(name, planName);
        assertThat(result.profit()).isCloseTo(profit, within(1.5));
        assertThat(result.evaluation().brokenLimits()).isEmpty();
        assertThat(result.trade().orElseThrow().cargo())
                .extracting(CargoFigures::reason)
                .contains(reason);
    }

    private static void assertAgrees(Trade trade, Plan plan, long seed) {
        Result result = Hubcycle.evaluate(trade, plan);
        ArcProgramme.Optimum best = ArcProgramme.solve(trade, plan);
        assertThat(result.trade().orElseThrow().shortfall())
                .as("seed %d", seed)
                .isCloseTo(best.shortfall(), within(1e-4));
        assertThat(result.profit()).as("seed %d", seed).isCloseTo(best.profit(), within(0.5));
        assertThat(Hubcycle.evaluate(trade, result.plan()).profit())
                .as("seed %d, at the stays and speeds that are printed", seed)
                .isCloseTo(result.profit(), within(0.5));
    }

    @Test
    void everyMixOfFeaturesAgreesWithAProgrammeOverArcs() {
        for (long seed = 0; seed < SEEDS; seed++) {
            Trade trade = RandomTrades.trade(
                    seed, 5, 2, seed % 5 == 0 ? RandomTrades.UNTIMED : RandomTrades.someOf(RandomTrades.UNTIMED, seed));
            assertAgrees(trade, RandomTrades.ships(trade, seed, 1, 1, 2, 3), seed);
        }
    }

    @Test
    void soDoesATradeOfTheMediterraneansSize() {
        Trade trade = RandomTrades.large(1, Set.of(Feature.HANDLING_RATES, Feature.EMPTIES, Feature.OWNED_SHIPS));
        assertAgrees(trade, RandomTrades.ships(trade, 1, 1), 1);
    }

    /** Every class and number of ships up to the fleet, each priced by {@code evaluate}. */
    @Test
    void solveProvesWhatEnumerationFinds() {
        int proven = 0;
        for (long seed = 0; seed < SEEDS / 3; seed++) {
            Set<Feature> features =
                    RandomTrades.someOf(RandomTrades.without(RandomTrades.UNTIMED, Feature.LONG_INTERVALS), seed);
            Trade trade = RandomTrades.trade(seed, 4, 2, features);
            List<Deployment> ships = trade.fleet().classes().stream()
                    .flatMap(ship -> IntStream.rangeClosed(1, ship.available())
                            .mapToObj(count -> new Deployment(ship.id(), count, null)))
                    .toList();
            OptionalDouble best = ships.stream()
                    .flatMap(one -> ships.stream()
                            .map(other -> new Plan(List.of(new Service("r0", 1, one), new Service("r1", 1, other)))))
                    .map(plan -> Hubcycle.evaluate(trade, plan))
                    .filter(result -> result.evaluation().isFeasible())
                    .mapToDouble(Result::profit)
                    .max();
            if (best.isPresent()) {
                Result solved = Hubcycle.solve(trade);
                assertThat(solved.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
                assertThat(solved.profit()).as("seed %d", seed).isCloseTo(best.getAsDouble(), within(0.5));
                proven++;
            }
        }
        assertThat(proven).isGreaterThan(SEEDS / 10);
    }

    @Test
    void whereTimeMattersWhatIsPrintedHoldsAtItsStaysAndUnderItsBound() {
        int checked = 0;
        for (long seed = 0; seed < SEEDS / 8; seed++) {
            Set<Feature> features = new HashSet<>(RandomTrades.someOf(RandomTrades.VOYAGES, seed));
            features.addAll(Set.of(Feature.HANDLING_RATES, Feature.TRANSIT_LIMITS, Feature.TRANSIT_COSTS));
            features.remove(Feature.PAID_MUST_CARRY);
            Trade trade = RandomTrades.trade(seed, 5, 2, features);
            Result solved;
            try {
                solved = Hubcycle.solve(trade);
            } catch (NoPlanException e) {
                continue;
            }
            checked++;
            assertThat(Hubcycle.evaluate(trade, solved.plan()).profit())
                    .as("seed %d", seed)
                    .isCloseTo(solved.profit(), within(0.5));
            for (CargoFigures row : solved.trade().orElseThrow().cargo()) {
                Double limit = row.cargo().maxTransitTime();
                assertThat(row.ways()).allMatch(way -> limit == null || way.transitTime() <= limit + 1e-6);
            }
            Result other = Hubcycle.evaluate(trade, RandomTrades.ships(trade, seed, 1));
            assertThat(other.evaluation().isFeasible() ? other.profit() : solved.profit())
                    .isLessThan(solved.profitBound().orElseThrow() + 0.5);
        }
        assertThat(checked).isGreaterThan(SEEDS / 16);
    }

    @Test
    void aDesignWithEveryMixOfFeaturesEarnsWhatItPrints() {
        Designer designer = Settings.apply(Hubcycle.defaultDesigner(), Map.of("moves", "1500", "threads", "1"));
        for (long seed = 0; seed < SEEDS / 10; seed++) {
            Trade trade = RandomTrades.trade(seed, 6, 2, RandomTrades.someOf(Set.of(Feature.values()), seed))
                    .withLockedRoutesOnly();
            Result design = Hubcycle.design(DesignProblem.of(trade), designer, SolveOptions.defaults());
            assertThat(Hubcycle.evaluate(trade, design.plan()).profit())
                    .as("seed %d", seed)
                    .isCloseTo(design.profit(), within(0.5));
        }
    }
}
