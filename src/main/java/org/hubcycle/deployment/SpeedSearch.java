package org.hubcycle.deployment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Sailing;

/**
 * Chooses speeds, and the legs on which ships wait, where time matters to cargo. Speeds and flows take turns. That finds
 * no way that is too slow as yet, so with transit limits it also tries faster ships, and then slows them as far as the
 * cargo aboard allows.
 */
final class SpeedSearch {
    private static final int MOST_TURNS = 8;
    /** Shares of the way from the slowest speed to the greatest. */
    private static final List<Double> PACES = List.of(1.0, 0.5, 0.25, 0.1);

    private final Trials trials;
    private final List<Deployment> given;
    private final boolean hasLimits;

    SpeedSearch(Trials trials, List<Deployment> given) {
        this.trials = trials;
        this.given = given;
        hasLimits = trials.model.trade().cargo().stream().anyMatch(cargo -> cargo.maxTransitTime() != null);
    }

    /** A few solves: from the speeds as they are, and from full speed. */
    Trials.Trial quick(Trials.Trial start) {
        if (!trials.model.timeMatters()
                || IntStream.range(0, given.size())
                        .noneMatch(route -> isOpen(route, start.sailings().get(route)))) {
            return start;
        }
        Trials.Trial best = settle(start);
        List<Sailing> hurried = new ArrayList<>(start.sailings());
        for (int route = 0; route < hurried.size(); route++) {
            hurried.set(
                    route,
                    atPace(route, hurried.get(route), 1, hurried.get(route).idleLeg()));
        }
        Trials.Trial other = settle(trials.of(hurried));
        return trials.beats(other, best) ? other : best;
    }

    /** Also each route by itself at several speeds, waiting on each of its legs. */
    Trials.Trial thorough(Trials.Trial start) {
        Trials.Trial best = quick(start);
        for (int route = 0; trials.model.timeMatters() && route < given.size(); route++) {
            Trials.Trial before = best;
            Sailing sailing = before.sailings().get(route);
            for (int leg = 0; isOpen(route, sailing) && leg < sailing.route().size() && !trials.shouldStop(); leg++) {
                for (Sailing other : variants(route, sailing, leg)) {
                    List<Sailing> changed = new ArrayList<>(before.sailings());
                    changed.set(route, other);
                    // Slowing down again may win back all that the haste costs.
                    double haste = Math.max(0, other.cost() - sailing.cost());
                    Trials.Trial tried = trials.above(changed, trials.threshold(best) - haste);
                    Trials.Trial settled = tried == null ? best : settle(tried);
                    best = trials.beats(settled, best) ? settled : best;
                }
            }
        }
        return best;
    }

    private List<Sailing> variants(int route, Sailing sailing, int leg) {
        List<Sailing> variants = new ArrayList<>();
        if (given.get(route).idleLeg() == null || leg == sailing.idleLeg()) {
            if (sailing.idleTime() > 0 && leg != sailing.idleLeg()) {
                variants.add(sailing.at(sailing.speed(), leg));
            }
            if (hasLimits && given.get(route).speed() == null) {
                PACES.stream()
                        .map(pace -> atPace(route, sailing, pace, leg))
                        .filter(other -> other.speed() > sailing.speed())
                        .forEach(variants::add);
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
        for (int turn = 0; turn < MOST_TURNS && (turn == 0 || !trials.shouldStop()); turn++) {
            Trials.Trial next = trials.better(best, new Retiming(trials.model, trials.priced(best), given).sailings());
            if (!trials.beats(next, best)) {
                break;
            }
            best = next;
        }
        return best;
    }
}
