package org.hubcycle.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.calendar.RouteTiming;
import org.hubcycle.network.trade.CanalDelay;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.SlotOffer;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.testing.RandomTrades.Feature;

/**
 * Adds the {@linkplain RandomTrades#VOYAGES features of a voyage} to a seeded trade, with figures that often bind. Each
 * has its own random numbers, so that a trade can be compared with itself less one feature.
 */
final class VoyageDraws {
    private static final double HOUR = 1.0 / 168;
    private static final double[] TONS = {8, 14, 22};

    private final long seed;
    private final Set<Feature> features;
    private SplittableRandom random;

    VoyageDraws(long seed, Set<Feature> features) {
        this.seed = seed;
        this.features = features;
        random = new SplittableRandom(seed);
    }

    Trade addTo(Trade plain) {
        Trade trade = plain;
        for (Feature feature : features.stream()
                .filter(RandomTrades.VOYAGES::contains)
                .sorted()
                .toList()) {
            random = new SplittableRandom(
                    new SplittableRandom(seed).nextLong() + feature.name().hashCode());
            trade = add(feature, trade).build();
        }
        return trade;
    }

    private Trade.Builder add(Feature feature, Trade trade) {
        Trade.Builder more = trade.toBuilder();
        return switch (feature) {
            case HANDLING_RATES -> more.ports(each(trade.ports(), this::withRate));
            case STATED_STAYS ->
                more.routes(each(trade.routes(), route -> random.nextBoolean() ? withStays(route, trade) : route));
            case DELAYS -> withDelays(trade);
            case WEIGHTS ->
                more.cargo(each(
                                trade.cargo(),
                                row -> row.toBuilder()
                                        .weight(TONS[random.nextInt(TONS.length)])
                                        .build()))
                        .fleet(eachClass(
                                trade,
                                ship -> ship.toBuilder()
                                        .deadweight(limit(ship.capacity() * (7 + random.nextInt(8))))
                                        .build()))
                        .rules(trade.rules().withEmptyWeight(2 * random.nextInt(3)));
            case PLUGS ->
                more.cargo(each(
                                trade.cargo(),
                                row -> row.toBuilder()
                                        .reefer(random.nextInt(4) == 0)
                                        .build()))
                        .fleet(eachClass(
                                trade,
                                ship -> ship.toBuilder()
                                        .plugs(limit(ship.capacity() / 20 * random.nextInt(5)))
                                        .build()));
            case EMPTIES ->
                more.rules(trade.rules().withReturnsEmpty(random.nextInt(3) > 0))
                        .cargo(each(
                                trade.cargo(),
                                row -> row.toBuilder()
                                        .returnsEmpty(random.nextBoolean() ? null : random.nextInt(4) > 0)
                                        .build()))
                        .ports(each(trade.ports(), this::withEmpties));
            case OWNED_SHIPS -> more.fleet(eachClass(trade, this::owned));
            case BOUGHT_SLOTS ->
                more.slots(Stream.generate(() -> offer(trade))
                        .limit(1 + random.nextInt(3))
                        .toList());
            case PAID_MUST_CARRY -> more.cargo(each(trade.cargo(), this::perhapsBinding));
            case BUFFERS ->
                more.routes(each(
                        trade.routes(),
                        route -> route.toBuilder()
                                .timing(new RouteTiming(6 * random.nextInt(5) * HOUR, List.of()))
                                .build()));
            default -> more;
        };
    }

    /** No transfer is free, since an hour in port may cost less than one of waiting, and lifts would then pay. */
    private Port withRate(Port port) {
        Double transfer = port.transferCost();
        return port.toBuilder()
                .handlingRate(limit(12 + random.nextInt(40)))
                .transferCost(transfer == null ? null : Math.max(5, transfer))
                .build();
    }

    private TradeRoute withStays(TradeRoute route, Trade trade) {
        return route.toBuilder()
                .stays(route.calls().stream()
                        .map(call -> trade.ports().get(trade.portIndex(call)).portTime() + random.nextInt(16) * HOUR)
                        .toList())
                .build();
    }

    private Trade.Builder withDelays(Trade trade) {
        String beyond = trade.ports().get(random.nextInt(trade.ports().size())).id();
        List<CanalDelay> delays = new ArrayList<>(List.of(new CanalDelay("strait", (2 + random.nextInt(12)) * HOUR)));
        if (trade.distances().stream().anyMatch(way -> way.canals().contains("cut"))) {
            delays.add(new CanalDelay("cut", (1 + random.nextInt(16)) * HOUR));
        }
        return trade.toBuilder()
                .canals(delays)
                .distances(each(
                        trade.distances(),
                        way -> way.from().equals(beyond) || way.to().equals(beyond)
                                ? new Distance(
                                        way.from(),
                                        way.to(),
                                        way.miles(),
                                        Stream.concat(way.canals().stream(), Stream.of("strait"))
                                                .toList(),
                                        way.draft())
                                : way))
                .fleet(eachClass(trade, ship -> {
                    Map<String, Double> fees = new HashMap<>(ship.canalFees());
                    fees.put("strait", 1000.0 * random.nextInt(3));
                    return ship.toBuilder().canalFees(fees).build();
                }));
    }

    private Port withEmpties(Port port) {
        return port.toBuilder()
                .emptyHandlingCost(limit(10 + random.nextInt(30)))
                .emptyCost(random.nextBoolean() ? null : 40.0 + random.nextInt(300))
                .build();
    }

    private VesselClass owned(VesselClass ship) {
        return ship.toBuilder()
                .owned(1 + random.nextInt(Objects.requireNonNull(ship.available())))
                .subletPerDay(ship.charterPerDay() / 4 * random.nextInt(4))
                .build();
    }

    private SlotOffer offer(Trade trade) {
        int count = trade.ports().size();
        int from = random.nextInt(count);
        int to = (from + 1 + random.nextInt(count - 1)) % count;
        return new SlotOffer(
                trade.ports().get(from).id(),
                trade.ports().get(to).id(),
                30 + random.nextInt(250),
                limit(20 + random.nextInt(150)),
                (1 + random.nextInt(5)) / 7.0,
                random.nextInt(4) == 0 ? 2.0 : null);
    }

    /** Its revenue is often too low for it to go by choice. */
    private Cargo perhapsBinding(Cargo row) {
        return row.revenue() == null || random.nextInt(5) > 0
                ? row
                : row.toBuilder()
                        .mustCarry(true)
                        .penalty(null)
                        .revenue(20.0 + random.nextInt(300))
                        .volume(Math.ceil(row.volume() / 3))
                        .build();
    }

    /** One in five is left out. */
    private Double limit(double figure) {
        return random.nextInt(5) == 0 ? null : figure;
    }

    private static Fleet eachClass(Trade trade, UnaryOperator<VesselClass> change) {
        return new Fleet(each(trade.fleet().classes(), change), trade.fleet().fuelPrice());
    }

    private static <T> List<T> each(List<T> items, UnaryOperator<T> change) {
        return items.stream().map(change).toList();
    }
}
