package org.hubcycle.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cost.trade.RouteRules;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.traffic.RouteLimits;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/**
 * Ties a route's terms (its voyage cost, ships, intervals and times) to its ports, so that a search gains nothing by
 * the slot that a route is in. A route that takes the place of one with terms must bear its id, or escape none of
 * them. Immutable.
 */
final class Succession {
    /** A route that shares this much of two routes' ports together is the same route to a planner. */
    static final double ALIKE = 0.5;

    private final TradeModel model;
    private final boolean limitsChanges;
    /** By named slot. */
    private final List<Today> today;

    private final BitSet[] ports;
    private final List<Terms> terms;

    /**
     * What the route of a named slot is bound to.
     *
     * @param vesselClass -1 for any
     * @param exclusive whether it has terms that a second route would get round even by keeping them, such as a number
     *     of ships
     * @param lenient whether it may do what a new route may not
     */
    private record Terms(
            int slot, double voyageCost, int vesselClass, double maxInterval, boolean exclusive, boolean lenient) {
        boolean areBrokenBy(DesignedRoute route) {
            return exclusive
                    || (vesselClass >= 0 && vesselClass != route.vesselClass())
                    || route.interval() > maxInterval;
        }
    }

    Succession(TradeModel model, List<Today> today, boolean limitsChanges) {
        this.model = model;
        this.today = today;
        this.limitsChanges = limitsChanges;
        ports = today.stream().map(route -> setOf(route.calls().ports())).toArray(BitSet[]::new);
        terms = IntStream.range(0, ports.length)
                .mapToObj(this::termsOf)
                .filter(Objects::nonNull)
                .toList();
    }

    private @Nullable Terms termsOf(int slot) {
        RouteRules rules = model.routeRules();
        TradeRoute stated = rules.stated(today.get(slot).calls().id());
        if (stated == null || isPlain(stated.toBuilder())) {
            return null;
        }
        RouteLimits own = rules.limits(stated.id());
        RouteLimits usual = rules.limits("");
        boolean lenient = !rules.intervals(usual).containsAll(rules.intervals(own)) || own.buffer() < usual.buffer();
        double longest = rules.intervals(own).stream().reduce(0.0, Math::max);
        int vesselClass = stated.vesselClass() == null ? -1 : model.classIndex(stated.vesselClass());
        // Ships that the fleet no longer has bind no route that takes over.
        if (vesselClass >= 0 && model.available(vesselClass) < Objects.requireNonNullElse(stated.vessels(), 1)) {
            return new Terms(slot, stated.voyageCost(), -1, longest, false, lenient);
        }
        boolean exclusive =
                !isPlain(stated.toBuilder().voyageCost(0).vesselClass(null).maxInterval(null));
        return new Terms(slot, stated.voyageCost(), vesselClass, longest, exclusive, lenient);
    }

    private static boolean isPlain(TradeRoute.Builder route) {
        TradeRoute unlocked = route.locked(false).build();
        return unlocked.equals(
                TradeRoute.builder(unlocked.id(), unlocked.calls()).build());
    }

    boolean anyHasTerms() {
        return !terms.isEmpty();
    }

    boolean hasTerms(int slot) {
        return terms.stream().anyMatch(own -> own.slot() == slot);
    }

    /** By named slot, how many of today's ports these calls share; last, how many ports they have. */
    int[] shared(int[] calls) {
        int[] shared = new int[ports.length + 1];
        setOf(calls).stream().forEach(port -> {
            for (int slot = 0; slot < ports.length; slot++) {
                shared[slot] += ports[slot].get(port) ? 1 : 0;
            }
            shared[ports.length]++;
        });
        return shared;
    }

    /** The Jaccard index of a route's ports and those of a named slot today. */
    double likeness(int slot, DesignedRoute route) {
        int[] shared = route.shared(this);
        return (double) shared[slot] / (ports[slot].cardinality() + shared[ports.length] - shared[slot]);
    }

    /** Whether most ports of the shorter of the two are the other's too, as after a split or a merger. */
    boolean overlaps(int slot, DesignedRoute route) {
        int[] shared = route.shared(this);
        return 2 * shared[slot] > Math.min(ports[slot].cardinality(), shared[ports.length]);
    }

    boolean allows(Design design) {
        for (int slot = 0; slot < design.slots() && anyHasTerms(); slot++) {
            if (design.routes[slot] != null && (usurped(design, slot) >= 0 || borrowsId(design, slot))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether a slot's route has an id with terms, and little to do with that route. Under a limit on changes a
     * route's ships may be sent anywhere as one change, so long as its terms are only a burden.
     */
    boolean borrowsId(Design design, int slot) {
        DesignedRoute route = design.routes[slot];
        for (Terms own : terms) {
            if (own.slot() == slot && route != null && !design.space.isLocked(slot)) {
                return !overlaps(slot, route) && (own.lenient() || !limitsChanges);
            }
        }
        return false;
    }

    /** The named slot whose terms the route of another slot escapes, or -1. */
    int usurped(Design design, int slot) {
        DesignedRoute route = design.routes[slot];
        for (Terms other : terms) {
            if (route != null
                    && other.slot() != slot
                    && overlaps(other.slot(), route)
                    && !design.space.isLocked(slot)
                    && escapes(design, slot, route, other)) {
                return other.slot();
            }
        }
        return -1;
    }

    private boolean escapes(Design design, int slot, DesignedRoute route, Terms other) {
        double likeness = likeness(other.slot(), route);
        boolean isItself = slot < ports.length && likeness(slot, route) >= Math.max(ALIKE, likeness);
        if (route.sailing.route().ships().cycle().voyageCost() < other.voyageCost()
                && !(isItself && route.shared(this)[other.slot()] <= sharedToday(slot, other.slot()))) {
            return true;
        }
        DesignedRoute heir = design.routes[other.slot()];
        boolean survives = heir != null && likeness(other.slot(), heir) >= ALIKE;
        return !isItself && other.areBrokenBy(route) && (likeness >= ALIKE || !survives);
    }

    private long sharedToday(int one, int other) {
        return ports[one].stream().filter(ports[other]::get).count();
    }

    private static BitSet setOf(int[] calls) {
        BitSet set = new BitSet();
        Arrays.stream(calls).forEach(set::set);
        return set;
    }
}
