package org.hubcycle.cargo;

import java.util.Arrays;
import org.hubcycle.cost.trade.Sailing;
import org.jspecify.annotations.Nullable;

/** Carries a basis and the known ways over to changed routes, so that the simplex starts next to the new optimum. */
final class Rerouting {
    private final Basis basis;
    private final KnownWays known;
    private final ItineraryBuilder builder = new ItineraryBuilder();
    /** By old row: whether a way that uses it needs a second look. */
    private boolean[] altered = new boolean[0];

    private long alteredMask;

    Rerouting(Basis basis, KnownWays known) {
        this.basis = basis;
        this.known = known;
    }

    void change(Legs before, Legs after, FirstPrices guess) {
        basis.fit(after);
        markAltered(before, after);
        double[] prices = Arrays.copyOf(basis.prices, after.count);
        for (int position = 0; position < after.routes.length; position++) {
            Sailing sailing = after.routes[position];
            if (sailing != null && !before.has(position, sailing)) {
                double[] own = guess.of(position, sailing);
                for (int leg = 0; leg < own.length; leg++) {
                    prices[after.rows[position][leg]] = own[leg];
                }
            }
        }
        for (int row = 0; row < before.count; row++) {
            if (basis.position[row] != Basis.OPEN
                    && (!after.isUsed(row) || (prices[row] == 0 && basis.prices[row] > 0))) {
                basis.open(row, closestColumn(basis.position[row]));
            }
        }
        for (int cargo = 0; cargo < known.ways.length; cargo++) {
            if ((known.masks[cargo] & alteredMask) != 0) {
                redraw(cargo, before, after);
            }
        }
        for (int row : after.departures) {
            if (prices[row] > 0 && basis.position[row] == Basis.OPEN) {
                basis.close(row);
            }
            basis.prices[row] = prices[row];
        }
    }

    /** The column that leans most on a full leg. */
    private int closestColumn(int place) {
        int best = 0;
        double most = 0;
        for (int column = 0; column < basis.size(); column++) {
            double weight = Math.abs(basis.inverse.entry(place, column))
                    * (basis.coefficient(column, basis.fullRow[place]) != 0 ? 10 : 1);
            if (weight > most) {
                most = weight;
                best = column;
            }
        }
        return best;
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

    @SuppressWarnings("ReferenceEquality")
    private void redraw(int cargo, Legs before, Legs after) {
        Itinerary[] old = known.ways[cargo];
        Itinerary[] kept = old;
        int count = 0;
        for (Itinerary way : old) {
            Itinerary same = isAltered(way) ? redrawn(way, before, after) : way;
            if (same != way) {
                kept = kept == old ? old.clone() : kept;
                replaceInBasis(way, same);
            }
            if (same != null && kept != old) {
                kept[count] = same;
            }
            count += same == null ? 0 : 1;
        }
        if (kept != old) {
            known.set(cargo, kept, count);
        }
    }

    /** A column stays one only if it and its key use the same full legs as before. */
    @SuppressWarnings("ReferenceEquality")
    private void replaceInBasis(Itinerary way, @Nullable Itinerary same) {
        for (int column = 0; basis.splits[way.cargo] > 0 && column < basis.size(); column++) {
            if (basis.isColumnOf(column, way.cargo) && (basis.columns[column] == way || basis.sources[column] == way)) {
                if (same == null || !sameFullLegs(way, same) || !sameFullLegs(same, way)) {
                    basis.makeStandIn(column);
                } else if (basis.columns[column] == way) {
                    basis.columns[column] = same;
                } else {
                    basis.sources[column] = same;
                }
            }
        }
        if (basis.keys[way.cargo] == way) {
            basis.setKey(same != null ? same : basis.leftBehind[way.cargo]);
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

    private boolean sameFullLegs(Itinerary one, Itinerary other) {
        for (int row : one.rows) {
            if (basis.position[row] != Basis.OPEN && one.uses(row) != other.uses(row)) {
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
