package org.hubcycle.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.cost.ShipCosts;
import org.hubcycle.network.Words;

/** Proves by counting that a fleet is too small, or that no class can sail a route. */
final class FleetShortfall {
    // Every subset of the classes is tried up to here; beyond, single classes and the whole fleet.
    private static final int MOST_CLASSES_FOR_SUBSETS = 10;

    private final Problem problem;
    private final ShipCosts ships;
    /** By route and class, the fewest ships that can sail it at any interval; 0 where the class cannot. */
    private final int[][] fewest;

    private FleetShortfall(Problem problem) {
        this.problem = problem;
        ships = problem.model().ships();
        fewest = new int[problem.routeCount()][ships.classCount()];
    }

    static void check(Problem problem) {
        FleetShortfall count = new FleetShortfall(problem);
        for (int route = 0; route < problem.routeCount(); route++) {
            count.findFewest(route);
        }
        count.classSets().forEach(count::checkClasses);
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
        if (Arrays.stream(fewest[route]).allMatch(vessels -> vessels == 0)) {
            throw noClass(route, problem.leastMultiplier(route, base));
        }
    }

    private NoPlanException noClass(int route, long multiplier) {
        Scorer nearest = problem.scorer();
        nearest.setMultiplier(route, multiplier);
        String id = problem.model().routeId(route);
        return NoPlanException.proven("No vessel class can sail route " + id + ". With the one that comes nearest:\n"
                + problem.model().evaluate(nearest.plan()).brokenLimits().stream()
                        .filter(broken -> broken.limit() != Limit.FLEET_SIZE
                                && broken.subject().equals(id))
                        .map(BrokenLimit::message)
                        .collect(Collectors.joining("\n")));
    }

    private List<Set<Integer>> classSets() {
        int count = ships.classCount();
        List<Set<Integer>> sets = new ArrayList<>();
        if (count > MOST_CLASSES_FOR_SUBSETS) {
            IntStream.range(0, count).forEach(index -> sets.add(Set.of(index)));
            sets.add(IntStream.range(0, count).boxed().collect(Collectors.toCollection(TreeSet::new)));
            return sets;
        }
        for (int mask = 1; mask < 1 << count; mask++) {
            int bits = mask;
            sets.add(IntStream.range(0, count)
                    .filter(index -> (bits >> index & 1) == 1)
                    .boxed()
                    .collect(Collectors.toCollection(TreeSet::new)));
        }
        sets.sort(Comparator.comparingInt(Set::size));
        return sets;
    }

    /** The routes that only these classes can sail must fit within them. */
    private void checkClasses(Set<Integer> classes) {
        long needed = 0;
        List<String> routes = new ArrayList<>();
        for (int route = 0; route < fewest.length; route++) {
            int least = Integer.MAX_VALUE;
            for (int index = 0; index < ships.classCount(); index++) {
                if (fewest[route][index] > 0) {
                    least = Math.min(least, classes.contains(index) ? fewest[route][index] : 0);
                }
            }
            needed += least;
            if (least > 0) {
                routes.add(problem.model().routeId(route));
            }
        }
        long available = classes.stream().mapToLong(ships::available).sum();
        if (needed > available) {
            String names =
                    classes.stream().map(index -> ships.vesselClass(index).id()).collect(Collectors.joining(" or "));
            throw NoPlanException.proven("The fleet is too small. Serving " + Words.list(routes) + " takes at least "
                    + needed + " ships of class " + names + ", and " + available + " are available: "
                    + (needed - available) + " short. Raise 'available'.");
        }
    }
}
