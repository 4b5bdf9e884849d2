package org.hubcycle.solver.timefold;

import java.util.Arrays;
import org.hubcycle.cost.HubFormula;

/** The {@linkplain HubFormula#lag lag} between any two rungs of the menus, from a table: common divisors are slow. */
final class Lags {
    /** With more distinct multipliers the table would outgrow the caches. */
    private static final int MOST_COLUMNS = 1024;

    /** By rung of all routes. */
    private final long[] multipliers;

    private final int[] column;
    /** Empty if there are too many columns. */
    private final double[][] table;

    Lags(Menu[] menus) {
        multipliers = Arrays.stream(menus)
                .flatMapToLong(menu -> Arrays.stream(menu.multipliers))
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

    double between(int rung, int other) {
        return table.length > 0
                ? table[column[rung]][column[other]]
                : HubFormula.lag(multipliers[rung], multipliers[other]);
    }
}
