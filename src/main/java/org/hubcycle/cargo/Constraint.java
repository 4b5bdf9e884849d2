package org.hubcycle.cargo;

import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.trade.CargoKind;
import org.hubcycle.cost.trade.Sailing;

/**
 * One kind of row of the programme. It says what each row allows, and what a unit takes of which rows on each part of
 * its way. Searches for paths, the simplex, the bound and the cuts need nothing else. Coefficients should be about 1.
 *
 * <p>The rows of a kind are numbered as the legs and calls are, or as the ports.
 */
abstract class Constraint {
    /** Hears of a unit's coefficients. */
    interface Terms {
        void add(int row, double coefficient);
    }

    private int offset;
    private int stride;

    /** The kinds take turns in the programme's rows, so that no row moves when there are more legs. */
    final void placeAt(int kind, int kinds) {
        offset = kind;
        stride = kinds;
    }

    final int row(int index) {
        return index * stride + offset;
    }

    final boolean owns(int row) {
        return row % stride == offset;
    }

    /** Per time unit, for the row of a sailing's call and the leg that leaves it; infinite if it has none. */
    double limit(Sailing sailing, int call) {
        return Double.POSITIVE_INFINITY;
    }

    /** Per time unit; infinite for a row that is not in use. */
    double limit(LegGraph graph, int index) {
        return graph.isOwn(index) ? limit(graph.sailing(index), graph.call[index]) : Double.POSITIVE_INFINITY;
    }

    /** What the row of a sailing's call adds to the Lagrangian bound, at a price above 0. */
    double value(Sailing sailing, int call, double price) {
        return price * limit(sailing, call);
    }

    /** Why cargo is left behind if these rows are what it cannot pay for. */
    abstract CargoFigures.Reason reason();

    /** Whether a row must be met exactly, so that its price may have either sign. */
    boolean isEquation() {
        return false;
    }

    /** For staying aboard on a leg. No coefficient may be below 0. */
    void onLeg(LegGraph graph, int leg, CargoKind kind, Terms terms) {}

    /** For a lift on or off at a call. No coefficient may be below 0. */
    void onLift(LegGraph graph, int call, Terms terms) {}

    /** For the whole way. */
    void onTrip(int commodity, int origin, int destination, Terms terms) {}
}
