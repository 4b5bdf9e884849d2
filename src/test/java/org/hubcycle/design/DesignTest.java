package org.hubcycle.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.deployment.TradeSolve;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Features;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.RandomTrades;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class DesignTest {
    private static final Set<RandomTrades.Feature> UNTIMED = EnumSet.of(
            RandomTrades.Feature.STOCK,
            RandomTrades.Feature.CARBON,
            RandomTrades.Feature.CANALS,
            RandomTrades.Feature.MUST_CARRY);

    @Test
    void findsTheDesignOfBruteForceOnTinyTrades() {
        for (long seed = 0; seed < 8; seed++) {
            Trade drawn = RandomTrades.trade(seed, seed < 6 ? 3 : 4, 0, UNTIMED);
            List<VesselClass> classes = drawn.fleet().classes();
            Trade trade = drawn.toBuilder()
                    .fleet(new Fleet(
                            List.of(
                                    classes.get(0).withAvailable(seed < 6 ? 2 : 1),
                                    classes.get(1).withAvailable(1)),
                            drawn.fleet().fuelPrice()))
                    .rules(drawn.rules().withMaxInterval(seed % 2 == 0 && seed < 6 ? 2.0 : null))
                    .build();
            TradeModel model = TradeModel.of(trade);
            double best = bestScore(model, everySailing(model), 0, new ArrayList<>());
            Result result = design(DesignProblem.of(trade).withoutTimes(), SolveOptions.defaults(), 12_000);
            assertThat(result.profit()
                            - model.scales().shortfallPrice()
                                    * result.trade().orElseThrow().shortfall())
                    .as("seed %d", seed)
                    .isCloseTo(best, within(0.05));
        }
    }

    @Test
    void aRouteThatSurvivesKeepsItsIdAndANewOneTakesNoOldId() {
        Trade trade = RandomTrades.trade(3, 6, 0, Set.of());
        Plan first =
                design(DesignProblem.of(trade), SolveOptions.defaults(), 10_000).plan();
        List<Service> today = new ArrayList<>();
        first.services()
                .forEach(service -> today.add(new Service(
                        today.isEmpty() ? "new-2" : "old-" + today.size(),
                        service.interval(),
                        service.deployment(),
                        service.calls())));
        Service dropped = today.remove(today.size() - 1);
        TradeModel model = TradeModel.of(trade);
        DesignSpace space = new DesignSpace(
                model,
                new TradeSolve(model, new RunClock(SolveOptions.defaults()))
                        .evaluate(new Plan(today))
                        .sailings(),
                null);
        DesignedRoute moved = space.start().route(0);
        Design shuffled = space.start()
                .without(0)
                .with(space.namedSlots() + 1, moved.ports(), moved.vesselClass(), moved.interval())
                .with(
                        space.namedSlots(),
                        dropped.calls().stream().mapToInt(trade::portIndex).toArray(),
                        model.classIndex(dropped.deployment().vesselClass()),
                        dropped.interval());
        List<Sailing> named = new RouteIds(space).name(shuffled);
        assertThat(named.stream().map(sailing -> sailing.route().calls()))
                .containsExactlyElementsOf(
                        first.services().stream().map(Service::calls).toList());
        assertThat(named.stream().map(sailing -> sailing.route().id()))
                .containsExactlyElementsOf(Stream.concat(today.stream().map(Service::route), Stream.of("new-1"))
                        .toList());
    }

    @Test
    void theDesignIsTheSameInAnyCurrency() {
        Trade trade = RandomTrades.trade(5, 5, 0, Set.of());
        double yen = 128;
        Trade inYen = trade.toBuilder()
                .ports(trade.ports().stream()
                        .map(port -> port.toBuilder()
                                .callCost(port.callCost() * yen)
                                .callCostPerCapacity(port.callCostPerCapacity() * yen)
                                .handlingCost(port.handlingCost() * yen)
                                .transferCost(times(port.transferCost(), yen))
                                .build())
                        .toList())
                .cargo(trade.cargo().stream()
                        .map(cargo -> cargo.toBuilder()
                                .revenue(times(cargo.revenue(), yen))
                                .penalty(times(cargo.penalty(), yen))
                                .build())
                        .toList())
                .fleet(new Fleet(
                        trade.fleet().classes().stream()
                                .map(ship -> ship.toBuilder()
                                        .charterPerDay(ship.charterPerDay() * yen)
                                        .build())
                                .toList(),
                        trade.fleet().fuelPrice() * yen))
                .build();
        assertThat(design(DesignProblem.of(inYen), SolveOptions.defaults(), 3000)
                                .profit()
                        / yen)
                .isCloseTo(
                        design(DesignProblem.of(trade), SolveOptions.defaults(), 3000)
                                .profit(),
                        within(1e-3));
    }

    @Test
    void aDesignOfTheSimplifiedTradeIsPricedExactlyOnceAdopted() {
        Trade trade = RandomTrades.large(
                        1,
                        Set.of(
                                RandomTrades.Feature.HANDLING_RATES,
                                RandomTrades.Feature.EMPTIES,
                                RandomTrades.Feature.WEIGHTS))
                .withLockedRoutesOnly();
        TradeModel model = TradeModel.of(trade);
        DesignSearch search = new DesignSearch(
                DesignProblem.of(trade),
                new DesignSpace(model, List.of(), null),
                new RunClock(SolveOptions.defaults()));
        double withoutRoutes = search.bestScore();
        DesignSearch simplified = search.simplified().orElseThrow();
        Settings.apply(Hubcycle.defaultDesigner(), Map.of("moves", "2000", "threads", "1"))
                .design(simplified);
        search.adopt(simplified.best());

        assertThat(Features.of(simplified.problem().trade()).any()).isFalse();
        assertThat(search.bestScore()).isGreaterThan(withoutRoutes);
        // The search keeps speeds to a grid, which overstates their fuel a little.
        PricedTrade priced = CargoProgramme.price(model, search.best().sailings());
        assertThat(priced.profit())
                .isBetween(
                        search.bestScore() - 1,
                        search.bestScore() + 0.01 * priced.evaluation().totalCost());
    }

    @Test
    void aDesignThatIsAdoptedAfterTheTimeIsUpIsKept() {
        Trade trade =
                RandomTrades.large(1, Set.of(RandomTrades.Feature.EMPTIES)).withLockedRoutesOnly();
        AtomicBoolean over = new AtomicBoolean();
        DesignSearch search = new DesignSearch(
                DesignProblem.of(trade),
                new DesignSpace(TradeModel.of(trade), List.of(), null),
                new RunClock(SolveOptions.defaults().withCancellation(over::get)));
        DesignSearch simplified = search.simplified().orElseThrow();
        Settings.apply(Hubcycle.defaultDesigner(), Map.of("moves", "500", "threads", "1"))
                .design(simplified);
        over.set(true);
        search.adopt(simplified.best());

        assertThat(search.best().routeCount())
                .isPositive()
                .isEqualTo(simplified.best().routeCount());
    }

    @Test
    void refusesATradeWhoseRulesLeaveNoInterval() {
        Trade trade = RandomTrades.trade(1, 4, 0, Set.of());
        assertThatThrownBy(() -> Hubcycle.design(trade.toBuilder()
                        .rules(trade.rules().withMaxInterval(0.5))
                        .build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("rules.maxInterval")
                .hasMessageContaining("base period of 7 days");
    }

    private static @Nullable Double times(@Nullable Double amount, double factor) {
        return amount == null ? null : amount * factor;
    }

    private static Result design(DesignProblem problem, SolveOptions options, int moves) {
        return Hubcycle.design(
                problem,
                Settings.apply(Hubcycle.defaultDesigner(), Map.of("moves", String.valueOf(moves), "threads", "1")),
                options);
    }

    /** Each cycle with at most one repeated call, from its least port, in each way that the fleet can sail it. */
    private static List<Sailing> everySailing(TradeModel model) {
        List<Sailing> sailings = new ArrayList<>();
        int ports = model.portCount();
        for (int size = 2; size <= ports + 1; size++) {
            for (int code = 0; code < Math.pow(ports, size); code++) {
                int digits = code;
                int[] calls = IntStream.range(0, size)
                        .map(call -> digits / (int) Math.pow(ports, call) % ports)
                        .toArray();
                if (calls[0] == Arrays.stream(calls).min().orElseThrow()
                        && Arrays.stream(calls).distinct().count() >= size - 1
                        && IntStream.range(0, size)
                                .noneMatch(call -> calls[call] == calls[(call + 1) % calls.length])) {
                    TradeShips route = model.route("any", calls);
                    for (double interval : route.intervals()) {
                        for (int option = 0; option < 4; option++) {
                            if (route.ships().canSail(interval, option % 2, 1 + option / 2)) {
                                sailings.add(route.sail(interval, option % 2, 1 + option / 2, null, null));
                            }
                        }
                    }
                }
            }
        }
        return sailings;
    }

    private static double bestScore(TradeModel model, List<Sailing> all, int from, List<Sailing> chosen) {
        CargoProgramme cargo = new CargoProgramme(model, () -> false);
        cargo.solve(chosen.toArray(Sailing[]::new), Double.NEGATIVE_INFINITY);
        double best = cargo.value() - chosen.stream().mapToDouble(Sailing::cost).sum();
        for (int next = from; next < all.size(); next++) {
            int vesselClass = all.get(next).vesselClass();
            chosen.add(all.get(next));
            if (chosen.stream()
                            .filter(sailing -> sailing.vesselClass() == vesselClass)
                            .mapToInt(Sailing::vessels)
                            .sum()
                    <= model.available(vesselClass)) {
                best = Math.max(best, bestScore(model, all, next, chosen));
            }
            chosen.remove(chosen.size() - 1);
        }
        return best;
    }
}
