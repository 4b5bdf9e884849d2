package org.hubcycle.cargo;

import java.util.Arrays;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest way of one cargo row within its transit limit: a resource-constrained shortest path. It searches depth
 * first, drops a label that an earlier one beats in both cost and time, and prunes with the matrices of the cheapest
 * and the quickest ways onward.
 */
final class LabelSearch {
    /** Cargo that has landed at a node, after a ride from its parent. Labels of one node are chained. */
    private record Label(
            double cost,
            double time,
            int firstRow,
            int legs,
            @Nullable Label parent,
            @Nullable Label sibling) {}

    private final CheapestWays ways;
    private final ItineraryBuilder builder;
    private @Nullable Label[] atNode = new Label[0];
    private @Nullable Label best;
    private double budget;
    private double allowance;
    private double extraTransitCost;
    private int destination;

    LabelSearch(CheapestWays ways, ItineraryBuilder builder) {
        this.ways = ways;
        this.builder = builder;
    }

    /** The cheapest way that costs less than {@code most}, with its slots and without its handling. */
    @Nullable
    Itinerary best(Legs legs, int cargo, double most) {
        TradeModel model = legs.model;
        if (atNode.length < legs.nodeCount()) {
            atNode = new Label[legs.nodeCount()];
        }
        Arrays.fill(atNode, null);
        best = null;
        budget = most;
        allowance = ItineraryBuilder.allowance(model, cargo);
        extraTransitCost = model.transitCost(cargo) - ways.leastTransitCost;
        destination = model.destination(cargo);
        depart(legs, model.origin(cargo), null);
        Label found = best;
        if (found == null) {
            return null;
        }
        builder.clear();
        addRides(legs, found);
        return builder.build(legs, cargo);
    }

    private void depart(Legs legs, int port, @Nullable Label label) {
        TradeModel model = legs.model;
        for (int departure = legs.firstDeparture[port]; departure < legs.firstDeparture[port + 1]; departure++) {
            int row = legs.departures[departure];
            double outbound = legs.interval[row];
            if (label == null) {
                ride(legs, row, model.endCost(port, outbound), 0, null);
            } else {
                double inbound = legs.interval[label.firstRow()];
                ride(
                        legs,
                        row,
                        label.cost() + model.transferCost(port, inbound, outbound),
                        label.time() + model.transferWait(inbound, outbound),
                        label);
            }
        }
    }

    private void ride(Legs legs, int firstRow, double costSoFar, double timeSoFar, @Nullable Label parent) {
        double cost = costSoFar;
        double time = timeSoFar;
        double interval = legs.interval[firstRow];
        int size = legs.rows[legs.route[firstRow]].length;
        for (int count = 1, row = firstRow; count < size; count++, row = legs.next[row]) {
            cost += ways.weight(row) + extraTransitCost * legs.time[row];
            time += legs.time[row];
            int port = legs.to[row];
            if (cost >= budget || time > allowance) {
                return;
            }
            if (port == destination) {
                double total = cost + legs.model.endCost(port, interval);
                if (total < budget) {
                    budget = total;
                    best = new Label(total, time, firstRow, count, parent, null);
                }
                return;
            }
            // Staying aboard is one of the ways onward, so if none is good enough the ride ends here.
            double onward = cost + ways.costs.between(legs, port, destination);
            if (onward < budget) {
                onward += extraTransitCost * ways.leastAboard(port, destination);
            }
            if (onward >= budget || time + ways.quickest(port, destination) > allowance) {
                return;
            }
            int node = legs.node[legs.next[row]];
            if (legs.calls(port) > 1
                    && onward + legs.model.transferCost(port, interval, interval) < budget
                    && !isBeaten(node, cost, time)) {
                Label landed = new Label(cost, time, firstRow, count, parent, atNode[node]);
                atNode[node] = landed;
                depart(legs, port, landed);
            }
        }
    }

    private boolean isBeaten(int node, double cost, double time) {
        for (Label other = atNode[node]; other != null; other = other.sibling()) {
            if (other.cost() <= cost && (other.time() <= time || Double.isInfinite(allowance))) {
                return true;
            }
        }
        return false;
    }

    private void addRides(Legs legs, Label label) {
        Label parent = label.parent();
        if (parent != null) {
            addRides(legs, parent);
        }
        builder.ride(legs, label.firstRow(), label.legs());
    }
}
