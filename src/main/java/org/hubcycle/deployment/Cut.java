package org.hubcycle.deployment;

import java.util.Arrays;
import org.hubcycle.cost.trade.Sailing;

/**
 * A bound on the score of every choice of options: a constant, and a term for each route's option.
 *
 * <p>Choices must also fit the fleet. A price on each ship takes that into the bound (Lagrangian relaxation).
 */
final class Cut {
    /** The bound if each route takes its best option. */
    final double best;
    /** By route and option: how much less it is with that one. */
    final double[][] regret;

    /** Keeps the arrays of terms, and overwrites them. */
    Cut(double constant, double[][] terms) {
        double sum = constant;
        for (double[] route : terms) {
            double most = Arrays.stream(route).max().orElseThrow();
            Arrays.setAll(route, option -> most - route[option]);
            sum += most;
        }
        best = sum;
        regret = terms;
    }

    /** For all choices that begin with these options. */
    double bound(int[] options, int decided) {
        double bound = best;
        for (int route = 0; route < decided; route++) {
            bound -= regret[route][options[route]];
        }
        return bound;
    }

    /** The options of the greatest bound. */
    int[] bestOptions() {
        int[] options = new int[regret.length];
        for (int route = 0; route < options.length; route++) {
            while (regret[route][options[route]] > 0) {
                options[route]++;
            }
        }
        return options;
    }

    /** The weighted mean of two bounds is a bound too. */
    Cut mixedWith(Cut other, double share) {
        double[][] terms = new double[regret.length][];
        for (int route = 0; route < terms.length; route++) {
            terms[route] = new double[regret[route].length];
            for (int option = 0; option < terms[route].length; option++) {
                terms[route][option] = -(1 - share) * regret[route][option] - share * other.regret[route][option];
            }
        }
        return new Cut((1 - share) * best + share * other.best, terms);
    }

    /** With each ship charged at its class's price, and the whole fleet refunded; at a price below 0, the owned ships. */
    Cut withShipPrices(FleetOptions fleet, double[] prices) {
        double refund = 0;
        for (int vesselClass = 0; vesselClass < prices.length; vesselClass++) {
            int ships = prices[vesselClass] < 0
                    ? fleet.model().rates().classes[vesselClass].owned()
                    : fleet.available(vesselClass);
            refund += prices[vesselClass] * ships;
        }
        double[][] terms = new double[regret.length][];
        for (int route = 0; route < terms.length; route++) {
            terms[route] = new double[regret[route].length];
            for (int option = 0; option < terms[route].length; option++) {
                Sailing sailing = fleet.sailing(route, option);
                terms[route][option] = -regret[route][option] - prices[sailing.vesselClass()] * sailing.vessels();
            }
        }
        return new Cut(best + refund, terms);
    }
}
