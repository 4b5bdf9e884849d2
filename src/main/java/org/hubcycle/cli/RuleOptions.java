package org.hubcycle.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.io.OperationFile;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments that say which intervals are allowed. */
class RuleOptions {
    private static final String MAX_INTERVAL = "--max-interval";

    @Option(
            names = "--base-period",
            paramLabel = "DURATION",
            description = "Make every interval a multiple of this, such as 1w or 3.5d.")
    private @Nullable String basePeriod;

    @Option(
            names = "--policy",
            paramLabel = "NAME",
            description = "The multiples allowed: power-of-two (the default) or integer.")
    private String policy = Policy.POWER_OF_TWO.key();

    @Option(
            names = MAX_INTERVAL,
            paramLabel = "DURATION",
            description = "For a trade, the longest interval of a route that states none, such as 2w.")
    private @Nullable String maxInterval;

    /** The trade before {@code --max-interval} changed it. */
    private @Nullable Trade stated;

    PlanningTask pose(Path path, Consumer<String> warnings) {
        Policy chosen = Arguments.choice("--policy", policy, Policy.values(), Policy::key);
        OperationFile file = OperationFile.read(path, warnings);
        TimeUnit unit = file.operation().timeUnit();
        PlanningTask task = PlanningTask.of(
                file, chosen, basePeriod == null ? null : Arguments.duration("--base-period", basePeriod, unit));
        if (maxInterval == null) {
            return task;
        }
        if (!(task.operation() instanceof Trade trade)) {
            throw new InvalidInputException(
                    MAX_INTERVAL, "is for a trade", "Give the routes of a hub network a 'maxInterval' in its file.");
        }
        stated = trade;
        double longest = Arguments.duration(MAX_INTERVAL, maxInterval, unit);
        return task.with(PlanningTask.withMaxInterval(trade, longest, Field.of(MAX_INTERVAL), maxInterval));
    }

    /** A plan holds no rules, so one that needs {@code --max-interval} breaks a limit in a later command without it. */
    void remind(Result result, Consumer<String> warnings) {
        if (stated == null) {
            return;
        }
        TradeModel model = TradeModel.of(stated);
        for (Service service : result.plan().services()) {
            Double longest = model.routeRules().limits(service.route()).maxInterval();
            if (longest != null && !Intervals.atMost(service.interval(), longest)) {
                warnings.accept("This plan sails less often than the trade's file allows. Give " + MAX_INTERVAL + " "
                        + maxInterval
                        + " to evaluate, timetable and what-if too, or set rules.maxInterval in the file.");
                return;
            }
        }
    }
}
