package org.hubcycle.cost;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Route;
import org.hubcycle.network.TimeUnit;

/** Prices one plan from scratch, term by term. */
final class FullScorer {
    private final CostModel model;
    private final Plan plan;
    private final int[] positions;
    private final Costs costs;

    FullScorer(CostModel model, Plan plan) {
        this.model = model;
        this.plan = plan;
        positions = PlanChecks.match(model, plan);
        costs = new Costs(model.hasFleet());
    }

    Evaluation evaluate() {
        List<RouteFigures> routes = new ArrayList<>(positions.length);
        double[] intervals = new double[positions.length];
        for (int route = 0; route < positions.length; route++) {
            Service service = plan.services().get(positions[route]);
            intervals[route] = service.interval();
            model.terms[route].addCargoCosts(costs, service.interval());
            routes.add(model.hasFleet() ? sailWithFleet(route, service) : sail(route, service));
        }
        HubFormula formula = addHubStock(intervals);
        return new Evaluation(costs, routes, formula, new LimitChecks(model).check(routes));
    }

    private RouteFigures sail(int index, Service service) {
        Route route = model.network().routes().get(index);
        RouteTerms own = model.terms[index];
        int vessels = CostModel.vessels(route);
        // A plan that outruns its ships is listed as broken; it earns no credit for negative waiting.
        double idle = Math.max(0, vessels * service.interval() - own.fixedTime);
        costs.add(CostTerm.WAITING, own.idleValue * idle);
        return new RouteFigures(
                route.id(),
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

    private RouteFigures sailWithFleet(int route, Service service) {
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
                    ? ships.vesselsAt(route, interval, givenSpeed)
                    : ships.cheapestVessels(route, interval, vesselClass);
        }
        double speed = givenSpeed != null ? givenSpeed : ships.bestSpeed(route, interval, vesselClass, vessels);
        ships.addCosts(costs, route, interval, vesselClass, vessels, speed);
        return new RouteFigures(
                service.route(),
                interval,
                ships.vesselClass(vesselClass).id(),
                vessels,
                speed,
                ships.roundTrip(route, speed),
                ships.idleTime(route, interval, vessels, speed),
                model.terms[route].idleLeg,
                model.terms[route].heaviestLeg * interval,
                ships.capacity(route, vesselClass));
    }

    private HubFormula addHubStock(double[] intervals) {
        Couplings couplings = model.couplings();
        boolean nested = true;
        double stock = 0;
        List<Fault> faults = new ArrayList<>();
        for (int route = 0; route < intervals.length; route++) {
            for (int link = couplings.first[route]; link < couplings.firstLater[route]; link++) {
                int partner = couplings.partner[link];
                double period = Intervals.commonPeriod(intervals[route], intervals[partner]);
                if (Double.isNaN(period)) {
                    faults.add(unrelated(route, partner, intervals));
                    break;
                }
                nested &= period == Math.min(intervals[route], intervals[partner]);
                stock += couplings.weight[link] * HubFormula.lag(intervals[route], intervals[partner], period);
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
        TimeUnit unit = model.network().timeUnit();
        return Fault.of(
                Field.route(positions[route]).key("interval"),
                unit.describe(intervals[route]),
                "no hub formula applies: " + model.routeId(route) + " exchanges cargo with " + model.routeId(partner)
                        + " (every " + unit.describe(intervals[partner])
                        + "), and their intervals are not whole multiples of one period",
                "Round both to whole days or weeks, such as 14d and 21d.");
    }
}
