package org.hubcycle.whatif;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.CanalDelay;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.SlotOffer;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.whatif.Scaling.Figure;
import org.jspecify.annotations.Nullable;

/**
 * Copies a hub network or a trade, and multiplies the figures that a {@link Scaling} names.
 *
 * @param port the id of the port in scope
 * @param calls those of the route in scope, if it is a trade's: cargo is not tied to routes, so they stand for it
 */
record Scaler(Scaling scaling, double factor, @Nullable String port, List<String> calls) {
    static String name(Cargo cargo) {
        return Objects.requireNonNullElse(cargo.id(), cargo.from() + "-" + cargo.to());
    }

    Network network(Network old) {
        Fleet fleet = old.fleet();
        boolean atHub = isAt(old.hub().port());
        return new Network(
                old.name(),
                old.description(),
                old.timeUnit(),
                old.materials(),
                atHub && scaling.route() == null ? place(old.hub(), old) : old.hub(),
                each(old.routes(), route -> covers(scaling.route(), route.id()), route -> route(route, old)),
                fleet == null ? null : fleet(fleet),
                old.basePeriod(),
                old.transferTime());
    }

    Trade trade(Trade old) {
        return old.toBuilder()
                .fleet(fleet(old.fleet()))
                .carbonPrice(old.carbonPrice() * by(Figure.CARBON_PRICE))
                .ports(each(old.ports(), each -> isAt(each.id()), this::port))
                .cargo(each(old.cargo(), this::isInScope, this::cargo))
                .distances(each(old.distances(), this::isInScope, this::distance))
                .routes(old.routes().stream().map(this::withStays).toList())
                .canals(each(old.canals(), canal -> port == null && calls.isEmpty(), this::canal))
                .slots(each(
                        old.slots(),
                        offer -> (calls.isEmpty() || scaling.figure() == Figure.SLOT_PRICES)
                                && isAt(offer.from(), offer.to()),
                        this::slots))
                .build();
    }

    /** Stated stays change with the ports' times, which they may not fall below. */
    private TradeRoute withStays(TradeRoute old) {
        List<Double> stays = IntStream.range(0, old.stays().size())
                .mapToObj(call -> old.stays().get(call) * (isAt(old.calls().get(call)) ? by(Figure.SAILING_TIMES) : 1))
                .toList();
        return old.toBuilder().stays(stays).build();
    }

    private CanalDelay canal(CanalDelay old) {
        return new CanalDelay(old.id(), old.delay() * by(Figure.SAILING_TIMES));
    }

    private SlotOffer slots(SlotOffer old) {
        return new SlotOffer(
                old.from(),
                old.to(),
                old.price() * by(Figure.SLOT_PRICES),
                old.capacity(),
                times(old.transitTime(), Figure.SAILING_TIMES),
                old.interval());
    }

    private Fleet fleet(Fleet old) {
        List<VesselClass> classes = old.classes().stream()
                .map(ship -> ship.toBuilder()
                        .charterPerDay(ship.charterPerDay() * by(Figure.CHARTER_RATES))
                        .subletPerDay(ship.subletPerDay() * by(Figure.CHARTER_RATES))
                        .build())
                .toList();
        return new Fleet(classes, old.fuelPrice() * by(Figure.FUEL_PRICE));
    }

    private Route route(Route old, Network network) {
        Route.Builder scaled = old.toBuilder()
                .stops(each(old.stops(), stop -> isAt(stop.place().port()), stop -> stop(stop, network)));
        if (isAt(network.hub().port())) {
            scaled.hubCallCost(old.hubCallCost() * by(Figure.CALL_COSTS))
                    .hubCallCostPerCapacity(old.hubCallCostPerCapacity() * by(Figure.CALL_COSTS))
                    .returnTime(times(old.returnTime(), Figure.SAILING_TIMES))
                    .returnDistance(times(old.returnDistance(), Figure.SAILING_TIMES));
        }
        return scaled.build();
    }

    private Stop stop(Stop old, Network network) {
        return new Stop(
                place(old.place(), network),
                old.callCost() * by(Figure.CALL_COSTS),
                times(old.sailingTime(), Figure.SAILING_TIMES),
                times(old.distance(), Figure.SAILING_TIMES),
                old.callCostPerCapacity() * by(Figure.CALL_COSTS),
                old.distanceEstimated());
    }

    private Place place(Place old, Network network) {
        return old.toBuilder()
                .demand(byMaterial(old.demand(), Figure.DEMAND))
                .holdingCost(holdingCost(old.holdingCost(), network))
                .portTime(old.portTime() * by(Figure.SAILING_TIMES))
                .build();
    }

    private Rates holdingCost(Rates old, Network network) {
        Double flat = old.flat();
        if (flat != null && (scaling.material() == null || scaling.figure() != Figure.HOLDING_COSTS)) {
            return Rates.of(flat * by(Figure.HOLDING_COSTS));
        }
        Map<String, Double> rates = new LinkedHashMap<>(old.byMaterial());
        if (flat != null) {
            network.materials().forEach(each -> rates.put(each.id(), flat));
        }
        return Rates.of(byMaterial(rates, Figure.HOLDING_COSTS));
    }

    private Map<String, Double> byMaterial(Map<String, Double> old, Figure figure) {
        Map<String, Double> scaled = new LinkedHashMap<>(old);
        scaled.replaceAll((id, amount) -> covers(scaling.material(), id) ? amount * by(figure) : amount);
        return scaled;
    }

    private Port port(Port old) {
        Double rate = old.handlingRate();
        double slower = by(Figure.SAILING_TIMES);
        return old.toBuilder()
                .handlingRate(rate == null || slower == 0 ? null : rate * by(Figure.HANDLING_RATES) / slower)
                .callCost(old.callCost() * by(Figure.CALL_COSTS))
                .callCostPerCapacity(old.callCostPerCapacity() * by(Figure.CALL_COSTS))
                .holdingCost(old.holdingCost() * by(Figure.HOLDING_COSTS))
                .portTime(old.portTime() * by(Figure.SAILING_TIMES))
                .build();
    }

    private Cargo cargo(Cargo old) {
        return old.toBuilder()
                .volume(old.volume() * by(Figure.DEMAND))
                .weight(old.weight() * by(Figure.WEIGHTS))
                .revenue(times(old.revenue(), Figure.REVENUE))
                .build();
    }

    private Distance distance(Distance old) {
        double miles = old.miles() * by(Figure.SAILING_TIMES);
        return new Distance(old.from(), old.to(), miles, old.canals(), old.draft(), old.estimated());
    }

    private boolean isInScope(Cargo cargo) {
        return covers(scaling.cargo(), name(cargo)) && isAt(cargo.from(), cargo.to());
    }

    private boolean isInScope(Distance way) {
        boolean sailed = calls.isEmpty()
                || IntStream.range(0, calls.size())
                        .mapToObj(call -> List.of(calls.get(call), calls.get((call + 1) % calls.size())))
                        .anyMatch(leg -> leg.contains(way.from()) && leg.contains(way.to()));
        return sailed && isAt(way.from(), way.to());
    }

    /** Whether one of these is the port in scope, and all are among the calls. */
    private boolean isAt(String... ports) {
        return (port == null || List.of(ports).contains(port))
                && (calls.isEmpty() || calls.containsAll(List.of(ports)));
    }

    private static boolean covers(@Nullable String scope, String id) {
        return scope == null || scope.equals(id);
    }

    /** What figures of this kind are multiplied by. */
    private double by(Figure figure) {
        return figure == scaling.figure() ? factor : 1;
    }

    private @Nullable Double times(@Nullable Double value, Figure figure) {
        return value == null ? null : value * by(figure);
    }

    private static <T> List<T> each(List<T> items, Predicate<T> inScope, UnaryOperator<T> scale) {
        return items.stream()
                .map(item -> inScope.test(item) ? scale.apply(item) : item)
                .toList();
    }
}
