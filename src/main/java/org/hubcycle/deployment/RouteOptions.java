package org.hubcycle.deployment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.ship.RouteShips;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.network.VesselClass;

/**
 * The ways to sail one route: each interval, class and number of ships that is worth a try, at its cheapest speed.
 *
 * @param given the parts that a plan prescribes
 */
record RouteOptions(TradeShips route, List<Sailing> sailings, Deployment given) {
    /** All that keep the route's limits and the fleet's. */
    static RouteOptions open(TradeModel model, TradeShips route) {
        return new RouteOptions(route, list(model, route, route.intervals(), Deployment.OPEN, true), Deployment.OPEN);
    }

    /** Those that a plan leaves open. If all break a limit, it is the one that comes nearest. */
    static RouteOptions within(TradeModel model, TradeShips route, Service service) {
        List<Double> interval = List.of(service.interval());
        List<Sailing> sailings = list(model, route, interval, service.deployment(), true);
        return new RouteOptions(
                route,
                sailings.isEmpty() ? List.of(nearest(model, route, interval, service.deployment())) : sailings,
                service.deployment());
    }

    /** An admitted class comes first, then the one that draws least. */
    static Sailing nearest(TradeModel model, TradeShips route, List<Double> intervals, Deployment given) {
        List<VesselClass> classes = model.trade().fleet().classes();
        return Collections.min(
                list(model, route, intervals, given, false),
                Comparator.<Sailing, Boolean>comparing(sailing -> !route.ships().admits(sailing.vesselClass()))
                        .thenComparingDouble(sailing -> route.ships().admits(sailing.vesselClass())
                                ? 0
                                : Objects.requireNonNullElse(
                                        classes.get(sailing.vesselClass()).draft(), 0.0))
                        .thenComparingInt(Sailing::vessels)
                        .thenComparingDouble(Sailing::cost));
    }

    private static List<Sailing> list(
            TradeModel model, TradeShips route, List<Double> intervals, Deployment given, boolean withinLimits) {
        List<Sailing> sailings = new ArrayList<>();
        RouteShips ships = route.ships();
        String givenClass = given.vesselClass();
        Integer givenVessels = given.vessels();
        Double speed = given.speed();
        for (double interval : intervals) {
            for (int vesselClass = 0; vesselClass < model.classCount(); vesselClass++) {
                if (givenClass != null && model.classIndex(givenClass) != vesselClass) {
                    continue;
                }
                int fewest = givenVessels != null
                        ? givenVessels
                        : speed != null
                                ? ships.vesselsAt(interval, vesselClass, speed)
                                : ships.fewestVessels(interval, vesselClass);
                boolean settled = givenVessels != null || (speed != null && !route.hasOpenStays());
                int most = settled ? fewest : Math.max(fewest, route.mostVessels(interval, vesselClass));
                for (int vessels = fewest; vessels <= most; vessels++) {
                    if (!withinLimits
                            || (vessels <= model.available(vesselClass)
                                    && ships.canSail(interval, vesselClass, vessels))) {
                        sailings.addAll(route.sail(interval, vesselClass, vessels, speed, given.idleLeg())
                                .onEachCourse());
                    }
                }
            }
        }
        return sailings;
    }

    /** The position of the option with these choices, or -1. */
    int indexOf(double interval, int vesselClass, int vessels) {
        for (int index = 0; index < sailings.size(); index++) {
            Sailing sailing = sailings.get(index);
            if (sailing.vesselClass() == vesselClass
                    && sailing.vessels() == vessels
                    && Math.abs(sailing.interval() / interval - 1) < 1e-6) {
                return index;
            }
        }
        return -1;
    }
}
