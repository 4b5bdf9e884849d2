package org.hubcycle.solver.timefold.moves;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.hubcycle.cost.Couplings;
import org.hubcycle.solver.timefold.space.ChoiceRange;

/** How the other routes of a {@link TrialPlan} answer a change: they give up ships, take up freed ones, and follow. */
final class RepairAndDescent {
    /** A reaction looks at no more routes than this, so that a move's cost does not grow with the network. */
    static final int CREW = 64;

    private static final int MOST_SWEEPS = 4;

    private final TrialPlan trial;
    private final Random random;
    private final ChoiceRange[] ranges;
    /** All routes; the crew comes first. */
    private final int[] routes;

    private final int[] positions;
    private final int crewSize;
    private final BitSet held = new BitSet();

    RepairAndDescent(TrialPlan trial, Random random) {
        this.trial = trial;
        this.random = random;
        ranges = trial.space.ranges;
        routes = IntStream.range(0, ranges.length).toArray();
        positions = routes.clone();
        crewSize = Math.min(CREW, routes.length);
    }

    /** Starts a move: frees all routes, and gathers a crew of one route, its partners and random others. */
    void gatherAround(int route) {
        held.clear();
        int size = 0;
        if (crewSize < routes.length) {
            Couplings couplings = trial.space.problem.model().couplings();
            int partners = couplings.end(route) - couplings.first(route);
            int offset = random.nextInt(partners + 1);
            place(route, size++);
            for (int i = 0; i < partners && size < crewSize; i++) {
                place(couplings.partner(couplings.first(route) + (offset + i) % partners), size++);
            }
        }
        shuffleFrom(size, crewSize);
    }

    int crewSize() {
        return crewSize;
    }

    int crew(int position) {
        return routes[position];
    }

    /** Changes a route, and keeps the reactions from changing it back. */
    void hold(int route, int choice) {
        trial.set(route, choice);
        held.set(route);
    }

    /** Gets the plan within the fleet if it can, then lets each route of the crew take what is cheapest for it. */
    void settle() {
        repair();
        descend(crewSize);
    }

    /** The same for all routes, none of them held. */
    void settleAll() {
        held.clear();
        shuffleFrom(0, routes.length);
        repair();
        descend(routes.length);
    }

    /** Sends a random route of an overdrawn class to its best other class, whether that has ships to spare or not. */
    void eject() {
        int offset = random.nextInt(crewSize);
        for (int i = 0; i < crewSize; i++) {
            int route = routes[(offset + i) % crewSize];
            if (held.get(route) || !trial.usesOverdrawnClass(route)) {
                continue;
            }
            int best = -1;
            for (int choice = 0; choice < ranges[route].size(); choice++) {
                if (ranges[route].choices.get(choice).vesselClass()
                                != trial.choice(route).vesselClass()
                        && (best < 0 || trial.cost(route, choice) < trial.cost(route, best))) {
                    best = choice;
                }
            }
            if (best >= 0) {
                hold(route, best);
                return;
            }
        }
    }

    private void repair() {
        while (trial.missingShips() > 0 && (freeShips(crewSize) || freeShips(routes.length))) {
            if (crewSize < routes.length) {
                shuffleFrom(0, crewSize);
            }
        }
    }

    /** Makes the change that costs least for each missing ship that it frees, and says whether there was one. */
    private boolean freeShips(int routeCount) {
        int bestRoute = -1;
        int bestChoice = -1;
        double bestPrice = Double.POSITIVE_INFINITY;
        for (int i = 0; i < routeCount; i++) {
            int route = routes[i];
            if (held.get(route) || !trial.usesOverdrawnClass(route)) {
                continue;
            }
            double now = trial.cost(route);
            for (int choice = 0; choice < ranges[route].size(); choice++) {
                long freed = -trial.addedShortage(route, choice);
                double price = freed > 0 ? (trial.cost(route, choice) - now) / freed : Double.POSITIVE_INFINITY;
                if (price < bestPrice) {
                    bestRoute = route;
                    bestChoice = choice;
                    bestPrice = price;
                }
            }
        }
        if (bestRoute >= 0) {
            trial.set(bestRoute, bestChoice);
        }
        return bestRoute >= 0;
    }

    private void descend(int routeCount) {
        boolean changed = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && changed; sweep++) {
            changed = false;
            for (int i = 0; i < routeCount; i++) {
                changed |= !held.get(routes[i]) && improve(routes[i]);
            }
        }
    }

    private boolean improve(int route) {
        int now = trial.chosen(route);
        int best = now;
        double bestCost = trial.cost(route);
        for (int choice = 0; choice < ranges[route].size(); choice++) {
            double cost = trial.cost(route, choice);
            if (cost < bestCost && trial.addedShortage(route, choice) <= 0) {
                best = choice;
                bestCost = cost;
            }
        }
        trial.set(route, best);
        return best != now;
    }

    private void shuffleFrom(int from, int to) {
        for (int position = from; position < to; position++) {
            place(routes[position + random.nextInt(routes.length - position)], position);
        }
    }

    private void place(int route, int position) {
        int other = routes[position];
        routes[positions[route]] = other;
        positions[other] = positions[route];
        routes[position] = route;
        positions[route] = position;
    }
}
