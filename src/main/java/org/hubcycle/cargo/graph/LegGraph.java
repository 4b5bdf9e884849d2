package org.hubcycle.cargo.graph;

import java.util.Arrays;
import java.util.Objects;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.trade.CargoKind;
import org.hubcycle.cost.trade.Frequency;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.traffic.BoughtRide;
import org.jspecify.annotations.Nullable;

/**
 * The legs of some sailings. A call has the number of the leg that leaves it. A leg keeps its number when other legs
 * change, so some numbers are vacant. A node is a port together with a frequency at which it is called: what a
 * transfer costs depends on both. Immutable.
 *
 * <p>The first numbers belong to the bought rides. Each has two, for its two calls, and no ride begins at the second.
 */
public final class LegGraph {
    public static final int VACANT = -1;
    /** The route of a bought ride. */
    public static final int BOUGHT = -2;

    public final TradeModel model;
    /** A position may be empty. */
    public final @Nullable Sailing[] routes;
    /** By route and call. */
    public final int[][] legs;

    // By leg.
    public final int count;
    public final int[] route;
    public final int[] call;
    public final int[] from;
    public final int[] to;
    public final int[] next;
    /** The most legs that a ride from it can have. */
    public final int[] reach;

    public final Frequency[] frequency;
    /** Of a bought slot. */
    public final double[] price;
    /** From departure to departure; 0 where time matters to no cargo, like the stays. */
    public final double[] time;
    /** At the call that it leaves. */
    public final double[] stay;
    /** On a timetable, the minute at which that call is left, and the minutes until it is left again; else 0. */
    public final int[] departure;

    public final int[] period;
    /** For each lift at that call. */
    public final double[] liftCost;
    /** The call whose row of hours those lifts take, or -1. */
    public final int[] hoursCall;
    /** The node that it leaves. */
    public final int[] node;

    /** The legs that leave each port: those from {@code firstDeparture[port]} up to the next port's. */
    public final int[] departures;

    public final int[] firstDeparture;
    public final int[] firstNode;
    public final int[] nodePort;
    public final Frequency[] nodeFrequency;
    /** The ports with two or more calls, least busy first, which keeps the distance matrix sparse for longest. */
    public final int[] relayPorts;

    /** Whether connections take the time that the timetable gives them. */
    public final boolean timed;
    /** In the time unit. */
    public final double minute;

    private final double[] longestStay;

    /** No routes. */
    public LegGraph(TradeModel model) {
        this(model, new Sailing[0], new int[0][], 2 * model.boughtRides().size(), null);
    }

    private LegGraph(TradeModel model, @Nullable Sailing[] routes, int[][] legs, int count, @Nullable LegGraph before) {
        this.model = model;
        this.routes = routes;
        this.legs = legs;
        this.count = count;
        route = new int[count];
        call = new int[count];
        from = new int[count];
        to = new int[count];
        next = new int[count];
        reach = new int[count];
        departure = new int[count];
        period = new int[count];
        timed = model.connectionsMatter()
                && Arrays.stream(routes).anyMatch(sailing -> sailing != null && sailing.isTimed());
        minute = Minutes.toTime(model.trade().timeUnit(), 1);
        frequency = new Frequency[count];
        price = new double[count];
        liftCost = new double[count];
        hoursCall = new int[count];
        time = new double[count];
        stay = new double[count];
        node = new int[count];
        firstDeparture = new int[model.portCount() + 1];
        firstNode = new int[model.portCount() + 1];
        longestStay = new double[model.portCount()];
        Arrays.fill(route, VACANT);
        Arrays.fill(hoursCall, -1);
        for (int leg = 0; leg < 2 * model.boughtRides().size(); leg++) {
            describeBought(leg);
        }
        for (int position = 0; position < routes.length; position++) {
            Sailing sailing = routes[position];
            if (sailing != null) {
                describe(position, sailing, before != null && before.has(position, sailing) ? before : null);
            }
        }
        for (int port = 0; port < model.portCount(); port++) {
            firstDeparture[port + 1] += firstDeparture[port];
        }
        departures = new int[firstDeparture[model.portCount()]];
        nodePort = new int[departures.length];
        nodeFrequency = new Frequency[departures.length];
        relayPorts = listPorts();
    }

    private void describeBought(int leg) {
        BoughtRide ride = model.boughtRides().get(leg / 2);
        boolean boards = leg % 2 == 0;
        route[leg] = BOUGHT;
        next[leg] = boards ? leg + 1 : leg - 1;
        from[leg] = model.portIndex(boards ? ride.from() : ride.to());
        to[leg] = model.portIndex(boards ? ride.to() : ride.from());
        reach[leg] = boards ? 1 : 0;
        frequency[leg] = new Frequency(ride.interval(), true);
        price[leg] = ride.price();
        time[leg] = model.timeMatters() ? ride.transitTime() : 0;
        firstDeparture[from[leg] + 1]++;
    }

    /** Takes the times from a graph that has this sailing too, since they are slow to work out. */
    private void describe(int position, Sailing sailing, @Nullable LegGraph known) {
        int[] own = legs[position];
        int[] times = timed ? Objects.requireNonNull(sailing.pacing()).departures() : null;
        for (int index = 0; index < own.length; index++) {
            int leg = own[index];
            route[leg] = position;
            call[leg] = index;
            from[leg] = sailing.route().port(index);
            to[leg] = sailing.route().port(index + 1);
            next[leg] = own[index + 1 < own.length ? index + 1 : 0];
            reach[leg] = own.length - 1;
            if (times != null) {
                departure[leg] = times[index];
                period[leg] = sailing.period();
            }
            frequency[leg] = sailing.frequency();
            if (Double.isFinite(sailing.route().rate(index))) {
                liftCost[leg] = known != null ? known.liftCost[leg] : sailing.liftCost(index);
                hoursCall[leg] =
                        sailing.route().grows(index) ? own[sailing.route().firstOpenCall()] : leg;
            }
            if (model.timeMatters()) {
                time[leg] = known != null ? known.time[leg] : sailing.legTime(index);
                stay[leg] = known != null ? known.stay[leg] : sailing.stay(index);
                longestStay[from[leg]] = Math.max(longestStay[from[leg]], stay[leg]);
            }
            firstDeparture[from[leg] + 1]++;
        }
    }

    /** Fills in the departures and nodes, and returns the relay ports. */
    private int[] listPorts() {
        int[] free = firstDeparture.clone();
        for (int leg = 0; leg < count; leg++) {
            if (route[leg] != VACANT) {
                departures[free[from[leg]]++] = leg;
            }
        }
        int ports = model.portCount();
        int[] relays = new int[ports];
        int relayCount = 0;
        int nodes = 0;
        for (int port = 0; port < ports; port++) {
            for (int index = firstDeparture[port]; index < firstDeparture[port + 1]; index++) {
                int leg = departures[index];
                int known = firstNode[port];
                while (known < nodes && !nodeFrequency[known].isSameAs(frequency[leg])) {
                    known++;
                }
                node[leg] = known;
                nodePort[known] = port;
                nodeFrequency[known] = frequency[leg];
                nodes = Math.max(nodes, known + 1);
            }
            firstNode[port + 1] = nodes;
            if (calls(port) > 1) {
                relays[relayCount++] = calls(port) * ports + port;
            }
        }
        int[] sorted = Arrays.copyOf(relays, relayCount);
        Arrays.sort(sorted);
        for (int index = 0; index < relayCount; index++) {
            sorted[index] %= ports;
        }
        return sorted;
    }

    public int calls(int port) {
        return firstDeparture[port + 1] - firstDeparture[port];
    }

    public int nodeCount() {
        return firstNode[model.portCount()];
    }

    public boolean isUsed(int leg) {
        return leg < count && route[leg] != VACANT;
    }

    /** Whether a leg is sailed by the line's own ships. */
    public boolean isOwn(int leg) {
        return leg < count && route[leg] >= 0;
    }

    public Sailing sailing(int leg) {
        return Objects.requireNonNull(routes[route[leg]]);
    }

    /** Whether this very sailing stands at a position. */
    @SuppressWarnings("ReferenceEquality")
    public boolean has(int position, @Nullable Sailing sailing) {
        return (position < routes.length ? routes[position] : null) == sailing;
    }

    /** Whether a path over a leg of this graph has the same profit, time and rows in another. */
    public boolean keeps(int leg, LegGraph other) {
        return other.isUsed(leg)
                && next[leg] == other.next[leg]
                && from[leg] == other.from[leg]
                && to[leg] == other.to[leg]
                && frequency[leg].isSameAs(other.frequency[leg])
                && callsAlike(leg, other)
                && callsAlike(next[leg], other)
                && time[leg] == other.time[leg]
                && stay[next[leg]] == other.stay[next[leg]];
    }

    private boolean callsAlike(int leg, LegGraph other) {
        return departure[leg] == other.departure[leg]
                && period[leg] == other.period[leg]
                && liftCost[leg] == other.liftCost[leg]
                && hoursCall[leg] == other.hoursCall[leg];
    }

    /** The longest that a unit waits between landing at one call and leaving another. */
    public double transferWait(int in, int out) {
        return period[in] > 0 && period[out] > 0
                ? minute * model.wayCosts().timedWait(departure[in], period[in], departure[out], period[out])
                : model.wayCosts().transferWait(frequency[in], frequency[out]);
    }

    /** What the timetable adds to the cost of such a transfer. */
    public double timedStock(CargoKind kind, int in, int out) {
        return period[in] > 0 && period[out] > 0 && model.wayCosts().pricesWaiting()
                ? model.wayCosts().timedStock(kind, from[in], departure[in], period[in], departure[out], period[out])
                : 0;
    }

    /** The most that a cargo's legs and transfers may take if it lands at a call of this stay, which does not count. */
    public double allowance(int cargo, double lastStay) {
        return (model.maxTransitTime(cargo) + lastStay) * (1 + Intervals.TOLERANCE)
                + (timed ? (Minutes.GRACE - Minutes.ROUNDING) * minute : 0);
    }

    /** Likewise at any call. */
    public double allowance(int cargo) {
        return allowance(cargo, longestStay[model.destination(cargo)]);
    }

    /** The legs of other sailings. */
    public LegGraph changedTo(@Nullable Sailing[] sailings) {
        LegNumbers numbers = new LegNumbers(this, sailings);
        return new LegGraph(model, sailings.clone(), numbers.legs, numbers.count, this);
    }
}
