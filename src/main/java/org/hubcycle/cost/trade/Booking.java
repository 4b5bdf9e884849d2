package org.hubcycle.cost.trade;

import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.CargoFigures;

/**
 * The ways that a trade's cargo and empties take on given sailings.
 *
 * @param brought by port, the boxes that come by other means per time unit; negative for those that go
 * @param reasons by cargo row: why any of it that is left behind is left
 * @param best false if a solve was stopped: the ways then keep every limit, but better ones may exist
 */
public record Booking(
        List<Shipment> shipments,
        List<Double> brought,
        Values values,
        List<CargoFigures.Reason> reasons,
        boolean best) {
    /** A volume per time unit of one commodity on one way. */
    public record Shipment(int cargo, double volume, List<Aboard> rides) {}

    /** From a call of a route, for some legs. The bought rides count on after the routes, each with one leg. */
    public record Aboard(int route, int call, int legs) {}

    /** What one more would earn, at most. Routes are numbered as for rides. */
    public interface Values {
        double slot(int route, int leg);

        double ton(int route, int leg);

        double plug(int route, int leg);

        /** For each time unit of a call's cranes on one sailing. */
        double craneTime(int route, int call);

        double box(int port);
    }

    /** By route and call, on and off, per time unit. */
    public static double[][] lifts(List<Sailing> sailings, List<Shipment> shipments) {
        double[][] lifts = sailings.stream()
                .map(sailing -> new double[sailing.route().size()])
                .toArray(double[][]::new);
        for (Shipment shipment : shipments) {
            for (Aboard ride : shipment.rides()) {
                if (ride.route() < lifts.length) {
                    double[] own = lifts[ride.route()];
                    own[ride.call()] += shipment.volume();
                    own[(ride.call() + ride.legs()) % own.length] += shipment.volume();
                }
            }
        }
        return lifts;
    }

    /** The sailings with the stays and speeds that these shipments need. */
    public static List<Sailing> lifting(List<Sailing> sailings, List<Shipment> shipments) {
        double[][] lifts = lifts(sailings, shipments);
        return IntStream.range(0, lifts.length)
                .mapToObj(route -> sailings.get(route)
                        .lifting(
                                call -> lifts[route][call] * sailings.get(route).interval()))
                .toList();
    }
}
