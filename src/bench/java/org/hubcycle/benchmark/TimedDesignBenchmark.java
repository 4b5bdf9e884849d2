package org.hubcycle.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.hubcycle.Hubcycle;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.schedule.Scheduler;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;

/** Designs routes and times together, and in as much time routes first and times afterwards. */
public final class TimedDesignBenchmark {
    private static final int SEEDS = 10;
    /** Of the time, where times come afterwards. */
    private static final int PARTS = 4;

    private TimedDesignBenchmark() {}

    /** The arguments are a trade's file and the seconds for each design. */
    public static void main(String[] args) {
        if (args.length != 2) {
            throw new IllegalArgumentException("Give a trade's file and the seconds for each design.");
        }
        Trade trade = Hubcycle.readTrade(Path.of(args[0]));
        Duration limit = Duration.ofSeconds(Long.parseLong(args[1]));
        Duration forTimes = limit.dividedBy(PARTS);
        System.out.println("seed  together: profit, broken limits  afterwards: profit, broken limits");
        for (int seed = 1; seed <= SEEDS; seed++) {
            SolveOptions options = SolveOptions.defaults().withSeed(seed);
            Result together = Hubcycle.design(trade, options.withTimeLimit(limit));
            Result routes = Hubcycle.design(
                    DesignProblem.of(trade).withoutTimes(),
                    Hubcycle.defaultDesigner(),
                    options.withTimeLimit(limit.minus(forTimes)));
            Result afterwards =
                    Scheduler.schedule(routes, options.withTimeLimit(forTimes)).result();
            System.out.println(seed + "  " + figures(together) + "  " + figures(afterwards));
        }
    }

    private static String figures(Result result) {
        return String.format(
                Locale.ROOT,
                "%.1f %d",
                result.profit() / 1000,
                result.evaluation().brokenLimits().size());
    }
}
