package org.hubcycle.cost.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.ShipCosts;
import org.hubcycle.cost.ship.Course;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.cost.traffic.RouteLimits;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;

/** Lists the limits that one priced plan breaks, each with its shortfall. */
public final class LimitChecks {
    private final CostModel model;
    private final TimeUnit unit;
    private final List<BrokenLimit> broken = new ArrayList<>();

    public LimitChecks(CostModel model) {
        this.model = model;
        unit = model.operation().timeUnit();
    }

    public List<BrokenLimit> check(List<RouteFigures> routes) {
        Map<String, Long> used = new LinkedHashMap<>();
        for (int route = 0; route < routes.size(); route++) {
            RouteFigures figures = routes.get(route);
            checkInterval(route, figures);
            String vesselClass = figures.vesselClass();
            if (vesselClass != null) {
                checkShips(route, model.ships().indexOf(vesselClass), figures);
                used.merge(vesselClass, (long) figures.vessels(), Long::sum);
            }
        }
        used.forEach((id, count) -> {
            int available = model.ships().available(model.ships().indexOf(id));
            if (count > available) {
                broken.add(new BrokenLimit(
                        id,
                        Limit.FLEET_SIZE,
                        "The plan needs " + Causes.ships(count) + " of class " + id + ", and the fleet has " + available
                                + ": " + (count - available) + " short."
                                + Causes.unlikelyTime(
                                        model,
                                        IntStream.range(0, routes.size())
                                                .filter(route -> id.equals(
                                                        routes.get(route).vesselClass()))
                                                .boxed()
                                                .toList())));
            }
        });
        return broken;
    }

    private void checkInterval(int index, RouteFigures figures) {
        RouteLimits route = model.limits(index);
        double interval = figures.interval();
        double turnaround = figures.roundTrip() / figures.vessels();
        if (!Intervals.atMost(turnaround, interval)) {
            String rule = "its round trip with " + Causes.ships(figures.vessels()) + " allows at least ";
            String cause = Causes.unlikelyTime(model, List.of(index));
            String remedy = model.hasFleet() && route.vessels() == null
                    ? " To have them chosen anew, clear its vessels and speed in the plan."
                    : "";
            addSentences(
                    figures,
                    Limit.ROUND_TRIP,
                    tooShort(figures, rule, turnaround) + "." + (cause.isEmpty() ? remedy : cause));
        }
        double spare = figures.vessels() * interval - figures.roundTrip();
        if (Intervals.atMost(turnaround, interval)
                && !Intervals.atMost(turnaround + route.buffer() / figures.vessels(), interval)) {
            add(
                    figures,
                    Limit.BUFFER,
                    "has " + Minutes.describe(Minutes.down(Minutes.of(unit, spare)))
                            + " to spare on a round trip, but its buffer is "
                            + Minutes.describe(Minutes.of(unit, route.buffer())));
        }
        Double least = route.minInterval();
        if (least != null && !Intervals.atMost(least, interval)) {
            add(figures, Limit.MIN_INTERVAL, tooShort(figures, "its minInterval is ", least));
        }
        Double most = route.maxInterval();
        if (most != null && !Intervals.atMost(interval, most)) {
            add(
                    figures,
                    Limit.MAX_INTERVAL,
                    "sails every " + Causes.days(unit, interval) + ", but its maxInterval is " + Causes.days(unit, most)
                            + ": " + Causes.days(unit, interval - most) + " too long");
        }
        if (!Intervals.atMost(figures.peakLoad(), figures.capacity())) {
            addSentences(
                    figures,
                    Limit.CAPACITY,
                    "carries " + Causes.overload(model, index, figures.peakLoad(), figures.capacity()));
        }
        Integer allowed = route.maxVessels();
        if (allowed != null && figures.vessels() > allowed) {
            addSentences(
                    figures,
                    Limit.MAX_VESSELS,
                    "has " + Causes.ships(figures.vessels()) + ", but the rules allow " + allowed + "."
                            + Causes.unlikelyTime(model, List.of(index)));
        }
        Integer prescribed = route.vessels();
        if (prescribed != null && prescribed != figures.vessels()) {
            add(
                    figures,
                    Limit.PRESCRIBED_SHIPS,
                    "has " + Causes.ships(figures.vessels()) + ", but the file prescribes " + prescribed);
        }
    }

    private void checkShips(int route, int vesselClass, RouteFigures figures) {
        ShipCosts ships = model.ships();
        VesselClass ship = ships.vesselClass(vesselClass);
        if (!ships.on(route).fitsDraft(vesselClass)) {
            add(
                    figures,
                    Limit.DRAFT,
                    "is sailed by class " + ship.id() + ", which "
                            + Causes.tooDeep(ships.on(route).cycle(), ship));
        } else if (!ships.on(route).fitsPassages(vesselClass)) {
            add(figures, Limit.PASSAGE, barredLeg(ships.on(route).cycle(), ship));
        } else if (!ships.admits(route, vesselClass)) {
            add(
                    figures,
                    Limit.PRESCRIBED_SHIPS,
                    "is sailed by class " + ship.id() + ", but the file prescribes "
                            + model.limits(route).vesselClass());
        }
        double speed = Objects.requireNonNull(figures.speed());
        if (!Intervals.atMost(ship.minSpeed(), speed) || !Intervals.atMost(speed, ship.maxSpeed())) {
            add(
                    figures,
                    Limit.SPEED,
                    "sails at " + Words.number(speed) + " knots, but class " + ship.id() + " makes "
                            + Words.number(ship.minSpeed()) + " to " + Words.number(ship.maxSpeed()));
        }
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
                        : "has no fee for " + Words.list(passage.canals()));
    }

    private String tooShort(RouteFigures figures, String rule, double least) {
        return "sails every " + Causes.days(unit, figures.interval()) + ", but " + rule + Causes.days(unit, least)
                + ": " + Causes.days(unit, least - figures.interval()) + " too short";
    }

    private void add(RouteFigures figures, Limit limit, String what) {
        addSentences(figures, limit, what + ".");
    }

    private void addSentences(RouteFigures figures, Limit limit, String what) {
        broken.add(new BrokenLimit(figures.id(), limit, "Route " + figures.id() + " " + what));
    }
}
