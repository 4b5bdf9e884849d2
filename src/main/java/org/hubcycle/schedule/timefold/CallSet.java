package org.hubcycle.schedule.timefold;

import java.util.random.RandomGenerator;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.Connection;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.timing.TimedCall;

/** A set of calls that move together, drawn at random along the links that are tight: one side of a cut. */
final class CallSet {
    private static final double[] CHANCES = {0, 0.15, 0.5, 1};

    private final TimingSpace space;
    private final CallNetwork network;
    private final RandomGenerator random;
    private final boolean[] holds;
    private final int[] members;
    private int size;

    CallSet(TimingSpace space, RandomGenerator random) {
        this.space = space;
        this.random = random;
        network = space.network;
        holds = new boolean[space.size];
        members = new int[space.size];
    }

    int size() {
        return size;
    }

    int get(int index) {
        return members[index];
    }

    boolean holds(int call) {
        return holds[call];
    }

    void shift(int[] times, int minutes) {
        for (int index = 0; index < size; index++) {
            times[members[index]] += minutes;
        }
    }

    void clear() {
        while (size > 0) {
            holds[members[--size]] = false;
        }
    }

    private void add(int call) {
        if (!holds[call]) {
            holds[call] = true;
            members[size++] = call;
        }
    }

    void addRoute(int route) {
        for (int call = 0; call < network.size(route); call++) {
            add(network.first(route) + call);
        }
    }

    /** Some calls in a row, from or up to one, but not all of their route. */
    void addStretch(int end) {
        boolean onward = random.nextBoolean();
        int call = end;
        for (int left = random.nextInt(1, network.size(network.call(end).route())); left > 0; left--) {
            add(call);
            call = onward ? network.next(call) : network.previous(call);
        }
    }

    /** A call's route, and some of the routes that meet it with no time to spare, and so on. */
    void addGroup(int seed, int[] times) {
        double chance = random.nextDouble();
        addRoute(network.call(seed).route());
        for (int index = 0; index < size; index++) {
            int known = size;
            addNeighbours(members[index], times, chance * chance, chance * chance);
            for (int added = size; known < added; known++) {
                addRoute(network.call(members[known]).route());
            }
        }
    }

    /** A call, and some of those that it would push or pull along. */
    void addTrain(int seed, int[] times) {
        boolean later = random.nextBoolean();
        double pushed = 1 - CHANCES[random.nextInt(2)];
        double pulled = 1 - CHANCES[random.nextInt(CHANCES.length)];
        double ahead = CHANCES[random.nextInt(CHANCES.length)];
        double behind = ahead * CHANCES[random.nextInt(CHANCES.length)];
        add(seed);
        for (int index = 0; index < size; index++) {
            int call = members[index];
            int previous = network.previous(call);
            if (hasNoWait(call, times) && random.nextDouble() < (later ? pushed : pulled)) {
                add(network.next(call));
            }
            if (hasNoWait(previous, times) && random.nextDouble() < (later ? pulled : pushed)) {
                add(previous);
            }
            if (ahead > 0) {
                addNeighbours(call, times, later ? ahead : behind, later ? behind : ahead);
            }
        }
    }

    private boolean hasNoWait(int leg, int[] times) {
        return network.legTime(leg, times) < space.model.leg(leg).planned() + 1;
    }

    /** By chance, the calls that come just after or just before one: for its cargo, or for its berth. */
    private void addNeighbours(int call, int[] times, double after, double before) {
        for (int index : space.connectionsAt[call]) {
            Connection connection = space.connections[index];
            boolean outbound = connection.from() == call;
            int other = outbound ? connection.to() : connection.from();
            if (!holds[other] && connection.waiting(times) == 0 && random.nextDouble() < (outbound ? after : before)) {
                add(other);
            }
        }
        if (space.harbourAt[call] < 0) {
            return;
        }
        TimedCall own = network.call(call);
        for (int other : network.harbours().get(space.harbourAt[call]).calls()) {
            if (!holds[other]) {
                int period = Minutes.gcd(own.interval(), network.call(other).interval());
                int apart = times[other] - times[call];
                if (((apart - network.call(other).alongside()) % period == 0 && random.nextDouble() < after)
                        || ((apart + own.alongside()) % period == 0 && random.nextDouble() < before)) {
                    add(other);
                }
            }
        }
    }
}
