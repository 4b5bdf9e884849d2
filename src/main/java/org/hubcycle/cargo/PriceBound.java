package org.hubcycle.cargo;

import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;

/**
 * The Lagrangian bound. At any leg prices of 0 or more, no flow is worth more than all slots at those prices, plus what
 * each unit nets on its best way. Not thread-safe.
 */
public final class PriceBound {
    private final Legs legs;
    private final CheapestWays cheapest;

    PriceBound(Legs legs, CheapestWays cheapest) {
        this.legs = legs;
        this.cheapest = cheapest;
    }

    public static PriceBound of(TradeModel model, Sailing[] sailings) {
        return new PriceBound(new Legs(model).changedTo(sailings), new CheapestWays(model));
    }

    /** What the cargo nets at the prices of a programme with the same calls: the bound without the slots. */
    public double cargoValue(CargoProgramme priced) {
        double[] prices = new double[legs.count];
        for (int row : legs.departures) {
            prices[row] = priced.price(legs.route[row], legs.call[row]);
        }
        return cargoValue(prices);
    }

    double at(double[] prices) {
        double bound = cargoValue(prices);
        for (int row : legs.departures) {
            bound += prices[row] * legs.capacity[row];
        }
        return bound;
    }

    private double cargoValue(double[] prices) {
        TradeModel model = legs.model;
        cheapest.setPrices(legs, prices);
        double value = 0;
        for (int cargo = 0; cargo < model.cargoCount(); cargo++) {
            value += model.volume(cargo) * cheapest.bestNet(cargo, prices);
        }
        return value;
    }
}
