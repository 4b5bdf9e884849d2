package org.hubcycle.cost.timing;

/**
 * A change of ship from one call to another at the same port. Cargo changes hands as a ship leaves.
 *
 * @param period the greatest common divisor of the two intervals
 * @param least the least transfer time
 */
public record Connection(int from, int to, int period, int least) {
    /**
     * What each unit waits beyond the least transfer time and the stock that two intervals cause: (b - a - m) mod g.
     */
    public int waiting(int[] times) {
        return waiting(times[to] - times[from], least, period);
    }

    /** Likewise for two departures that lie so many minutes apart. */
    public static int waiting(int apart, int least, int period) {
        return Math.floorMod(apart - least, period);
    }

    /** If the ships meet: the least transfer time, and then the wait for the last sailing that two intervals can cause. */
    public static double longestWait(double least, double outbound, double period) {
        return least + (outbound - period);
    }
}
