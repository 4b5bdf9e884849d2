package org.hubcycle.cost.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.ship.Course;
import org.hubcycle.cost.ship.RouteShips;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.cost.traffic.RouteLimits;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/** Lists the limits that one priced plan breaks, each with its shortfall. */
public final class LimitChecks {
    private final CostModel model;
    private final TimeUnit unit;
    private final List<BrokenLimit> broken = new ArrayList<>();

    public LimitChecks(CostModel model) {
        this.model = model;
        unit = model.operation().timeUnit();
    }

    /** The limits of intervals, loads and ships, which hub networks and trades have alike. */
    public List<BrokenLimit> check(List<RouteFigures> routes) {
        Map<String, List<Integer>> sailedBy = new LinkedHashMap<>();
        for (int route = 0; route < routes.size(); route++) {
            RouteFigures figures = routes.get(route);
            checkInterval(route, figures);
            checkLoadAndVessels(route, figures);
            String vesselClass = figures.vesselClass();
            if (vesselClass != null) {
                checkShips(route, model.ships().indexOf(vesselClass), figures);
                sailedBy.computeIfAbsent(vesselClass, id -> new ArrayList<>()).add(route);
            }
        }
        sailedBy.forEach((id, own) -> {
            long count =
                    own.stream().mapToLong(route -> routes.get(route).vessels()).sum();
            int available = model.ships().available(model.ships().indexOf(id));
            if (count > available) {
                broken.add(new BrokenLimit(
                        id,
                        Limit.FLEET_SIZE,
                        "The plan needs " + Causes.ships(count) + " of class " + id + ", and the fleet has " + available
                                + ": " + (count - available) + " short." + Causes.unlikelyTime(model, own)));
            }
        });
        return broken;
    }

    /** Those that only a trade has: the rules for calls, locked routes, and cargo that must be carried. */
    public List<BrokenLimit> check(TradeModel trade, List<Sailing> sailings, List<CargoFigures> cargo) {
        Set<String> unchanged = new HashSet<>();
        for (Sailing sailing : sailings) {
            TradeRoute stated = trade.routeRules().stated(sailing.route().id());
            // The rules bind what is drawn anew. The planner's own routes are facts.
            if (stated != null
                    && PortNames.isSameCycle(stated.calls(), sailing.route().calls())) {
                unchanged.add(stated.id());
            } else {
                checkCalls(sailing.route(), trade.trade().rules());
            }
        }
        for (TradeRoute route : trade.trade().routes()) {
            if (route.locked() && !unchanged.contains(route.id())) {
                add(route.id(), Limit.LOCKED, "is locked, but the plan drops it or changes its calls.");
            }
        }
        for (int row = 0; row < cargo.size(); row++) {
            CargoFigures figures = cargo.get(row);
            CargoFigures.Reason reason = figures.reason();
            if (reason != null && figures.cargo().mustBeCarried()) {
                broken.add(new BrokenLimit(
                        trade.cargoName(row),
                        Limit.CARGO,
                        "Cargo " + trade.cargoName(row) + " must be carried, but " + Words.rounded(figures.left())
                                + " of "
                                + Words.rounded(figures.cargo().volume()) + " a " + unit.key()
                                + " are left: " + remedy(reason)
                                + (figures.cargo().mustCarry()
                                        ? ", or clear its mustCarry."
                                        : ", or give it a penalty.")));
            }
        }
        return broken;
    }

    private static String remedy(CargoFigures.Reason reason) {
        return switch (reason) {
            case NO_WAY -> "no route reaches it. Add a call at its ports";
            case TOO_SLOW -> "every way is too slow. Raise its maxTransitTime";
            case NO_TONS -> "its ships are at their deadweight. Add ships or sailings";
            case NO_PLUGS -> "its ships have too few plugs. Add plugs or sailings";
            case NO_CRANE_TIME -> "its ships have no time for the lifts. Add ships, or lengthen their stays";
            case NO_BOXES -> "its boxes cannot get back. Add room for empties, or give its ports an emptyCost";
            default -> "its ships are full. Add ships or sailings";
        };
    }

    private void checkCalls(TradeShips route, Rules rules) {
        Integer most = rules.maxCalls();
        if (most != null && route.size() > most) {
            add(route.id(), Limit.MAX_CALLS, "has " + route.size() + " calls, but the rules allow " + most + ".");
        }
        long repeated = route.size() - Arrays.stream(route.ports()).distinct().count();
        if (repeated > rules.maxRepeatedCalls()) {
            String what =
                    "repeats " + Words.count(repeated, "call") + ", but the rules allow " + rules.maxRepeatedCalls();
            add(route.id(), Limit.MAX_REPEATED_CALLS, what + ".");
        }
    }

    private void checkInterval(int index, RouteFigures figures) {
        RouteLimits route = model.limits(index);
        String id = figures.id();
        double interval = figures.interval();
        double turnaround = figures.roundTrip() / figures.vessels();
        if (!Intervals.atMost(turnaround, interval)) {
            String rule = "its round trip with " + Causes.ships(figures.vessels()) + " allows at least ";
            String cause = Causes.unlikelyTime(model, List.of(index));
            String remedy = model.hasFleet() && route.vessels() == null
                    ? " To have them chosen anew, clear its vessels and speed in the plan."
                    : "";
            add(id, Limit.ROUND_TRIP, missed(interval, rule, turnaround) + (cause.isEmpty() ? remedy : cause));
        } else if (!Intervals.atMost(turnaround + route.buffer() / figures.vessels(), interval)) {
            double spare = figures.vessels() * interval - figures.roundTrip();
            add(
                    id,
                    Limit.BUFFER,
                    "has " + Minutes.describe(Minutes.down(Minutes.of(unit, spare)))
                            + " to spare on a round trip, but its buffer is "
                            + Minutes.describe(Minutes.of(unit, route.buffer())) + ".");
        }
        Double least = route.minInterval();
        if (least != null && !Intervals.atMost(least, interval)) {
            add(id, Limit.MIN_INTERVAL, missed(interval, "its minInterval is ", least));
        }
        Double most = route.maxInterval();
        if (most != null && !Intervals.atMost(interval, most)) {
            add(id, Limit.MAX_INTERVAL, missed(interval, "its maxInterval is ", most));
        }
    }

    private void checkLoadAndVessels(int index, RouteFigures figures) {
        String id = figures.id();
        if (!Intervals.atMost(figures.peakLoad(), figures.capacity())) {
            add(id, Limit.CAPACITY, "carries " + Causes.overload(model, index, figures.peakLoad(), figures.capacity()));
        }
        Integer allowed = model.limits(index).maxVessels();
        if (allowed != null && figures.vessels() > allowed) {
            String what = "has " + Causes.ships(figures.vessels()) + ", but the rules allow " + allowed + ".";
            add(id, Limit.MAX_VESSELS, what + Causes.unlikelyTime(model, List.of(index)));
        }
        Integer prescribed = model.limits(index).vessels();
        if (prescribed != null && prescribed != figures.vessels()) {
            add(id, Limit.PRESCRIBED_SHIPS, "has " + Causes.ships(figures.vessels()) + prescribes(prescribed));
        }
    }

    private void checkShips(int index, int vesselClass, RouteFigures figures) {
        RouteShips route = model.ships().on(index);
        VesselClass ship = model.ships().vesselClass(vesselClass);
        String id = figures.id();
        if (!route.fitsDraft(vesselClass)) {
            add(id, Limit.DRAFT, sailedBy(ship) + ", which " + Causes.tooDeep(route.cycle(), ship) + ".");
        } else if (!route.fitsPassages(vesselClass)) {
            add(id, Limit.PASSAGE, barredLeg(route.cycle(), ship) + ".");
        } else if (!route.admits(vesselClass)) {
            add(
                    id,
                    Limit.PRESCRIBED_SHIPS,
                    sailedBy(ship) + prescribes(model.limits(index).vesselClass()));
        }
        double speed = Objects.requireNonNull(figures.speed());
        if (!Intervals.atMost(ship.minSpeed(), speed) || !Intervals.atMost(speed, ship.maxSpeed())) {
            String range = Words.number(ship.minSpeed()) + " to " + Words.number(ship.maxSpeed());
            add(
                    id,
                    Limit.SPEED,
                    "sails at " + Words.number(speed) + " knots, but class " + ship.id() + " makes " + range + ".");
        }
    }

    private static String sailedBy(VesselClass ship) {
        return "is sailed by class " + ship.id();
    }

    private static String prescribes(@Nullable Object ships) {
        return ", but the file prescribes " + ships + ".";
    }

    private static String barredLeg(Cycle cycle, VesselClass ship) {
        int leg = 0;
        while (cycle.legs().get(leg).stream().anyMatch(passage -> Course.fits(passage, ship))) {
            leg++;
        }
        Passage passage = cycle.passage(leg);
        Double draft = passage.draft();
        return "has no way from " + cycle.call(leg).label() + " to "
                + cycle.call(leg + 1).label() + " for class " + ship.id() + ", which "
                + (draft != null && !ship.floatsIn(draft)
                        ? "draws more than its " + Words.number(draft) + " m"
                        : "has no fee for "
                                + Words.list(passage.canals().stream()
                                        .filter(canal -> !ship.canPass(canal))
                                        .toList()));
    }

    private String missed(double interval, String rule, double limit) {
        return "sails every " + Causes.days(unit, interval) + ", but " + rule + Causes.days(unit, limit) + ": "
                + Causes.days(unit, Math.abs(limit - interval)) + (interval < limit ? " too short." : " too long.");
    }

    private void add(String route, Limit limit, String sentences) {
        broken.add(new BrokenLimit(route, limit, "Route " + route + " " + sentences));
    }
}
