package org.hubcycle.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;

/** Stays, delays, tons, plugs, empties, owned ships and bought slots in the timetable and the replay. */
class VoyageReplayTest {
    @Test
    void timesDoNotChangeAWayOnBoughtSlotsAlone() {
        int bought = 0;
        for (int seed = 0; seed < 30; seed++) {
            Trade trade = RandomTrades.trade(seed, 5, 2, RandomTrades.VOYAGES);
            Result plan = Hubcycle.evaluate(trade, RandomTrades.ships(trade, seed, 1, 2));
            if (!Timetable.exists(plan.evaluation())) {
                continue;
            }
            List<CargoFigures.Way> untimed = ways(plan);
            List<CargoFigures.Way> timed = ways(TimedReplayTest.atRandomTimes(plan, new Random(seed)));
            for (int way = 0; way < timed.size(); way++) {
                if (timed.get(way).rides().stream().allMatch(CargoFigures.Stretch::bought)) {
                    assertThat(timed.get(way).transitTime())
                            .isCloseTo(untimed.get(way).transitTime(), within(1e-9));
                    bought++;
                }
            }
        }
        assertThat(bought).isPositive();
    }

    private static List<CargoFigures.Way> ways(Result result) {
        return result.trade().orElseThrow().cargo().stream()
                .flatMap(row -> row.ways().stream())
                .toList();
    }
}
