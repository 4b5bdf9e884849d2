package org.hubcycle.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Flow;

/** The least stock of each flow that must lie ashore just before time 0, so that nothing ever runs short. */
final class Opening {
    final double[] atOrigin;
    /** Of cargo that changes ship. A hub that supplies or demands is the flow's origin or destination. */
    final double[] atHub;

    final double[] atDestination;

    private record Pair(double inbound, double outbound) {}

    Opening(Timetable timetable) {
        List<Flow> flows = timetable.flows;
        atOrigin = new double[flows.size()];
        atHub = new double[flows.size()];
        atDestination = new double[flows.size()];
        Map<Pair, Double> periods = new HashMap<>();
        for (Rotation rotation : timetable.rotations) {
            for (Visit visit : rotation.visits) {
                double first = rotation.firstCall(visit.index());
                for (Lot lot : visit.loadedLots) {
                    Flow flow = flows.get(lot.flow());
                    if (visit.site().isHub() && flow.isTransshipped()) {
                        // B.10: the outbound ship runs ahead of the inbound one by at most t - gcd.
                        Pair pair = new Pair(
                                timetable.rotations.get(flow.origin().route()).interval(), rotation.interval());
                        atHub[lot.flow()] =
                                flow.rate() * (pair.outbound() - periods.computeIfAbsent(pair, Opening::commonPeriod));
                    } else {
                        // What is made before the first ship calls completes its lot.
                        atOrigin[lot.flow()] = flow.rate() * (rotation.interval() - first);
                    }
                }
                for (Lot lot : visit.dischargedLots) {
                    if (!visit.site().isHub()) {
                        atDestination[lot.flow()] = flows.get(lot.flow()).rate() * first;
                    }
                }
            }
        }
    }

    /** Routes that share no period come arbitrarily close to missing each other, which a period of 0 allows for. */
    private static double commonPeriod(Pair pair) {
        double period = new Plan(List.of(Service.of("", pair.inbound()), Service.of("", pair.outbound())))
                .basePeriod()
                .orElse(0);
        return period == 0 ? 0 : pair.outbound() / Math.rint(pair.outbound() / period);
    }
}
