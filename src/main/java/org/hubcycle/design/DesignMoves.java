package org.hubcycle.design;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Random changes of a design. They come in bursts on the same one or two slots, which is what makes {@link
 * DesignScorer#isPromising} quick. Not thread-safe.
 */
public final class DesignMoves {

    private static final int BURST = 25;
    private static final double PAIRS = 0.25;
    private static final double NEW_ROUTES = 0.07;
    private static final int LEAP_BURST = 6;
    private static final double LEAPS_OF_PAIRS = 0.65;
    private static final double LEAPS_TO_NEW_ROUTES = 0.15;
    private static final double AT_WOUND = 0.75;
    /** The chance of one more edit in the same move. */
    private static final double ANOTHER = 0.4;

    private final DesignSpace space;
    private final RandomGenerator random;
    private final CallEdits edits;
    private final MoveRepair repair;
    private int slot = -1;
    private int partner = -1;
    private int left;
    private int leapsLeft;

    /** A route while it is being edited. With fewer than two ports it is dropped. */
    private static final class Sketch {
        int[] ports = new int[0];
        int vesselClass;
        double interval;
        int vessels;
        double pace;
    }

    DesignMoves(DesignSpace space, RandomGenerator random) {
        this.space = space;
        this.random = random;
        edits = new CallEdits(space, random);
        repair = new MoveRepair(space, edits, random);
    }

    /** A design near this one; null if the change that was drawn breaks a route's own limits. */
    public @Nullable Design propose(Design design) {
        if (--left <= 0) {
            refocus(design, NEW_ROUTES, PAIRS);
        }
        return change(design, false);
    }

    /**
     * A design with another structure: a route is added, dropped, split or given another class, or two routes exchange
     * parts. Few such changes pay before smaller ones have followed them.
     */
    public @Nullable Design proposeLeap(Design design) {
        if (--leapsLeft <= 0 || left > 0) {
            refocus(design, LEAPS_TO_NEW_ROUTES, LEAPS_OF_PAIRS);
            leapsLeft = partner >= 0 || (slot >= 0 && design.routes[slot] == null) ? LEAP_BURST : 1;
        }
        left = 0;
        return change(design, true);
    }

    /**
     * From now on most proposals are where these two designs differ. Given the same design twice, they are anywhere
     * again.
     */
    public void concentrate(Design before, Design after) {
        edits.wound = before.equals(after) ? Wound.NONE : new Wound(before, after);
        left = 0;
    }

    private @Nullable Design change(Design design, boolean leap) {
        if (slot < 0) {
            return null;
        }
        Sketch one = sketch(design, slot);
        if (partner < 0) {
            edit(one, slot, leap);
            while (random.nextDouble() < ANOTHER) {
                edit(one, slot, false);
            }
            return repaired(drawn(design, slot, one));
        }
        Sketch other = sketch(design, partner);
        editBoth(one, other);
        while (random.nextDouble() < ANOTHER) {
            boolean first = random.nextBoolean();
            edit(first ? one : other, first ? slot : partner, false);
        }
        return repaired(drawn(drawn(design, slot, one), partner, other));
    }

    private void refocus(Design design, double newRoutes, double pairs) {
        left = BURST;
        partner = -1;
        int[] wounded = edits.wound.slots;
        if (wounded.length > 0 && random.nextDouble() < AT_WOUND) {
            int first = random.nextInt(wounded.length);
            slot = wounded[first];
            partner = wounded.length > 1 && random.nextDouble() < PAIRS ? wounded[(first + 1) % wounded.length] : -1;
            return;
        }
        int[] used = IntStream.range(0, design.slots())
                .filter(index -> design.routes[index] != null || index < space.namedSlots())
                .toArray();
        int free = design.freeSlot();
        if (space.model.cargoCount() == 0 && used.length == 0) {
            slot = -1;
        } else if (used.length == 0 || (free >= 0 && random.nextDouble() < newRoutes)) {
            slot = free;
        } else {
            // Of two, the longer more often: it has more to change.
            slot = used[random.nextInt(used.length)];
            int rival = used[random.nextInt(used.length)];
            slot = random.nextInt(size(design, slot) + size(design, rival)) < size(design, slot) ? slot : rival;
            if (random.nextDouble() < pairs) {
                partner = random.nextInt(6) == 0 ? free : used[random.nextInt(used.length)];
                partner = partner == slot ? free : partner;
            }
        }
    }

    private static int size(Design design, int index) {
        DesignedRoute route = design.routes[index];
        return route == null ? 2 : route.size();
    }

    private Sketch sketch(Design design, int index) {
        Sketch sketch = new Sketch();
        DesignedRoute route = design.routes[index];
        if (route == null && index < space.namedSlots() && space.succession.hasTerms(index)) {
            // Only a route like today's may have this slot.
            sketch.ports = space.today(index).calls().ports();
        }
        if (route == null) {
            sketch.vesselClass = random.nextInt(space.model.classCount());
            sketch.interval = someInterval(index);
            sketch.vessels = 1 + random.nextInt(4);
        } else {
            sketch.ports = route.ports();
            sketch.vesselClass = route.vesselClass();
            sketch.interval = route.interval();
            sketch.vessels = route.sailing.vessels();
            sketch.pace = route.pace;
        }
        return sketch;
    }

    private double someInterval(int index) {
        List<Double> intervals = space.intervals(index);
        return intervals.isEmpty() ? 0 : intervals.get(random.nextInt(intervals.size()));
    }

    private void edit(Sketch route, int index, boolean leap) {
        int[] ports = route.ports;
        if (ports.length < 2) {
            route.ports = space.model.cargoCount() == 0 ? ports : edits.shortRoute(route.vesselClass);
            return;
        }
        int draw = space.isLocked(index) ? random.nextInt(90, 100) : random.nextInt(leap ? 88 : 0, 100);
        if (space.searchesShips && !leap && random.nextInt(5) == 0) {
            editShips(route);
        } else if (draw < 24) {
            route.ports = edits.insert(ports, edits.portFor(ports, ports, route.vesselClass));
        } else if (draw < 37) {
            route.ports = edits.drop(ports, edits.someCall(ports));
        } else if (draw < 39) {
            route.ports = edits.dropSeveral(ports);
        } else if (draw < 61) {
            route.ports = edits.replace(ports, route.vesselClass);
        } else if (draw < 69) {
            route.ports = edits.move(ports);
        } else if (draw < 76) {
            route.ports = edits.moveSeveral(ports);
        } else if (draw < 78) {
            route.ports = edits.swap(ports);
        } else if (draw < 85) {
            route.ports = edits.reverse(ports);
        } else if (draw < 89) {
            route.ports = edits.insert(ports, ports[edits.someCall(ports)]);
        } else if (draw < 90) {
            route.ports = new int[0];
        } else if (draw < 95 && space.intervals(index).size() > 1) {
            double before = route.interval;
            route.interval = someInterval(index);
            route.vessels = (int) Math.round(route.vessels * before / route.interval);
            route.vesselClass = random.nextBoolean() ? route.vesselClass : random.nextInt(space.model.classCount());
        } else {
            route.vesselClass = random.nextInt(space.model.classCount());
        }
        route.ports = CallEdits.tidy(route.ports);
    }

    private void editShips(Sketch route) {
        int draw = random.nextInt(space.hasLimits ? 6 : space.model.timeMatters() ? 5 : 4);
        if (draw < 4) {
            route.vessels += draw < 2 ? 1 : -1;
        } else if (draw == 4) {
            route.ports = edits.rotate(route.ports);
        } else {
            route.pace = route.pace > 0 && random.nextBoolean() ? 0 : Math.pow(random.nextInt(1, 9) / 8.0, 2);
        }
    }

    private void editBoth(Sketch one, Sketch other) {
        if (one.ports.length < 2) {
            edit(one, slot, false);
            return;
        }
        if (other.ports.length < 2) {
            other.vesselClass = random.nextBoolean() ? one.vesselClass : other.vesselClass;
            int draw = random.nextInt(4);
            if (draw == 0) {
                other.ports = one.ports;
                other.vessels = one.vessels;
                one.vesselClass = random.nextBoolean() ? one.vesselClass : random.nextInt(space.model.classCount());
            } else if (draw == 1) {
                int call = random.nextInt(one.ports.length);
                other.ports = new int[] {
                    one.ports[call], edits.portFor(one.ports, new int[] {one.ports[call]}, other.vesselClass)
                };
                one.ports = edits.drop(one.ports, call);
            } else {
                assign(one, other, edits.split(one.ports));
            }
        } else {
            int draw = random.nextInt(20);
            if (draw < 3) {
                assign(one, other, edits.handOver(one.ports, other.ports));
            } else if (draw < 6) {
                assign(other, one, edits.handOver(other.ports, one.ports));
            } else if (draw < 9) {
                assign(one, other, edits.trade(one.ports, other.ports));
            } else if (draw < 16) {
                assign(one, other, edits.exchange(one.ports, other.ports));
            } else if (draw < 18) {
                one.vessels += other.vessels;
                one.vesselClass = random.nextBoolean() ? one.vesselClass : other.vesselClass;
                assign(one, other, new int[][] {edits.merge(one.ports, other.ports), {}});
            } else {
                int vesselClass = one.vesselClass;
                one.vesselClass = other.vesselClass;
                other.vesselClass = vesselClass;
                if (vesselClass == one.vesselClass) {
                    one.vessels++;
                    other.vessels--;
                }
            }
        }
        one.ports = CallEdits.tidy(one.ports);
        other.ports = CallEdits.tidy(other.ports);
    }

    private static void assign(Sketch one, Sketch other, int[][] ports) {
        one.ports = ports[0];
        other.ports = ports[1];
    }

    private @Nullable Design drawn(@Nullable Design design, int index, Sketch sketch) {
        if (design == null) {
            return null;
        }
        sketch.vesselClass = space.prescribedClass(index, sketch.vesselClass);
        int[] ports = edits.fitted(sketch.ports, sketch.vesselClass);
        ports = space.allows(index, ports) ? ports : edits.withinRepeats(ports);
        DesignedRoute old = design.routes[index];
        if (ports.length < 2) {
            return old == null ? null : design.without(index);
        }
        boolean same = old != null
                && old.vesselClass() == sketch.vesselClass
                && old.interval() == sketch.interval
                && old.pace == sketch.pace
                && (old.sailing.vessels() == sketch.vessels || !space.searchesShips)
                && (space.model.timeMatters() ? Arrays.equals(ports, old.ports()) : old.hasCalls(ports));
        return same
                ? (partner < 0 ? null : design)
                : design.with(index, ports, sketch.vesselClass, sketch.interval, sketch.vessels, sketch.pace);
    }

    private @Nullable Design repaired(@Nullable Design design) {
        return design == null ? null : partner < 0 ? repair.of(design, slot) : repair.of(design, slot, partner);
    }
}
