package org.hubcycle.cargo;

import org.jspecify.annotations.Nullable;

/** Carries a basis over to changed routes, so that the simplex starts next to the new optimum. */
final class Rerouting {
    private final Basis basis;
    private final Simplex simplex;
    private final SpareWays spares;
    private final ItineraryBuilder builder = new ItineraryBuilder();
    /** By old row: whether a way that uses it needs a second look. */
    private boolean[] altered = new boolean[0];

    private long alteredMask;

    Rerouting(Basis basis, Simplex simplex, SpareWays spares) {
        this.basis = basis;
        this.simplex = simplex;
        this.spares = spares;
    }

    void change(Legs before, Legs after) {
        basis.widen(after.count);
        simplex.prepare();
        setCapacities(after);
        markAltered(before, after);
        spares.replaceAll(alteredMask, way -> isAltered(way) ? redrawn(way, before, after) : way);
        for (int cargo = 0; cargo < basis.keys.length; cargo++) {
            if (isAltered(basis.keys[cargo])) {
                basis.keys[cargo] = carriedOver(basis.keys[cargo], basis.keyFlow[cargo], before, after);
            }
        }
        for (int column = 0; column < basis.size(); column++) {
            if (isAltered(basis.columns[column])) {
                basis.columns[column] = carriedOver(basis.columns[column], basis.flow[column], before, after);
            }
        }
        for (int row = 0; row < after.count; row++) {
            basis.classify(row);
        }
        simplex.computePrices();
    }

    /** A full leg's load must follow its capacity, which takes a pivot if something blocks. */
    private void setCapacities(Legs after) {
        for (int row = 0; row < after.count; row++) {
            if (basis.state[row] < 0) {
                basis.capacity[row] = after.capacity[row];
                basis.classify(row);
            }
        }
        for (int row = 0; row < after.count; row++) {
            if (basis.capacity[row] != after.capacity[row]) {
                simplex.shift(row, after.capacity[row] - basis.capacity[row]);
                basis.capacity[row] = after.capacity[row];
                basis.classify(row);
            }
        }
    }

    private void markAltered(Legs before, Legs after) {
        if (altered.length < after.count) {
            altered = new boolean[2 * after.count];
        }
        alteredMask = 0;
        for (int row = 0; row < before.count; row++) {
            altered[row] = before.isUsed(row)
                    && (!after.isUsed(row)
                            || before.next[row] != after.next[row]
                            || before.from[row] != after.from[row]
                            || before.to[row] != after.to[row]
                            || before.interval[row] != after.interval[row]
                            || before.time[row] != after.time[row]);
            alteredMask |= altered[row] ? 1L << row : 0;
        }
    }

    private boolean isAltered(Itinerary way) {
        if ((way.mask & alteredMask) != 0) {
            for (int row : way.rows) {
                if (altered[row]) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The way on the new routes if it can stand in the basis, and else a lost one that the simplex will drive out. */
    private Itinerary carriedOver(Itinerary way, double volume, Legs before, Legs after) {
        Itinerary redrawn = redrawn(way, before, after);
        if (redrawn != null && sameFullLegs(way, redrawn) && sameFullLegs(redrawn, way)) {
            basis.move(way, redrawn, volume);
            return redrawn;
        }
        if (redrawn != null) {
            spares.add(redrawn);
        }
        return new Itinerary(way.cargo, way.rows, way.boardings, -basis.prohibitive, true);
    }

    private boolean sameFullLegs(Itinerary one, Itinerary other) {
        for (int row : one.rows) {
            if (basis.state[row] >= 0 && one.uses(row) != other.uses(row)) {
                return false;
            }
        }
        return true;
    }

    /** The same rides from port to port, if the new routes offer them in time. */
    private @Nullable Itinerary redrawn(Itinerary way, Legs before, Legs after) {
        builder.clear();
        for (int ride = 0; ride < way.boardings.length; ride++) {
            int first = way.rows[way.boardings[ride]];
            int port = before.from[first];
            int target = before.to[way.rows[way.endOfRide(ride) - 1]];
            int legs = after.isUsed(first) && after.from[first] == port ? legsTo(after, first, target) : 0;
            for (int departure = after.firstDeparture[port];
                    legs == 0 && departure < after.firstDeparture[port + 1];
                    departure++) {
                first = after.departures[departure];
                legs = before.has(after.route[first], after.routes[after.route[first]])
                        ? 0
                        : legsTo(after, first, target);
            }
            if (legs == 0) {
                return null;
            }
            builder.ride(after, first, legs);
        }
        return builder.build(after, way.cargo);
    }

    /** 0 if the route does not call there. */
    private static int legsTo(Legs legs, int first, int port) {
        int count = 1;
        for (int row = first; legs.to[row] != port; count++) {
            row = legs.next[row];
            if (row == first) {
                return 0;
            }
        }
        return count;
    }
}
