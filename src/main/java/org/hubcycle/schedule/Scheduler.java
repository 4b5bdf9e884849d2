package org.hubcycle.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.deployment.TradeSolve;
import org.hubcycle.design.TimeSearch;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.schedule.fit.Proofs;
import org.hubcycle.schedule.fit.RouteFit;
import org.hubcycle.schedule.timefold.TimingSearch;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;

/**
 * Chooses the time of every call, within berths, windows, ties and transit limits. The aim is the least cost of cargo
 * waiting and aboard, with the fuel of faster legs; then the shortest transit by volume; then round hours.
 */
public final class Scheduler {

    private Scheduler() {}

    /**
     * Whether a timetable has such times: always for a trade, and for a hub network that states any of their fields.
     */
    public static boolean applies(Result result) {
        return result.evaluation().times() != null
                || result.problem().model().traffic().asksForTimes();
    }

    /**
     * Gives a result's calls their times, unless it has them. Its intervals and ships stay, except that a hub
     * network's base period is rounded to whole minutes. A trade's legs get speeds of their own, and its cargo its best ways at
     * those times.
     *
     * @param options the seed, the time limit and the cancellation are used
     * @throws InvalidInputException if the plan has no routes, or a ship is due to sail before it is back
     */
    public static Schedule schedule(Result result, SolveOptions options) {
        RunClock clock = new RunClock(options);
        CostModel costs = result.problem().model();
        if (result.evaluation().times() != null) {
            return explained(result);
        }
        Timetable.require(costs.operation(), result.evaluation());
        if (result.operation() instanceof Trade trade) {
            TradeModel model = TradeModel.of(trade, result.problem().policy());
            // A stay that has grown with its lifts may change with them.
            List<Sailing> sailings = new TradeSolve(model, clock.until(() -> false))
                    .evaluate(result.plan()).sailings().stream()
                            .map(Sailing::withStaysFree)
                            .toList();
            PricedTrade timed = TimeSearch.timetable(model, CargoProgramme.price(model, sailings), clock);
            return explained(TradeSolve.result(timed, Double.POSITIVE_INFINITY, false, result.run()));
        }
        TimingModel model = new TimingModel(costs, onTheMinute(costs, result.evaluation()));
        int[] times = new TimingSearch(model, RouteFit.all(model), clock).run();
        model.network().show(times, true);
        return explained(result.withTimes(model.price(times)));
    }

    private static Schedule explained(Result timed) {
        Schedule schedule = new Schedule(timed, List.of());
        if (schedule.conflicts().isEmpty()) {
            return schedule;
        }
        TimingModel model = new TimingModel(timed.problem().model(), timed.evaluation());
        List<String> proofs = new ArrayList<>(Proofs.of(model, RouteFit.all(model)));
        schedule.conflicts().stream()
                .filter(broken -> broken.limit() == Limit.BUFFER)
                .forEach(broken -> proofs.add("No times give route " + broken.subject()
                        + " its buffer. Give it more speed or time in the plan, or a shorter buffer."));
        return new Schedule(timed, proofs);
    }

    /**
     * A free base period is any number. Of the two whole minutes beside it, this takes the one that keeps more limits.
     */
    private static Evaluation onTheMinute(CostModel costs, Evaluation plan) {
        TimeUnit unit = costs.operation().timeUnit();
        if (plan.routes().stream().allMatch(route -> Minutes.isWhole(Minutes.of(unit, route.interval())))) {
            return plan;
        }
        return Stream.<DoubleUnaryOperator>of(Math::ceil, minutes -> Math.max(1, Math.floor(minutes)))
                .map(rounding -> costs.evaluate(rounded(plan.plan(), unit, rounding)))
                .min(Comparator.<Evaluation, Boolean>comparing(priced -> !Timetable.exists(priced))
                        .thenComparingInt(priced -> priced.brokenLimits().size()))
                .orElseThrow();
    }

    private static Plan rounded(Plan plan, TimeUnit unit, DoubleUnaryOperator rounding) {
        OptionalDouble base = plan.basePeriod();
        return new Plan(plan.services().stream()
                .map(service -> {
                    double period = base.orElse(service.interval());
                    double minutes =
                            Math.rint(service.interval() / period) * rounding.applyAsDouble(Minutes.of(unit, period));
                    return new Service(service.route(), Minutes.toTime(unit, minutes), service.deployment());
                })
                .toList());
    }
}
