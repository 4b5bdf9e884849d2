package org.hubcycle.cost.trade;

import java.util.List;
import org.hubcycle.cost.CargoFigures;

/**
 * The ways that a trade's cargo takes on given sailings.
 *
 * @param slotValues by route and leg
 * @param reasons by cargo row: why any of it that is left behind is left
 * @param best false if a solve was stopped: the ways then keep every limit, but better ones may exist
 */
public record Booking(
        List<Shipment> shipments, List<List<Double>> slotValues, List<CargoFigures.Reason> reasons, boolean best) {
    /** A volume per time unit of one cargo row on one way. */
    public record Shipment(int cargo, double volume, List<Aboard> rides) {}

    /** From a call of a route, for some legs. */
    public record Aboard(int route, int call, int legs) {}
}
