package org.hubcycle.design;

import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the further changes that a move needs to keep the limits on a whole design: the routes' ids, the number of
 * changes and the fleet. Not thread-safe.
 */
final class MoveRepair {
    private final DesignSpace space;
    private final CallEdits edits;
    private final RandomGenerator random;

    MoveRepair(DesignSpace space, CallEdits edits, RandomGenerator random) {
        this.space = space;
        this.edits = edits;
        this.random = random;
    }

    /** Null, or a design that is still not allowed, if it finds no way. */
    @Nullable
    Design of(Design moved, int... slots) {
        Design design = moved;
        for (int slot : slots) {
            design = design == null || !space.succession.anyHasTerms() ? design : inRightSlot(design, slot);
        }
        for (int slot : slots) {
            design = design == null ? null : withinFleet(design, slot);
        }
        return design == null ? null : withinChanges(design);
    }

    /** A route takes the vacant id of one whose place it takes, and gives up an id that no longer suits it. */
    private @Nullable Design inRightSlot(Design design, int slot) {
        int usurped = space.succession.usurped(design, slot);
        int target = usurped < 0 && space.succession.borrowsId(design, slot) ? design.freeSlot() : usurped;
        if (target < 0 || design.routes[target] != null) {
            return design;
        }
        DesignedRoute route = Objects.requireNonNull(design.routes[slot]);
        return design.put(slot, null)
                .with(
                        target,
                        route.ports(),
                        space.prescribedClass(target, route.vesselClass()),
                        route.interval(),
                        route.sailing.vessels(),
                        route.pace);
    }

    /** Where the search sets the ships and their class runs short, some route of it sails faster with one fewer. */
    private @Nullable Design withinFleet(Design design, int slot) {
        DesignedRoute changed = space.searchesShips ? design.routes[slot] : null;
        Design fitted = design;
        while (changed != null && fitted != null && lacksShips(fitted, changed.vesselClass())) {
            Design before = fitted;
            int donor = anyOf(before, changed.vesselClass(), other -> hasSurplus(before.routes[other]));
            fitted = donor < 0 ? null : withOneShipFewer(before, donor);
        }
        return fitted;
    }

    /**
     * Where too many routes are changed, one at random goes back to how it is today. If today's routes take more ships
     * than there are, those that stay changed then give some up.
     */
    private @Nullable Design withinChanges(Design design) {
        if (space.maxChanges >= design.slots() || design.changes() <= space.maxChanges) {
            return design;
        }
        int[] changed =
                IntStream.range(0, design.slots()).filter(design::isChanged).toArray();
        int undone = changed[random.nextInt(changed.length)];
        DesignedRoute restored = space.unchanged(undone);
        Design fitted = design.put(undone, restored);
        while (restored != null && fitted != null && lacksShips(fitted, restored.vesselClass())) {
            int donor = anyOf(fitted, restored.vesselClass(), fitted::isChanged);
            fitted = donor < 0 ? null : withOneShipFewer(fitted, donor);
        }
        return fitted;
    }

    private boolean lacksShips(Design design, int vesselClass) {
        long ships = 0;
        for (DesignedRoute route : design.routes) {
            ships += route != null && route.vesselClass() == vesselClass ? route.sailing.vessels() : 0;
        }
        return ships > space.model.available(vesselClass);
    }

    private static boolean hasSurplus(@Nullable DesignedRoute route) {
        return route != null && route.sailing.vessels() > route.fewest;
    }

    /** A slot at random whose route has this class and passes a test, or -1. */
    private int anyOf(Design design, int vesselClass, IntPredicate test) {
        int chosen = -1;
        int candidates = 0;
        for (int slot = 0; slot < design.slots(); slot++) {
            DesignedRoute route = design.routes[slot];
            if (route != null
                    && route.vesselClass() == vesselClass
                    && test.test(slot)
                    && random.nextInt(++candidates) == 0) {
                chosen = slot;
            }
        }
        return chosen;
    }

    /** A step towards that: a route that cannot sail faster loses a call, and with its last two it is dropped. */
    private @Nullable Design withOneShipFewer(Design design, int slot) {
        DesignedRoute route = Objects.requireNonNull(design.routes[slot]);
        int[] ports = hasSurplus(route)
                ? route.ports()
                : CallEdits.tidy(edits.drop(route.ports(), random.nextInt(route.size())));
        if (ports.length < 2) {
            return design.without(slot);
        }
        Design changed = design.with(
                slot,
                ports,
                route.vesselClass(),
                route.interval(),
                route.sailing.vessels() - 1,
                space.times == null ? route.pace : random.nextDouble());
        DesignedRoute now = changed == null ? null : changed.routes[slot];
        // Its lifts, or the rules of its slot, may have given it the ship back.
        return now != null && now.size() == route.size() && now.sailing.vessels() >= route.sailing.vessels()
                ? null
                : changed;
    }
}
