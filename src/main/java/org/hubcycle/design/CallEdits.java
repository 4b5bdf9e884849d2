package org.hubcycle.design;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.hubcycle.cost.TradeModel;

/** Random edits of one or two cycles of ports. An edit may give calls that the rules forbid; the design checks that. */
final class CallEdits {
    private final DesignSpace space;
    private final TradeModel model;
    private final RandomGenerator random;
    /** Running sums, to draw a cargo row by what it could earn. */
    private final double[] worth;

    CallEdits(DesignSpace space, RandomGenerator random) {
        this.space = space;
        this.random = random;
        model = space.model;
        worth = new double[model.cargoCount()];
        double sum = 0;
        for (int cargo = 0; cargo < worth.length; cargo++) {
            sum += Math.sqrt(model.volume(cargo)
                    * Math.max(0, Math.min(model.unitScale(), model.margin(cargo) - model.leftValue(cargo))));
            worth[cargo] = sum;
        }
    }

    /** A port for a route: mostly near one of its calls, else one that trades with it, or any. */
    int portFor(int[] ports) {
        int way = random.nextInt(10);
        int[] near = space.neighbours[ports[random.nextInt(ports.length)]];
        if (way < 6 && near.length > 0) {
            double draw = random.nextDouble();
            return near[(int) (Math.min(near.length, 20) * draw * draw)];
        }
        if (way < 8) {
            int cargo = someCargo();
            return random.nextBoolean() ? model.origin(cargo) : model.destination(cargo);
        }
        return random.nextInt(model.portCount());
    }

    /** A short route that serves some cargo. */
    int[] shortRoute() {
        int cargo = someCargo();
        int first = random.nextBoolean() ? model.origin(cargo) : model.destination(cargo);
        int[] ports = {
            first,
            random.nextBoolean() ? model.origin(cargo) + model.destination(cargo) - first : portFor(new int[] {first})
        };
        while (random.nextInt(5) < 3) {
            int port = portFor(ports);
            ports = indexOf(ports, port) < 0 ? insert(ports, port) : ports;
        }
        return ports;
    }

    private int someCargo() {
        int found = Arrays.binarySearch(worth, random.nextDouble() * worth[worth.length - 1]);
        return Math.min(worth.length - 1, found >= 0 ? found : -found - 1);
    }

    /** Where it adds the fewest miles, give or take. */
    int[] insert(int[] ports, int port) {
        return insert(ports, port, -1);
    }

    private int[] insert(int[] ports, int port, int notAfter) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        double noise = random.nextInt(4) == 0 ? 3 : 0.5;
        for (int call = 0; call < ports.length; call++) {
            int from = ports[call];
            int to = ports[call + 1 < ports.length ? call + 1 : 0];
            if (from != port && to != port && call != notAfter) {
                double there = model.miles(from, port);
                double back = model.miles(port, to);
                double added =
                        there + back - model.miles(from, to) + noise * random.nextDouble() * Math.min(there, back);
                if (added < least) {
                    least = added;
                    best = call;
                }
            }
        }
        int[] longer = new int[ports.length + 1];
        System.arraycopy(ports, 0, longer, 0, best + 1);
        longer[best + 1] = port;
        System.arraycopy(ports, best + 1, longer, best + 2, ports.length - best - 1);
        return longer;
    }

    int[] drop(int[] ports, int call) {
        int[] shorter = Arrays.copyOf(ports, ports.length - 1);
        System.arraycopy(ports, call + 1, shorter, call, shorter.length - call);
        return shorter;
    }

    int[] replace(int[] ports) {
        int call = random.nextInt(ports.length);
        if (random.nextBoolean()) {
            return insert(drop(ports, call), portFor(ports));
        }
        int[] changed = ports.clone();
        changed[call] = portFor(new int[] {ports[call]});
        return changed;
    }

    int[] move(int[] ports) {
        int call = random.nextInt(ports.length);
        return insert(drop(ports, call), ports[call], (call == 0 ? ports.length - 1 : call) - 1);
    }

    int[] swap(int[] ports) {
        int one = random.nextInt(ports.length);
        int other = (one + 1 + (random.nextInt(3) > 0 ? 0 : random.nextInt(ports.length - 1))) % ports.length;
        int[] changed = ports.clone();
        changed[one] = ports[other];
        changed[other] = ports[one];
        return changed;
    }

    /** Reverses a stretch, which may be the whole. */
    int[] reverse(int[] ports) {
        int[] changed = ports.clone();
        int first = random.nextInt(ports.length);
        int length = 2 + random.nextInt(ports.length - 1);
        for (int step = 0; step < length; step++) {
            changed[(first + step) % ports.length] = ports[(first + length - 1 - step) % ports.length];
        }
        return changed;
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
        int length = 1 + random.nextInt(ports.length - 1);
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
            int victim = -1;
            for (int call = 0; call < kept.length; call++) {
                int first = indexOf(kept, kept[call]);
                if (first < call && random.nextInt(++repeated) == 0) {
                    victim = random.nextBoolean() ? first : call;
                }
            }
            if (repeated <= model.trade().rules().maxRepeatedCalls()) {
                return kept;
            }
            kept = tidy(drop(kept, victim));
        }
    }

    private int nearest(int[] ports, int port) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int call = 0; call < ports.length; call++) {
            double miles = ports[call] == port
                    ? random.nextDouble()
                    : model.miles(port, ports[call]) * (1 + random.nextDouble());
            if (miles < least) {
                least = miles;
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
