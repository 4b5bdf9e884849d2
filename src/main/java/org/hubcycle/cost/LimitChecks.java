package org.hubcycle.cost;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.cost.traffic.RouteLimits;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;

/** Lists the limits that one priced plan breaks, each with its shortfall. */
final class LimitChecks {
    private final CostModel model;
    private final TimeUnit unit;
    private final List<BrokenLimit> broken = new ArrayList<>();

    LimitChecks(CostModel model) {
        this.model = model;
        unit = model.operation().timeUnit();
    }

    List<BrokenLimit> check(List<RouteFigures> routes) {
        Map<String, Long> used = new LinkedHashMap<>();
        for (int route = 0; route < routes.size(); route++) {
            RouteFigures figures = routes.get(route);
            checkInterval(model.limits(route), figures);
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
                        "The plan needs " + count + " ships of class " + id + " and " + available + " are available: "
                                + (count - available) + " short."));
            }
        });
        return broken;
    }

    private void checkInterval(RouteLimits route, RouteFigures figures) {
        double interval = figures.interval();
        double turnaround = figures.roundTrip() / figures.vessels();
        if (!Intervals.atMost(turnaround, interval)) {
            tooShort(
                    figures,
                    Limit.ROUND_TRIP,
                    "its round trip with " + figures.vessels() + " vessel(s) allows at least ",
                    turnaround);
        }
        Double least = route.minInterval();
        if (least != null && !Intervals.atMost(least, interval)) {
            tooShort(figures, Limit.MIN_INTERVAL, "its minInterval is ", least);
        }
        Double most = route.maxInterval();
        if (most != null && !Intervals.atMost(interval, most)) {
            add(
                    figures,
                    Limit.MAX_INTERVAL,
                    "sails every " + unit.describe(interval) + ", but its maxInterval is " + unit.describe(most) + ": "
                            + unit.describe(interval - most) + " too long");
        }
        if (!Intervals.atMost(figures.peakLoad(), figures.capacity())) {
            add(
                    figures,
                    Limit.CAPACITY,
                    "carries " + Words.number(figures.peakLoad()) + " on its heaviest leg, but its capacity is "
                            + Words.number(figures.capacity()) + ": "
                            + Words.number(figures.peakLoad() - figures.capacity()) + " too much");
        }
        Integer allowed = route.maxVessels();
        if (allowed != null && figures.vessels() > allowed) {
            add(figures, Limit.MAX_VESSELS, "has " + figures.vessels() + " ships, but the rules allow " + allowed);
        }
        Integer prescribed = route.vessels();
        if (prescribed != null && prescribed != figures.vessels()) {
            add(
                    figures,
                    Limit.PRESCRIBED_SHIPS,
                    "has " + figures.vessels() + " vessel(s), but the network prescribes " + prescribed);
        }
    }

    private void checkShips(int route, int vesselClass, RouteFigures figures) {
        ShipCosts ships = model.ships();
        VesselClass ship = ships.vesselClass(vesselClass);
        if (!ships.on(route).fitsDraft(vesselClass)) {
            add(
                    figures,
                    Limit.DRAFT,
                    "has a port with a draft of " + Words.number(ships.on(route).shallowest) + " m, but class "
                            + ship.id() + " draws " + Words.number(Objects.requireNonNull(ship.draft())) + " m");
        } else if (!ships.on(route).fitsPassages(vesselClass)) {
            add(figures, Limit.PASSAGE, barredLeg(ships.on(route).cycle(), ship));
        } else if (!ships.admits(route, vesselClass)) {
            add(
                    figures,
                    Limit.PRESCRIBED_SHIPS,
                    "is sailed by class " + ship.id() + ", but the network prescribes "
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
                + (draft != null && !Course.floats(ship, draft)
                        ? "draws more than its " + Words.number(draft) + " m"
                        : "has no fee for " + Words.list(passage.canals()));
    }

    private void tooShort(RouteFigures figures, Limit limit, String rule, double least) {
        add(
                figures,
                limit,
                "sails every " + unit.describe(figures.interval()) + ", but " + rule + unit.describe(least) + ": "
                        + unit.describe(least - figures.interval()) + " too short");
    }

    private void add(RouteFigures figures, Limit limit, String what) {
        broken.add(new BrokenLimit(figures.id(), limit, "Route " + figures.id() + " " + what + "."));
    }
}
