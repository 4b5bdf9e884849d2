package org.hubcycle.cargo;

import java.util.Arrays;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.jspecify.annotations.Nullable;

/**
 * The legs of some sailings, as the rows of the programme. A leg keeps its row when other legs change, so some rows are
 * vacant. A node is a port together with an interval at which it is called: what a transfer costs depends on both.
 * Immutable.
 */
final class Legs {
    static final int VACANT = -1;

    final TradeModel model;
    /** A position may be empty. */
    final @Nullable Sailing[] routes;
    /** By route and call. */
    final int[][] rows;

    final int count;
    final int[] route;
    final int[] call;
    final int[] from;
    final int[] to;
    final int[] next;
    final double[] capacity;
    final double[] interval;
    /** From departure to departure; 0 where time matters to no cargo. */
    final double[] time;

    /** The rows that leave each port: those from {@code firstDeparture[port]} up to the next port's. */
    final int[] departures;

    final int[] firstDeparture;
    /** By row, the node that it leaves. */
    final int[] node;

    final int[] firstNode;
    final int[] nodePort;
    final double[] nodeInterval;
    /** The ports with two or more calls, least busy first, which keeps the matrix of ways sparse for longest. */
    final int[] relayPorts;

    /** No routes. */
    Legs(TradeModel model) {
        this(model, new Sailing[0], new int[0][], 0, null);
    }

    private Legs(TradeModel model, @Nullable Sailing[] routes, int[][] rows, int count, @Nullable Legs before) {
        this.model = model;
        this.routes = routes;
        this.rows = rows;
        this.count = count;
        route = new int[count];
        call = new int[count];
        from = new int[count];
        to = new int[count];
        next = new int[count];
        capacity = new double[count];
        interval = new double[count];
        time = new double[count];
        node = new int[count];
        firstDeparture = new int[model.portCount() + 1];
        firstNode = new int[model.portCount() + 1];
        Arrays.fill(route, VACANT);
        Arrays.fill(capacity, Double.POSITIVE_INFINITY);
        for (int position = 0; position < routes.length; position++) {
            Sailing sailing = routes[position];
            if (sailing != null) {
                describe(position, sailing, before);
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

    private void describe(int position, Sailing sailing, @Nullable Legs before) {
        int[] own = rows[position];
        double[] knownTimes = before != null && before.has(position, sailing) ? before.time : null;
        double room = sailing.capacity();
        for (int leg = 0; leg < own.length; leg++) {
            int row = own[leg];
            route[row] = position;
            call[row] = leg;
            from[row] = sailing.route().port(leg);
            to[row] = sailing.route().port(leg + 1);
            next[row] = own[leg + 1 < own.length ? leg + 1 : 0];
            capacity[row] = room;
            interval[row] = sailing.interval();
            if (model.timeMatters()) {
                time[row] = knownTimes != null ? knownTimes[row] : sailing.legTime(leg);
            }
            firstDeparture[from[row] + 1]++;
        }
    }

    /** Fills in the departures and nodes, and returns the relay ports. */
    private int[] listPorts() {
        int[] free = firstDeparture.clone();
        for (int row = 0; row < count; row++) {
            if (route[row] != VACANT) {
                departures[free[from[row]]++] = row;
            }
        }
        int ports = model.portCount();
        int[] relays = new int[ports];
        int relayCount = 0;
        int nodes = 0;
        for (int port = 0; port < ports; port++) {
            for (int departure = firstDeparture[port]; departure < firstDeparture[port + 1]; departure++) {
                int row = departures[departure];
                int known = firstNode[port];
                while (known < nodes && nodeInterval[known] != interval[row]) {
                    known++;
                }
                node[row] = known;
                nodePort[known] = port;
                nodeInterval[known] = interval[row];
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

    boolean isUsed(int row) {
        return row < count && route[row] != VACANT;
    }

    /** Whether this very sailing stands at a position. */
    @SuppressWarnings("ReferenceEquality")
    boolean has(int position, @Nullable Sailing sailing) {
        return (position < routes.length ? routes[position] : null) == sailing;
    }

    /**
     * The legs of other sailings. A new leg takes over the row of a lost one that joins the same ports, or else leaves
     * the same port, or else reaches it. Most ways and prices then stay good.
     */
    Legs changedTo(@Nullable Sailing[] sailings) {
        int[][] newRows = new int[sailings.length][];
        int[] lost = new int[count];
        int lostCount = 0;
        for (int position = 0; position < routes.length; position++) {
            if (!has(position, position < sailings.length ? sailings[position] : null)) {
                System.arraycopy(rows[position], 0, lost, lostCount, rows[position].length);
                lostCount += rows[position].length;
            }
        }
        for (int position = 0; position < sailings.length; position++) {
            Sailing sailing = sailings[position];
            if (sailing != null && has(position, sailing)) {
                newRows[position] = rows[position];
            } else {
                newRows[position] =
                        new int[sailing == null ? 0 : sailing.route().size()];
                Arrays.fill(newRows[position], VACANT);
            }
        }
        int vacant = 0;
        for (int likeness = 4; likeness >= 0; likeness--) {
            for (int position = 0; position < sailings.length; position++) {
                Sailing sailing = sailings[position];
                for (int leg = 0; sailing != null && !has(position, sailing) && leg < newRows[position].length; leg++) {
                    if (newRows[position][leg] != VACANT) {
                        continue;
                    }
                    if (likeness > 0) {
                        newRows[position][leg] = take(lost, lostCount, position, sailing.route(), leg, likeness);
                    } else {
                        // A lost row stays vacant for now, which is how its price is seen to be lost.
                        while (isUsed(vacant)) {
                            vacant++;
                        }
                        newRows[position][leg] = vacant++;
                    }
                }
            }
        }
        return new Legs(model, sailings.clone(), newRows, Math.max(count, vacant), this);
    }

    private int take(int[] lost, int lostCount, int position, TradeShips ports, int leg, int likeness) {
        for (int index = 0; index < lostCount; index++) {
            int row = lost[index];
            if (row != VACANT) {
                int both = (from[row] == ports.port(leg) ? 2 : 0) + (to[row] == ports.port(leg + 1) ? 1 : 0);
                if ((both == 3 && route[row] == position ? 4 : both) >= likeness) {
                    lost[index] = VACANT;
                    return row;
                }
            }
        }
        return VACANT;
    }
}
