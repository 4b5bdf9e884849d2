package org.hubcycle.benchmark;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.CanalDelay;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.SlotOffer;
import org.hubcycle.network.trade.Trade;

/** Gives a LINERLIB trade weights, plugs, owned ships, canal delays, slots and contract cargo. The figures are made up. */
final class EveryFeature {
    /** Tons an FFE, a little over what a ship can take in every slot. */
    private static final double[] WEIGHTS = {14, 20, 26};

    private static final double TONS_A_SLOT = 19;
    private static final double REEFER_SHARE = 0.1;
    private static final double SUBLET_SHARE = 0.7;
    /** Of the cargo's revenue. */
    private static final double SLOT_PRICE = 0.7;

    private static final int SLOT_OFFERS = 6;

    private EveryFeature() {}

    static Trade in(Trade trade) {
        Random random = new Random(1);
        List<Cargo> largest = trade.cargo().stream()
                .sorted(Comparator.comparingDouble(Cargo::volume).reversed())
                .limit(SLOT_OFFERS)
                .toList();
        return trade.toBuilder()
                .cargo(trade.cargo().stream()
                        .map(row -> row.toBuilder()
                                .weight(WEIGHTS[random.nextInt(WEIGHTS.length)])
                                .reefer(random.nextDouble() < REEFER_SHARE && !largest.contains(row))
                                .mustCarry(row.equals(largest.get(largest.size() - 1)))
                                .build())
                        .toList())
                .fleet(new Fleet(
                        trade.fleet().classes().stream().map(EveryFeature::in).toList(),
                        trade.fleet().fuelPrice()))
                .canals(trade.distances().stream()
                        .flatMap(distance -> distance.canals().stream())
                        .distinct()
                        .map(canal -> new CanalDelay(canal, trade.timeUnit().fromDays(0.5)))
                        .toList())
                .slots(largest.stream()
                        .map(row -> new SlotOffer(
                                row.from(),
                                row.to(),
                                SLOT_PRICE * Objects.requireNonNullElse(row.revenue(), 0.0),
                                row.volume() / 4,
                                null,
                                null))
                        .toList())
                .build();
    }

    private static VesselClass in(VesselClass ship) {
        return ship.toBuilder()
                .deadweight(TONS_A_SLOT * ship.capacity())
                .plugs(REEFER_SHARE * ship.capacity())
                .owned(Objects.requireNonNullElse(ship.available(), 0) / 2)
                .subletPerDay(SUBLET_SHARE * ship.charterPerDay())
                .build();
    }
}
