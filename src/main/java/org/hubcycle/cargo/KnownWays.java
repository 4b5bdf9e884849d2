package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The ways that have been found for each cargo row, those of the basis among them. The lists are shared, never changed.
 */
final class KnownWays {
    /** How many a row keeps from one solve to the next, beside one for each of its columns. */
    private static final int KEPT = 2;

    private static final Itinerary[] NONE = {};

    final Itinerary[][] ways;
    /** By cargo row, the masks of its ways together. */
    final long[] masks;

    KnownWays(int cargoCount) {
        ways = new Itinerary[cargoCount][];
        Arrays.fill(ways, NONE);
        masks = new long[cargoCount];
    }

    /** Adds a way, or returns the one that is known to be the same. */
    Itinerary add(Itinerary way) {
        Itinerary[] own = ways[way.cargo];
        for (Itinerary other : own) {
            if (other.merit == way.merit && Arrays.equals(other.rows, way.rows)) {
                return other;
            }
        }
        Itinerary[] longer = Arrays.copyOf(own, own.length + 1);
        longer[own.length] = way;
        ways[way.cargo] = longer;
        masks[way.cargo] |= way.mask;
        return way;
    }

    void set(int cargo, Itinerary[] own, int count) {
        ways[cargo] = count == own.length ? own : Arrays.copyOf(own, count);
        masks[cargo] = 0;
        for (int index = 0; index < count; index++) {
            masks[cargo] |= own[index].mask;
        }
    }

    /**
     * Forgets the worst ways of each row that has many. Those of the basis stay, or a change of routes would miss them.
     */
    void prune(Basis basis) {
        for (int cargo = 0; cargo < ways.length; cargo++) {
            if (ways[cargo].length > KEPT + basis.splits[cargo]) {
                Itinerary[] own = ways[cargo].clone();
                Arrays.sort(own, Comparator.comparingDouble(way -> -way.netOf(basis.prices)));
                int count = KEPT + basis.splits[cargo];
                for (int index = count; index < own.length; index++) {
                    own[count] = own[index];
                    count += basis.holds(own[index]) ? 1 : 0;
                }
                set(cargo, own, count);
            }
        }
    }

    void copyFrom(KnownWays other) {
        System.arraycopy(other.ways, 0, ways, 0, ways.length);
        System.arraycopy(other.masks, 0, masks, 0, masks.length);
    }
}
