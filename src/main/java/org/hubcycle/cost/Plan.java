package org.hubcycle.cost;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hubcycle.network.Internal;
import org.hubcycle.network.Network;

/**
 * A service for each route. Unless it gives the times of calls, ships are taken to meet wherever cargo changes between
 * them.
 *
 * @param oneClock whether its departures, and with them all windows and ties, are on one clock rather than in the zones
 *     of the bundled list of ports. So is a stored plan that names no clocks, for a file that states no zone
 */
public record Plan(List<Service> services, boolean oneClock) {
    public Plan {
        services = List.copyOf(services);
    }

    /** A plan whose times, if it has any, are on each port's own clock. */
    public Plan(List<Service> services) {
        this(services, false);
    }

    /** A plan from intervals in the order of the network's routes. */
    public static Plan of(Network network, double... intervals) {
        if (intervals.length != network.routes().size()) {
            throw new IllegalArgumentException("Got " + intervals.length + " intervals for "
                    + network.routes().size() + " routes.");
        }
        return new Plan(IntStream.range(0, intervals.length)
                .mapToObj(route -> Service.of(network.routes().get(route).id(), intervals[route]))
                .toList());
    }

    /** Whether it gives the times of calls. */
    public boolean hasTimes() {
        for (Service service : services) {
            if (!service.departures().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    public Plan withoutTimes() {
        return new Plan(services.stream()
                .map(service -> service.withDepartures(List.of()))
                .toList());
    }

    /** Its calls, intervals, classes and ships, with the speeds, stays and times left open. */
    @Internal
    public Plan choices() {
        return new Plan(services.stream()
                .map(service -> new Service(
                        service.route(),
                        service.interval(),
                        service.deployment().at(null),
                        service.calls()))
                .toList());
    }

    /** The longest period of which every interval is a whole multiple, if there is one. */
    public OptionalDouble basePeriod() {
        double base = services.stream().mapToDouble(Service::interval).min().orElse(Double.NaN);
        for (Service service : services) {
            base = Intervals.commonPeriod(base, service.interval());
        }
        return Double.isNaN(base) ? OptionalDouble.empty() : OptionalDouble.of(base);
    }
}
