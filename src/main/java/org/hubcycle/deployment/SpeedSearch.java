package org.hubcycle.deployment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.trade.Sailing;

/**
 * Chooses speeds, and the legs on which ships wait, where time matters to cargo. Speeds, stays and flows take turns. That
 * finds no way that is too slow as yet, so with transit limits it also tries faster ships, and then slows them as far
 * as the cargo aboard allows.
 */
final class SpeedSearch {
    private static final int MOST_TURNS = 8;
    private static final int MOST_PASSES = 3;
    /** Shares of the way from the slowest speed to the greatest. */
    private static final List<Double> PACES = List.of(1.0, 0.5, 0.25, 0.0);

    private final Trials trials;
    private final List<Deployment> given;
    private final boolean hasLimits;

    SpeedSearch(Trials trials, List<Deployment> given) {
        this.trials = trials;
        this.given = given;
        hasLimits = trials.model.hasTransitLimits();
    }

    /** A few solves: from the speeds as they are, and from full speed. */
    Trials.Trial quick(Trials.Trial start) {
        if (!trials.model.timeMatters()
                || trials.clock.shouldStop()
                || IntStream.range(0, given.size())
                        .noneMatch(route -> isOpen(route, start.sailings().get(route)))) {
            return trials.model.timeMatters() ? withOtherStays(start) : start;
        }
        Trials.Trial best = settle(start);
        Trials.Trial other = settle(trials.of(reopened(hurried(start.sailings()))));
        return other.beats(best) ? other : best;
    }

    /**
     * Also each route at several speeds and waiting on each of its legs: beside the others as they are, and at full
     * speed.
     */
    Trials.Trial thorough(Trials.Trial start) {
        Trials.Trial best = quick(start);
        for (int pass = 0; trials.model.timeMatters() && pass < MOST_PASSES; pass++) {
            Trials.Trial before = best;
            for (int route = 0; route < given.size(); route++) {
                best = vary(route, best.sailings(), best);
                best = hasLimits ? vary(route, hurried(best.sailings()), best) : best;
            }
            if (!best.beats(before)) {
                break;
            }
        }
        return best;
    }

    private Trials.Trial vary(int route, List<Sailing> others, Trials.Trial known) {
        Trials.Trial best = known;
        Sailing sailing = known.sailings().get(route);
        for (int leg = 0; isOpen(route, sailing) && leg < sailing.route().size() && !trials.clock.shouldStop(); leg++) {
            for (Sailing variant : variants(route, sailing, leg)) {
                List<Sailing> changed = new ArrayList<>(others);
                changed.set(route, variant.reopened());
                // Slowing down again may win back all that the haste costs.
                double haste = changed.stream()
                        .mapToDouble(
                                one -> one.cost() - one.atPace(0, one.idleLeg()).cost())
                        .sum();
                Trials.Trial tried = trials.above(changed, trials.threshold(best) - Math.max(0, haste));
                Trials.Trial settled = tried == null ? best : settle(tried);
                best = settled.beats(best) ? settled : best;
            }
        }
        return best;
    }

    private List<Sailing> hurried(List<Sailing> sailings) {
        return IntStream.range(0, sailings.size())
                .mapToObj(route -> atPace(
                        route, sailings.get(route), 1, sailings.get(route).idleLeg()))
                .toList();
    }

    private List<Sailing> variants(int route, Sailing sailing, int leg) {
        List<Sailing> variants = new ArrayList<>();
        if (given.get(route).idleLeg() == null || leg == sailing.idleLeg()) {
            if (sailing.idleTime() > 0 && leg != sailing.idleLeg()) {
                variants.add(sailing.at(sailing.speed(), leg));
            }
            if (hasLimits && given.get(route).speed() == null) {
                PACES.stream().map(pace -> atPace(route, sailing, pace, leg)).forEach(variants::add);
            }
        }
        return variants;
    }

    private boolean isOpen(int route, Sailing sailing) {
        return given.get(route).speed() == null || (given.get(route).idleLeg() == null && sailing.idleTime() > 0);
    }

    private Sailing atPace(int route, Sailing sailing, double pace, int leg) {
        return given.get(route).speed() != null ? sailing : sailing.atPace(pace, leg);
    }

    /** Gives the flows their best speeds and the speeds their best flows, until neither gains. */
    private Trials.Trial settle(Trials.Trial start) {
        Trials.Trial best = start;
        for (int turn = 0; turn < MOST_TURNS && (turn == 0 || !trials.clock.shouldStop()); turn++) {
            Trials.Trial next =
                    trials.better(best, new Retiming(trials.model, best.priced().get(), given).sailings());
            next = withOtherStays(next);
            if (!next.beats(best)) {
                break;
            }
            best = next;
        }
        return best;
    }

    /** Lets the lifts change at the times that the last stays gave. */
    private Trials.Trial withOtherStays(Trials.Trial trial) {
        List<Sailing> open = reopened(trial.sailings());
        return open.equals(trial.sailings()) ? trial : trials.better(trial, open);
    }

    private static List<Sailing> reopened(List<Sailing> sailings) {
        return sailings.stream().map(Sailing::reopened).toList();
    }
}
