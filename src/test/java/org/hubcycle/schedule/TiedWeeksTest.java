package org.hubcycle.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.calendar.Berthing;
import org.hubcycle.network.calendar.RouteTiming;
import org.hubcycle.network.calendar.Tie;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.junit.jupiter.api.Test;

/** Ties are taken from a drawn voyage, so it is known which times keep them. */
class TiedWeeksTest {
    private static final Trade TRADE = Hubcycle.readTrade(Path.of("src/test/resources/release-2/trade/network.yaml"));
    private static final List<String> CALLS = List.of("GRPIR", "ITNAP", "MAPTM");
    private static final int[] STAYS = {20 * 60, 14 * 60, 12 * 60};

    /** A round trip of six weeks with legs of one to two, from a start in week 1. */
    private record Draw(Trade trade, Service service) {
        static Draw of(Random random, double interval) {
            List<WeekTime> departures = new ArrayList<>(List.of(new WeekTime(random.nextInt(WeekTime.WEEK))));
            List<Tie> ties = new ArrayList<>();
            for (int call = 0; call < CALLS.size(); call++) {
                if (call > 0) {
                    departures.add(new WeekTime(
                            departures.get(call - 1).minutes() + WeekTime.WEEK + random.nextInt(WeekTime.WEEK)));
                }
                boolean arrives = random.nextBoolean();
                WeekTime time = new WeekTime(departures.get(call).minutes() - (arrives ? STAYS[call] : 0));
                int kind = call == 2 ? 0 : random.nextInt(3);
                if (kind < 2) {
                    ties.add(new Tie(CALLS.get(call), time, arrives, kind == 0 ? time.week() : null));
                }
            }
            Trade trade = TRADE.toBuilder()
                    .basePeriod(interval)
                    .ports(TRADE.ports().stream()
                            .map(port -> port.toBuilder()
                                    .berthing(new Berthing(
                                            null, List.of(), port.berthing().timeZone()))
                                    .build())
                            .toList())
                    .cargo(TRADE.cargo().subList(1, 2))
                    .routes(List.of(TRADE.routes().get(0).toBuilder()
                            .timing(new RouteTiming(null, ties))
                            .build()))
                    .build();
            Deployment ships = new Deployment("feeder", (int) (6 / interval), null);
            return new Draw(trade, new Service("west", interval, ships, CALLS, departures));
        }

        /** With the calls from one on moved by some minutes. */
        Result moved(int from, int minutes) {
            List<WeekTime> times = new ArrayList<>(service.departures());
            for (int call = from; call < times.size(); call++) {
                times.set(call, new WeekTime(times.get(call).minutes() + minutes));
            }
            return Hubcycle.evaluate(trade, new Plan(List.of(service.withDepartures(times))));
        }
    }

    private static void assertKept(Result result, boolean kept, int seed) {
        Timetable timetable = Timetable.of(result);
        assertThat(result.evaluation().brokenLimits().stream().noneMatch(broken -> broken.limit() == Limit.TIE))
                .as("the scorer, seed %d", seed)
                .isEqualTo(kept);
        assertThat(Replay.of(timetable, timetable.usualSpan()).faults().stream()
                        .noneMatch(fault -> fault.contains("misses its time")))
                .as("the replay, seed %d", seed)
                .isEqualTo(kept);
    }

    private static double interval(int seed) {
        return List.of(0.5, 1.0, 2.0).get(seed % 3);
    }

    @Test
    void anyVoyageOfThePlanWillDoButNoCallMayBeAWeekLate() {
        for (int seed = 0; seed < 45; seed++) {
            Draw draw = Draw.of(new Random(seed), interval(seed));

            assertKept(draw.moved(0, 0), true, seed);
            assertKept(draw.moved(0, (int) (3 * interval(seed) * WeekTime.WEEK)), true, seed);
            assertKept(draw.moved(2, WeekTime.WEEK), false, seed);
            assertKept(draw.moved(0, WeekTime.WEEK), interval(seed) <= 1, seed);
        }
    }

    @Test
    void theSearchKeepsThemAndTheProFormaShowsTheirWeeks() {
        for (int seed = 0; seed < 12; seed++) {
            Draw draw = Draw.of(new Random(seed), interval(seed));
            Result untimed = Hubcycle.evaluate(draw.trade(), new Plan(List.of(draw.service())).withoutTimes());
            Schedule schedule = Scheduler.schedule(untimed, SolveOptions.defaults());

            assertKept(schedule.result(), true, seed);
            assertThat(schedule.times().departures(0))
                    .as("seed %d", seed)
                    .endsWith(draw.service().departures().get(2));
        }
    }
}
