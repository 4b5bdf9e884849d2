package org.hubcycle.solver;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Service;
import org.hubcycle.network.trade.PortNames;
import org.jspecify.annotations.Nullable;

/**
 * How the route of one id differs between two plans.
 *
 * @param before absent for a route that is added
 * @param after absent for one that is dropped
 */
public record RouteChange(
        String id, @Nullable Service before, @Nullable Service after) {
    /** What happens to a route. */
    public enum Kind {
        ADDED,
        DROPPED,
        ALTERED;

        /** The name used in files. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What can be altered. */
    public enum Aspect {
        CALLS("calls"),
        INTERVAL("interval"),
        VESSEL_CLASS("vesselClass"),
        VESSELS("vessels");

        private final String key;

        Aspect(String key) {
            this.key = key;
        }

        /** The key of a plan's route. */
        public String key() {
            return key;
        }
    }

    public Kind kind() {
        return before == null ? Kind.ADDED : after == null ? Kind.DROPPED : Kind.ALTERED;
    }

    /** Empty unless the route is in both plans. The same cycle of calls, begun at another port, is no change. */
    public Set<Aspect> aspects() {
        Set<Aspect> aspects = EnumSet.noneOf(Aspect.class);
        if (before == null || after == null) {
            return aspects;
        }
        if (!PortNames.isSameCycle(before.calls(), after.calls())) {
            aspects.add(Aspect.CALLS);
        }
        if (!Intervals.same(before.interval(), after.interval())) {
            aspects.add(Aspect.INTERVAL);
        }
        if (!Objects.equals(
                before.deployment().vesselClass(), after.deployment().vesselClass())) {
            aspects.add(Aspect.VESSEL_CLASS);
        }
        if (!Objects.equals(before.deployment().vessels(), after.deployment().vessels())) {
            aspects.add(Aspect.VESSELS);
        }
        return aspects;
    }
}
