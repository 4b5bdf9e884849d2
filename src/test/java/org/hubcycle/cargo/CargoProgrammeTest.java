package org.hubcycle.cargo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.testing.RandomTrades;
import org.hubcycle.testing.RandomTrades.Feature;
import org.junit.jupiter.api.Test;

class CargoProgrammeTest {
    private static final int SEEDS = 500;

    /** The number of ways grows exponentially with the calls. */
    private static final int MOST_CALLS = 10;

    private static Trade trade(int seed) {
        return LongStream.iterate(seed, next -> next + 1_000_000)
                .mapToObj(draw -> seed % 3 == 0
                        ? RandomTrades.trade(draw, 4 + seed % 2, 3, RandomTrades.BASIC)
                        : RandomTrades.trade(draw, 3 + seed % 4, 1 + seed / 3 % 3))
                .filter(trade -> trade.routes().stream()
                                .mapToInt(route -> route.calls().size())
                                .sum()
                        <= MOST_CALLS)
                .findFirst()
                .orElseThrow();
    }

    private static Evaluation priced(Trade trade, int seed) {
        double[] intervals = seed % 5 == 0 ? new double[] {1} : new double[] {1, 1, 2, 3, 4};
        return Hubcycle.evaluate(trade, RandomTrades.plan(trade, seed, intervals))
                .evaluation();
    }

    private static double earnings(Evaluation priced) {
        return priced.trade().revenue()
                - Stream.of(
                                CostTerm.HANDLING,
                                CostTerm.PORT_HOLDING,
                                CostTerm.HUB_HOLDING,
                                CostTerm.IN_TRANSIT,
                                CostTerm.WAITING,
                                CostTerm.PENALTIES)
                        .mapToDouble(priced.costs()::get)
                        .sum();
    }

    @Test
    void equalsASimplexOverAllWays() {
        Map<String, Integer> met = new HashMap<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Trade trade = trade(seed);
            Evaluation priced = priced(trade, seed);
            EnumeratedWays.BestFlow best = new EnumeratedWays(trade, priced).solve();
            assertThat(priced.trade().shortfall()).as("seed %d", seed).isCloseTo(best.shortfall(), within(1e-6));
            assertThat(earnings(priced)).as("seed %d", seed).isCloseTo(best.earnings(), within(1e-3));
            casesIn(priced).forEach(kind -> met.merge(kind, 1, Integer::sum));
        }
        assertThat(met)
                .hasSize(10)
                .allSatisfy((kind, seeds) -> assertThat(seeds).as(kind).isGreaterThanOrEqualTo(5));
    }

    @Test
    void onATimetableItEqualsASimplexOverAllWaysAtThoseTimes() {
        int changed = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Trade trade = trade(seed);
            Evaluation untimed = priced(trade, seed);
            Plan plan = atRandomTimes(trade, untimed, new Random(seed));
            Evaluation priced = Hubcycle.evaluate(trade, plan).evaluation();
            EnumeratedWays.BestFlow best = new EnumeratedWays(trade, priced, plan).solve();
            assertThat(priced.trade().shortfall()).as("seed %d", seed).isCloseTo(best.shortfall(), within(1e-6));
            assertThat(earnings(priced)).as("seed %d", seed).isCloseTo(best.earnings(), within(1e-3));
            changed += Math.abs(priced.trade().revenue() - untimed.trade().revenue()) > 1 ? 1 : 0;
        }
        assertThat(changed).isGreaterThan(10);
    }

    /** Each leg gets its time at full speed, and a random share of what is left. */
    private static Plan atRandomTimes(Trade trade, Evaluation sailed, Random random) {
        TradeModel model = TradeModel.of(trade);
        List<Service> services = new ArrayList<>();
        for (Service service : sailed.plan().services()) {
            int size = service.calls().size();
            Sailing sailing = model.routes()
                    .get(services.size())
                    .sail(
                            service.interval(),
                            model.classIndex(service.deployment().vesselClass()),
                            service.deployment().vessels(),
                            null,
                            null)
                    .leaving(new int[size + 1], true);
            int spare = sailing.period() * sailing.vessels()
                    - IntStream.range(0, size).map(sailing.pacing()::least).sum();
            List<WeekTime> departures = new ArrayList<>();
            for (int leg = 0, time = random.nextInt(WeekTime.WEEK); leg < size; leg++) {
                departures.add(new WeekTime(time));
                int share = random.nextInt(spare / (size - leg) + 1);
                spare -= share;
                time += sailing.pacing().least(leg) + share;
            }
            services.add(new Service(
                            service.route(),
                            service.interval(),
                            new Deployment(sailing.ship().id(), sailing.vessels(), null))
                    .withDepartures(departures));
        }
        return new Plan(services);
    }

    /** A price is a subgradient: one more slot earns at most that, and one fewer loses at least that. */
    @Test
    void aLegsPriceLiesBetweenTheWorthOfOneSlotMoreAndOneFewer() {
        int dear = 0;
        for (int seed = 0; seed < SEEDS / 10; seed++) {
            Trade trade = RandomTrades.trade(seed, 5, 2, RandomTrades.without(RandomTrades.BASIC, Feature.MUST_CARRY));
            Evaluation priced = priced(trade, seed);
            EnumeratedWays ways = new EnumeratedWays(trade, priced);
            double best = ways.solve().earnings();
            int index = 0;
            for (int route = 0; route < priced.routes().size(); route++) {
                for (TradeFigures.Leg leg : priced.trade().routes().get(route).legs()) {
                    double price = leg.slotValue() / priced.routes().get(route).interval();
                    assertThat(price)
                            .as("seed %d, leg %d", seed, index)
                            .isBetween(
                                    ways.solve(index, 1).earnings() - best - 1e-4,
                                    best - ways.solve(index, -1).earnings() + 1e-4);
                    dear += price > 0 ? 1 : 0;
                    index++;
                }
            }
        }
        assertThat(dear).isGreaterThan(20);
    }

    /** What a seed puts to the test, so that none of it can drop out unnoticed. */
    private static Set<String> casesIn(Evaluation priced) {
        Map<String, Double> intervals =
                priced.routes().stream().collect(Collectors.toMap(RouteFigures::id, RouteFigures::interval));
        Set<String> cases = new HashSet<>();
        for (CargoFigures row : priced.trade().cargo()) {
            if (row.reason() != null) {
                cases.add(row.reason().label());
            }
            if (row.cargo().mustBeCarried()) {
                cases.add(row.reason() == null ? "must be carried, and is" : "must be carried, and is not");
            }
            if (row.ways().size() > 1) {
                cases.add("split");
            }
            for (CargoFigures.Way way : row.ways()) {
                for (int ride = 1; ride < way.rides().size(); ride++) {
                    String in = way.rides().get(ride - 1).route();
                    String out = way.rides().get(ride).route();
                    cases.add(
                            in.equals(out)
                                    ? "relay within a route"
                                    : intervals.get(in).equals(intervals.get(out))
                                            ? "relay"
                                            : "relay between intervals");
                }
            }
        }
        return cases;
    }
}
