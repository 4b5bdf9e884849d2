package org.hubcycle.design;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hubcycle.cost.trade.TradeModel;

/** Random edits of one or two cycles of ports. An edit may give calls that the rules forbid; the design checks that. */
final class CallEdits {
    private static final int MOST_TRIES = 8;
    private static final int TRIES_IN_REGION = 8;
    private static final double LOST_PORTS = 0.25;

    /** Of ten ports drawn, so many are neighbours and so many have much cargo. The rest are any. */
    private static final int NEIGHBOURS_IN_TEN = 6;

    private static final int CARGO_PORTS_IN_TEN = 2;
    private static final int MOST_NEIGHBOURS = 20;

    /** A short route goes on gaining calls in so many of five draws. */
    private static final int GROWS_IN_FIVE = 3;

    /** Beyond the two that always go. */
    private static final int MOST_EXTRA_DROPS = 2;

    // Each of these happens once in so many draws.
    private static final int REPEATED_PORT_ONE_IN = 8;
    private static final int HIGH_NOISE_ONE_IN = 4;
    private static final int SEVERAL_CALLS_ONE_IN = 3;
    private static final int FAR_EXCHANGE_ONE_IN = 4;

    // The most noise on a detour, in lengths of its shorter new leg.
    private static final double USUAL_NOISE = 0.5;
    private static final double HIGH_NOISE = 3;

    ChangedRegion region = ChangedRegion.NONE;

    private final DesignSpace space;
    private final double[][] miles;
    private final TradeModel model;
    private final RandomGenerator random;
    /** Running sums, to draw a cargo row by what it could earn. */
    private final double[] worth;

    CallEdits(DesignSpace space, RandomGenerator random) {
        this.space = space;
        this.random = random;
        model = space.model;
        miles = space.miles;
        worth = new double[model.cargoCount()];
        double sum = 0;
        for (int cargo = 0; cargo < worth.length; cargo++) {
            sum += Math.sqrt(model.volume(cargo)
                    * Math.max(0, Math.min(model.scales().usualGain(), model.margin(cargo) - model.leftValue(cargo))));
            worth[cargo] = sum;
        }
    }

    /** A port that a class fits, and that is seldom on the route already. */
    int portFor(int[] ports, int[] near, int vesselClass) {
        int port = somePort(near);
        for (int tries = 0;
                tries < MOST_TRIES
                        && (!space.fits(vesselClass, port)
                                || (indexOf(ports, port) >= 0 && !onceIn(REPEATED_PORT_ONE_IN)));
                tries++) {
            port = somePort(near);
        }
        return port;
    }

    /** A call, most often in the changed region. */
    int someCall(int[] ports) {
        int call = random.nextInt(ports.length);
        for (int tries = 0; tries < TRIES_IN_REGION && !region.contains(ports[call]); tries++) {
            call = random.nextInt(ports.length);
        }
        return call;
    }

    /** Mostly near one of these; else one with much cargo, or any. */
    private int somePort(int[] ports) {
        if (region.lostPorts.length > 0 && random.nextDouble() < LOST_PORTS) {
            return region.lostPorts[random.nextInt(region.lostPorts.length)];
        }
        int way = random.nextInt(10);
        int[] near = space.neighbours[ports[someCall(ports)]];
        if (way < NEIGHBOURS_IN_TEN && near.length > 0) {
            double draw = random.nextDouble();
            return near[(int) (Math.min(near.length, MOST_NEIGHBOURS) * draw * draw)];
        }
        if (way < NEIGHBOURS_IN_TEN + CARGO_PORTS_IN_TEN) {
            return eitherEnd(someCargo());
        }
        return random.nextInt(model.portCount());
    }

    /** A short route that serves some cargo. */
    int[] shortRoute(int vesselClass) {
        int cargo = someCargo();
        int first = eitherEnd(cargo);
        int[] ports = {
            first,
            random.nextBoolean() ? model.origin(cargo) + model.destination(cargo) - first : somePort(new int[] {first})
        };
        while (random.nextInt(5) < GROWS_IN_FIVE) {
            int port = portFor(ports, ports, vesselClass);
            ports = indexOf(ports, port) < 0 ? insert(ports, port) : ports;
        }
        return ports;
    }

    private boolean onceIn(int draws) {
        return random.nextInt(draws) == 0;
    }

    private int eitherEnd(int cargo) {
        return random.nextBoolean() ? model.origin(cargo) : model.destination(cargo);
    }

    private int someCargo() {
        int found = Arrays.binarySearch(worth, random.nextDouble() * worth[worth.length - 1]);
        return Math.min(worth.length - 1, found >= 0 ? found : -found - 1);
    }

    int[] insertNew(int[] ports, int vesselClass) {
        return insert(ports, portFor(ports, ports, vesselClass));
    }

    /** Where it adds the fewest miles, with some noise. */
    int[] insert(int[] ports, int port) {
        return insert(ports, new int[] {port}, -1);
    }

    private int[] insert(int[] ports, int[] added, int notAfter) {
        int first = added[0];
        int last = added[added.length - 1];
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        double noise = onceIn(HIGH_NOISE_ONE_IN) ? HIGH_NOISE : USUAL_NOISE;
        for (int call = 0; call < ports.length; call++) {
            int from = ports[call];
            int to = ports[call + 1 < ports.length ? call + 1 : 0];
            double detour = miles[from][first] + miles[last][to] - miles[from][to];
            if (detour < least && from != first && to != last && call != notAfter) {
                detour += noise * random.nextDouble() * Math.min(miles[from][first], miles[last][to]);
                if (detour < least) {
                    least = detour;
                    best = call;
                }
            }
        }
        int[] longer = new int[ports.length + added.length];
        System.arraycopy(ports, 0, longer, 0, Math.min(ports.length, best + 1));
        int at = Math.min(ports.length, best + 1);
        System.arraycopy(added, 0, longer, at, added.length);
        System.arraycopy(ports, at, longer, at + added.length, ports.length - at);
        return longer;
    }

    /** Without the ports that a class does not fit. */
    int[] fitted(int[] ports, int vesselClass) {
        int[] kept = new int[ports.length];
        int count = 0;
        for (int port : ports) {
            kept[count] = port;
            count += space.fits(vesselClass, port) ? 1 : 0;
        }
        return count == ports.length ? ports : Arrays.copyOf(kept, count);
    }

    int[] drop(int[] ports, int call) {
        int[] shorter = Arrays.copyOf(ports, ports.length - 1);
        System.arraycopy(ports, call + 1, shorter, call, shorter.length - call);
        return shorter;
    }

    int[] replace(int[] ports, int vesselClass) {
        int call = someCall(ports);
        if (random.nextBoolean()) {
            return insert(drop(ports, call), portFor(ports, ports, vesselClass));
        }
        int[] changed = ports.clone();
        changed[call] = portFor(ports, new int[] {ports[call]}, vesselClass);
        return changed;
    }

    int[] dropSeveral(int[] ports) {
        return stretch(
                ports,
                random.nextInt(ports.length),
                Math.max(0, ports.length - 2 - random.nextInt(MOST_EXTRA_DROPS + 1)));
    }

    int[] move(int[] ports) {
        int call = someCall(ports);
        return insert(drop(ports, call), new int[] {ports[call]}, (call == 0 ? ports.length - 1 : call) - 1);
    }

    /** Or-opt: a stretch of calls moves, and may turn round. */
    int[] moveSeveral(int[] ports) {
        int from = someCall(ports);
        int length = Math.min(ports.length - 1, 2 + random.nextInt(1 + ports.length / 3));
        return insert(
                stretch(ports, from + length, ports.length - length),
                eitherWay(stretch(ports, from, length)),
                ports.length - length - 1);
    }

    int[] swap(int[] ports) {
        int one = someCall(ports);
        int other = (one + 1) % ports.length;
        int[] changed = ports.clone();
        changed[one] = ports[other];
        changed[other] = ports[one];
        return changed;
    }

    /** 2-opt: reverses a stretch, which may be the whole. Of a few, it takes the one that adds the fewest miles. */
    int[] reverse(int[] ports) {
        int size = ports.length;
        int first = someCall(ports);
        int before = ports[(first + size - 1) % size];
        int length = size;
        double least = Double.POSITIVE_INFINITY;
        for (int tries = 0; tries <= size / 4; tries++) {
            int count = 2 + random.nextInt(size - 1);
            int last = ports[(first + count - 1) % size];
            int after = ports[(first + count) % size];
            double added = count == size
                    ? miles[before][ports[first]]
                    : miles[before][last] + miles[ports[first]][after] - miles[last][after];
            if (added < least) {
                least = added;
                length = count;
            }
        }
        int[] changed = ports.clone();
        for (int step = 0; step < length; step++) {
            changed[(first + step) % size] = ports[(first + length - 1 - step) % size];
        }
        return changed;
    }

    private int[] eitherWay(int[] ports) {
        return random.nextBoolean()
                ? ports
                : IntStream.range(0, ports.length)
                        .map(call -> ports[ports.length - 1 - call])
                        .toArray();
    }

    /** One or more calls of the first route go to the second, from where the two come near. */
    int[][] handOver(int[] from, int[] to) {
        int call = nearest(from, to[someCall(to)]);
        int length = onceIn(SEVERAL_CALLS_ONE_IN) ? 1 + random.nextInt(from.length - 1) : 1;
        int first = call + from.length - random.nextInt(length);
        return new int[][] {
            stretch(from, first + length, from.length - length), insert(to, eitherWay(stretch(from, first, length)), -1)
        };
    }

    /** Two calls that lie near each other change routes. */
    int[][] trade(int[] one, int[] other) {
        int call = someCall(one);
        int otherCall = nearest(other, one[call]);
        otherCall =
                other[otherCall] == one[call] || onceIn(FAR_EXCHANGE_ONE_IN) ? random.nextInt(other.length) : otherCall;
        return new int[][] {insert(drop(one, call), other[otherCall]), insert(drop(other, otherCall), one[call])};
    }

    int[] rotate(int[] ports) {
        return stretch(ports, random.nextInt(ports.length), ports.length);
    }

    /** Exchanges the calls between two cuts of each route. The cuts of the second lie near those of the first. */
    int[][] exchange(int[] one, int[] other) {
        int from = random.nextInt(one.length);
        int length = 1 + random.nextInt(one.length - 1);
        int otherFrom = nearest(other, one[from]);
        int otherLength = Math.floorMod(nearest(other, one[(from + length) % one.length]) - otherFrom, other.length);
        return new int[][] {
            join(stretch(other, otherFrom, otherLength), stretch(one, from + length, one.length - length)),
            join(stretch(one, from, length), stretch(other, otherFrom + otherLength, other.length - otherLength))
        };
    }

    /** One route out of two, joined where they come near. */
    int[] merge(int[] one, int[] other) {
        int at = random.nextInt(one.length);
        for (int tries = 0; tries < one.length && indexOf(other, one[at]) < 0; tries++) {
            at = (at + 1) % one.length;
        }
        if (random.nextBoolean()) {
            return join(stretch(one, at, one.length), stretch(other, nearest(other, one[at]), other.length));
        }
        int[] merged = one;
        for (int port : other) {
            merged = indexOf(merged, port) < 0 ? insert(merged, port) : merged;
        }
        return merged;
    }

    /** Two routes out of one. They share a port, or two. */
    int[][] split(int[] ports) {
        int from = random.nextInt(ports.length);
        int length = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int tries = 0; tries <= ports.length / 3; tries++) {
            int count = 1 + random.nextInt(ports.length - 1);
            double across = miles[ports[from]][ports[(from + count) % ports.length]];
            if (across < least) {
                least = across;
                length = count;
            }
        }
        return new int[][] {
            stretch(ports, from, length + 1), stretch(ports, from + length, ports.length - length + random.nextInt(2))
        };
    }

    /** Without calls at the port that the ship has just left. */
    static int[] tidy(int[] ports) {
        int[] kept = new int[ports.length];
        int count = 0;
        for (int call = 0; call < ports.length; call++) {
            if (ports[call] != ports[call + 1 < ports.length ? call + 1 : 0]) {
                kept[count++] = ports[call];
            }
        }
        return count == ports.length ? ports : Arrays.copyOf(kept, count);
    }

    /** Drops calls at repeated ports, at random, until the rules allow the rest. */
    int[] withinRepeats(int[] ports) {
        int[] kept = tidy(ports);
        while (true) {
            int repeated = 0;
            int dropped = -1;
            for (int call = 0; call < kept.length; call++) {
                int first = indexOf(kept, kept[call]);
                if (first < call && onceIn(++repeated)) {
                    dropped = random.nextBoolean() ? first : call;
                }
            }
            if (repeated <= model.trade().rules().maxRepeatedCalls()) {
                return kept;
            }
            kept = tidy(drop(kept, dropped));
        }
    }

    private int nearest(int[] ports, int port) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int call = 0; call < ports.length; call++) {
            double away =
                    ports[call] == port ? random.nextDouble() : miles[port][ports[call]] * (1 + random.nextDouble());
            if (away < least) {
                least = away;
                best = call;
            }
        }
        return best;
    }

    static int indexOf(int[] ports, int port) {
        for (int call = 0; call < ports.length; call++) {
            if (ports[call] == port) {
                return call;
            }
        }
        return -1;
    }

    private static int[] stretch(int[] ports, int from, int length) {
        int[] stretch = new int[length];
        for (int step = 0; step < length; step++) {
            stretch[step] = ports[(from + step) % ports.length];
        }
        return stretch;
    }

    private static int[] join(int[] one, int[] other) {
        int[] joined = Arrays.copyOf(one, one.length + other.length);
        System.arraycopy(other, 0, joined, one.length, other.length);
        return joined;
    }
}
