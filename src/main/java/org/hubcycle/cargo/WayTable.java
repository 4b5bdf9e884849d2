package org.hubcycle.cargo;

import java.util.Arrays;

/**
 * The known ways laid out flat for one solve, and listed by leg. A pivot then touches them in a few tight loops, where
 * to walk each way's legs would take ten times as long. Entry {@code c} leaves cargo row {@code c} behind.
 */
final class WayTable {
    int size;
    Itinerary[] ways = new Itinerary[0];
    int[] cargo = new int[0];
    /** The next entry of the same cargo row, or -1. */
    int[] sibling = new int[0];
    /** At the basis's prices. */
    double[] net = new double[0];
    /** How fast its slots get dearer as prices move. */
    double[] rise = new double[0];
    /** By cargo row, the entry of its key. */
    final int[] key;

    private final Basis basis;
    private int[][] users = new int[0][];
    private int[] userCount = new int[0];

    WayTable(Basis basis) {
        this.basis = basis;
        key = new int[basis.keys.length];
    }

    @SuppressWarnings("ReferenceEquality")
    void load(KnownWays known) {
        if (users.length < basis.rowCount) {
            users = new int[basis.position.length][64];
            userCount = new int[users.length];
        }
        Arrays.fill(userCount, 0);
        size = 0;
        for (Itinerary left : basis.leftBehind) {
            key[left.cargo] = append(left);
        }
        for (Itinerary[] own : known.ways) {
            for (Itinerary way : own) {
                int entry = append(way);
                if (basis.keys[way.cargo] == way) {
                    key[way.cargo] = entry;
                }
            }
        }
    }

    /** Makes a way its cargo row's key, here and in the basis. */
    @SuppressWarnings("ReferenceEquality")
    void setKey(Itinerary way) {
        basis.setKey(way);
        if (size > 0) {
            int entry = way.cargo;
            while (entry >= 0 && ways[entry] != way) {
                entry = sibling[entry];
            }
            key[way.cargo] = entry >= 0 ? entry : append(way);
        }
    }

    /** Until the next {@link #load}. */
    void clear() {
        size = 0;
    }

    /** A row's price is about to move at this rate. */
    void raise(int row, double rate) {
        int[] own = users[row];
        double[] rises = rise;
        for (int index = 0, count = userCount[row]; index < count; index++) {
            rises[own[index]] += rate;
        }
    }

    /** Prices have moved this far. */
    void step(double length) {
        double[] nets = net;
        double[] rises = rise;
        for (int entry = 0; entry < size; entry++) {
            nets[entry] -= length * rises[entry];
        }
        Arrays.fill(rises, 0, size, 0);
    }

    private int append(Itinerary way) {
        if (size == ways.length) {
            int room = 2 * size + 4 * key.length;
            ways = Arrays.copyOf(ways, room);
            cargo = Arrays.copyOf(cargo, room);
            sibling = Arrays.copyOf(sibling, room);
            net = Arrays.copyOf(net, room);
            rise = Arrays.copyOf(rise, room);
        }
        int entry = size++;
        double rest = way.merit;
        for (int row : way.rows) {
            rest -= basis.prices[row];
            if (userCount[row] == users[row].length) {
                users[row] = Arrays.copyOf(users[row], 2 * userCount[row]);
            }
            users[row][userCount[row]++] = entry;
        }
        ways[entry] = way;
        cargo[entry] = way.cargo;
        net[entry] = rest;
        sibling[entry] = entry == way.cargo ? -1 : sibling[way.cargo];
        sibling[way.cargo] = entry == way.cargo ? -1 : entry;
        return entry;
    }
}
