package org.hubcycle.deployment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.trade.Booking;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;

/**
 * The best speed and waiting leg of each route for the cargo that it has, as far as that cargo's transit limits allow.
 */
final class Retiming {
    private final PricedTrade priced;
    private final List<Deployment> given;
    private final List<Booking.Shipment> shipments;
    /** By shipment: how much longer it may take. */
    private final double[] slack;

    Retiming(TradeModel model, PricedTrade priced, List<Deployment> given) {
        this.priced = priced;
        this.given = given;
        shipments = priced.booking().shipments();
        slack = shipments.stream()
                .mapToDouble(
                        shipment -> Math.max(0, model.maxTransitTime(shipment.cargo()) - priced.transitTime(shipment)))
                .toArray();
    }

    List<Sailing> sailings() {
        CostModel flows = priced.withFlowsFixed().model();
        List<Service> open = new ArrayList<>();
        for (Sailing sailing : priced.sailings()) {
            Deployment ships =
                    sailing.service().deployment().at(given.get(open.size()).speed());
            open.add(new Service(sailing.route().id(), sailing.interval(), ships));
        }
        List<RouteFigures> wishes = flows.evaluate(new Plan(open)).routes();
        return IntStream.range(0, wishes.size())
                .mapToObj(route -> retime(route, wishes.get(route)))
                .toList();
    }

    private Sailing retime(int route, RouteFigures wish) {
        Sailing now = priced.sailings().get(route);
        double speed = Objects.requireNonNull(wish.speed());
        Sailing moved =
                now.at(now.speed(), Objects.requireNonNullElse(given.get(route).idleLeg(), wish.idleLeg()));
        Sailing waiting = shareAllowed(route, now, moved) < 1 ? now : moved;
        spend(route, now, waiting);
        // Every leg's time is linear in the inverse of the speed.
        double share = shareAllowed(route, waiting, waiting.at(speed, waiting.idleLeg()));
        Sailing paced =
                waiting.at(share == 1 ? speed : 1 / (share / speed + (1 - share) / now.speed()), waiting.idleLeg());
        spend(route, waiting, paced);
        return paced;
    }

    /** How much of a change no shipment minds. */
    private double shareAllowed(int route, Sailing from, Sailing to) {
        double share = 1;
        for (int index = 0; index < slack.length; index++) {
            double delay = delay(shipments.get(index), route, from, to);
            share = delay > slack[index] + 1e-12 * from.interval() ? Math.min(share, slack[index] / delay) : share;
        }
        return share;
    }

    private void spend(int route, Sailing from, Sailing to) {
        for (int index = 0; index < slack.length; index++) {
            slack[index] = Math.max(0, slack[index] - delay(shipments.get(index), route, from, to));
        }
    }

    private static double delay(Booking.Shipment shipment, int route, Sailing from, Sailing to) {
        double delay = 0;
        for (Booking.Aboard ride : shipment.rides()) {
            for (int call = ride.call(); ride.route() == route && call < ride.call() + ride.legs(); call++) {
                int leg = call % from.route().size();
                delay += to.legTime(leg) - from.legTime(leg);
            }
        }
        return delay;
    }
}
