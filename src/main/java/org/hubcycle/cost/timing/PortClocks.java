package org.hubcycle.cost.timing;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.cost.traffic.PortZones;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.calendar.WeekTime;

/** The clocks of a file's ports, each made when it is first asked for. Safe to use from many threads. */
public final class PortClocks {
    private final PortZones zones;
    private final Map<String, PortClock> clocks = new ConcurrentHashMap<>();

    public PortClocks(PortZones zones) {
        this.zones = zones;
    }

    public PortZones zones() {
        return zones;
    }

    public PortClock at(PortCall call) {
        return clocks.computeIfAbsent(
                call.port(), id -> new PortClock(zones.zone(id), call.berthing().windows()));
    }

    /** A call of a route that sails every so many minutes. */
    public TimedCall timed(int route, Cycle cycle, int call, int interval, TimeUnit unit) {
        PortCall port = cycle.call(call);
        int stay = CallNetwork.whole(unit, port.stay());
        int rhythm = Minutes.gcd(interval, WeekTime.WEEK);
        return new TimedCall(route, cycle.id(), port, at(port), interval, stay, cycle.ties(call), rhythm);
    }
}
