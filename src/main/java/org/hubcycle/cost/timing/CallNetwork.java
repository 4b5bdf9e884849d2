package org.hubcycle.cost.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubcycle.cost.traffic.BoughtRide;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.PortZones;
import org.hubcycle.cost.traffic.Traffic;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.calendar.Tie;
import org.hubcycle.network.calendar.WeekTime;

/**
 * The calls of all routes, numbered in order, and what joins them: legs, cargo and berths. A leg has the number of the
 * call that it leaves. A choice of times is an array of departures that rise along each route.
 */
public final class CallNetwork {
    /** A hundred years. Sums of a few such times still fit an int. */
    public static final int LONGEST = 100 * 365 * WeekTime.DAY;

    private static final int MORNING_HOUR = 6;

    private final Traffic traffic;
    private final PortZones zones;
    private final TimeUnit unit;
    private final List<TimedCall> calls = new ArrayList<>();
    private final int[] first;
    private final int[] turns;
    private final List<TiedWeeks> weeks = new ArrayList<>();
    private final int transferTime;
    private final List<Harbour> harbours = new ArrayList<>();
    private final List<Journey> journeys;

    /**
     * Lays out the calls.
     *
     * @param intervals by route, in minutes
     * @param turns by route, the minutes from a ship's voyage to its next
     */
    public CallNetwork(Traffic traffic, PortClocks clocks, int[] intervals, int[] turns) {
        this.traffic = traffic;
        zones = clocks.zones();
        this.turns = turns;
        unit = traffic.operation().timeUnit();
        transferTime = whole(unit, traffic.transferTime());
        first = new int[intervals.length + 1];

        for (int route = 0; route < intervals.length; route++) {
            Cycle cycle = traffic.cycles().get(route);
            for (int call = 0; call < cycle.size(); call++) {
                calls.add(clocks.timed(route, cycle, call, intervals[route], unit));
            }
            first[route + 1] = calls.size();
            weeks.add(new TiedWeeks(List.copyOf(calls.subList(first[route], calls.size())), turns[route]));
        }
        for (int[] sharing : byPort()) {
            Integer berths = call(sharing[0]).port().berthing().berths();
            if (berths != null
                    && berths
                            < Arrays.stream(sharing).mapToLong(this::mostAtOnce).sum()) {
                harbours.add(new Harbour(calls, sharing, berths));
            }
        }
        journeys = gatherJourneys();
    }

    static int whole(TimeUnit unit, double time) {
        return Math.min(LONGEST, Minutes.up(Minutes.of(unit, time)));
    }

    private long mostAtOnce(int call) {
        return (call(call).alongside() - 1L) / call(call).interval() + 1;
    }

    private List<Journey> gatherJourneys() {
        record Key(List<CargoWay.Hop> hops, double limit) {}
        Map<Key, Journey> gathered = new LinkedHashMap<>();
        traffic.forEachChain(chain -> {
            if (chain.empty()) {
                return;
            }
            List<CargoWay.Hop> hops = chain.rides().stream()
                    .map(ride -> new CargoWay.Hop(ride.route(), ride.call(), ride.legs()))
                    .toList();
            Key key = new Key(hops, chain.maxTransitTime());
            Journey known = gathered.computeIfAbsent(
                    key, absent -> new Journey(way(hops), chain.cargo(), minutes(key.limit())));
            gathered.put(key, known.plus(chain));
        });
        return List.copyOf(gathered.values());
    }

    /** The calls at each port. */
    public List<int[]> byPort() {
        Map<String, IntStream.Builder> sharing = new LinkedHashMap<>();
        for (int call = 0; call < calls.size(); call++) {
            sharing.computeIfAbsent(call(call).port().port(), id -> IntStream.builder())
                    .add(call);
        }
        return sharing.values().stream().map(port -> port.build().toArray()).toList();
    }

    public CargoWay way(List<CargoWay.Hop> hops) {
        return new CargoWay(this, hops);
    }

    public PortZones zones() {
        return zones;
    }

    public TiedWeeks weeks(int route) {
        return weeks.get(route);
    }

    /** What to take from a route's times to have those of the voyage that is shown. */
    public int voyageShift(int route, int[] times) {
        return weeks(route).shift(Arrays.copyOfRange(times, first[route], first[route + 1]));
    }

    /**
     * Moves times to where they are shown: each route to its voyage of week 1, and unless a window or a tie binds them to
     * the week, all so that the first call begins on Monday morning, if {@code anyHour} lets them.
     */
    public void show(int[] times, boolean anyHour) {
        if (anyHour && !traffic.goesByWeek()) {
            int hours = Math.floorDiv(
                            call(0).clock().local(times[0] - call(0).stay()).minutes(), 60)
                    - MORNING_HOUR;
            Arrays.setAll(times, call -> times[call] - 60 * hours);
        }
        for (int route = 0; route < routeCount(); route++) {
            int shift = voyageShift(route, times);
            for (int call : callsOf(route)) {
                times[call] -= shift;
            }
        }
    }

    /** The minutes by which these times miss windows and ties, and ships lack a berth. */
    public long miss(int[] times) {
        long miss =
                harbours.stream().mapToLong(harbour -> harbour.excess(times)).sum();
        for (int route = 0; route < routeCount(); route++) {
            int shift = voyageShift(route, times);
            miss += weeks(route).startsOutOfWeek(times[first[route]] - shift) ? WeekTime.DAY : 0;
            for (int call = first[route]; call < first[route + 1]; call++) {
                miss += call(call).miss(times[call]);
                for (Tie tie : call(call).ties()) {
                    miss += tie.week() == null
                            ? 0
                            : Math.abs(times[call] - shift - call(call).departure(tie));
                }
            }
        }
        return miss;
    }

    public int routeCount() {
        return turns.length;
    }

    public int callCount() {
        return calls.size();
    }

    public TimedCall call(int call) {
        return calls.get(call);
    }

    public int first(int route) {
        return first[route];
    }

    public int size(int route) {
        return first[route + 1] - first[route];
    }

    /** The calls of a route, which are also its legs. */
    public int[] callsOf(int route) {
        return IntStream.range(first[route], first[route + 1]).toArray();
    }

    public int turn(int route) {
        return turns[route];
    }

    public int next(int call) {
        int route = call(call).route();
        return call + 1 < first[route + 1] ? call + 1 : first[route];
    }

    public int previous(int call) {
        int route = call(call).route();
        return (call > first[route] ? call : first[route + 1]) - 1;
    }

    /** From a call's departure to the next one's. */
    public int legTime(int leg, int[] times) {
        int route = call(leg).route();
        return (leg + 1 < first[route + 1] ? times[leg + 1] : times[first[route]] + turns[route]) - times[leg];
    }

    public int transferTime() {
        return transferTime;
    }

    double exactTransferTime() {
        return minutes(traffic.transferTime());
    }

    double minutes(double time) {
        return Minutes.of(unit, time);
    }

    BoughtRide bought(int route) {
        return traffic.boughtRides().get(route - routeCount());
    }

    /** The ports that could run out of berths. */
    public List<Harbour> harbours() {
        return harbours;
    }

    /** Of laden cargo. Time matters to no empty box. */
    public List<Journey> journeys() {
        return journeys;
    }
}
