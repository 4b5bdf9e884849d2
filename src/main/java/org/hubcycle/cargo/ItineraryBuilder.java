package org.hubcycle.cargo;

import java.util.Arrays;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/** Collects rides, and prices them as an itinerary. Scratch space for one thread. */
final class ItineraryBuilder {
    private int[] rows = new int[16];
    private int[] boardings = new int[16];
    private int rowCount;
    private int rideCount;

    void clear() {
        rowCount = 0;
        rideCount = 0;
    }

    void ride(Legs legs, int firstRow, int count) {
        if (rowCount + count > rows.length) {
            rows = Arrays.copyOf(rows, 2 * (rowCount + count));
            boardings = Arrays.copyOf(boardings, rows.length);
        }
        boardings[rideCount++] = rowCount;
        for (int leg = 0, row = firstRow; leg < count; leg++, row = legs.next[row]) {
            rows[rowCount++] = row;
        }
    }

    /** Null if it is too slow for the cargo. */
    @Nullable
    Itinerary build(Legs legs, int cargo) {
        TradeModel model = legs.model;
        double cost = model.endCost(model.origin(cargo), legs.interval[rows[0]])
                + model.endCost(model.destination(cargo), legs.interval[rows[rowCount - 1]]);
        double ashore = 0;
        for (int ride = 1; ride < rideCount; ride++) {
            int row = rows[boardings[ride]];
            double inbound = legs.interval[rows[boardings[ride] - 1]];
            cost += model.transferCost(legs.from[row], inbound, legs.interval[row]);
            ashore += model.transferWait(inbound, legs.interval[row]);
        }
        if (model.timeMatters()) {
            double aboard = 0;
            for (int index = 0; index < rowCount; index++) {
                aboard += legs.time[rows[index]];
            }
            if (aboard + ashore > allowance(model, cargo)) {
                return null;
            }
            cost += model.transitCost(cargo) * aboard;
        }
        return new Itinerary(
                model,
                cargo,
                Arrays.copyOf(rows, rowCount),
                rideCount == 1 ? Itinerary.ONE_RIDE : Arrays.copyOf(boardings, rideCount),
                model.margin(cargo) - cost);
    }

    /** The most that a cargo's legs and transfers may take. The last leg's time includes a stay that does not count. */
    static double allowance(TradeModel model, int cargo) {
        return (model.maxTransitTime(cargo) + model.stay(model.destination(cargo))) * (1 + Intervals.TOLERANCE);
    }
}
