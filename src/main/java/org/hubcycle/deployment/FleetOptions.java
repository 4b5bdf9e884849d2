package org.hubcycle.deployment;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hubcycle.cost.ship.FleetRates;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/** The options of all routes, which share one fleet. A choice is an array with the position of each route's option.
 *
 * @param available by class
 */
record FleetOptions(TradeModel model, List<RouteOptions> routes, List<Integer> available) {
    private static final int MOST_EJECTIONS = 6;
    private static final int MOST_DRAWS = 4;

    /** With the trade's fleet, or with more where a plan has no choice but to take more. */
    static FleetOptions of(TradeModel model, List<RouteOptions> routes, int[] first) {
        long[] used = new FleetOptions(model, routes, List.of()).inUse(first, first.length);
        return new FleetOptions(
                model,
                routes,
                IntStream.range(0, used.length)
                        .mapToObj(index -> (int) Math.max(used[index], model.available(index)))
                        .toList());
    }

    int size() {
        return routes.size();
    }

    int count(int route) {
        return routes.get(route).sailings().size();
    }

    Sailing sailing(int route, int option) {
        return routes.get(route).sailings().get(option);
    }

    List<Sailing> sailings(int[] options) {
        return IntStream.range(0, options.length)
                .mapToObj(route -> sailing(route, options[route]))
                .toList();
    }

    int available(int vesselClass) {
        return available.get(vesselClass);
    }

    /** By class: the ships that the first so many routes lack; negative for those to spare. */
    long[] shortage(int[] options, int decided) {
        long[] shortage = inUse(options, decided);
        Arrays.setAll(shortage, vesselClass -> shortage[vesselClass] - available(vesselClass));
        return shortage;
    }

    /** By class, on the first so many routes. */
    long[] inUse(int[] options, int decided) {
        long[] used = new long[model.classCount()];
        for (int route = 0; route < decided; route++) {
            Sailing sailing = sailing(route, options[route]);
            used[sailing.vesselClass()] += sailing.vessels();
        }
        return used;
    }

    /** What the idle ships that cost anything cost under a whole choice; 0 for a part of one. */
    double leastIdleCost(int[] options, int decided) {
        if (decided < size() || !model.features().ownedShips()) {
            return 0;
        }
        long[] used = inUse(options, decided);
        FleetRates rates = model.rates();
        return IntStream.range(0, used.length)
                .mapToDouble(index -> rates.idleShips(index, used[index]) * Math.max(0, rates.idleCost(index)))
                .sum();
    }

    /** What owned ships could gain by lying idle, where a sublet pays more than their charter. */
    double mostSubletGain() {
        FleetRates rates = model.rates();
        return IntStream.range(0, model.classCount())
                .mapToDouble(index -> rates.idleShips(index, 0) * Math.max(0, -rates.idleCost(index)))
                .sum();
    }

    boolean fits(int[] options, int decided) {
        return Arrays.stream(shortage(options, decided)).allMatch(missing -> missing <= 0);
    }

    /**
     * An ejection chain: one route takes another option, and while a class is short, one of its other routes does too.
     * Null if the fleet is still short at its end.
     *
     * @param guide options that it rates well are drawn more often
     */
    int @Nullable [] near(int[] from, Cut guide, RandomGenerator random) {
        int[] options = from.clone();
        long[] shortage = shortage(options, options.length);
        int route = random.nextInt(options.length);
        for (int step = 0; step <= MOST_EJECTIONS && route >= 0; step++) {
            Sailing before = sailing(route, options[route]);
            options[route] = other(options[route], guide.regret[route], random);
            Sailing after = sailing(route, options[route]);
            shortage[before.vesselClass()] -= before.vessels();
            shortage[after.vesselClass()] += after.vessels();
            route = ejected(options, route, shortage, random);
        }
        return fits(options, options.length) ? options : null;
    }

    /** The best of a few draws, by the guide. */
    private static int other(int present, double[] regret, RandomGenerator random) {
        int chosen = present;
        for (int draw = 1 + random.nextInt(MOST_DRAWS); draw > 0 && regret.length > 1; draw--) {
            int option = (present + 1 + random.nextInt(regret.length - 1)) % regret.length;
            chosen = chosen == present || regret[option] < regret[chosen] ? option : chosen;
        }
        return chosen;
    }

    /**
     * The route to change next, or -1. Where no class is short it is now and then any, to take up ships that were
     * freed.
     */
    private int ejected(int[] options, int changed, long[] shortage, RandomGenerator random) {
        int start = random.nextInt(options.length);
        for (int step = 0; step < options.length; step++) {
            int route = (start + step) % options.length;
            if (route != changed && shortage[sailing(route, options[route]).vesselClass()] > 0) {
                return route;
            }
        }
        return random.nextBoolean() ? start : -1;
    }
}
