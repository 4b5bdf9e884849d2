package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.Objects;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.ship.SpareTime;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeShips;

/**
 * Guesses the prices of a changed route's legs from a solved programme. A leg that stays keeps its price. A new one
 * gets what slots between its ports cost today, or all cargo would rush to it and the simplex would have to win it
 * back.
 */
final class FirstPrices {
    /** Optimal prices are sparse, so a leg with less than this share of its stretch gets none. */
    private static final double LEAST_SHARE = 0.25;

    private final LegGraph graph;
    private final Rows rows;
    private final double[] byRow;
    /** Of a slot, by leg. */
    private final double[] prices;

    private final DistanceMatrix slots;
    /** By port: itself, or if no route calls there the nearest where one does; -1 until it is needed. */
    private final int[] proxy;

    /** Takes prices by row. */
    FirstPrices(LegGraph graph, Rows rows, double[] byRow) {
        this.graph = graph;
        this.rows = rows;
        this.byRow = Arrays.copyOf(byRow, rows.count(graph));
        prices = new double[graph.count];
        Arrays.setAll(prices, leg -> byRow[rows.slots.row(leg)] + graph.price[leg]);
        slots = new DistanceMatrix(graph.model.scales().unit(), DistanceMatrix.Transfers.FREE);
        slots.compute(graph, prices, null);
        proxy = new int[graph.model.portCount()];
        Arrays.fill(proxy, -1);
    }

    /** By leg, for a sailing that takes a position's place. */
    double[] of(int position, Sailing sailing) {
        TradeShips route = sailing.route();
        int size = route.size();
        double[] guess = new double[size];
        int[] kept = new int[size];
        int anchor = -1;
        for (int leg = 0; leg < size; leg++) {
            kept[leg] = graph.has(position, sailing)
                    ? graph.legs[position][leg]
                    : sameLeg(position, route.port(leg), route.port(leg + 1));
            guess[leg] = kept[leg] >= 0 ? prices[kept[leg]] : market(route.port(leg), route.port(leg + 1));
            anchor = kept[leg] >= 0 ? leg : anchor;
        }
        for (int step = 1, last = anchor; anchor >= 0 && step <= size; step++) {
            int leg = (anchor + step) % size;
            if (kept[leg] >= 0) {
                int count = (leg - last - 1 + size) % size;
                if (count > 0) {
                    spread(guess, last + 1, count, between(kept[last], kept[leg], count), route);
                }
                last = leg;
            }
        }
        return guess;
    }

    /** For a sailing's row of hours: what its slack is worth if its lifts take as long as the old route's did. */
    double hours(int position, Sailing sailing) {
        HoursRows hours = Objects.requireNonNull(rows.hours);
        Sailing old = position < graph.routes.length ? graph.routes[position] : null;
        int open = old == null ? -1 : old.route().firstOpenCall();
        double lifts = usualLiftTime(sailing);
        double price = 0;
        if (old != null && open >= 0) {
            price = byRow[hours.row(graph.legs[position][open])];
            if (graph.has(position, sailing)) {
                return price;
            }
            SpareTime was = old.spareTime();
            double slack = was.bestSlack(price * hours.inLifts(old, 1));
            lifts = (was.length() - slack)
                    * sailing.ship().capacity()
                    / old.ship().capacity();
            lifts = slack < was.mostSlack() ? lifts : Math.min(lifts, usualLiftTime(sailing));
            price = slack > 0 ? 0 : price;
        }
        SpareTime spare = sailing.spareTime();
        double slack = spare.length() - lifts;
        if (slack > spare.mostSlack()) {
            return 0;
        }
        return Math.max(slack < 0 ? price : 0, spare.saving(Math.max(0, slack)) / hours.inLifts(sailing, 1));
    }

    private static double usualLiftTime(Sailing sailing) {
        return sailing.route().usualLiftTime(sailing.interval(), sailing.vesselClass());
    }

    /** Of a box at a port, or if no route calls there, at the nearest where one does. */
    double box(int port) {
        return byRow[Objects.requireNonNull(rows.boxes).row(proxy(port))];
    }

    /** The old route's leg between two ports, or -1. */
    private int sameLeg(int position, int from, int to) {
        for (int departure = graph.firstDeparture[from]; departure < graph.firstDeparture[from + 1]; departure++) {
            int old = graph.departures[departure];
            if (graph.route[old] == position && graph.to[old] == to) {
                return old;
            }
        }
        return -1;
    }

    /** The price of the old legs between two that stay; NaN if they are not about as many as the new ones. */
    private double between(int before, int after, int count) {
        double sum = 0;
        int passed = 0;
        for (int old = graph.next[before]; old != after; old = graph.next[old]) {
            sum += prices[old];
            passed++;
        }
        return passed <= count + 2 ? sum : Double.NaN;
    }

    /** Cargo that stays aboard through a changed stretch goes on paying what it did. */
    private void spread(double[] guess, int first, int count, double total, TradeShips route) {
        if (Double.isNaN(total)) {
            return;
        }
        double sum = 0;
        double most = 0;
        for (int step = 0; step < count; step++) {
            int leg = (first + step) % guess.length;
            guess[leg] += 1e-9 * total * graph.model.miles(route.port(leg), route.port(leg + 1));
            most = Math.max(most, guess[leg]);
        }
        for (int step = 0; step < count; step++) {
            int leg = (first + step) % guess.length;
            guess[leg] = guess[leg] < (most < 1e-3 * total ? 1 : LEAST_SHARE) * most ? 0 : guess[leg];
            sum += guess[leg];
        }
        for (int step = 0; sum > 0 && step < count; step++) {
            guess[(first + step) % guess.length] *= total / sum;
        }
    }

    private double market(int from, int to) {
        double price = proxy(from) == proxy(to) ? 0 : slots.between(graph, proxy(from), proxy(to));
        return price > 1e-6 * graph.model.scales().unit() && Double.isFinite(price) ? price : 0;
    }

    private int proxy(int port) {
        if (proxy[port] < 0) {
            int nearest = port;
            for (int other = 0; graph.calls(port) == 0 && other < proxy.length; other++) {
                nearest = graph.calls(other) > 0 && graph.model.miles(port, other) < graph.model.miles(port, nearest)
                        ? other
                        : nearest;
            }
            proxy[port] = nearest;
        }
        return proxy[port];
    }
}
