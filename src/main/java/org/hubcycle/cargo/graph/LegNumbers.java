package org.hubcycle.cargo.graph;

import java.util.Arrays;
import org.hubcycle.cost.trade.Sailing;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the legs of changed sailings. A new leg takes the number of the lost leg that is most like it, so that most
 * paths and prices stay good.
 */
final class LegNumbers {
    // How alike two legs are.
    private static final int SAME_DESTINATION = 1;
    private static final int SAME_ORIGIN = 2;
    private static final int SAME_PORTS = SAME_ORIGIN + SAME_DESTINATION;
    private static final int SAME_PORTS_AND_ROUTE = SAME_PORTS + 1;

    /** By route and call. */
    final int[][] legs;
    /** With the vacant numbers. */
    final int count;

    private final LegGraph before;
    private final int[] lost;
    private int lostCount;

    LegNumbers(LegGraph before, @Nullable Sailing[] sailings) {
        this.before = before;
        legs = new int[sailings.length][];
        lost = new int[before.count];
        for (int position = 0; position < before.routes.length; position++) {
            if (!before.has(position, position < sailings.length ? sailings[position] : null)) {
                System.arraycopy(before.legs[position], 0, lost, lostCount, before.legs[position].length);
                lostCount += before.legs[position].length;
            }
        }
        for (int position = 0; position < sailings.length; position++) {
            Sailing sailing = sailings[position];
            if (sailing != null && before.has(position, sailing)) {
                legs[position] = before.legs[position];
            } else {
                legs[position] = new int[sailing == null ? 0 : sailing.route().size()];
                Arrays.fill(legs[position], LegGraph.VACANT);
            }
        }
        for (int likeness = SAME_PORTS_AND_ROUTE; likeness >= SAME_DESTINATION; likeness--) {
            for (int position = 0; position < sailings.length; position++) {
                Sailing sailing = sailings[position];
                if (sailing != null && !before.has(position, sailing)) {
                    inherit(position, sailing, likeness);
                }
            }
        }
        count = Math.max(before.count, numberTheRest());
    }

    private void inherit(int position, Sailing sailing, int least) {
        int[] own = legs[position];
        for (int call = 0; call < own.length; call++) {
            for (int index = 0; own[call] == LegGraph.VACANT && index < lostCount; index++) {
                if (lost[index] != LegGraph.VACANT && likeness(lost[index], position, sailing, call) >= least) {
                    own[call] = lost[index];
                    lost[index] = LegGraph.VACANT;
                }
            }
        }
    }

    private int likeness(int leg, int position, Sailing sailing, int call) {
        int ports = (before.from[leg] == sailing.route().port(call) ? SAME_ORIGIN : 0)
                + (before.to[leg] == sailing.route().port(call + 1) ? SAME_DESTINATION : 0);
        return ports == SAME_PORTS && before.route[leg] == position ? SAME_PORTS_AND_ROUTE : ports;
    }

    /** A lost number stays vacant for now, so that its rows lose their prices. Returns the next free number. */
    private int numberTheRest() {
        int free = 0;
        for (int[] own : legs) {
            for (int call = 0; call < own.length; call++) {
                if (own[call] == LegGraph.VACANT) {
                    while (before.isUsed(free)) {
                        free++;
                    }
                    own[call] = free++;
                }
            }
        }
        return free;
    }
}
