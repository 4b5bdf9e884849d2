package org.hubcycle.design.annealing;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignScorer;

/**
 * One design that all walks work on. In a network of many routes they seldom change the same ones, so each can take over
 * what the others have gained. The order of their turns is chance, so a seed does not repeat. Safe to use from many threads.
 */
final class CommonDesign {
    /** A design with its score. */
    record Version(Design design, double score) {}

    private static final int LEAST_ROUTES = 12;

    private final AtomicReference<Version> latest;

    CommonDesign(Version first) {
        latest = new AtomicReference<>(first);
    }

    Version latest() {
        return Objects.requireNonNull(latest.get());
    }

    /** Whether a design has so many routes that walks seldom get in each other's way. */
    static boolean suits(Design design) {
        return design.routeCount() >= LEAST_ROUTES;
    }

    /**
     * Merges a walk's changes with those that others have made meanwhile, or if they do not go together keeps the better
     * ones. It moves the scorer there.
     *
     * @param base the version that the walk began from
     * @param tolerance what a merger may lose
     * @return the version that it goes on from
     */
    Version merge(DesignScorer own, Version base, double tolerance) {
        Version theirs = latest();
        if (!theirs.equals(base)) {
            double expected = theirs.score() + own.score() - base.score();
            double least = Math.min(expected, Math.max(theirs.score(), own.score())) - tolerance;
            boolean merges = own.moveTo(merged(base.design(), own.design(), theirs.design()), least);
            if (!merges && theirs.score() > own.score()) {
                own.moveTo(theirs.design(), Double.NEGATIVE_INFINITY);
            }
        }
        Version next = new Version(own.design(), own.score());
        return latest.compareAndSet(theirs, next) ? next : theirs;
    }

    /** Where both changed a route, theirs stays. Where both added one in a slot, both stay. */
    private static Design merged(Design base, Design own, Design theirs) {
        Design merged = theirs;
        for (int slot = 0; slot < base.slots(); slot++) {
            if (!Objects.equals(own.route(slot), base.route(slot))
                    && !Objects.equals(own.route(slot), theirs.route(slot))) {
                boolean free = Objects.equals(merged.route(slot), base.route(slot));
                int target =
                        free ? slot : base.route(slot) == null && slot >= base.namedSlots() ? merged.freeSlot() : -1;
                merged = target < 0 ? merged : merged.put(target, own.route(slot));
            }
        }
        return merged;
    }
}
