package org.hubcycle.schedule.timefold;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.Connection;
import org.hubcycle.schedule.fit.RouteFit;

/**
 * Proposes new times: it shifts a route, a group of routes, a stretch of one, or a train of calls that push each other;
 * lets two routes trade places at a port; or lays a route into other windows. No leg is ever made too short.
 */
final class Shifts {
    private static final double ONE_MORE = 0.25;
    private static final int MOST_TRIES = 20;

    private final TimingSpace space;
    private final CallNetwork network;
    private final RandomGenerator random;
    private final CallSet set;
    private final ShiftSizes sizes;

    Shifts(TimingSpace space, RandomGenerator random) {
        this.space = space;
        this.random = random;
        network = space.network;
        set = new CallSet(space, random);
        sizes = new ShiftSizes(space, set, random);
    }

    /** The times of all calls after a move. */
    int[] propose(int[] current) {
        int[] times = current.clone();
        for (int tries = 0; tries < MOST_TRIES && Arrays.equals(times, current); tries++) {
            change(random.nextInt(space.size), times);
            // A second change nearby can mend what the first broke.
            while (set.size() > 0 && random.nextDouble() < ONE_MORE) {
                change(neighbour(set.get(random.nextInt(set.size()))), times);
            }
            space.normalise(times);
        }
        return times;
    }

    /** Another call at the same port, or this one. */
    private int neighbour(int call) {
        if (space.harbourAt[call] >= 0 && random.nextBoolean()) {
            int[] calls = network.harbours().get(space.harbourAt[call]).calls();
            return calls[random.nextInt(calls.length)];
        }
        int[] links = space.connectionsAt[call];
        if (links.length == 0) {
            return call;
        }
        Connection connection = space.connections[links[random.nextInt(links.length)]];
        return random.nextBoolean() ? connection.from() : connection.to();
    }

    private void change(int call, int[] times) {
        int route = network.call(call).route();
        double kind = random.nextDouble();
        set.clear();
        if (kind < 0.04) {
            exchange(call, neighbour(call), times);
            return;
        }
        if (kind < 0.055) {
            IntStream.range(0, network.routeCount())
                    .forEach(other -> set.addRoute((route + other) % network.routeCount()));
        } else if (kind < 0.25) {
            set.addRoute(route);
        } else if (kind < 0.37) {
            set.addGroup(call, times);
        } else if (kind < 0.65) {
            set.addStretch(call);
        } else {
            set.addTrain(call, times);
        }
        int shift = sizes.choose(times);
        boolean isRoute = kind >= 0.055 && kind < 0.25;
        if (!(isRoute && fit(call, shift, times))) {
            set.shift(times, shift);
        }
    }

    /** Shifts one call of a route with windows or ties, and brings the others into theirs. */
    private boolean fit(int call, int shift, int[] times) {
        RouteFit fit = space.fits.get(network.call(call).route());
        return fit.isRestricted()
                && random.nextInt(4) > 0
                && fit.slots(call).allows(times[call] + shift)
                && fit.lay(call, times[call] + shift, times);
    }

    private void exchange(int one, int other, int[] times) {
        int apart = times[other] - times[one];
        set.addRoute(network.call(other).route());
        set.shift(times, -apart);
        set.clear();
        set.addRoute(network.call(one).route());
        set.shift(times, apart);
    }
}
