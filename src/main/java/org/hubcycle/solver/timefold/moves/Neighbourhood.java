package org.hubcycle.solver.timefold.moves;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hubcycle.cost.Couplings;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.timefold.space.ChoiceRange;
import org.hubcycle.solver.timefold.space.SearchSpace;
import org.hubcycle.solver.timefold.value.Choice;

/** The moves of a search in which any route may take any choice of its range. */
public final class Neighbourhood implements MoveSource {
    private enum Kind {
        ONE_ROUTE,
        LEAD,
        GROUP,
        LEVEL,
        REBASE,
        RHYTHM,
        EXCHANGE
    }

    private final SearchSpace space;
    private final Random random;
    private final TrialPlan current;
    private final TrialPlan trial;
    private final RepairAndDescent descent;
    private final Kind[] kinds;
    /** The routes that have a choice to make. */
    private final int[] open;

    private final Choice[] seen;
    /** Follows the plan only to learn its best base period, if that is free. */
    private final Scorer baseFinder;

    public Neighbourhood(SearchSpace space, Random random) {
        this.space = space;
        this.random = random;
        seen = new Choice[space.routeCount()];
        baseFinder = space.problem.scorer();
        current = new TrialPlan(space);
        trial = new TrialPlan(space);
        descent = new RepairAndDescent(trial, random);
        open = IntStream.range(0, space.routeCount())
                .filter(route -> space.ranges[route].size() > 1)
                .toArray();
        boolean coupled = space.problem.model().couplings().pairCount() > 0;
        Map<Kind, Integer> shares = new EnumMap<>(Kind.class);
        // Moves of the whole plan cost more as the network grows, so the others become more frequent.
        int local = Math.max(1, space.routeCount() / RepairAndDescent.CREW);
        shares.put(Kind.ONE_ROUTE, local * (space.hasFleet() ? 10 : 40));
        shares.put(Kind.LEAD, coupled ? local * 8 : 0);
        shares.put(Kind.GROUP, coupled ? local * 8 : 0);
        shares.put(Kind.EXCHANGE, space.hasFleet() ? local * 40 : 0);
        shares.put(Kind.LEVEL, coupled ? 2 : 0);
        shares.put(Kind.REBASE, space.hasFreeBase() ? 2 : 0);
        shares.put(Kind.RHYTHM, coupled && space.problem.policy() == Policy.INTEGER ? 1 : 0);
        kinds = shares.entrySet().stream()
                .flatMap(share -> Collections.nCopies(share.getValue(), share.getKey()).stream())
                .toArray(Kind[]::new);
    }

    @Override
    public Supplier<Proposal> from(IntFunction<Choice> plan) {
        for (int route = 0; route < seen.length; route++) {
            Choice choice = plan.apply(route);
            if (!choice.equals(seen[route])) {
                seen[route] = choice;
                current.set(route, space.ranges[route].nearest(choice));
                if (space.hasFreeBase()) {
                    choice.applyTo(baseFinder, route);
                }
            }
        }
        current.setBase(baseFinder.basePeriod());
        return this::propose;
    }

    private Proposal propose() {
        int route = open[random.nextInt(open.length)];
        Kind kind = kinds[random.nextInt(kinds.length)];
        if (kind == Kind.ONE_ROUTE) {
            // A starting plan may hold choices that are on no range, even for a route that is not open.
            int stray = random.nextInt(seen.length);
            if (!seen[stray].equals(current.choice(stray))) {
                List<Choice> range = space.ranges[stray].choices;
                return Proposal.ofOneRoute(stray, range.get(random.nextInt(range.size())));
            }
            return Proposal.ofOneRoute(route, space.ranges[route].choices.get(otherChoice(route)));
        }
        trial.copyFrom(current);
        descent.gatherAround(route);
        switch (kind) {
            case GROUP -> moveGroup(route);
            case LEVEL -> moveLevel(route);
            case REBASE -> rebase();
            case RHYTHM -> changeRhythm();
            case EXCHANGE -> exchangeShips(route);
            default -> lead(route);
        }
        Proposal move = new Proposal(kind.name().toLowerCase(Locale.ROOT));
        for (int other : open) {
            if (trial.chosen(other) != current.chosen(other)) {
                move.add(other, trial.choice(other));
            }
        }
        return move;
    }

    /** One route changes its interval, and its partners follow where that pays. */
    private void lead(int route) {
        descent.hold(route, trial.cheapestOn(route, otherRung(route)));
        descent.settle();
    }

    /**
     * Routes of one interval move to another, the most willing first, and the best first few stay there. This finds
     * the coupled group for which the move pays although it pays for none alone (Kernighan and Lin, 1970).
     */
    private void moveGroup(int first) {
        long from = trial.multiplier(first);
        long to = space.ranges[first].multipliers[otherRung(first)];
        int[] members = new int[descent.crewSize()];
        int size = 0;
        int bestSize = 0;
        double sum = 0;
        double bestSum = Double.POSITIVE_INFINITY;
        for (int route = first; route >= 0 && from != to; route = mostWilling(from, to)) {
            int choice = trial.cheapestOn(route, space.ranges[route].rungOf(to));
            double added = trial.cost(route, choice) - trial.cost(route);
            // The first may break its limits at this base period; Timefold's score tells whether another admits it.
            sum += Double.isFinite(added) ? added : 0;
            trial.set(route, choice);
            members[size++] = route;
            if (size <= 2 || sum < bestSum) {
                bestSum = sum;
                bestSize = size;
            }
        }
        for (int i = 0; i < size; i++) {
            if (i < bestSize) {
                descent.hold(members[i], trial.chosen(members[i]));
            } else {
                trial.set(members[i], current.chosen(members[i]));
            }
        }
        if (space.hasFleet() || random.nextBoolean()) {
            descent.settle();
        }
    }

    private int mostWilling(long from, long to) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < descent.crewSize(); i++) {
            int route = descent.crew(i);
            int rung = trial.multiplier(route) == from ? space.ranges[route].rungOf(to) : -1;
            if (rung >= 0) {
                double added = trial.cost(route, trial.cheapestOn(route, rung)) - trial.cost(route);
                if (added < least) {
                    best = route;
                    least = added;
                }
            }
        }
        return best;
    }

    /** All routes of one interval move to another; or all that share it as a divisor move in proportion. */
    private void moveLevel(int first) {
        long from = trial.multiplier(first);
        double ratio = (double) space.ranges[first].multipliers[otherRung(first)] / (double) from;
        boolean withMultiples = random.nextBoolean();
        for (int route : open) {
            long multiplier = trial.multiplier(route);
            if (withMultiples ? multiplier % from == 0 : multiplier == from) {
                moveNear(route, (double) multiplier * ratio);
            }
        }
        descent.settleAll();
    }

    /** Another base period, to which every interval is rounded. */
    private void rebase() {
        double base = space.randomBase(random);
        trial.setBase(base);
        for (int route : open) {
            moveNear(route, (double) current.multiplier(route) * current.base() / base);
        }
        descent.settleAll();
    }

    /** Every interval is rounded to another chain of divisors, such as 1, 3, 6, 12 in place of 1, 2, 4, 8. */
    private void changeRhythm() {
        long[] rhythm = GreedyConstruction.rhythm(Policy.INTEGER, random);
        for (int route : open) {
            moveNear(route, (double) GreedyConstruction.nearest(rhythm, trial.multiplier(route)));
        }
        descent.settleAll();
    }

    /** One route takes other ships, whoever has them; those who lose theirs take others in turn. */
    private void exchangeShips(int route) {
        descent.hold(route, otherChoice(route));
        while (trial.missingShips() > 0 && random.nextInt(3) == 0) {
            descent.eject();
        }
        descent.settle();
    }

    private void moveNear(int route, double multiplier) {
        int rung = space.ranges[route].nearestRung(multiplier);
        if (space.ranges[route].multipliers[rung] != trial.multiplier(route)) {
            trial.set(route, trial.cheapestOn(route, rung));
        }
    }

    private int otherChoice(int route) {
        ChoiceRange range = space.ranges[route];
        int rung = space.hasFleet() && random.nextBoolean() ? range.rung[current.chosen(route)] : otherRung(route);
        int choice = range.firstChoice[rung] + random.nextInt(range.firstChoice[rung + 1] - range.firstChoice[rung]);
        return choice != current.chosen(route)
                ? choice
                : (choice + 1 + random.nextInt(range.size() - 1)) % range.size();
    }

    /** Double or half; for whole multiples also one more or less, a partner's, or any. */
    private int otherRung(int route) {
        ChoiceRange range = space.ranges[route];
        int rungs = range.multipliers.length;
        int now = range.rung[current.chosen(route)];
        Couplings couplings = space.problem.model().couplings();
        int partners = couplings.end(route) - couplings.first(route);
        int rung = now;
        int way = random.nextInt(space.problem.policy() == Policy.INTEGER ? 5 : 12);
        if (way == 0) {
            rung = random.nextInt(rungs);
        } else if (way == 1 && partners > 0) {
            int partner = couplings.partner(couplings.first(route) + random.nextInt(partners));
            rung = range.nearestRung((double) current.multiplier(partner));
        } else if (way == 2) {
            rung = range.nearestRung((double) range.multipliers[now] * (random.nextBoolean() ? 2 : 0.5));
        }
        if (rung != now || rungs == 1) {
            return rung;
        }
        return now == 0 || (now < rungs - 1 && random.nextBoolean()) ? now + 1 : now - 1;
    }
}
