package org.hubcycle.cost;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.scorer.Steps;
import org.hubcycle.cost.ship.ShipBills;
import org.hubcycle.cost.traffic.RouteLimits;
import org.hubcycle.network.Internal;

/** Says which limits hold each route of a plan where it is. */
public final class BindingLimits {
    /** How much faster a ship is tried, as a factor. */
    private static final double HASTE = 1.001;

    private final Problem problem;
    private final CostModel model;
    private final List<RouteFigures> routes;
    private final List<Set<Limit>> limits = new ArrayList<>();
    private final Set<String> scarceClasses = new LinkedHashSet<>();

    private BindingLimits(Problem problem, Evaluation plan) {
        this.problem = problem;
        model = problem.model();
        routes = plan.routes();
        routes.forEach(route -> limits.add(EnumSet.noneOf(Limit.class)));
        TradeFigures trade = plan.trade();
        if (trade != null) {
            addFullLegs(trade);
            return;
        }
        Scorer scorer = problem.scorerFor(plan.plan()).orElse(null);
        if (scorer == null) {
            // Other intervals have no next multiple to try.
            IntStream.range(0, routes.size()).forEach(route -> limits.get(route).addAll(reached(problem, plan, route)));
        } else {
            Steps steps = new Steps(scorer, routes);
            List.of(Steps.Direction.SHORTER, Steps.Direction.LONGER)
                    .forEach(direction -> addBarredSteps(steps, direction));
            if (problem.basePeriod().isEmpty()) {
                addBarredDrift(plan);
            }
            for (int vesselClass = 0;
                    model.hasFleet() && vesselClass < model.ships().classCount();
                    vesselClass++) {
                addScarcity(steps, vesselClass);
            }
        }
        for (int route = 0; model.hasFleet() && route < routes.size(); route++) {
            addSpeed(route);
        }
    }

    /**
     * For each route, the limits that bar a change which would save money: a step to the next multiple, alone or with
     * the routes that keep its rhythm; another base period; more ships; or more speed. A trade's cargo would take other
     * ways after such a change, so only its capacity is judged, from the value of a slot, a ton or a plug.
     */
    public static List<Set<Limit>> of(Problem problem, Evaluation plan) {
        return new BindingLimits(problem, plan)
                .limits.stream().map(Collections::unmodifiableSet).toList();
    }

    /** The classes for want of which {@link Limit#FLEET_SIZE} binds. */
    @Internal
    public static Set<String> scarceClasses(Problem problem, Evaluation plan) {
        return new BindingLimits(problem, plan).scarceClasses;
    }

    /** The limits that may bind although {@link #of} cannot tell, since a trade's cargo would take other ways. */
    @Internal
    public static List<Limit> unjudged(Evaluation plan) {
        return plan.trade() == null ? List.of() : List.of(Limit.PRESCRIBED_SHIPS, Limit.MAX_VESSELS);
    }

    /** The limits that a route sits on, whether or not they cost anything. */
    @Internal
    public static Set<Limit> reached(Problem problem, Evaluation plan, int route) {
        CostModel model = problem.model();
        RouteFigures figures = plan.routes().get(route);
        Set<Limit> reached = EnumSet.noneOf(Limit.class);
        RouteLimits limits = model.limits(route);
        Double speed = figures.speed();
        if (speed != null
                && Intervals.same(
                        speed,
                        model.ships()
                                .vesselClass(model.ships().classOf(figures))
                                .maxSpeed())) {
            reached.add(Limit.SPEED);
        }
        // A fleet's speed is chosen to fill the interval, so the round trip limits only a ship that can go no faster.
        if ((!model.hasFleet() || reached.contains(Limit.SPEED))
                && Intervals.same(figures.roundTrip() + limits.buffer(), figures.vessels() * figures.interval())) {
            reached.add(Limit.ROUND_TRIP);
        }
        if (Intervals.same(figures.interval(), Objects.requireNonNullElse(limits.minInterval(), 0.0))) {
            reached.add(Limit.MIN_INTERVAL);
        }
        if (Intervals.same(figures.peakLoad(), figures.capacity())) {
            reached.add(Limit.CAPACITY);
        }
        if (Intervals.same(figures.interval(), CostModel.orUnlimited(limits.maxInterval()))) {
            reached.add(Limit.MAX_INTERVAL);
        }
        return reached;
    }

    private void addFullLegs(TradeFigures trade) {
        for (int route = 0; route < routes.size(); route++) {
            if (trade.routes().get(route).legs().stream()
                    .flatMap(leg -> Stream.of(leg.slotValue(), leg.tonValue(), leg.plugValue()))
                    .anyMatch(value -> value == null || value > 0)) {
                limits.get(route).add(Limit.CAPACITY);
            }
        }
    }

    private void addBarredSteps(Steps steps, Steps.Direction direction) {
        steps.thatSave(direction).forEach(route -> limits.get(route).addAll(steps.barring(route, direction)));
    }

    /** A free base period would drift towards the point where the costs of voyages and of stock are equal. */
    private void addBarredDrift(Evaluation plan) {
        double voyages = 0;
        double[] intervals = new double[routes.size()];
        for (int route = 0; route < intervals.length; route++) {
            intervals[route] = routes.get(route).interval();
            voyages += model.perVoyage[route] / intervals[route];
        }
        double stock = model.couplings().nestedCost(intervals)
                + IntStream.range(0, intervals.length)
                        .mapToDouble(route -> model.slope[route] * intervals[route])
                        .sum();
        for (int route = 0; route < intervals.length && !Intervals.same(voyages, stock); route++) {
            for (Limit limit : reached(problem, plan, route)) {
                if ((limit == Limit.CAPACITY || limit == Limit.MAX_INTERVAL) == (voyages > stock)) {
                    limits.get(route).add(limit);
                }
            }
        }
    }

    private void addScarcity(Steps steps, int vesselClass) {
        for (int route : steps.thatWant(vesselClass)) {
            limits.get(route).add(Limit.FLEET_SIZE);
            scarceClasses.add(model.ships().vesselClass(vesselClass).id());
        }
    }

    private void addSpeed(int route) {
        RouteFigures figures = routes.get(route);
        int vesselClass = model.ships().classOf(figures);
        double most = model.ships().vesselClass(vesselClass).maxSpeed();
        ShipBills bills = model.ships().on(route).bills(figures.interval(), vesselClass, figures.vessels(), null);
        if (Intervals.same(Objects.requireNonNull(figures.speed()), most)
                && bills.cost(figures.interval(), figures.vessels(), HASTE * most)
                        < bills.cost(figures.interval(), figures.vessels(), most)) {
            limits.get(route).add(Limit.SPEED);
        }
    }
}
