package org.hubcycle.testing;

import java.util.stream.LongStream;
import org.hubcycle.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The optimum by trying every vector of multipliers on the {@link Reference} model. Infinite where none is feasible.
 */
public final class BruteForce {
    private static final double SLACK = 1 + 1e-9;

    private final Reference model;
    private final long[] choices;
    private final @Nullable Double fixedBase;
    private final long[] multipliers;

    private BruteForce(Network network, long[] choices, @Nullable Double fixedBase) {
        this.model = new Reference(network);
        this.choices = choices;
        this.fixedBase = fixedBase;
        multipliers = new long[network.routes().size()];
    }

    /** Over the multipliers 1, 2, 4 and so on, {@code levels} of them. */
    public static double powersOfTwo(Network network, int levels, @Nullable Double fixedBase) {
        return new BruteForce(
                        network,
                        LongStream.range(0, levels).map(level -> 1L << level).toArray(),
                        fixedBase)
                .best(0);
    }

    public static double wholeMultiples(Network network, int most, double base) {
        return new BruteForce(network, LongStream.rangeClosed(1, most).toArray(), base).best(0);
    }

    private double best(int route) {
        if (route == multipliers.length) {
            return price();
        }
        double best = Double.POSITIVE_INFINITY;
        for (long choice : choices) {
            multipliers[route] = choice;
            best = Math.min(best, best(route + 1));
        }
        return best;
    }

    private double price() {
        double least = 0;
        double most = Double.POSITIVE_INFINITY;
        double perVoyage = 0;
        long smallest = Long.MAX_VALUE;
        for (int r = 0; r < multipliers.length; r++) {
            least = Math.max(least, model.shortest[r] / multipliers[r]);
            most = Math.min(most, model.longest[r] / multipliers[r]);
            perVoyage += model.perVoyage[r] / multipliers[r];
            smallest = Math.min(smallest, multipliers[r]);
        }
        if (fixedBase == null && smallest > 1) {
            return Double.POSITIVE_INFINITY;
        }
        double base = fixedBase != null
                ? fixedBase
                : Math.max(
                        least,
                        Math.min(most, perVoyage == 0 ? 0 : Math.sqrt(perVoyage / model.slopeOf(multipliers, true))));
        return least <= base * SLACK && base <= most * SLACK ? model.cost(multipliers, base) : Double.POSITIVE_INFINITY;
    }
}
