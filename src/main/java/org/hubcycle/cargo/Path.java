package org.hubcycle.cargo;

import org.hubcycle.cargo.simplex.Column;

/** A column that carries cargo or empties: a chain of rides. Its set is its commodity. Immutable. */
final class Path extends Column {
    /** In order. */
    final int[] legs;
    /** Where in {@link #legs} each ride begins. */
    final int[] boardings;

    Path(int cargo, double profit, int[] rows, double[] coefficients, double scale, int[] legs, int[] boardings) {
        super(cargo, profit, rows, coefficients, scale);
        this.legs = legs;
        this.boardings = boardings;
    }

    int endOfRide(int ride) {
        return ride + 1 < boardings.length ? boardings[ride + 1] : legs.length;
    }
}
