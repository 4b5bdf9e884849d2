package org.hubcycle.cost.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.PortClocks;
import org.hubcycle.cost.timing.TimedCall;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.PortZones;
import org.hubcycle.cost.traffic.TradeTraffic;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.trade.Trade;

/** The times of a trade's calls, and the berths, windows and ties that they must keep. Safe to use from many threads. */
public final class Timetables {
    private final Trade trade;
    private final PortClocks clocks;
    private final boolean restricted;

    Timetables(Trade trade, boolean oneClock) {
        this.trade = trade;
        clocks = new PortClocks(PortZones.of(trade, oneClock));
        restricted = restricts(trade);
    }

    /** Whether it has berths, windows or ties. */
    static boolean restricts(Trade trade) {
        return trade.ports().stream().anyMatch(port -> port.berthing().restricts())
                || trade.routes().stream()
                        .anyMatch(route -> !route.timing().ties().isEmpty());
    }

    public boolean isRestricted() {
        return restricted;
    }

    /** Of all calls of timed sailings, in order. */
    static int[] departures(List<Sailing> sailings) {
        return sailings.stream()
                .flatMapToInt(sailing -> Arrays.stream(
                        Objects.requireNonNull(sailing.pacing()).departures(),
                        0,
                        sailing.route().size()))
                .toArray();
    }

    /** The minutes by which timed sailings miss windows and ties, and lack a berth. */
    public long miss(List<Sailing> sailings) {
        return restricted ? network(sailings).miss(departures(sailings)) : 0;
    }

    private CallNetwork network(List<Sailing> sailings) {
        List<Cycle> cycles = sailings.stream()
                .map(sailing -> sailing.route().ships().cycle())
                .toList();
        return new CallNetwork(
                new TradeTraffic(trade, cycles, List.of(), 0, List.of(), List.of()),
                clocks,
                sailings.stream().mapToInt(Sailing::period).toArray(),
                sailings.stream()
                        .mapToInt(sailing -> sailing.period() * sailing.vessels())
                        .toArray());
    }

    public TimedCall call(Sailing sailing, int call) {
        return clocks.timed(0, sailing.route().ships().cycle(), call, sailing.period(), trade.timeUnit());
    }

    /** The same timetable as it is {@linkplain CallNetwork#show shown}. */
    public List<Sailing> shown(List<Sailing> sailings, boolean anyHour) {
        int[] times = departures(sailings);
        if (times.length > 0) {
            network(sailings).show(times, anyHour);
        }
        return leaving(sailings, times);
    }

    /** At these times of all calls. A route that had no times of its own gets a speed for each leg. */
    public static List<Sailing> leaving(List<Sailing> sailings, int[] times) {
        List<Sailing> timed = new ArrayList<>();
        int first = 0;
        for (Sailing sailing : sailings) {
            int size = sailing.route().size();
            int[] own = Arrays.copyOfRange(times, first, first + size + 1);
            own[size] = own[0] + sailing.period() * sailing.vessels();
            Pacing pacing = sailing.pacing();
            timed.add(pacing == null ? sailing.leaving(own, true) : sailing.leaving(own, true, pacing.hasOwnSpeeds()));
            first += size;
        }
        return timed;
    }

    /** The plan of sailings that have not been priced. Where stays are open, so is the speed that they will need. */
    public Plan plan(List<Sailing> sailings) {
        boolean timed = sailings.stream().anyMatch(Sailing::isTimed);
        return new Plan((timed ? shown(sailings, false) : sailings)
                .stream().map(this::service).toList());
    }

    private Service service(Sailing sailing) {
        Service service = sailing.service();
        TradeShips route = sailing.route();
        if (route.hasOpenStays()) {
            return new Service(
                    route.id(),
                    sailing.interval(),
                    new Deployment(sailing.ship().id(), sailing.vessels(), null),
                    route.calls());
        }
        service = service.withStays(IntStream.range(0, route.hasFixedStays() ? route.size() : 0)
                .mapToObj(sailing::stay)
                .toList());
        Pacing pacing = sailing.pacing();
        if (pacing == null) {
            return service;
        }
        int[] times = pacing.departures();
        return pacing.isTimed()
                ? service.withDepartures(IntStream.range(0, route.size())
                        .mapToObj(call ->
                                clocks.at(route.ships().cycle().call(call)).local(times[call]))
                        .toList())
                : service.withLegTimes(
                        pacing.paces().stream().map(TradeFigures.Pace::time).toList());
    }

    /** The departures that a plan states for a sailing, as {@link Sailing#leaving} takes them. */
    public int[] stated(Sailing sailing, List<WeekTime> departures) {
        int[] times = new int[departures.size() + 1];
        for (int call = 0; call < departures.size(); call++) {
            times[call] = clocks.at(sailing.route().ships().cycle().call(call)).time(departures.get(call));
        }
        times[departures.size()] = times[0] + sailing.period() * sailing.vessels();
        return times;
    }
}
