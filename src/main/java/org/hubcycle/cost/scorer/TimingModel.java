package org.hubcycle.cost.scorer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.CallTimes;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.check.PlanChecks;
import org.hubcycle.cost.check.TimeChecks;
import org.hubcycle.cost.ship.LegBills;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.CargoWay;
import org.hubcycle.cost.timing.Connection;
import org.hubcycle.cost.timing.Journey;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.timing.PortClocks;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.cost.traffic.PortZones;
import org.hubcycle.network.Fault;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.trade.Trade;

/**
 * A priced plan compiled for choosing the times of its calls. Its intervals, ships and cargo's ways stay. Immutable.
 */
public final class TimingModel {
    static final List<CostTerm> BY_LEG =
            List.of(CostTerm.IN_TRANSIT, CostTerm.WAITING, CostTerm.FUEL_AT_SEA, CostTerm.FUEL_IDLE, CostTerm.CARBON);

    /** Legs that differ by no more from one speed differ only by rounding. */
    private static final int EVEN_MINUTES = 2;

    private final CostModel model;
    private final Evaluation plan;
    private final boolean oneClock;
    private final TimeUnit unit;
    private final CallNetwork network;
    private final List<LegBills> legs = new ArrayList<>();

    /**
     * Compiles a plan. {@link #price} needs one that has no times yet.
     *
     * @throws InvalidInputException if an interval is not whole minutes, or a voyage takes over 100 years
     */
    public TimingModel(CostModel model, Evaluation plan) {
        this(model, plan, plan.times() != null && plan.times().oneClock());
    }

    /** {@code oneClock} is as for a {@link Plan}. */
    public TimingModel(CostModel model, Evaluation plan, boolean oneClock) {
        this.oneClock = oneClock;
        this.model = model;
        this.plan = plan;
        unit = model.operation().timeUnit();
        int[] intervals = new int[plan.routes().size()];
        int[] turns = new int[intervals.length];
        for (int route = 0; route < intervals.length; route++) {
            RouteFigures figures = plan.routes().get(route);
            intervals[route] = wholeInterval(
                    unit,
                    figures.id(),
                    figures.interval(),
                    Math.max(figures.interval() * figures.vessels(), figures.roundTrip()));
            turns[route] = intervals[route] * figures.vessels();

            for (int leg = 0; leg < model.terms(route).cycle.size(); leg++) {
                legs.add(LegBills.of(model, route, figures, leg, hasOwnSpeeds(route)));
            }
        }
        network = new CallNetwork(
                model.traffic(), new PortClocks(PortZones.of(model.operation(), oneClock)), intervals, turns);
    }

    /**
     * A route's interval in minutes.
     *
     * @throws InvalidInputException if its calls can have no times
     */
    public static int wholeInterval(TimeUnit unit, String route, double interval, double voyage) {
        double minutes = Minutes.of(unit, interval);
        if (Minutes.of(unit, voyage) > CallNetwork.LONGEST) {
            throw new InvalidInputException(
                    "Route " + route,
                    "takes over 100 years a voyage, too long for times of calls",
                    "Check its interval, its times and the timeUnit.");
        }
        if (!Minutes.isWhole(minutes)) {
            throw new InvalidInputException(
                    "Route " + route,
                    "sails every " + Words.number(minutes) + " minutes, and times of calls need whole minutes",
                    "Round its interval or the base period, such as to 14d.");
        }
        return (int) Math.round(minutes);
    }

    private boolean hasOwnSpeeds(int route) {
        TradeFigures trade = plan.trade();
        return trade != null && !trade.routes().get(route).paces().isEmpty();
    }

    public CallNetwork network() {
        return network;
    }

    public TimeUnit unit() {
        return unit;
    }

    public LegBills leg(int leg) {
        return legs.get(leg);
    }

    /**
     * Prices the times that a plan states.
     *
     * @throws InvalidInputException unless it gives one for each call
     */
    public static Evaluation price(CostModel model, Evaluation untimed, Plan stated) {
        TimingModel timing = new TimingModel(model, untimed, stated.oneClock());
        CallNetwork network = timing.network;
        int[] times = new int[network.callCount()];
        int[] positions = PlanChecks.match(model, stated);
        List<Fault> faults = new ArrayList<>();
        for (int route = 0; route < positions.length; route++) {
            List<WeekTime> departures = stated.services().get(positions[route]).departures();
            Cycle cycle = model.terms(route).cycle;
            PlanChecks.departures(
                    positions[route],
                    departures,
                    cycle.calls().stream().map(PortCall::label).toList(),
                    faults);
            for (int call = 0; call < Math.min(cycle.size(), departures.size()); call++) {
                int index = network.first(route) + call;
                times[index] = network.call(index).clock().time(departures.get(call));
            }
        }
        InvalidInputException.throwIfAny(faults);
        return timing.price(times);
    }

    /**
     * The rest of the full scorer: prices each leg and connection at these times, and lists the limits that they break.
     */
    public Evaluation price(int[] times) {
        Costs sailed = new Costs(model.operation());
        List<List<CallTimes.Leg>> routes = new ArrayList<>();
        double hurry = 0;
        double unevenness = 0;
        for (int route = 0; route < network.routeCount(); route++) {
            List<CallTimes.Leg> figures = new ArrayList<>();
            for (int leg : network.callsOf(route)) {
                int minutes = sailedTime(leg, times);
                leg(leg).addCosts(sailed, minutes);
                hurry += hasOwnSpeeds(route) ? 0 : leg(leg).hurryCost(minutes);
                figures.add(leg(leg).figures(network.call(leg).clock().local(times[leg]), times[leg], minutes));
            }
            unevenness += hasOwnSpeeds(route) ? unevenCost(route, times) : 0;
            routes.add(figures);
        }
        sailed.add(CostTerm.IN_TRANSIT, VoyageBills.inTransit(model.traffic()));
        Costs costs = merged(model, plan.costs(), sailed);
        double connections = connectionCost(times);
        costs.add(CostTerm.HUB_HOLDING, connections);
        List<BrokenLimit> broken = new ArrayList<>(plan.brokenLimits());
        broken.addAll(new TimeChecks(this, times).check());
        TradeFigures trade = plan.trade();
        return new Evaluation(
                costs,
                plan.routes(),
                plan.hubFormula(),
                broken,
                trade == null ? null : retimed(trade, times),
                new CallTimes(
                        routes,
                        connections,
                        hurry + unevenness,
                        costs.total() - plan.totalCost() + unevenness,
                        oneClock));
    }

    /** What a route with a speed for each leg pays beyond one speed. Its plan already holds that cost. */
    private double unevenCost(int route, int[] times) {
        double slack = 0;
        double range = 0;
        for (int leg : network.callsOf(route)) {
            slack += sailedTime(leg, times) - leg(leg).quickest();
            range += leg(leg).planned() - leg(leg).quickest();
        }
        double cost = 0;
        boolean uneven = false;
        for (int leg : network.callsOf(route)) {
            LegBills bills = leg(leg);
            double even = bills.quickest() + (bills.planned() - bills.quickest()) * (slack < range ? slack / range : 1);
            cost += bills.hurryCost(sailedTime(leg, times)) - bills.hurryCost((int) Math.round(even));
            uneven |= sailedTime(leg, times) < even - EVEN_MINUTES;
        }
        return uneven ? Math.max(0, cost) : 0;
    }

    /** A leg that no ship can make is listed as broken, and priced at full speed. */
    private int sailedTime(int leg, int[] times) {
        return Math.max(leg(leg).least(), network.legTime(leg, times));
    }

    private double connectionCost(int[] times) {
        double roundedUp = Math.max(
                0, network.transferTime() - Minutes.of(unit, model.traffic().transferTime()));
        double cost = 0;
        for (Journey journey : network.journeys()) {
            List<Connection> connections = journey.way().connections();
            for (int index = 0; index < connections.size(); index++) {
                cost += journey.holdingCosts().get(index)
                        * Minutes.toTime(unit, connections.get(index).waiting(times) + roundedUp);
            }
        }
        return cost;
    }

    private TradeFigures retimed(TradeFigures trade, int[] times) {
        List<TradeFigures.Account> accounts = new ArrayList<>();
        Map<String, Integer> numbers = new HashMap<>();
        for (TradeFigures.Account account : trade.routes()) {
            Costs sailed = new Costs(model.operation());
            double burnt = 0;
            for (int leg : network.callsOf(accounts.size())) {
                leg(leg).addCosts(sailed, sailedTime(leg, times));
                burnt += leg(leg).burn(sailedTime(leg, times)).tons();
            }
            numbers.put(model.routeId(accounts.size()), accounts.size());
            accounts.add(account.withCosts(
                    merged(model, account.costs(), sailed), burnt * ((Trade) model.operation()).co2PerTonOfFuel()));
        }
        List<CargoFigures> cargo = trade.cargo().stream()
                .map(row -> new CargoFigures(
                        row.cargo(),
                        row.carried(),
                        row.ways().stream()
                                .map(way -> retimed(way, numbers, times))
                                .toList(),
                        row.reason()))
                .toList();
        return trade.with(accounts, cargo);
    }

    private CargoFigures.Way retimed(CargoFigures.Way way, Map<String, Integer> routes, int[] times) {
        List<CargoWay.Hop> hops = way.rides().stream()
                .map(ride -> ride.bought()
                        ? new CargoWay.Hop(network.routeCount() + ride.call(), 0, ride.legs())
                        : new CargoWay.Hop(Objects.requireNonNull(routes.get(ride.route())), ride.call(), ride.legs()))
                .toList();
        return new CargoFigures.Way(
                way.volume(), Minutes.toTime(unit, network.way(hops).transit(times)), way.rides());
    }

    /** A copy of some costs, with the terms that go by leg taken from others. */
    static Costs merged(CostModel model, Costs untimed, Costs sailed) {
        Costs costs = new Costs(model.operation());
        untimed.terms().forEach(term -> costs.add(term, (BY_LEG.contains(term) ? sailed : untimed).get(term)));
        return costs;
    }
}
