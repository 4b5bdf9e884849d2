package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.Objects;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/**
 * The legs of some sailings. A call has the number of the leg that leaves it. A leg keeps its number when other legs
 * change, so some numbers are vacant. A node is a port together with an interval at which it is called: what a transfer
 * costs depends on both. Immutable.
 */
final class LegGraph {
    static final int VACANT = -1;

    final TradeModel model;
    /** A position may be empty. */
    final @Nullable Sailing[] routes;
    /** By route and call. */
    final int[][] legs;

    // By leg.
    final int count;
    final int[] route;
    final int[] call;
    final int[] from;
    final int[] to;
    final int[] next;
    final double[] interval;
    /** From departure to departure; 0 where time matters to no cargo, like the stays. */
    final double[] time;
    /** At the call that it leaves. */
    final double[] stay;
    /** The node that it leaves. */
    final int[] node;

    /** The legs that leave each port: those from {@code firstDeparture[port]} up to the next port's. */
    final int[] departures;

    final int[] firstDeparture;
    final int[] firstNode;
    final int[] nodePort;
    final double[] nodeInterval;
    /** The ports with two or more calls, least busy first, which keeps the distance matrix sparse for longest. */
    final int[] relayPorts;

    private final double[] longestStay;

    /** No routes. */
    LegGraph(TradeModel model) {
        this(model, new Sailing[0], new int[0][], 0, null);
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
        interval = new double[count];
        time = new double[count];
        stay = new double[count];
        node = new int[count];
        firstDeparture = new int[model.portCount() + 1];
        firstNode = new int[model.portCount() + 1];
        longestStay = new double[model.portCount()];
        Arrays.fill(route, VACANT);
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
        nodeInterval = new double[departures.length];
        relayPorts = listPorts();
    }

    /** Takes the times from a graph that has this sailing too, since they are slow to work out. */
    private void describe(int position, Sailing sailing, @Nullable LegGraph known) {
        int[] own = legs[position];
        for (int index = 0; index < own.length; index++) {
            int leg = own[index];
            route[leg] = position;
            call[leg] = index;
            from[leg] = sailing.route().port(index);
            to[leg] = sailing.route().port(index + 1);
            next[leg] = own[index + 1 < own.length ? index + 1 : 0];
            interval[leg] = sailing.interval();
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
            for (int departure = firstDeparture[port]; departure < firstDeparture[port + 1]; departure++) {
                int leg = departures[departure];
                int known = firstNode[port];
                while (known < nodes && nodeInterval[known] != interval[leg]) {
                    known++;
                }
                node[leg] = known;
                nodePort[known] = port;
                nodeInterval[known] = interval[leg];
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

    int calls(int port) {
        return firstDeparture[port + 1] - firstDeparture[port];
    }

    int nodeCount() {
        return firstNode[model.portCount()];
    }

    boolean isUsed(int leg) {
        return leg < count && route[leg] != VACANT;
    }

    Sailing sailing(int leg) {
        return Objects.requireNonNull(routes[route[leg]]);
    }

    /** Whether this very sailing stands at a position. */
    @SuppressWarnings("ReferenceEquality")
    boolean has(int position, @Nullable Sailing sailing) {
        return (position < routes.length ? routes[position] : null) == sailing;
    }

    /** Whether a path over a leg of this graph has the same profit, time and rows in another. */
    boolean keeps(int leg, LegGraph other) {
        return other.isUsed(leg)
                && next[leg] == other.next[leg]
                && from[leg] == other.from[leg]
                && to[leg] == other.to[leg]
                && interval[leg] == other.interval[leg]
                && time[leg] == other.time[leg]
                && stay[next[leg]] == other.stay[next[leg]];
    }

    /** The most that a cargo's legs and transfers may take if it lands at a call of this stay, which does not count. */
    double allowance(int cargo, double lastStay) {
        return (model.maxTransitTime(cargo) + lastStay) * (1 + Intervals.TOLERANCE);
    }

    /** Likewise at any call. */
    double allowance(int cargo) {
        return allowance(cargo, longestStay[model.destination(cargo)]);
    }

    /** The legs of other sailings. */
    LegGraph changedTo(@Nullable Sailing[] sailings) {
        LegNumbers numbers = new LegNumbers(this, sailings);
        return new LegGraph(model, sailings.clone(), numbers.legs, numbers.count, this);
    }
}
