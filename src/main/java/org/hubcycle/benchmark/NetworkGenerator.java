package org.hubcycle.benchmark;

import java.util.Locale;
import org.hubcycle.benchmark.generator.Recipe;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;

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
            return valueOf(Recipe.knownFamily(key).toUpperCase(Locale.ROOT));
        }
    }

    /** Half of the routes, at most 20, are sources; every stop demands every material; the seed is 1. */
    public static NetworkGenerator of(Family family, int routes) {
        return new NetworkGenerator(family, routes, Recipe.usualSources(routes), Integer.MAX_VALUE, 1);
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
        return new Recipe(family.key(), routes, sources, materialsPerStop, seed).generate();
    }
}
