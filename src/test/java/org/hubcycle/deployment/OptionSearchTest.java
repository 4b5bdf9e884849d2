package org.hubcycle.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;

class OptionSearchTest {
    private static FleetOptions options(long seed, int ports, int routes) {
        Trade drawn = RandomTrades.trade(
                seed, ports, routes, Set.of(RandomTrades.Feature.STOCK, RandomTrades.Feature.LONG_INTERVALS));
        List<VesselClass> classes = drawn.fleet().classes();
        TradeModel model = TradeModel.of(drawn.toBuilder()
                .rules(drawn.rules().withMaxInterval(2.0))
                .fleet(new Fleet(
                        List.of(
                                classes.get(0).withAvailable(routes),
                                classes.get(1).withAvailable(routes / 2)),
                        drawn.fleet().fuelPrice()))
                .build());
        return FleetOptions.of(
                model,
                model.routes().stream()
                        .map(route -> RouteOptions.open(model, route))
                        .toList(),
                new int[0]);
    }

    private static Trials trials(FleetOptions fleet) {
        return new Trials(fleet.model(), new RunClock(SolveOptions.defaults()));
    }

    private static List<int[]> everyChoice(FleetOptions fleet) {
        List<int[]> choices = List.of(new int[0]);
        for (int route = 0; route < fleet.size(); route++) {
            int count = fleet.count(route);
            choices = choices.stream()
                    .flatMap(start -> IntStream.range(0, count)
                            .mapToObj(option -> IntStream.concat(Arrays.stream(start), IntStream.of(option))
                                    .toArray()))
                    .filter(choice -> fleet.fits(choice, choice.length))
                    .toList();
        }
        return choices;
    }

    @Test
    void mixedCutsWithPricedShipsBoundEveryChoiceAndAreTighter() {
        int tighter = 0;
        for (long seed = 0; seed < 12; seed++) {
            FleetOptions fleet = options(seed, 6, 4);
            List<int[]> choices = everyChoice(fleet);
            Trials trials = trials(fleet);
            trials.of(fleet.sailings(choices.get(0)));
            Cuts cuts = new Cuts(fleet, trials.programme);
            double[] scores = new double[choices.size()];
            for (int choice = 0; choice < scores.length; choice++) {
                scores[choice] = trials.of(fleet.sailings(choices.get(choice))).score();
                if (choice % 20 == 0) {
                    cuts.add(trials.programme);
                }
            }
            double best = Arrays.stream(scores).max().orElseThrow();
            double before = cuts.tightest().best;

            cuts.tighten(scores[0], () -> false);

            for (int choice = 0; choice < scores.length; choice++) {
                for (int decided = 0; decided <= fleet.size(); decided++) {
                    assertThat(cuts.rulesOut(choices.get(choice), decided, scores[choice] - 1e-3))
                            .as("seed %d, choice %d", seed, choice)
                            .isFalse();
                }
            }
            tighter += cuts.tightest().best - best < 0.9 * (before - best) ? 1 : 0;
        }
        assertThat(tighter).as("of 12 gaps, those that shrink by a tenth").isGreaterThan(6);
    }

    @Test
    void laterRoundsGainWhereTheFirstIsStuckAndNeverPassItsBound() {
        int gains = 0;
        for (long seed = 0; seed < 4; seed++) {
            FleetOptions fleet = options(seed, 14, 14);
            OptionSearch search = new OptionSearch(
                    trials(fleet),
                    fleet.routes(),
                    Obstacles.firstChoice(fleet.model(), fleet.routes()),
                    new RunClock(SolveOptions.defaults()),
                    () -> false);
            search.descend();
            double firstBound = search.explore(1, 1);
            double first = search.best().score();

            double bound = search.explore(3, 1);

            assertThat(search.best().score()).isBetween(first, bound);
            assertThat(bound).isLessThanOrEqualTo(firstBound);
            assertThat(CargoProgramme.price(fleet.model(), search.best().sailings())
                            .evaluation()
                            .brokenLimits())
                    .isEmpty();
            gains += search.best().score() > first + 1 ? 1 : 0;
        }
        assertThat(gains).isPositive();
    }
}
