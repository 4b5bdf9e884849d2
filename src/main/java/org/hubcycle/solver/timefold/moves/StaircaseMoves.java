package org.hubcycle.solver.timefold.moves;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.hubcycle.cost.Ordering;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.timefold.space.ChoiceRange;
import org.hubcycle.solver.timefold.space.SearchSpace;
import org.hubcycle.solver.timefold.value.Choice;

/**
 * The start and the moves of a search under an ordering, along which the multipliers form a falling staircase. It needs
 * a {@linkplain SearchSpace#forOrderings space} in which all routes share one range.
 */
public record StaircaseMoves(SearchSpace space, Ordering ordering, Random random) implements MoveSource {

    /**
     * Deals out the intervals that the routes would like by themselves, the longest first, on a random base period.
     * Then it moves them within the limits, as far as the ordering allows.
     */
    public Choice[] start() {
        Problem problem = space.problem;
        ChoiceRange range = space.ranges[0];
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
                    range.choices.get(range.nearestRung(Math.max(wishes[routes - 1 - position], (double) least)));
        }
        return choices;
    }

    @Override
    public Supplier<Proposal> from(IntFunction<Choice> plan) {
        return () -> propose(plan);
    }

    /** Doubles or halves a stretch of the ordering, mostly once, such that no multiplier rises along it. */
    private Proposal propose(IntFunction<Choice> plan) {
        ChoiceRange range = space.ranges[0];
        int routes = ordering.size();
        // To halve is to double, seen from the other end of the ordering.
        boolean up = random.nextBoolean();
        int last = random.nextInt(routes);
        int level = rungAt(plan, last, up);
        int first = last;
        while (first > 0 && rungAt(plan, first - 1, up) == level) {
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
        int edge = first > 0 ? rungAt(plan, first - 1, up) : up ? range.size() - 1 : 0;
        int room = Math.abs(edge - rungAt(plan, first, up));
        int rungs = room > 1 && random.nextBoolean() ? 1 + random.nextInt(room) : 1;
        Proposal move = new Proposal(up ? "double stretch" : "halve stretch");
        for (int position = first; position <= last; position++) {
            int rung = rungAt(plan, position, up) + (up ? rungs : -rungs);
            if (rung >= 0 && rung < range.size()) {
                move.add(routeAt(position, up), range.choices.get(rung));
            }
        }
        return move;
    }

    private int rungAt(IntFunction<Choice> plan, int position, boolean fromLongest) {
        return Long.numberOfTrailingZeros(
                plan.apply(routeAt(position, fromLongest)).multiplier());
    }

    private int routeAt(int position, boolean fromLongest) {
        return ordering.routeAt(fromLongest ? position : ordering.size() - 1 - position);
    }
}
