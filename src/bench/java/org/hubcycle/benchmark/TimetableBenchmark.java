package org.hubcycle.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CallTimes;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.io.linerlib.LinerLibTrade;
import org.hubcycle.network.calendar.Berthing;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.schedule.Schedule;
import org.hubcycle.schedule.fit.RouteFit;
import org.hubcycle.schedule.timefold.TimingSearch;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;

/**
 * The scheduler against CP-SAT on a network for a LINERLIB instance, with stock priced and two berths at each port.
 * Both timetables are priced by the full scorer. It fails if ours breaks a limit.
 *
 * <p>Arguments: the data folder; a plan file or a result log; then optionally the instance, our seconds, and CP-SAT's.
 */
public final class TimetableBenchmark {
    private static final double HOLDING_COST_PER_YEAR = 40_000 * 0.1;
    private static final int BERTHS = 2;

    /** CP-SAT runs its neighbourhood searches beside its bounds only with enough workers, even on two cores. */
    private static final int WORKERS = 8;

    private TimetableBenchmark() {}

    public static void main(String[] args) {
        if (args.length < 2) {
            throw new IllegalArgumentException(
                    "Give the LINERLIB folder and a plan or log; then optionally the instance, our seconds, and CP-SAT's.");
        }
        Result plan = read(Path.of(args[0]), Path.of(args[1]), args.length > 2 ? args[2] : "Mediterranean");
        Duration ours = Duration.ofSeconds(args.length > 3 ? Long.parseLong(args[3]) : 10);
        double theirs = args.length > 4 ? Double.parseDouble(args[4]) : 60;
        Trade trade = (Trade) plan.operation();
        System.out.println(trade.name() + ": " + plan.routes().size() + " routes, "
                + plan.plan().services().stream()
                        .mapToInt(service -> service.calls().size())
                        .sum() + " calls");
        System.out.println("contender  seconds  waiting cost  (connections, faster legs)  broken limits");
        double worst = 0;
        for (int seed = 1; seed <= 3; seed++) {
            long start = System.nanoTime();
            // CP-SAT's model keeps the cargo's ways and the routes' speeds, as only this first search does.
            TimingModel model = new TimingModel(plan.problem().model(), plan.evaluation());
            RunClock clock = new RunClock(SolveOptions.defaults().withSeed(seed).withTimeLimit(ours));
            Schedule schedule = new Schedule(
                    plan.withTimes(model.price(new TimingSearch(model, RouteFit.all(model), clock).run())), List.of());
            worst = Math.max(worst, print("Timefold, seed " + seed, start, schedule.result()));
            if (!schedule.conflicts().isEmpty()) {
                throw new IllegalStateException(schedule.conflicts().get(0).message());
            }
        }
        long start = System.nanoTime();
        Optional<TimetableCpSat.Found> found = new TimetableCpSat(trade, plan).solve(theirs, WORKERS);
        if (found.isEmpty()) {
            System.out.println("CP-SAT found no timetable");
            return;
        }
        double best =
                print("CP-SAT", start, Hubcycle.evaluate(trade, found.get().plan()));
        System.out.printf(
                Locale.ROOT,
                "CP-SAT's bound is %.0f. Our worst seed against its best: %+.2f%%%n",
                best - found.get().openGap(),
                100 * (worst - best) / Math.abs(best));
    }

    static Result read(Path folder, Path file, String instance) {
        LinerLibTrade.Builder source =
                LinerLibTrade.builder(folder, instance).holdingCostPerYear(HOLDING_COST_PER_YEAR);
        LinerLibTrade imported = (file.toString().endsWith(".log") ? source.services(file) : source).read();
        Trade trade = imported.trade().toBuilder()
                .ports(imported.trade().ports().stream()
                        .map(port -> port.toBuilder()
                                .berthing(new Berthing(BERTHS, List.of(), null))
                                .build())
                        .toList())
                .build();
        return Hubcycle.evaluate(
                trade, imported.publishedPlan().orElseGet(() -> PlanFiles.read(file, trade, System.err::println)));
    }

    /** The waiting cost is all that the times add to the plan's cost. */
    private static double print(String contender, long start, Result timed) {
        CallTimes times = Objects.requireNonNull(timed.evaluation().times());
        System.out.printf(
                Locale.ROOT,
                "%s  %.1f  %.0f  (%.0f, %.0f)  %d%n",
                contender,
                (System.nanoTime() - start) / 1e9,
                times.extraCost(),
                times.connections(),
                times.fasterLegs(),
                new Schedule(timed, List.of()).conflicts().size());
        return times.extraCost();
    }
}
