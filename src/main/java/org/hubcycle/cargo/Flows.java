package org.hubcycle.cargo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cargo.simplex.Column;
import org.hubcycle.cost.trade.Booking;
import org.hubcycle.cost.trade.PricedTrade;

/**
 * A solution of the programme that keeps every row. Immutable.
 *
 * @param prices by row
 * @param optimal false if the solve was stopped
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Flows(LegGraph graph, List<Flow> flows, double[] prices, boolean optimal) {
    /** Per time unit. */
    record Flow(Column column, double volume) {}

    /** What the cargo earns. */
    double value() {
        return flows.stream()
                .mapToDouble(flow -> flow.volume() * flow.column().profit)
                .sum();
    }

    /** The ways in use, with the routes numbered as if the empty positions were left out. */
    public List<Booking.Shipment> shipments() {
        int[] number = new int[graph.routes.length + 1];
        for (int position = 1; position < number.length; position++) {
            number[position] = number[position - 1] + (graph.routes[position - 1] == null ? 0 : 1);
        }
        List<Booking.Shipment> shipments = new ArrayList<>();
        for (Flow flow : flows) {
            if (flow.column() instanceof Path path) {
                List<Booking.Aboard> rides = new ArrayList<>();
                for (int ride = 0; ride < path.boardings.length; ride++) {
                    int leg = path.legs[path.boardings[ride]];
                    int route = graph.isOwn(leg) ? number[graph.route[leg]] : number[graph.routes.length] + leg / 2;
                    rides.add(new Booking.Aboard(route, graph.call[leg], path.endOfRide(ride) - path.boardings[ride]));
                }
                shipments.add(new Booking.Shipment(path.set, flow.volume(), rides));
            }
        }
        shipments.sort(Comparator.comparingInt(Booking.Shipment::cargo).thenComparing(shipment -> -shipment.volume()));
        return shipments;
    }

    /**
     * Priced by the full scorer.
     *
     * @throws IllegalStateException if the two disagree on the profit, or an optimum does not meet its own bound
     */
    public PricedTrade priced() {
        return new Bookkeeper(this).priced();
    }
}
