package org.hubcycle.whatif;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.trade.RouteRules;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Route;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.SlotOffer;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** The ways to ease one limit of a solved plan; none if the file does not set it. */
final class Reliefs {
    private static final double MORE = 1.1;

    private final Result best;
    private final Limit limit;
    private final List<Relief> found = new ArrayList<>();

    /**
     * One way to ease one limit.
     *
     * @param subject the id of a route or a vessel class
     * @param description such as "without it"
     */
    record Relief(String subject, Limit limit, String description, Supplier<Operation> eased) {}

    private Reliefs(Result best, Limit limit) {
        this.best = best;
        this.limit = limit;
    }

    /** For a route and for its class. */
    static List<Relief> of(Result best, int route, Limit limit) {
        Reliefs reliefs = new Reliefs(best, limit);
        if (best.operation() instanceof Trade trade) {
            reliefs.easeRoute(trade, route);
        } else {
            reliefs.easeRoute(best.network(), route);
        }
        String vesselClass = best.routes().get(route).vesselClass();
        if (vesselClass != null) {
            reliefs.easeClass(vesselClass);
        }
        return reliefs.found;
    }

    static List<Relief> ofFleetSize(Result best, String vesselClass) {
        Reliefs reliefs = new Reliefs(best, Limit.FLEET_SIZE);
        reliefs.easeClass(vesselClass);
        return reliefs.found;
    }

    /** For the stays that a trade fixes and the slots that it is offered, where they hold cargo back. */
    static List<Relief> ofStaysAndSlots(Result best) {
        Reliefs reliefs = new Reliefs(best, Limit.CAPACITY);
        if (best.operation() instanceof Trade trade) {
            TradeFigures figures = best.trade().orElseThrow();
            for (int route = 0; route < figures.routes().size(); route++) {
                if (figures.routes().get(route).stays().stream().anyMatch(stay -> isWanted(stay.hourValue()))) {
                    reliefs.easeStays(trade, best.routes().get(route).id());
                }
            }
            figures.slots().stream()
                    .filter(slots -> isWanted(slots.value()))
                    .forEach(slots -> reliefs.easeSlots(trade, slots.offer()));
        }
        return reliefs.found;
    }

    private void easeStays(Trade trade, String id) {
        for (TradeRoute route : trade.routes()) {
            if (route.id().equals(id) && !route.stays().isEmpty()) {
                ease(trade, route, "stays as its lifts need", route.toBuilder().stays(List.of()));
            }
        }
    }

    private void ease(Trade trade, TradeRoute route, String description, TradeRoute.Builder eased) {
        List<TradeRoute> routes = replace(trade.routes(), route, eased.build());
        add(route.id(), description, () -> trade.toBuilder().routes(routes).build());
    }

    private void easeSlots(Trade trade, SlotOffer offer) {
        SlotOffer eased =
                new SlotOffer(offer.from(), offer.to(), offer.price(), null, offer.transitTime(), offer.interval());
        add(
                offer.from() + "-" + offer.to(),
                "any number of slots at " + Words.number(offer.price()),
                () -> trade.toBuilder()
                        .slots(replace(trade.slots(), offer, eased))
                        .build());
    }

    private void easeRoute(Network network, int index) {
        Route route = network.routes().get(index);
        boolean fleet = network.fleet() != null;
        BiConsumer<String, Route.Builder> ease = (description, eased) ->
                add(route.id(), description, () -> network.withRoutes(replace(network.routes(), route, eased.build())));
        if (limit == Limit.MIN_INTERVAL && route.minInterval() != null) {
            ease.accept("without it", route.toBuilder().minInterval(null));
        } else if (limit == Limit.MAX_INTERVAL && route.maxInterval() != null) {
            ease.accept("without it", route.toBuilder().maxInterval(null));
        } else if (limit == Limit.CAPACITY && route.capacity() != null) {
            ease.accept("without it", route.toBuilder().capacity(null));
        } else if (limit == Limit.ROUND_TRIP && (!fleet || route.vessels() != null)) {
            int vessels = best.routes().get(index).vessels() + 1;
            ease.accept(
                    "one more vessel" + (fleet ? "" : ", before its hire"),
                    route.toBuilder().vessels(vessels));
        } else if (limit == Limit.PRESCRIBED_SHIPS
                && fleet
                && (route.vessels() != null || route.vesselClass() != null)) {
            ease.accept("without it", route.toBuilder().vessels(null).vesselClass(null));
        }
    }

    private void easeRoute(Trade trade, int index) {
        Service service = best.plan().services().get(index);
        RouteRules rules = TradeModel.of(trade, best.problem().policy()).routeRules();
        // A route that only the plan has joins the trade, to have limits of its own.
        TradeRoute route = Objects.requireNonNullElse(
                rules.stated(service.route()),
                TradeRoute.builder(service.route(), service.calls()).build());
        double most = Objects.requireNonNull(rules.limits(route.id()).maxInterval());
        Integer allowed = trade.rules().maxVessels();
        BiConsumer<String, TradeRoute.Builder> ease = (description, eased) -> ease(trade, route, description, eased);
        if (limit == Limit.MAX_INTERVAL) {
            ease.accept("twice as long", route.toBuilder().maxInterval(2 * most));
        } else if (limit == Limit.MIN_INTERVAL && route.minInterval() != null) {
            ease.accept("without it", route.toBuilder().minInterval(null).maxInterval(most));
        } else if (limit == Limit.PRESCRIBED_SHIPS && (route.vessels() != null || route.vesselClass() != null)) {
            ease.accept("without it", route.toBuilder().vessels(null).vesselClass(null));
        } else if (limit == Limit.MAX_VESSELS && allowed != null) {
            Rules more = trade.rules().withMaxVessels(allowed + 1);
            add(
                    "every route",
                    "one more ship",
                    () -> trade.toBuilder().rules(more).build());
        }
    }

    private void easeClass(String id) {
        Fleet fleet = Objects.requireNonNull(best.operation().fleet());
        VesselClass ship = fleet.classes().get(best.problem().model().ships().indexOf(id));
        Integer available = ship.available();
        BiConsumer<String, VesselClass.Builder> ease = (description, eased) -> add(
                id,
                description,
                () -> with(new Fleet(replace(fleet.classes(), ship, eased.build()), fleet.fuelPrice())));
        if (limit == Limit.FLEET_SIZE && available != null) {
            ease.accept("one more ship", ship.toBuilder().available(available + 1));
            ease.accept("any number of ships", ship.toBuilder().available(null));
        } else if (limit == Limit.CAPACITY) {
            ease.accept(
                    "10% larger at the same charter",
                    ship.toBuilder()
                            .capacity(ship.capacity() * MORE)
                            .deadweight(more(ship.deadweight()))
                            .plugs(more(ship.plugs())));
            if (isShort(id, TradeFigures.Leg::tonValue)) {
                ease.accept("10% more deadweight", ship.toBuilder().deadweight(more(ship.deadweight())));
            }
            if (isShort(id, TradeFigures.Leg::plugValue)) {
                ease.accept("10% more plugs", ship.toBuilder().plugs(more(ship.plugs())));
            }
        } else if (limit == Limit.SPEED) {
            ease.accept("one knot faster", ship.toBuilder().maxSpeed(ship.maxSpeed() + 1));
        }
    }

    private static @Nullable Double more(@Nullable Double limit) {
        return limit == null ? null : limit * MORE;
    }

    /** Whether some leg that the class sails would earn from more of a thing. */
    private boolean isShort(String vesselClass, Function<TradeFigures.Leg, @Nullable Double> value) {
        return best.trade().stream()
                .anyMatch(trade -> IntStream.range(0, trade.routes().size())
                        .filter(route ->
                                vesselClass.equals(best.routes().get(route).vesselClass()))
                        .anyMatch(route ->
                                trade.routes().get(route).legs().stream().anyMatch(leg -> isWanted(value.apply(leg)))));
    }

    /** What cargo that must be carried needs has no value, and is wanted too. */
    private static boolean isWanted(@Nullable Double value) {
        return value == null || value > 0;
    }

    private void add(String subject, String description, Supplier<Operation> eased) {
        found.add(new Relief(subject, limit, description, eased));
    }

    private Operation with(Fleet fleet) {
        return best.operation() instanceof Trade trade
                ? trade.toBuilder().fleet(fleet).build()
                : best.network().withFleet(fleet);
    }

    /** At the end, if the list lacks the old one. */
    private static <T> List<T> replace(List<T> items, T old, T eased) {
        List<T> copy = new ArrayList<>(items);
        if (!Collections.replaceAll(copy, old, eased)) {
            copy.add(eased);
        }
        return copy;
    }
}
