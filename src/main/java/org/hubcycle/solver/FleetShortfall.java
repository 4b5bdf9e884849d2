package org.hubcycle.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.cost.ShipCosts;
import org.hubcycle.cost.check.Causes;
import org.hubcycle.network.Words;

/** Proves by counting that a fleet is too small, or that no class can sail a route. */
final class FleetShortfall {
    // Every subset of the classes is tried up to here; beyond, single classes and the whole fleet.
    private static final int MOST_CLASSES_FOR_SUBSETS = 10;

    private static final int MOST_ALLOCATIONS = 1000;

    private final Problem problem;
    private final ShipCosts ships;
    /** By route and class, the fewest ships that can sail it at any interval; 0 where the class cannot. */
    private final int[][] fewest;

    private FleetShortfall(Problem problem) {
        this.problem = problem;
        ships = problem.model().ships();
        fewest = new int[problem.routeCount()][ships.classCount()];
        IntStream.range(0, problem.routeCount()).forEach(this::findFewest);
    }

    /** Why there is no plan, if counting shows it. */
    static Optional<String> find(Problem problem) {
        FleetShortfall count = new FleetShortfall(problem);
        return IntStream.range(0, problem.routeCount())
                .filter(route -> Arrays.stream(count.fewest[route]).allMatch(vessels -> vessels == 0))
                .mapToObj(count::noClass)
                .findFirst()
                .or(() -> count.classSets()
                        .flatMap(classes -> count.shortfall(classes).stream())
                        .findFirst());
    }

    /** Whether a short search finds ships for every route. */
    static boolean hasPlan(Problem problem) {
        FleetShortfall count = new FleetShortfall(problem);
        Set<List<Integer>> left = Set.of(IntStream.range(0, count.ships.classCount())
                .mapToObj(count.ships::available)
                .toList());
        for (int[] needs : count.fewest) {
            left = left.stream()
                    .flatMap(ships -> IntStream.range(0, needs.length)
                            .filter(index -> needs[index] > 0 && needs[index] <= ships.get(index))
                            .mapToObj(index -> without(ships, index, needs[index])))
                    .distinct()
                    .limit(MOST_ALLOCATIONS)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }
        return !left.isEmpty();
    }

    private static List<Integer> without(List<Integer> ships, int index, int taken) {
        List<Integer> rest = new ArrayList<>(ships);
        rest.set(index, ships.get(index) == Integer.MAX_VALUE ? Integer.MAX_VALUE : ships.get(index) - taken);
        return rest;
    }

    private void findFewest(int route) {
        double base = problem.basePeriod().orElseThrow();
        for (int index = 0; index < ships.classCount(); index++) {
            // The longest interval that a class can carry needs the fewest of its ships.
            long multiplier = Math.min(
                    problem.greatestMultiplier(route, base),
                    problem.policy().floor(ships.longestInterval(route, index) / base));
            if (multiplier >= problem.leastMultiplier(route, base)) {
                int vessels = ships.fewestVessels(route, multiplier * base, index);
                fewest[route][index] = ships.canSail(route, multiplier * base, index, vessels) ? vessels : 0;
            }
        }
    }

    private String noClass(int route) {
        long multiplier = problem.leastMultiplier(route, problem.basePeriod().orElseThrow());
        Scorer nearest = problem.scorer();
        nearest.setMultiplier(route, multiplier);
        String id = problem.model().routeId(route);
        return "No vessel class can sail route " + id + ". With the one that comes nearest:\n"
                + problem.model().evaluate(nearest.plan()).brokenLimits().stream()
                        .filter(broken -> broken.limit() != Limit.FLEET_SIZE
                                && broken.subject().equals(id))
                        .map(BrokenLimit::message)
                        .collect(Collectors.joining("\n"));
    }

    private Stream<List<Integer>> classSets() {
        List<Integer> all = IntStream.range(0, ships.classCount()).boxed().toList();
        if (all.size() > MOST_CLASSES_FOR_SUBSETS) {
            return Stream.concat(all.stream().map(List::of), Stream.of(all));
        }
        return IntStream.range(1, 1 << all.size())
                .mapToObj(mask ->
                        all.stream().filter(index -> (mask >> index & 1) == 1).toList())
                .sorted(Comparator.comparingInt(List::size));
    }

    /** The routes that only these classes can sail must fit within them. */
    private Optional<String> shortfall(List<Integer> classes) {
        long needed = 0;
        List<Integer> routes = new ArrayList<>();
        for (int route = 0; route < fewest.length; route++) {
            int least = Integer.MAX_VALUE;
            for (int index = 0; index < ships.classCount(); index++) {
                if (fewest[route][index] > 0) {
                    least = Math.min(least, classes.contains(index) ? fewest[route][index] : 0);
                }
            }
            needed += least;
            if (least > 0) {
                routes.add(route);
            }
        }
        long available = classes.stream().mapToLong(ships::available).sum();
        if (needed <= available) {
            return Optional.empty();
        }
        String names =
                classes.stream().map(index -> ships.vesselClass(index).id()).collect(Collectors.joining(" or "));
        String cause = Causes.unlikelyTime(problem.model(), routes);
        return Optional.of("The fleet is too small. Serving "
                + Words.list(routes.stream().map(problem.model()::routeId).toList()) + " takes at least "
                + Causes.ships(needed) + " of class " + names + ", and it has " + available + ": "
                + (needed - available) + " short." + (cause.isEmpty() ? " Raise 'available'." : cause));
    }
}
