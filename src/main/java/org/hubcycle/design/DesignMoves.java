package org.hubcycle.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hubcycle.cost.trade.Sailing;
import org.jspecify.annotations.Nullable;

/**
 * Random changes of a design. They come in bursts on the same one or two slots, which is what makes {@link
 * DesignScorer#isPromising} quick. Not thread-safe.
 */
public final class DesignMoves {
    private static final int BURST = 25;
    private static final int PERTURBATION_BURST = 6;
    /** Where routes have times: the share of bursts that change only those, and their length. */
    private static final double TIME_BURSTS = 0.75;

    private static final int TIME_BURST = 5;

    /** There even a small edit pays only once the times have followed, so up to this share of perturbations are such. */
    private static final double SMALL_PERTURBATIONS = 0.6;

    /** Cargo rows from which none are, since no single connection is then worth a search of its own. */
    private static final double MANY_ROWS = 350;

    /** Of those, the share that only move a route to another time of the week. */
    private static final double TURNS = 0.3;
    // The shares of bursts that work on two routes, on a new route, and in the region of the last perturbation.
    private static final double PAIRS = 0.25;
    private static final double NEW_ROUTES = 0.07;
    private static final double PERTURBED_PAIRS = 0.65;
    private static final double PERTURBED_NEW_ROUTES = 0.15;
    private static final double IN_REGION = 0.75;
    /** The chance of one more edit in the same move. */
    private static final double ANOTHER = 0.4;
    /** The chance that a pair's second slot is an empty one. */
    private static final double NEW_PARTNER = 1 / 6.0;
    /** Where the search sets the ships, the share of edits that are of ships and speeds. */
    private static final double SHIP_EDITS = 0.2;

    private static final int MOST_FIRST_SHIPS = 4;
    private static final int PACES = 8;

    private final DesignSpace space;
    private final RandomGenerator random;
    private final CallEdits edits;
    private final MoveRepair repair;
    private final WeightedChoice<Consumer<Sketch>> smallEdits = new WeightedChoice<>();
    private final WeightedChoice<Consumer<Sketch>> largeEdits = new WeightedChoice<>();
    private final WeightedChoice<Consumer<Sketch>> lockedEdits = new WeightedChoice<>();
    private final WeightedChoice<Consumer<Sketch>> shipEdits = new WeightedChoice<>();
    private final WeightedChoice<BiConsumer<Sketch, Sketch>> pairEdits = new WeightedChoice<>();
    private final WeightedChoice<BiConsumer<Sketch, Sketch>> editsIntoEmpty = new WeightedChoice<>();
    private final @Nullable TimeEdits timeEdits;
    /** Whether the present burst changes only times. */
    private boolean timesOnly;

    /** Whether the present perturbations are small edits. */
    private boolean small;

    private int slot = -1;
    private int partner = -1;
    private int left;
    private int perturbationsLeft;

    /** A route while it is being edited. With fewer than two ports it is dropped. */
    private static final class Sketch {
        int slot;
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
        timeEdits = space.times == null ? null : new TimeEdits(space.model, space.times.timed(), random);
        Consumer<Sketch> repeatCall =
                route -> route.ports = edits.insert(route.ports, route.ports[edits.someCall(route.ports)]);
        Consumer<Sketch> dropRoute = route -> route.ports = new int[0];
        lockedEdits.add(1, this::changeInterval).add(1, this::changeClass);
        largeEdits
                .add(1, repeatCall)
                .add(1, dropRoute)
                .add(5, this::changeInterval)
                .add(5, this::changeClass);
        smallEdits
                .add(24, route -> route.ports = edits.insertNew(route.ports, route.vesselClass))
                .add(13, route -> route.ports = edits.drop(route.ports, edits.someCall(route.ports)))
                .add(2, route -> route.ports = edits.dropSeveral(route.ports))
                .add(22, route -> route.ports = edits.replace(route.ports, route.vesselClass))
                .add(8, route -> route.ports = edits.move(route.ports))
                .add(7, route -> route.ports = edits.moveSeveral(route.ports))
                .add(2, route -> route.ports = edits.swap(route.ports))
                .add(7, route -> route.ports = edits.reverse(route.ports))
                .add(4, repeatCall)
                .add(1, dropRoute)
                .add(5, this::changeInterval)
                .add(5, this::changeClass);
        shipEdits
                .add(2, route -> route.vessels++)
                .add(2, route -> route.vessels--)
                .add(
                        space.model.timeMatters() && space.times == null ? 1 : 0,
                        route -> route.ports = edits.rotate(route.ports))
                .add(space.hasLimits && space.times == null ? 1 : 0, this::changePace);
        pairEdits
                .add(3, (one, other) -> assign(one, other, edits.handOver(one.ports, other.ports)))
                .add(3, (one, other) -> assign(other, one, edits.handOver(other.ports, one.ports)))
                .add(3, (one, other) -> assign(one, other, edits.trade(one.ports, other.ports)))
                .add(7, (one, other) -> assign(one, other, edits.exchange(one.ports, other.ports)))
                .add(2, this::merge)
                .add(2, DesignMoves::swapShips);
        editsIntoEmpty
                .add(1, this::copy)
                .add(1, this::moveCallToFeeder)
                .add(2, (one, other) -> assign(one, other, edits.split(one.ports)));
    }

    /** A design near this one; null if the change that was drawn breaks a route's own limits. */
    public @Nullable Design propose(Design design) {
        if (--left <= 0) {
            refocus(design, NEW_ROUTES, PAIRS);
            timesOnly = space.times != null && (!space.times.callsChange() || random.nextDouble() < TIME_BURSTS);
            left = timesOnly ? TIME_BURST : left;
        }
        return timesOnly ? retimed(design, slot, false) : withTimesMended(change(design, false));
    }

    private @Nullable Design retimed(Design design, int index, boolean large) {
        DesignedRoute route = index < 0 ? null : design.routes[index];
        if (timeEdits == null || route == null || design.keepsTodaysTimes(index, route)) {
            return null;
        }
        Sailing sailing = large ? timeEdits.turn(design, route.sailing) : timeEdits.edit(design, route.sailing);
        return sailing == null ? null : design.put(index, DesignedRoute.paced(space, sailing));
    }

    private @Nullable Design withTimesMended(@Nullable Design changed) {
        Design design = changed;
        for (int index : timeEdits == null ? new int[0] : new int[] {slot, partner}) {
            DesignedRoute route = design == null || index < 0 ? null : design.routes[index];
            if (design != null && route != null && timeEdits != null && !design.keepsTodaysTimes(index, route)) {
                Sailing mended = timeEdits.fitted(design, route.sailing);
                design = mended.equals(route.sailing) ? design : design.put(index, DesignedRoute.paced(space, mended));
            }
        }
        return design;
    }

    /**
     * A perturbation, which changes the structure: a route is added, dropped, split or given another class, or two routes exchange
     * parts. Few such changes pay before smaller ones have followed them.
     */
    public @Nullable Design proposeLeap(Design design) {
        if (--perturbationsLeft <= 0 || left > 0) {
            small = space.times != null
                    && random.nextDouble() < SMALL_PERTURBATIONS * (1 - space.model.cargoCount() / MANY_ROWS);
            refocus(design, PERTURBED_NEW_ROUTES, small ? 0 : PERTURBED_PAIRS);
            perturbationsLeft = partner >= 0 || (slot >= 0 && design.routes[slot] == null) ? PERTURBATION_BURST : 1;
        }
        left = 0;
        return space.times != null && (!space.times.callsChange() || (small && random.nextDouble() < TURNS))
                ? retimed(design, slot, true)
                : withTimesMended(change(design, !small));
    }

    /**
     * From now on most proposals are where these two designs differ. Given the same design twice, they are anywhere
     * again.
     */
    public void concentrate(Design before, Design after) {
        edits.region = before.equals(after) ? ChangedRegion.NONE : new ChangedRegion(before, after);
        left = 0;
    }

    private @Nullable Design change(Design design, boolean large) {
        if (slot < 0) {
            return null;
        }
        Sketch one = sketch(design, slot);
        if (partner < 0) {
            edit(one, large);
            while (random.nextDouble() < ANOTHER) {
                edit(one, false);
            }
            return repaired(applied(design, one));
        }
        Sketch other = sketch(design, partner);
        editBoth(one, other);
        while (random.nextDouble() < ANOTHER) {
            edit(random.nextBoolean() ? one : other, false);
        }
        return repaired(applied(applied(design, one), other));
    }

    private void refocus(Design design, double newRoutes, double pairs) {
        left = BURST;
        partner = -1;
        int[] changed = edits.region.slots;
        if (changed.length > 0 && random.nextDouble() < IN_REGION) {
            int first = random.nextInt(changed.length);
            slot = changed[first];
            partner = changed.length > 1 && random.nextDouble() < PAIRS ? changed[(first + 1) % changed.length] : -1;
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
                partner = random.nextDouble() < NEW_PARTNER ? free : used[random.nextInt(used.length)];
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
        sketch.slot = index;
        DesignedRoute route = design.routes[index];
        if (route == null && index < space.namedSlots() && space.succession.hasTerms(index)) {
            // Only a route like today's may have this slot.
            sketch.ports = space.today(index).calls().ports();
        }
        if (route == null) {
            sketch.vesselClass = random.nextInt(space.model.classCount());
            sketch.interval = someInterval(index);
            sketch.vessels = 1 + random.nextInt(MOST_FIRST_SHIPS);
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

    private void edit(Sketch route, boolean large) {
        if (route.ports.length < 2) {
            route.ports = space.model.cargoCount() == 0 ? route.ports : edits.shortRoute(route.vesselClass);
            return;
        }
        WeightedChoice<Consumer<Sketch>> usual =
                space.isLocked(route.slot) ? lockedEdits : large ? largeEdits : smallEdits;
        boolean ships = space.searchesShips && !large && random.nextDouble() < SHIP_EDITS;
        (ships ? shipEdits : usual).draw(random).accept(route);
        route.ports = CallEdits.tidy(route.ports);
    }

    private void editBoth(Sketch one, Sketch other) {
        if (one.ports.length < 2) {
            edit(one, false);
            return;
        }
        boolean empty = other.ports.length < 2;
        other.vesselClass = empty && random.nextBoolean() ? one.vesselClass : other.vesselClass;
        (empty ? editsIntoEmpty : pairEdits).draw(random).accept(one, other);
        one.ports = CallEdits.tidy(one.ports);
        other.ports = CallEdits.tidy(other.ports);
    }

    private void changeClass(Sketch route) {
        route.vesselClass = random.nextInt(space.model.classCount());
    }

    private void changeInterval(Sketch route) {
        double before = route.interval;
        route.interval = someInterval(route.slot);
        route.vessels = (int) Math.round(route.vessels * before / route.interval);
        if (space.intervals(route.slot).size() == 1 || random.nextBoolean()) {
            changeClass(route);
        }
    }

    /** Squared, since a little more speed is most often enough. */
    private void changePace(Sketch route) {
        route.pace = route.pace > 0 && random.nextBoolean() ? 0 : Math.pow((1.0 + random.nextInt(PACES)) / PACES, 2);
    }

    private void copy(Sketch one, Sketch empty) {
        empty.ports = one.ports;
        empty.vessels = one.vessels;
        if (random.nextBoolean()) {
            changeClass(one);
        }
    }

    private void moveCallToFeeder(Sketch one, Sketch empty) {
        int call = random.nextInt(one.ports.length);
        int port = one.ports[call];
        empty.ports = new int[] {port, edits.portFor(one.ports, new int[] {port}, empty.vesselClass)};
        one.ports = edits.drop(one.ports, call);
    }

    private void merge(Sketch one, Sketch other) {
        one.vessels += other.vessels;
        one.vesselClass = random.nextBoolean() ? one.vesselClass : other.vesselClass;
        assign(one, other, new int[][] {edits.merge(one.ports, other.ports), {}});
    }

    /** Their classes, or one ship if they have the same. */
    private static void swapShips(Sketch one, Sketch other) {
        int vesselClass = one.vesselClass;
        one.vesselClass = other.vesselClass;
        other.vesselClass = vesselClass;
        if (vesselClass == one.vesselClass) {
            one.vessels++;
            other.vessels--;
        }
    }

    private static void assign(Sketch one, Sketch other, int[][] ports) {
        one.ports = ports[0];
        other.ports = ports[1];
    }

    private @Nullable Design applied(@Nullable Design design, Sketch sketch) {
        int index = sketch.slot;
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
                && ((space.model.timeMatters() && space.times == null && old.sailing.idleTime() > 0)
                        ? Arrays.equals(ports, old.ports())
                        : old.hasCalls(ports));
        return same
                ? (partner < 0 ? null : design)
                : design.with(
                        index,
                        ports,
                        sketch.vesselClass,
                        sketch.interval,
                        sketch.vessels,
                        space.times == null ? sketch.pace : Math.sqrt(random.nextDouble()));
    }

    private @Nullable Design repaired(@Nullable Design design) {
        return design == null ? null : partner < 0 ? repair.of(design, slot) : repair.of(design, slot, partner);
    }
}
