package org.hubcycle.solver.ordering;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.hubcycle.cost.Ordering;
import org.hubcycle.network.Words;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Settings;

/**
 * Chooses the multipliers for a given ordering of the routes. To add one, implement this with a public no-argument
 * constructor that loads no framework, and name the class in {@code
 * META-INF/services/org.hubcycle.solver.ordering.InnerSearch}. The setting {@code inner} then selects it.
 *
 * <p>It holds settings but no run state, and is given {@linkplain org.hubcycle.cost.Problem#isClassic classic} problems
 * only.
 */
public interface InnerSearch {
    /** The name that selects it, in lower case with hyphens. */
    String name();

    /** A copy with the user's settings. It shares them with its solver, so start each key with {@code inner}. */
    default InnerSearch configure(Settings settings) {
        return this;
    }

    /** Whether it always finds the cheapest plan that keeps the ordering. */
    default boolean isExact() {
        return false;
    }

    /** Does the work that a run needs only once. The supplier is then asked for one chooser for each thread. */
    Supplier<Chooser> prepare(Search search);

    /** Serves one thread at a time, so it may keep scratch space. */
    @FunctionalInterface
    interface Chooser {
        /**
         * Finds cheap multipliers that never rise along the ordering and that keep every limit. Where it finds none, or
         * {@link Search#shouldStop} turns true, it gives its nearest attempt. The caller scores, mends and offers the
         * plan, so a chooser offers nothing; it only {@linkplain Search#countEvaluations counts} what it scores.
         *
         * <p>The answer must depend on the ordering and the seed alone, never on earlier calls.
         *
         * @param ordering not to be changed
         * @param multipliers receives a power of two for each route, by route number
         */
        void choose(Ordering ordering, long seed, long[] multipliers);
    }

    /** The configured inner search that the setting {@code inner} names, or else {@code fallback}. */
    static InnerSearch from(Settings settings, InnerSearch fallback) {
        String name = settings.text("inner").orElse(fallback.name());
        if (name.equals(fallback.name())) {
            return fallback.configure(settings);
        }
        List<String> names = new ArrayList<>();
        for (InnerSearch inner : ServiceLoader.load(InnerSearch.class)) {
            if (inner.name().equalsIgnoreCase(name)) {
                return inner.configure(settings);
            }
            names.add(inner.name());
        }
        settings.reject("inner", "is not a known inner search", Words.suggest(name, names));
        return fallback;
    }
}
