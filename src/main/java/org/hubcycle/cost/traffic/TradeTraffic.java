package org.hubcycle.cost.traffic;

import java.util.List;
import java.util.function.Consumer;
import org.hubcycle.network.trade.Trade;

/** A trade as traffic, once its cargo has been given ways. */
public record TradeTraffic(
        Trade operation,
        List<Cycle> cycles,
        List<Chain> chains,
        double penalties,
        List<BoughtRide> boughtRides,
        List<OtherMeans> otherMeans)
        implements Traffic {
    /** The trade's prices alone. */
    public static TradeTraffic empty(Trade trade) {
        return new TradeTraffic(trade, List.of(), List.of(), 0, List.of(), List.of());
    }

    @Override
    public void forEachChain(Consumer<Chain> visitor) {
        chains.forEach(visitor);
    }

    @Override
    public double carbonCostOfFuel() {
        return operation.carbonPrice() * operation.co2PerTonOfFuel();
    }

    @Override
    public boolean asksForTimes() {
        return true;
    }

    @Override
    public double transferTime() {
        return operation.rules().transferTime();
    }
}
