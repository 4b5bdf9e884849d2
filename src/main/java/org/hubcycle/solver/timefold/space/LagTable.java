package org.hubcycle.solver.timefold.space;

import java.util.Arrays;
import org.hubcycle.cost.HubFormula;

/** The {@linkplain HubFormula#lag lag} between any two rungs of the ranges, from a table: common divisors are slow. */
public final class LagTable {
    /** With more distinct multipliers the table would outgrow the caches. */
    private static final int MOST_COLUMNS = 1024;

    /** By rung of all routes. */
    private final long[] multipliers;

    private final int[] column;
    /** Empty if there are too many columns. */
    private final double[][] table;

    LagTable(ChoiceRange[] ranges) {
        multipliers = Arrays.stream(ranges)
                .flatMapToLong(range -> Arrays.stream(range.multipliers))
                .toArray();
        long[] distinct = Arrays.stream(multipliers).sorted().distinct().toArray();
        column = Arrays.stream(multipliers)
                .mapToInt(multiplier -> Arrays.binarySearch(distinct, multiplier))
                .toArray();
        table = new double[distinct.length <= MOST_COLUMNS ? distinct.length : 0][];
        Arrays.setAll(
                table,
                row -> Arrays.stream(distinct)
                        .mapToDouble(other -> HubFormula.lag(distinct[row], other))
                        .toArray());
    }

    public double between(int rung, int other) {
        return table.length > 0
                ? table[column[rung]][column[other]]
                : HubFormula.lag(multipliers[rung], multipliers[other]);
    }
}
