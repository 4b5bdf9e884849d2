package org.hubcycle.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Words;

/**
 * The recipe for a synthetic network. The same recipe gives the same network on every machine.
 *
 * <pre>{@code
 * Network network = NetworkGenerator.of(Family.MIXED, 1000).withSources(300).withSeed(7).generate();
 * }</pre>
 *
 * @param sources how many routes end at a port that supplies a material of its own
 * @param materialsPerStop the most materials that one stop demands; below {@code sources} demand is sparse
 */
public record NetworkGenerator(Family family, int routes, int sources, int materialsPerStop, long seed) {
    static final int MOST_ROUTES = 10_000;
    static final int MOST_STOPS = 5;
    /** With more, a network's file would pass the limits on size that reading it back has. */
    static final int MOST_DEMANDS = 1_500_000;

    private static final int MOST_DEFAULT_SOURCES = 20;

    /** The kinds of network. */
    public enum Family {
        /** Routes that are much alike, drawn as the thesis draws them. */
        THESIS,
        /** Routes that differ a hundredfold in volume and twenty-five-fold in call cost. */
        MIXED;

        /** The name used in files and on the command line. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        /**
         * The family of that name.
         *
         * @throws InvalidInputException if there is none
         */
        public static Family named(String key) {
            List<String> keys = Stream.of(values()).map(Family::key).toList();
            if (!keys.contains(key)) {
                throw new InvalidInputException(
                        Fault.of(Field.of("family"), key, "is not a known family", Words.suggest(key, keys)));
            }
            return List.of(values()).get(keys.indexOf(key));
        }
    }

    /** Half of the routes, at most 20, are sources; every stop demands every material; the seed is 1. */
    public static NetworkGenerator of(Family family, int routes) {
        int sources = Math.max(1, Math.min(MOST_DEFAULT_SOURCES, routes / 2));
        return new NetworkGenerator(family, routes, sources, Integer.MAX_VALUE, 1);
    }

    public NetworkGenerator withSources(int count) {
        return new NetworkGenerator(family, routes, count, materialsPerStop, seed);
    }

    public NetworkGenerator withMaterialsPerStop(int count) {
        return new NetworkGenerator(family, routes, sources, count, seed);
    }

    public NetworkGenerator withSeed(long newSeed) {
        return new NetworkGenerator(family, routes, sources, materialsPerStop, newSeed);
    }

    /**
     * Draws the network.
     *
     * @throws InvalidInputException if a count is out of range
     */
    public Network generate() {
        InvalidInputException.throwIfAny(faults());
        return new NetworkDraw(this).network();
    }

    /** Such as mixed-1000x300-seed7, or mixed-1000x300-sparse5-seed7. */
    String name() {
        return family.key() + "-" + routes + "x" + sources
                + (materialsPerStop < sources ? "-sparse" + materialsPerStop : "") + "-seed" + seed;
    }

    /** An upper bound on the count of demand entries. */
    long demands() {
        return (long) routes * MOST_STOPS * Math.min(sources, materialsPerStop);
    }

    List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        if (routes < 1 || routes > MOST_ROUTES) {
            faults.add(fault("routes", routes, "is out of range", "Give 1 to " + MOST_ROUTES + " routes."));
        } else if (sources < 1 || sources > routes) {
            faults.add(fault("sources", sources, "is out of range", "Give 1 to " + routes + ", one a route at most."));
        } else if (demands() > MOST_DEMANDS) {
            faults.add(fault(
                    "sources",
                    sources,
                    "gives " + routes + " routes more demands than a network file holds",
                    "Keep the sources, or the materials per stop, to " + MOST_DEMANDS / (routes * MOST_STOPS) + "."));
        }
        if (materialsPerStop < 1) {
            faults.add(fault("materialsPerStop", materialsPerStop, "is out of range", "Give 1 or more."));
        }
        return faults;
    }

    private static Fault fault(String key, int value, String problem, String fix) {
        return Fault.of(Field.of(key), String.valueOf(value), problem, fix);
    }
}
