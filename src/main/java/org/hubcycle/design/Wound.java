package org.hubcycle.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a large change has cut into a design. The small changes that mend it are mostly found there. */
final class Wound {
    static final Wound NONE = new Wound();

    /** The changed slots that hold a route. */
    final int[] slots;
    /** The ports that a changed route no longer calls at. */
    final int[] lostPorts;
    /** The ports at either end of a new leg. */
    private final BitSet ports = new BitSet();

    private Wound() {
        slots = new int[0];
        lostPorts = slots;
    }

    Wound(Design before, Design after) {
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

    /** Every port is, where no leg is new. */
    boolean isAt(int port) {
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
