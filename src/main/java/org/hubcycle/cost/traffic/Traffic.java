package org.hubcycle.cost.traffic;

import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Site;
import org.jspecify.annotations.Nullable;

/** Routes and the cargo that rides on them. The cost model, the timetable and the replay read nothing else. */
public interface Traffic {
    Operation operation();

    /** For the callers that know only hub networks. */
    default Network network() {
        if (operation() instanceof Network network) {
            return network;
        }
        throw new IllegalStateException(
                operation().name() + " is a trade, not a hub network. Ask for operation() instead.");
    }

    List<Cycle> cycles();

    /** Where a route's calls lie, in a hub network's terms. A trade has no hub, and a port's stop is its first call. */
    default List<Site> sites(int route) {
        List<PortCall> calls = cycles().get(route).calls();
        List<String> ports = calls.stream().map(PortCall::port).toList();
        return calls.stream()
                .map(call -> new Site(route, ports.indexOf(call.port()), call.place()))
                .toList();
    }

    /** Those that a hub may hold. */
    default List<Material> materials() {
        return List.of();
    }

    /** Visits the flows, of which a large network has too many to keep. */
    void forEachChain(Consumer<Chain> visitor);

    /** Hears of one ride of a flow, with the figures of its {@link Chain}. */
    interface RideVisitor {
        /** {@code before} is the route of the flow's previous ride, or -1. */
        void visit(double rate, double transitCost, Ride ride, int before, boolean isLast);
    }

    /** The same flows ride by ride, for which no chain need be built. The lifts of empties count as any others. */
    default void forEachRide(RideVisitor visitor) {
        forEachChain(chain -> {
            int before = -1;
            int left = chain.rides().size();
            for (Ride ride : chain.rides()) {
                visitor.visit(chain.rate(), chain.transitCost(), ride, before, --left == 0);
                before = ride.route();
            }
        });
    }

    /** Per ton of fuel burnt where carbon is charged in full. */
    default double carbonCostOfFuel() {
        return 0;
    }

    /** The least time from discharge to the next ship's loading. */
    default double transferTime() {
        return 0;
    }

    /** The first time zone that the file states, or else that of its first listed port. */
    default @Nullable ZoneId homeZone() {
        return PortZones.of(operation()).home();
    }

    /** Absent only if no port has one. For many calls, ask {@link PortZones} once. */
    default @Nullable ZoneId zone(PortCall call) {
        return PortZones.of(operation()).zone(call.port());
    }

    /** Whether a timetable chooses the times of calls, rather than let all routes leave the hub together. */
    boolean asksForTimes();

    /** Whether a window or a tie binds some call to the week. */
    default boolean goesByWeek() {
        for (Cycle cycle : cycles()) {
            for (PortCall call : cycle.calls()) {
                if (!call.berthing().windows().isEmpty()
                        || !cycle.limits().ties().isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Those on offer, whether or not a chain takes them. */
    default List<BoughtRide> boughtRides() {
        return List.of();
    }

    default List<OtherMeans> otherMeans() {
        return List.of();
    }

    /** What the cargo that is left behind costs, per time unit. */
    default double penalties() {
        return 0;
    }
}
