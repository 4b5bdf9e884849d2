package org.hubcycle.deployment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cargo.PriceBound;
import org.hubcycle.cost.ship.FleetRates;
import org.hubcycle.cost.trade.Sailing;

/**
 * Benders cuts. The leg prices of any one solve bound the score of every choice of options, as a sum with a term for
 * each route. They price cargo at its quickest and with the least stock, so that they hold for all speeds and
 * intervals.
 */
final class Cuts {
    private static final int MOST = 400;
    private static final int MIXING_STEPS = 1500;

    private final FleetOptions fleet;
    private final PriceBound ideal;
    /** The latest and the most useful first. */
    private final List<Cut> cuts = new ArrayList<>();
    /** The cut or mixture of cuts with the least bound so far. */
    private Cut tightest;

    Cuts(FleetOptions fleet, CargoProgramme solved) {
        this.fleet = fleet;
        double shortest = fleet.routes().stream()
                .flatMap(route -> route.sailings().stream())
                .mapToDouble(Sailing::interval)
                .min()
                .orElse(1);
        ideal = new PriceBound(
                fleet.model(),
                fleet.routes().stream()
                        .map(route -> Collections.max(route.sailings(), Comparator.comparingDouble(Sailing::fullSpeed))
                                .atItsQuickest(shortest, route.sailings()))
                        .toArray(Sailing[]::new));
        tightest = cut(solved);
        cuts.add(tightest);
    }

    void add(CargoProgramme solved) {
        Cut cut = cut(solved);
        tightest = cut.best < tightest.best ? cut : tightest;
        cuts.add(0, cut);
        if (cuts.size() > MOST) {
            cuts.remove(MOST);
        }
    }

    private Cut cut(CargoProgramme solved) {
        double cargo = ideal.takePrices(solved) + fleet.mostSubletGain();
        return new Cut(fleet, cargo, (route, option) -> {
            Sailing sailing = fleet.sailing(route, option);
            return ideal.routeValue(route, sailing) - sailing.cost();
        });
    }

    /** No choice that fits the fleet scores more than its best. */
    Cut tightest() {
        return tightest;
    }

    /**
     * Mixes the cuts into a tighter one by fictitious play (Brown, 1951): the options that do best on the mixture so
     * far bring in the cut that rates them worst. Prices on ships follow by subgradient steps.
     *
     * @param known the score of some choice
     */
    void tighten(double known, BooleanSupplier stop) {
        Cut[] all = cuts.toArray(Cut[]::new);
        double[] ratings = new double[all.length];
        double[] prices = new double[fleet.model().classCount()];
        Cut mixture = all[0];
        for (int step = 1; step <= MIXING_STEPS && tightest.best > known && !stop.getAsBoolean(); step++) {
            Cut priced = mixture.withShipPrices(prices);
            tightest = priced.best < tightest.best ? priced : tightest;
            int[] options = priced.bestOptions();
            reprice(prices, fleet.inUse(options, options.length), (priced.best - known) / Math.sqrt(step));
            int worst = 0;
            for (int cut = 0; cut < all.length; cut++) {
                ratings[cut] += step * all[cut].bound(options, options.length);
                worst = ratings[cut] < ratings[worst] ? cut : worst;
            }
            mixture = mixture.mixedWith(all[worst], 2.0 / (step + 2));
        }
    }

    /** Polyak's step, to lower the bound by this much. A price below 0 rewards the use of an owned ship. */
    private void reprice(double[] prices, long[] used, double fall) {
        FleetRates rates = fleet.model().rates();
        double[] gradient = new double[prices.length];
        double norm = 0;
        for (int index = 0; index < prices.length; index++) {
            long shortage = used[index] - fleet.available(index);
            long idle = rates.classes[index].owned() - used[index];
            boolean rewarded = prices[index] < 0 || (prices[index] == 0 && idle > 0);
            gradient[index] = (double) (rewarded ? -idle : prices[index] > 0 || shortage > 0 ? shortage : 0);
            gradient[index] = gradient[index] < 0 && prices[index] <= leastPrice(index) ? 0 : gradient[index];
            norm += gradient[index] * gradient[index];
        }
        for (int index = 0; index < prices.length && norm > 0; index++) {
            double price = prices[index] + fall * gradient[index] / norm;
            prices[index] = price * prices[index] < 0 ? 0 : Math.max(leastPrice(index), price);
        }
    }

    private double leastPrice(int vesselClass) {
        return -Math.max(0, fleet.model().rates().idleCost(vesselClass));
    }

    /** Whether some cut rules out this score for every choice that begins with these options and fits the fleet. */
    boolean rulesOut(int[] options, int decided, double score) {
        if (tightest.bound(options, decided) <= score) {
            return true;
        }
        double idle = fleet.leastIdleCost(options, decided);
        for (int index = 0; index < cuts.size(); index++) {
            if (cuts.get(index).bound(options, decided) - idle <= score) {
                Collections.swap(cuts, index, index / 2);
                return true;
            }
        }
        return false;
    }
}
