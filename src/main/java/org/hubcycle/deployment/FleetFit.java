package org.hubcycle.deployment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;

/** Finds an option for each route such that the fleet has the ships, by a search that remembers its dead ends. */
final class FleetFit {
    private static final int MOST_DEAD_ENDS = 200_000;

    private final TradeModel model;
    private final List<RouteOptions> routes;
    private final int[] chosen;
    private final int[] used;
    private final Set<List<Integer>> deadEnds = new HashSet<>();

    FleetFit(TradeModel model, List<RouteOptions> routes) {
        this.model = model;
        this.routes = routes;
        chosen = new int[routes.size()];
        used = new int[model.classCount()];
    }

    /** The greatest capacities first, on the fewest ships. */
    Optional<int[]> find() {
        return extend(0) ? Optional.of(chosen) : Optional.empty();
    }

    /** Whether a failure to find one is a proof. */
    boolean isComplete() {
        return deadEnds.size() < MOST_DEAD_ENDS;
    }

    private boolean extend(int route) {
        if (route == chosen.length) {
            return true;
        }
        List<Integer> state = IntStream.concat(IntStream.of(route), Arrays.stream(used))
                .boxed()
                .toList();
        if (!isComplete() || deadEnds.contains(state)) {
            return false;
        }
        List<Sailing> sailings = routes.get(route).sailings();
        for (int option : IntStream.range(0, sailings.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -sailings.get(index).capacity()))
                .toList()) {
            Sailing sailing = sailings.get(option);
            int vesselClass = sailing.vesselClass();
            int ships = model.available(vesselClass) == Integer.MAX_VALUE ? 0 : sailing.vessels();
            used[vesselClass] += ships;
            chosen[route] = option;
            if (used[vesselClass] <= model.available(vesselClass) && extend(route + 1)) {
                return true;
            }
            used[vesselClass] -= ships;
        }
        deadEnds.add(state);
        return false;
    }
}
