package org.hubcycle.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.solver.Result;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A route whose legs each have their own time, against sums done by hand. */
class PacedReplayTest {
    /** A day at 10 knots burns 24 tons, at 1 each. */
    private static final String TRADE = """
            timeUnit: week
            fuelPrice: 1
            vesselClasses:
              - {id: ship, capacity: 900, charterPerDay: 9000, minSpeed: 10, maxSpeed: 15, designSpeed: 10, seaFuelPerDay: 24, portFuelPerDay: 0}
            ports:
              - {id: A, portTime: 12h, callCost: 0, handlingCost: 0}
              - {id: B, portTime: 12h, callCost: 0, handlingCost: 0}
            cargo:
              - {from: A, to: B, volume: 10}
            distances:
              - {from: A, to: B, miles: 600}
            routes:
              - {id: loop, calls: [A, B], vessels: 1}
            """;

    @TempDir
    Path folder;

    @Test
    void aShipJustFillsEachLegsTimeWithinItsSpeeds() {
        Timetable timetable = paced(pace(62, 12, 0), pace(106, 10, 34));
        Replay replay = Replay.of(timetable, 2);

        assertThat(timetable.visits(0)).extracting(Visit::speed).containsExactly(10.0, 12.0);
        assertThat(168 * timetable.visits(0).get(1).approach().sailing()).isCloseTo(50, within(1e-9));
        assertThat(replay.faults()).isEmpty();
        assertThat(replay.cost(CostTerm.FUEL_AT_SEA)).isCloseTo(50 * 1.2 * 1.2 * 1.2 + 60, within(1e-9));
        assertThat(Replay.of(paced(pace(42, 20, 0), pace(126, 10, 54)), 2).faults())
                .singleElement()
                .asString()
                .contains("reaches B", "late");
    }

    private static TradeFigures.Pace pace(double hours, double knots, double waiting) {
        return new TradeFigures.Pace(hours / 168, knots, waiting / 168);
    }

    private Timetable paced(TradeFigures.Pace... paces) {
        Result result =
                Hubcycle.solve(NetworkFiles.readTrade(Examples.write(folder, "trade.yaml", TRADE), warning -> {}));
        Evaluation plan = result.evaluation();
        TradeFigures trade = result.trade().orElseThrow();
        TradeFigures.Account one = trade.routes().get(0);
        TradeFigures.Account own =
                new TradeFigures.Account(one.legs(), one.costs(), 0, 0, List.of(), null, List.of(paces));
        return Timetable.of(
                result.problem().model().traffic(),
                new Evaluation(
                        plan.costs(),
                        plan.routes(),
                        plan.hubFormula(),
                        List.of(),
                        new TradeFigures(0, 0, List.of(own), trade.cargo())));
    }
}
