package org.hubcycle.cost.scorer;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.Couplings;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.HubFormula;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.ShipCosts;
import org.hubcycle.cost.check.LimitChecks;
import org.hubcycle.cost.check.PlanChecks;
import org.hubcycle.cost.ship.RouteTerms;
import org.hubcycle.cost.ship.ShipBills;
import org.hubcycle.cost.traffic.RouteLimits;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/** Prices one plan from scratch, term by term. */
public final class FullScorer {
    private final CostModel model;
    private final Plan plan;
    private final int[] positions;
    private final @Nullable VoyageBills voyage;

    public FullScorer(CostModel model, Plan plan) {
        this.model = model;
        this.plan = plan;
        positions = PlanChecks.match(model, plan);
        voyage = model.operation() instanceof Trade ? new VoyageBills(model.traffic()) : null;
    }

    public Evaluation evaluate() {
        Costs costs = new Costs(model.operation());
        List<RouteFigures> routes = new ArrayList<>(positions.length);
        double[] intervals = new double[positions.length];
        for (int route = 0; route < positions.length; route++) {
            routes.add(price(route, costs));
            intervals[route] = routes.get(route).interval();
        }
        HubFormula formula = addHubStock(intervals, costs);
        costs.add(CostTerm.PENALTIES, model.traffic().penalties());
        if (voyage != null) {
            voyage.addShared(costs, model.ships(), routes);
        }
        Evaluation untimed = new Evaluation(costs, routes, formula, new LimitChecks(model).check(routes));
        return plan.hasTimes() ? TimingModel.price(model, untimed, plan) : untimed;
    }

    /** A route's part of the cost: all but what it shares with other routes. */
    public Costs ownCosts(int route) {
        Costs own = new Costs(model.operation());
        price(route, own);
        return own;
    }

    private RouteFigures price(int route, Costs costs) {
        Service service = plan.services().get(positions[route]);
        model.terms(route).addCargoCosts(costs, service.interval());
        if (voyage != null) {
            voyage.addOwn(costs, route);
        }
        return model.hasFleet() ? sailWithFleet(route, service, costs) : sail(route, service, costs);
    }

    private RouteFigures sail(int index, Service service, Costs costs) {
        RouteLimits route = model.limits(index);
        RouteTerms own = model.terms(index);
        int vessels = CostModel.vessels(route);
        // A plan that outruns its ships is listed as broken; it earns no credit for negative waiting.
        double idle = Math.max(0, vessels * service.interval() - own.fixedTime);
        costs.add(CostTerm.WAITING, own.idleValue * idle);
        return new RouteFigures(
                service.route(),
                service.interval(),
                null,
                vessels,
                null,
                own.fixedTime,
                idle,
                own.idleLeg,
                own.heaviestLeg * service.interval(),
                CostModel.orUnlimited(route.capacity()));
    }

    private RouteFigures sailWithFleet(int route, Service service, Costs costs) {
        ShipCosts ships = model.ships();
        double interval = service.interval();
        String givenClass = service.deployment().vesselClass();
        Integer givenVessels = service.deployment().vessels();
        Double givenSpeed = service.deployment().speed();
        int vesselClass = givenClass != null
                ? ships.indexOf(givenClass)
                : ships.cheapestClass(route, interval, givenVessels == null ? 0 : givenVessels);
        int vessels;
        if (givenVessels != null) {
            vessels = givenVessels;
        } else {
            vessels = givenSpeed != null
                    ? ships.on(route).vesselsAt(interval, vesselClass, givenSpeed)
                    : ships.on(route).cheapestVessels(interval, vesselClass);
        }
        ShipBills bills = ships.on(route).bills(interval, vesselClass, vessels, givenSpeed);
        double speed = givenSpeed != null ? givenSpeed : bills.bestSpeed(interval, vessels);
        bills.addCosts(costs, interval, vessels, speed);
        return new RouteFigures(
                service.route(),
                interval,
                ships.vesselClass(vesselClass).id(),
                vessels,
                speed,
                bills.roundTrip(speed),
                bills.idleTime(interval, vessels, speed),
                bills.idleLeg(interval),
                model.terms(route).heaviestLeg * interval,
                ships.on(route).capacity(vesselClass));
    }

    private HubFormula addHubStock(double[] intervals, Costs costs) {
        Couplings couplings = model.couplings();
        boolean nested = true;
        double stock = 0;
        List<Fault> faults = new ArrayList<>();
        for (int route = 0; route < intervals.length; route++) {
            for (int link = couplings.first(route); link < couplings.firstLater(route); link++) {
                int partner = couplings.partner(link);
                double period = Intervals.commonPeriod(intervals[route], intervals[partner]);
                if (Double.isNaN(period)) {
                    faults.add(unrelated(route, partner, intervals));
                    break;
                }
                nested &= period == Math.min(intervals[route], intervals[partner]);
                stock += couplings.weight(link) * HubFormula.lag(intervals[route], intervals[partner], period);
            }
        }
        InvalidInputException.throwIfAny(faults);
        costs.add(CostTerm.HUB_HOLDING, stock);
        if (couplings.pairCount() == 0) {
            return HubFormula.NONE;
        }
        return nested ? HubFormula.NESTED : HubFormula.WHOLE_MULTIPLES;
    }

    private Fault unrelated(int route, int partner, double[] intervals) {
        TimeUnit unit = model.operation().timeUnit();
        return Fault.of(
                Field.route(positions[route]).key("interval"),
                unit.describe(intervals[route]),
                "no hub formula applies: " + model.routeId(route) + " exchanges cargo with " + model.routeId(partner)
                        + " (every " + unit.describe(intervals[partner])
                        + "), and their intervals are not whole multiples of one period",
                "Round both to whole days or weeks, such as 14d and 21d.");
    }
}
