package org.hubcycle.cost.scorer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.check.Causes;
import org.hubcycle.cost.ship.LegBills;
import org.hubcycle.cost.traffic.Cycle;

/** The part of the full scorer that prices a trade's route leg by leg, where each has a speed of its own. */
public final class OwnSpeeds {
    private OwnSpeeds() {}

    /**
     * Takes an evaluation in which every route has one speed, and replaces the figures of those with paces.
     *
     * @param minutes by route and leg, as the plan gives them
     * @param timed whether the times of calls will be checked, and the legs with them
     */
    public static Evaluation price(CostModel model, Evaluation plain, IntFunction<int[]> minutes, boolean timed) {
        TradeFigures trade = Objects.requireNonNull(plain.trade());
        Costs costs = TimingModel.merged(model, plain.costs(), plain.costs());
        List<RouteFigures> routes = new ArrayList<>(plain.routes());
        List<TradeFigures.Account> accounts = new ArrayList<>(trade.routes());
        List<BrokenLimit> broken = new ArrayList<>(plain.brokenLimits());
        for (int route = 0; route < routes.size(); route++) {
            TradeFigures.Account account = accounts.get(route);
            RouteFigures figures = routes.get(route);
            if (account.paces().isEmpty()) {
                continue;
            }
            // Each leg is checked instead, to the minute.
            broken.removeIf(limit ->
                    limit.limit() == Limit.ROUND_TRIP && limit.subject().equals(figures.id()));
            Costs own = TimingModel.merged(model, account.costs(), new Costs(model.operation()));
            int[] given = minutes.apply(route);
            for (int leg = 0; leg < given.length; leg++) {
                LegBills bills = LegBills.of(model, route, figures, leg, true);
                bills.addCosts(own, Math.max(bills.least(), given[leg]));
                if (!timed && given[leg] < bills.least()) {
                    broken.add(tooShort(model.terms(route).cycle, leg, bills.least(), given[leg]));
                }
            }
            TimingModel.BY_LEG.forEach(
                    term -> costs.add(term, own.get(term) - account.costs().get(term)));
            accounts.set(route, account.withCosts(own, account.co2()));
            routes.set(route, mean(figures, account));
        }
        return new Evaluation(costs, routes, plain.hubFormula(), broken, trade.with(accounts, trade.cargo()));
    }

    private static BrokenLimit tooShort(Cycle cycle, int leg, int least, int given) {
        String needs =
                Causes.tooShort(cycle.call(leg).label(), cycle.call(leg + 1).label(), least, given);
        return new BrokenLimit(
                cycle.id(),
                Limit.SAILING_TIME,
                "Route " + cycle.id() + " " + needs + ". Lengthen that leg, or clear the plan's legTimes.");
    }

    /** With the mean speed, all waiting together, and the leg of the longest wait. */
    private static RouteFigures mean(RouteFigures figures, TradeFigures.Account account) {
        double miles = 0;
        double hours = 0;
        double waiting = 0;
        int idleLeg = 0;
        for (int leg = 0; leg < account.paces().size(); leg++) {
            TradeFigures.Pace pace = account.paces().get(leg);
            miles += account.legs().get(leg).miles();
            hours += account.legs().get(leg).miles() / pace.speed();
            waiting += pace.waiting();
            idleLeg = pace.waiting() > account.paces().get(idleLeg).waiting() ? leg : idleLeg;
        }
        return new RouteFigures(
                figures.id(),
                figures.interval(),
                figures.vesselClass(),
                figures.vessels(),
                miles / hours,
                figures.vessels() * figures.interval() - waiting,
                waiting,
                idleLeg,
                figures.peakLoad(),
                figures.capacity());
    }
}
