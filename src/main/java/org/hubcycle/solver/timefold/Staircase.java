package org.hubcycle.solver.timefold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.hubcycle.cost.Ordering;
import org.hubcycle.cost.Problem;

/**
 * The start and the moves of a search under an ordering, along which the multipliers form a falling staircase. It needs
 * a {@linkplain SearchSpace#forOrderings space} in which all routes share one menu.
 */
final class Staircase implements Proposals {
    private final SearchSpace space;
    private final Ordering ordering;
    private final Random random;
    private final Menu menu;

    Staircase(SearchSpace space, Ordering ordering, Random random) {
        this.space = space;
        this.ordering = ordering;
        this.random = random;
        menu = space.menus[0];
    }

    Ordering ordering() {
        return ordering;
    }

    /**
     * Deals out the intervals that the routes would like by themselves, the longest first, on a random base period.
     * Then it moves them within the limits, as far as the ordering allows.
     */
    Choice[] start() {
        Problem problem = space.problem;
        double base = space.randomBase(random);
        int routes = ordering.size();
        double[] wishes = new double[routes];
        Arrays.setAll(wishes, route -> space.windows.alone(route) / base);
        Arrays.sort(wishes);
        long most = Long.MAX_VALUE;
        for (int position = 0; position < routes; position++) {
            most = Math.min(most, problem.greatestMultiplier(ordering.routeAt(position), base));
            wishes[routes - 1 - position] = Math.min(wishes[routes - 1 - position], (double) most);
        }
        Choice[] choices = new Choice[routes];
        long least = 1;
        for (int position = routes - 1; position >= 0; position--) {
            int route = ordering.routeAt(position);
            least = Math.max(least, problem.leastMultiplier(route, base));
            choices[route] =
                    menu.choices.get(menu.nearestRung(Math.max(wishes[routes - 1 - position], (double) least)));
        }
        return choices;
    }

    @Override
    public Supplier<PlanMove> from(List<RouteEntity> entities) {
        return () -> propose(entities);
    }

    /** Doubles or halves a stretch of the ordering, mostly once, such that no multiplier rises along it. */
    private PlanMove propose(List<RouteEntity> entities) {
        int routes = ordering.size();
        // To halve is to double, seen from the other end of the ordering.
        boolean up = random.nextBoolean();
        int last = random.nextInt(routes);
        int level = rungAt(entities, last, up);
        int first = last;
        while (first > 0 && rungAt(entities, first - 1, up) == level) {
            first--;
        }
        // The stretch starts at the edge of a stair. Most are short, as most good moves are.
        switch (random.nextInt(8)) {
            case 0 -> first = 0;
            case 1 -> last += random.nextInt(routes - last);
            case 2, 3 -> {}
            default -> last = Math.min(last, first + random.nextInt(3));
        }
        // Where the next stair is far, any part of the way there is worth a try.
        int edge = first > 0 ? rungAt(entities, first - 1, up) : up ? menu.size() - 1 : 0;
        int room = Math.abs(edge - rungAt(entities, first, up));
        int rungs = room > 1 && random.nextBoolean() ? 1 + random.nextInt(room) : 1;
        List<RouteEntity> changed = new ArrayList<>(last - first + 1);
        List<Choice> choices = new ArrayList<>(last - first + 1);
        for (int position = first; position <= last; position++) {
            RouteEntity entity = entityAt(entities, position, up);
            int rung = rungAt(entities, position, up) + (up ? rungs : -rungs);
            if (rung >= 0 && rung < menu.size()) {
                changed.add(entity);
                choices.add(menu.choices.get(rung));
            }
        }
        return new PlanMove(up ? "double stretch" : "halve stretch", changed, choices);
    }

    private int rungAt(List<RouteEntity> entities, int position, boolean fromLongest) {
        return Long.numberOfTrailingZeros(
                entityAt(entities, position, fromLongest).choice().multiplier());
    }

    private RouteEntity entityAt(List<RouteEntity> entities, int position, boolean fromLongest) {
        return entities.get(ordering.routeAt(fromLongest ? position : ordering.size() - 1 - position));
    }
}
