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

    private final FleetOptions fleet;

    interface Terms {
        double of(int route, int option);
    }

    Cut(FleetOptions fleet, double constant, Terms terms) {
        this.fleet = fleet;
        regret = new double[fleet.size()][];
        double sum = constant;
        for (int route = 0; route < regret.length; route++) {
            int own = route;
            double[] values = new double[fleet.count(route)];
            Arrays.setAll(values, option -> terms.of(own, option));
            double most = Arrays.stream(values).max().orElseThrow();
            Arrays.setAll(values, option -> most - values[option]);
            regret[route] = values;
            sum += most;
        }
        best = sum;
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
        return new Cut(
                fleet,
                (1 - share) * best + share * other.best,
                (route, option) -> -(1 - share) * regret[route][option] - share * other.regret[route][option]);
    }

    /** With each ship charged at its class's price, and the whole fleet refunded; at a price below 0, the owned ships. */
    Cut withShipPrices(double[] prices) {
        double refund = 0;
        for (int vesselClass = 0; vesselClass < prices.length; vesselClass++) {
            int ships = prices[vesselClass] < 0
                    ? fleet.model().rates().classes[vesselClass].owned()
                    : fleet.available(vesselClass);
            refund += prices[vesselClass] * ships;
        }
        return new Cut(fleet, best + refund, (route, option) -> {
            Sailing sailing = fleet.sailing(route, option);
            return -regret[route][option] - prices[sailing.vesselClass()] * sailing.vessels();
        });
    }
}
