package org.hubcycle.design;

/**
 * Learns how often each kind of change passes the estimate, so that kinds which seldom do are mostly skipped. A kind
 * is defined by what costs nothing to know: how many routes and calls change, and how much the cargo would have to gain.
 */
final class SuccessRates {
    /** A kind that succeeds this often is always tried, and a rarer one in proportion. */
    private static final double GOOD_RATE = 0.02;
    /** No kind is given up, since the rates change as a search goes on. */
    private static final double LEAST_SHARE = 0.04;

    private static final double MEMORY = 2000;
    private static final int OCTAVES = 8;
    private static final int MOST_CALLS = 2;

    private static final int KINDS = 3 * 3 * (2 * MOST_CALLS + 1) * (2 * OCTAVES + 1);

    private final double[] tried = new double[KINDS];
    private final double[] succeeded = new double[KINDS];
    private final double[] credit = new double[KINDS];

    /**
     * The kind of a change.
     *
     * @param capacity what the routes gain in capacity, of which only the sign counts
     * @param gain in ships' worth
     */
    static int kind(int routes, int addedCalls, double capacity, double gain) {
        int octave = (int) Math.signum(gain) * Math.max(0, Math.min(OCTAVES, Math.getExponent(gain) + OCTAVES - 1));
        int kind = 3 * (Math.min(routes, 3) - 1) + (int) Math.signum(capacity) + 1;
        kind = kind * (2 * MOST_CALLS + 1) + Math.max(-MOST_CALLS, Math.min(MOST_CALLS, addedCalls)) + MOST_CALLS;
        return kind * (2 * OCTAVES + 1) + octave + OCTAVES;
    }

    /** Whether to try this change. If so, it counts as a failure until {@link #succeed} says otherwise. */
    boolean tries(int kind) {
        credit[kind] += Math.max(LEAST_SHARE, Math.min(1, (succeeded[kind] + 1) / (tried[kind] + 1) / GOOD_RATE));
        if (credit[kind] < 1) {
            return false;
        }
        credit[kind]--;
        if (++tried[kind] > MEMORY) {
            tried[kind] /= 2;
            succeeded[kind] /= 2;
        }
        return true;
    }

    void succeed(int kind) {
        succeeded[kind]++;
    }
}
