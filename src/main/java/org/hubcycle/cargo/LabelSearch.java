package org.hubcycle.cargo;

import org.hubcycle.cargo.graph.EarliestArrivals;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.trade.Frequency;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest path of one cargo row within its transit limit: a resource-constrained shortest path. It searches depth
 * first, drops a label that an earlier one dominates in both weight and time, and prunes with the matrices of the
 * cheapest and the quickest paths onward.
 */
final class LabelSearch {
    /**
     * Cargo that has landed at a call, after a ride from its parent. The labels of one node are chained, or on a timetable
     * those of one call.
     */
    private record Label(
            double weight,
            double time,
            int firstLeg,
            int legs,
            int landing,
            @Nullable Label parent,
            @Nullable Label sibling) {}

    private final EarliestArrivals arrivals;
    private final PathBuilder builder;

    /** The arrivals are read only for cargo with a limit. */
    LabelSearch(EarliestArrivals arrivals, PathBuilder builder) {
        this.arrivals = arrivals;
        this.builder = builder;
    }

    /** The path of least weight, if that is below {@code most}. */
    @Nullable
    Path best(LegGraph graph, int cargo, ArcWeights weights, DistanceMatrix onward, double most) {
        Run run = new Run(graph, cargo, weights, onward, most);
        run.depart(graph.model.origin(cargo), null);
        if (run.best == null) {
            return null;
        }
        builder.clear();
        addRides(graph, run.best);
        return builder.build(graph, cargo);
    }

    private void addRides(LegGraph graph, Label label) {
        Label parent = label.parent();
        if (parent != null) {
            addRides(graph, parent);
        }
        builder.ride(graph, label.firstLeg(), label.legs());
    }

    private final class Run {
        private final LegGraph graph;
        private final int cargo;
        private final ArcWeights weights;
        private final DistanceMatrix onward;
        private final int destination;
        private final double allowance;
        private final boolean limited;
        private final @Nullable Label[] atNode;
        private @Nullable Label best;
        private double most;

        Run(LegGraph graph, int cargo, ArcWeights weights, DistanceMatrix onward, double most) {
            this.graph = graph;
            this.cargo = cargo;
            this.weights = weights;
            this.onward = onward;
            this.most = most;
            destination = graph.model.destination(cargo);
            allowance = graph.allowance(cargo);
            limited = Double.isFinite(allowance);
            atNode = new Label[graph.timed ? graph.count : graph.nodeCount()];
        }

        void depart(int port, @Nullable Label label) {
            for (int index = 0; index < graph.calls(port); index++) {
                int leg = graph.departures[graph.firstDeparture[port] + index];
                Frequency outbound = graph.frequency[leg];
                double time =
                        label == null || !limited ? 0 : label.time() + arrivals.transferWait(label.landing(), index);
                if (isInTime(leg, time)) {
                    double weight = label == null
                            ? weights.end(port, outbound)
                            : label.weight()
                                    + weights.transfer(port, graph.frequency[label.landing()], outbound)
                                    + graph.timedStock(graph.model.kind(cargo), label.landing(), leg);
                    ride(leg, weight, time, label);
                }
            }
        }

        private boolean isInTime(int leg, double time) {
            return !limited || time + arrivals.aboard(leg, destination) <= allowance;
        }

        private void ride(int firstLeg, double weightSoFar, double timeSoFar, @Nullable Label parent) {
            double weight = weightSoFar + weights.lifts[firstLeg];
            double time = timeSoFar;
            Frequency ships = graph.frequency[firstLeg];

            for (int count = 1, leg = firstLeg; count <= graph.reach[firstLeg]; count++, leg = graph.next[leg]) {
                if (!isInTime(leg, time)) {
                    return;
                }
                weight += weights.legs[leg];
                time += graph.time[leg];
                if (weight >= most || time > allowance) {
                    return;
                }
                int port = graph.to[leg];
                int call = graph.next[leg];
                double landed = weight + weights.lifts[call];
                double rest = 0;
                if (port == destination) {
                    double total = landed + weights.end(port, ships);
                    if (total < most && time <= graph.allowance(cargo, graph.stay[call])) {
                        most = total;
                        best = new Label(total, time, firstLeg, count, call, parent, null);
                    }
                } else {
                    // To board at this call is one of the paths onward, and to stay aboard saves just that lift.
                    rest = onward.between(graph, port, destination);
                    if (weight + rest - weights.lifts[call] >= most) {
                        return;
                    }
                }
                int node = graph.timed ? call : graph.node[call];
                if (graph.calls(port) > 1
                        && landed + rest + weights.transfer(port, ships, ships) < most
                        && !isDominated(node, landed, time)) {
                    atNode[node] = new Label(landed, time, firstLeg, count, call, parent, atNode[node]);
                    depart(port, atNode[node]);
                }
            }
        }

        private boolean isDominated(int node, double weight, double time) {
            for (Label other = atNode[node]; other != null; other = other.sibling()) {
                if (other.weight() <= weight && (other.time() <= time || !limited)) {
                    return true;
                }
            }
            return false;
        }
    }
}
