package org.hubcycle.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The routes and ports that a perturbation has changed. The local search that follows it looks mostly there. */
final class ChangedRegion {
    static final ChangedRegion NONE = new ChangedRegion();

    /** The changed slots that hold a route. */
    final int[] slots;
    /** The ports that a changed route no longer calls at. */
    final int[] lostPorts;
    /** The ports at either end of a new leg. */
    private final BitSet ports = new BitSet();

    private ChangedRegion() {
        slots = new int[0];
        lostPorts = slots;
    }

    ChangedRegion(Design before, Design after) {
        int[] changed = IntStream.range(0, after.slots())
                .filter(slot -> !Objects.equals(before.routes[slot], after.routes[slot]))
                .toArray();
        slots = Arrays.stream(changed)
                .filter(slot -> after.routes[slot] != null)
                .toArray();
        BitSet lost = new BitSet();
        for (int slot : changed) {
            int[] old = portsOf(before.routes[slot]);
            int[] now = portsOf(after.routes[slot]);
            Arrays.stream(old).filter(port -> CallEdits.indexOf(now, port) < 0).forEach(lost::set);
            for (int call = 0; call < now.length; call++) {
                int next = now[(call + 1) % now.length];
                if (Arrays.stream(changed).noneMatch(hasLeg(before, now[call], next))) {
                    ports.set(now[call]);
                    ports.set(next);
                }
            }
        }
        lostPorts = lost.stream().toArray();
    }

    /** If no leg is new, it contains every port. */
    boolean contains(int port) {
        return ports.isEmpty() || ports.get(port);
    }

    private static IntPredicate hasLeg(Design design, int from, int to) {
        return slot -> {
            int[] calls = portsOf(design.routes[slot]);
            return IntStream.range(0, calls.length)
                    .anyMatch(call -> calls[call] == from && calls[(call + 1) % calls.length] == to);
        };
    }

    private static int[] portsOf(@Nullable DesignedRoute route) {
        return route == null ? new int[0] : route.ports();
    }
}
