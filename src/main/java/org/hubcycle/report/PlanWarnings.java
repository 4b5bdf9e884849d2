package org.hubcycle.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.trade.Booking;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TokenCalls;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.network.Internal;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.solver.Result;

/** What a planner should know of a trade's plan before trusting its profit. */
@Internal
public final class PlanWarnings {
    private PlanWarnings() {}

    /** The ids of the trade's routes that a plan drops, or sails on other calls. */
    public static List<String> overridden(Trade trade, Plan plan) {
        return trade.routes().stream()
                .filter(route -> plan.services().stream().noneMatch(service -> keeps(service, route)))
                .map(TradeRoute::id)
                .toList();
    }

    private static boolean keeps(Service service, TradeRoute route) {
        return service.route().equals(route.id())
                && (service.calls().isEmpty() || PortNames.isSameCycle(service.calls(), route.calls()));
    }

    /** One warning for each route whose {@linkplain TokenCalls token calls} lower its carbon charge. */
    public static void tokenCalls(Result result, Consumer<String> warnings) {
        if (!(result.operation() instanceof Trade trade) || trade.carbonPrice() == 0) {
            return;
        }
        TradeModel model = TradeModel.of(trade, result.problem().policy());
        List<Sailing> sailings = sailings(model, result.plan());
        for (TokenCalls.Evasion evasion : TokenCalls.find(model, sailings, shipments(result))) {
            TradeShips route = sailings.get(evasion.route()).route();
            List<String> calls = evasion.calls().stream()
                    .map(call -> route.ships().cycle().call(call).label() + " (call " + (call + 1) + ")")
                    .toList();
            warnings.accept("Route " + route.id() + " has little or no cargo that needs its stop at "
                    + Words.list(calls)
                    + ", which takes about " + Words.decimals(evasion.saving(), 0) + " a "
                    + trade.timeUnit().key() + " off its carbon charge. Under the EU's rule a stop without cargo does"
                    + " not end a voyage, so do not count on that saving.");
        }
    }

    private static List<Sailing> sailings(TradeModel model, Plan priced) {
        List<Sailing> sailings = new ArrayList<>();
        for (TradeShips route : model.check(priced)) {
            Service service = priced.services().get(sailings.size());
            Deployment ships = service.deployment();
            sailings.add(route.sail(
                    service.interval(),
                    model.classIndex(Objects.requireNonNull(ships.vesselClass())),
                    Objects.requireNonNull(ships.vessels()),
                    ships.speed(),
                    ships.idleLeg()));
        }
        return sailings;
    }

    private static List<Booking.Shipment> shipments(Result result) {
        List<String> ids = result.plan().services().stream().map(Service::route).toList();
        List<CargoFigures> cargo = result.trade().orElseThrow().cargo();
        List<Booking.Shipment> shipments = new ArrayList<>();
        for (int row = 0; row < cargo.size(); row++) {
            for (CargoFigures.Way way : cargo.get(row).ways()) {
                List<Booking.Aboard> rides = way.rides().stream()
                        .filter(ride -> !ride.bought())
                        .map(ride -> new Booking.Aboard(ids.indexOf(ride.route()), ride.call(), ride.legs()))
                        .toList();
                shipments.add(new Booking.Shipment(row, way.volume(), rides));
            }
        }
        return shipments;
    }
}
