package org.hubcycle.cargo;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A few ways of each cargo row outside the basis, newest first. To try them is far quicker than to search for ways. */
final class SpareWays {
    static final int EACH = 2;

    /** {@link #EACH} for each cargo row. */
    final @Nullable Itinerary[] ways;

    SpareWays(int cargoCount) {
        ways = new Itinerary[EACH * cargoCount];
    }

    void add(Itinerary way) {
        if (way.rows.length == 0 || way.lost) {
            return;
        }
        int first = EACH * way.cargo;
        int place = first;
        while (place < first + EACH - 1 && ways[place] != null) {
            place++;
        }
        System.arraycopy(ways, first, ways, first + 1, place - first);
        ways[first] = way;
    }

    @SuppressWarnings("ReferenceEquality")
    void remove(Itinerary way) {
        for (int place = EACH * way.cargo; place < EACH * (way.cargo + 1); place++) {
            if (ways[place] == way) {
                ways[place] = null;
            }
        }
    }

    /** Replaces or drops the ways that share a bit with the mask. */
    void replaceAll(long mask, Function<Itinerary, @Nullable Itinerary> change) {
        for (int place = 0; place < ways.length; place++) {
            Itinerary way = ways[place];
            if (way != null && (way.mask & mask) != 0) {
                ways[place] = change.apply(way);
            }
        }
    }

    void copyFrom(SpareWays other) {
        System.arraycopy(other.ways, 0, ways, 0, ways.length);
    }
}
