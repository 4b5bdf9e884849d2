package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.trade.CargoKind;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.WayCosts;
import org.jspecify.annotations.Nullable;

/** Collects rides, and makes them a column with its profit and its coefficients. Scratch space for one thread. */
final class PathBuilder implements Constraint.Terms {
    // Most paths are one ride, with a coefficient of 1 on each leg. They share these.
    private static final int[] ONE_RIDE = {0};
    private static final double[] ONES =
            DoubleStream.generate(() -> 1).limit(64).toArray();

    private final Constraint[] constraints;
    private int[] legs = new int[16];
    private int[] boardings = new int[16];
    private int legCount;
    private int rideCount;
    private int[] rows = new int[16];
    private double[] coefficients = new double[16];
    private int rowCount;
    private boolean allOnes;

    PathBuilder(Rows rows) {
        constraints = rows.all;
    }

    void clear() {
        legCount = 0;
        rideCount = 0;
    }

    void ride(LegGraph graph, int firstLeg, int count) {
        if (legCount + count > legs.length) {
            legs = Arrays.copyOf(legs, 2 * (legCount + count));
            boardings = Arrays.copyOf(boardings, legs.length);
        }
        boardings[rideCount++] = legCount;
        for (int index = 0, leg = firstLeg; index < count; index++, leg = graph.next[leg]) {
            legs[legCount++] = leg;
        }
    }

    /** Null if it is too slow for the cargo. */
    @Nullable
    Path build(LegGraph graph, int commodity) {
        TradeModel model = graph.model;
        WayCosts costs = model.wayCosts();
        int last = legs[legCount - 1];
        CargoKind kind = model.kind(commodity);
        double cost = costs.end(kind, graph.from[legs[0]], graph.frequency[legs[0]])
                + costs.end(kind, graph.to[last], graph.frequency[last])
                + graph.liftCost[legs[0]]
                + graph.liftCost[graph.next[last]];
        double time = 0;
        for (int ride = 1; ride < rideCount; ride++) {
            int leg = legs[boardings[ride]];
            int before = legs[boardings[ride] - 1];
            cost += costs.transfer(kind, graph.from[leg], graph.frequency[before], graph.frequency[leg])
                    + graph.timedStock(kind, graph.next[before], leg)
                    + graph.liftCost[graph.next[before]]
                    + graph.liftCost[leg];
            time += graph.transferWait(graph.next[before], leg);
        }
        for (int index = 0; index < legCount; index++) {
            cost += costs.leg(kind, graph.time[legs[index]], graph.price[legs[index]]);
            time += graph.time[legs[index]];
        }
        if (time > graph.allowance(commodity, graph.stay[graph.next[last]])) {
            return null;
        }
        // With slots alone, a path's rows are its legs.
        rowCount = legCount;
        allOnes = true;
        if (constraints.length > 1 || legCount > ONES.length) {
            collectTerms(graph, commodity);
        }
        int[] ownLegs = Arrays.copyOf(legs, legCount);
        return new Path(
                commodity,
                model.margin(commodity, graph.to[last]) - cost,
                constraints.length == 1 ? ownLegs : Arrays.copyOf(rows, rowCount),
                allOnes && rowCount <= ONES.length ? ONES : Arrays.copyOf(coefficients, rowCount),
                model.scales().unit(),
                ownLegs,
                rideCount == 1 ? ONE_RIDE : Arrays.copyOf(boardings, rideCount));
    }

    private void collectTerms(LegGraph graph, int commodity) {
        rowCount = 0;
        allOnes = true;
        CargoKind kind = graph.model.kind(commodity);
        for (Constraint constraint : constraints) {
            for (int index = 0; index < legCount; index++) {
                constraint.onLeg(graph, legs[index], kind, this);
            }
            for (int ride = 0; ride < rideCount; ride++) {
                int end = ride + 1 < rideCount ? boardings[ride + 1] : legCount;
                constraint.onLift(graph, legs[boardings[ride]], this);
                constraint.onLift(graph, graph.next[legs[end - 1]], this);
            }
            constraint.onTrip(commodity, graph.from[legs[0]], graph.to[legs[legCount - 1]], this);
        }
    }

    @Override
    public void add(int row, double coefficient) {
        if (rowCount == rows.length) {
            rows = Arrays.copyOf(rows, 2 * rowCount);
            coefficients = Arrays.copyOf(coefficients, rows.length);
        }
        rows[rowCount] = row;
        coefficients[rowCount++] = coefficient;
        allOnes &= coefficient == 1;
    }
}
