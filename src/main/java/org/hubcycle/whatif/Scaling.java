package org.hubcycle.whatif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/**
 * One kind of figure to multiply, everywhere or only in a part of the network or trade. The parts combine: a route and
 * a material mean that material on that route. In a trade a route stands for its ports, its legs and the cargo between
 * its ports, and a port for the cargo and the distances that begin or end there.
 *
 * @param cargo the id of a trade's cargo, or for one without, the ids of its ports as in NLRTM-IEDUB
 */
public record Scaling(
        Figure figure,
        @Nullable String route,
        @Nullable String port,
        @Nullable String material,
        @Nullable String cargo) {

    /** What can be scaled. */
    public enum Figure {
        DEMAND,
        CALL_COSTS,
        /** At ports and at the hub; not the cost of cargo aboard. */
        HOLDING_COSTS,
        /** With a fleet, distances and port times. A port stands for the legs that its stops list. */
        SAILING_TIMES,
        FUEL_PRICE,
        /** Only for a trade. */
        CARBON_PRICE,
        CHARTER_RATES,
        /** Only for a trade. */
        REVENUE;

        /** The name used on the command line. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** With no cargo named. */
    public Scaling(Figure figure, @Nullable String route, @Nullable String port, @Nullable String material) {
        this(figure, route, port, material, null);
    }

    /** The whole network or trade. */
    public static Scaling of(Figure figure) {
        return new Scaling(figure, null, null, null);
    }

    /** Such as "demand for rubber at Kobe". */
    public String describe() {
        return figure.key().replace('-', ' ')
                + (material == null ? "" : " for " + material)
                + (cargo == null ? "" : " for " + cargo)
                + (port == null ? "" : " at " + port)
                + (route == null ? "" : " on " + route);
    }

    /**
     * A copy of the network with these figures multiplied.
     *
     * @throws InvalidInputException if the network has no such part
     */
    public Network apply(Network network, double factor) {
        check(network);
        Fleet fleet = network.fleet();
        boolean atHub = port == null || port.equals(network.hub().port());
        return new Network(
                network.name(),
                network.description(),
                network.timeUnit(),
                network.materials(),
                atHub && route == null ? scale(network.hub(), factor, network) : network.hub(),
                network.routes().stream()
                        .map(old -> route == null || route.equals(old.id()) ? scale(old, factor, atHub, network) : old)
                        .toList(),
                fleet == null ? null : scale(fleet, factor),
                network.basePeriod(),
                network.transferTime());
    }

    /**
     * A copy of the trade with these figures multiplied.
     *
     * @throws InvalidInputException if the trade has no such part
     */
    public Trade apply(Trade trade, double factor) {
        return new TradeScaling(this, trade, factor).apply();
    }

    Operation applyTo(Operation operation, double factor) {
        return operation instanceof Trade trade ? apply(trade, factor) : apply((Network) operation, factor);
    }

    Fleet scale(Fleet old, double factor) {
        return new Fleet(
                figure != Figure.CHARTER_RATES
                        ? old.classes()
                        : old.classes().stream()
                                .map(ship -> ship.toBuilder()
                                        .charterPerDay(ship.charterPerDay() * factor)
                                        .build())
                                .toList(),
                figure == Figure.FUEL_PRICE ? old.fuelPrice() * factor : old.fuelPrice());
    }

    /** What makes no sense in either kind of file. */
    void checkScope(List<Fault> faults) {
        String goods = material != null ? material : cargo;
        String kind = material != null ? "material" : "cargo";
        if (figure == Figure.FUEL_PRICE || figure == Figure.CARBON_PRICE || figure == Figure.CHARTER_RATES) {
            if (route != null || port != null || goods != null) {
                faults.add(refusal("is the same for every route, port and cargo", "Name none of them."));
            }
        } else if (goods != null && (figure == Figure.CALL_COSTS || figure == Figure.SAILING_TIMES)) {
            faults.add(Fault.of(
                    Field.of(kind),
                    goods,
                    figure.key() + " do not differ by " + kind,
                    "Name a route or a port instead."));
        }
    }

    private Fault refusal(String problem, String fix) {
        return Fault.of(Field.of("scale"), figure.key(), problem, fix);
    }

    private void check(Network network) {
        List<Fault> faults = new ArrayList<>();
        known("route", route, network.routes().stream().map(Route::id), "network", faults);
        known(
                "port",
                port,
                Stream.concat(
                                Stream.of(network.hub()),
                                network.routes().stream()
                                        .flatMap(each -> each.stops().stream())
                                        .map(Stop::place))
                        .map(Place::port),
                "network",
                faults);
        known("material", material, network.materials().stream().map(Material::id), "network", faults);
        checkScope(faults);
        if (cargo != null) {
            faults.add(
                    Fault.of(Field.of("cargo"), cargo, "a hub network has no cargo rows", "Name a material instead."));
        }
        if (figure == Figure.CARBON_PRICE || figure == Figure.REVENUE) {
            faults.add(refusal(
                    "is a figure of a trade, and this is a hub network",
                    figure == Figure.REVENUE
                            ? "Scale its demand, or write it as a trade."
                            : "Count carbon in its fuelPrice, and scale that."));
        } else if (network.fleet() == null && (figure == Figure.FUEL_PRICE || figure == Figure.CHARTER_RATES)) {
            faults.add(refusal(
                    "needs a fleet, and this network has no vesselClasses", "Add them, or scale another figure."));
        }
        InvalidInputException.throwIfAny(faults);
    }

    static void known(String kind, @Nullable String name, Stream<String> all, String file, List<Fault> faults) {
        List<String> names = all.distinct().toList();
        if (name != null && !names.contains(name)) {
            faults.add(Fault.of(Field.of(kind), name, "is not in the " + file, Words.suggest(name, names)));
        }
    }

    private Route scale(Route old, double factor, boolean atHub, Network network) {
        double calls = atHub && figure == Figure.CALL_COSTS ? factor : 1;
        double times = atHub && figure == Figure.SAILING_TIMES ? factor : 1;
        return old.toBuilder()
                .hubCallCost(old.hubCallCost() * calls)
                .hubCallCostPerCapacity(old.hubCallCostPerCapacity() * calls)
                .returnTime(times(old.returnTime(), times))
                .returnDistance(times(old.returnDistance(), times))
                .stops(old.stops().stream()
                        .map(stop ->
                                port == null || port.equals(stop.place().port()) ? scale(stop, factor, network) : stop)
                        .toList())
                .build();
    }

    private Stop scale(Stop old, double factor, Network network) {
        double calls = figure == Figure.CALL_COSTS ? factor : 1;
        double times = figure == Figure.SAILING_TIMES ? factor : 1;
        return new Stop(
                scale(old.place(), factor, network),
                old.callCost() * calls,
                times(old.sailingTime(), times),
                times(old.distance(), times),
                old.callCostPerCapacity() * calls,
                old.distanceEstimated());
    }

    private Place scale(Place old, double factor, Network network) {
        return switch (figure) {
            case DEMAND -> old.toBuilder().demand(scale(old.demand(), factor)).build();
            case HOLDING_COSTS ->
                old.toBuilder()
                        .holdingCost(scale(old.holdingCost(), factor, network))
                        .build();
            case SAILING_TIMES ->
                old.toBuilder().portTime(old.portTime() * factor).build();
            default -> old;
        };
    }

    private Rates scale(Rates old, double factor, Network network) {
        Double flat = old.flat();
        if (flat != null && material == null) {
            return Rates.of(flat * factor);
        }
        Map<String, Double> rates = new LinkedHashMap<>(old.byMaterial());
        if (flat != null) {
            network.materials().forEach(each -> rates.put(each.id(), flat));
        }
        return Rates.of(scale(rates, factor));
    }

    private Map<String, Double> scale(Map<String, Double> old, double factor) {
        Map<String, Double> scaled = new LinkedHashMap<>(old);
        scaled.replaceAll((id, amount) -> material == null || material.equals(id) ? amount * factor : amount);
        return scaled;
    }

    static @Nullable Double times(@Nullable Double value, double factor) {
        return value == null ? null : value * factor;
    }
}
