package org.hubcycle.benchmark.generator;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Words;

/** The family and size of a synthetic network, and the limits on them. */
public record Recipe(String family, int routes, int sources, int materialsPerStop, long seed) {
    public static final String THESIS = "thesis";
    private static final List<String> FAMILIES = List.of(THESIS, "mixed");

    public static final int MOST_ROUTES = 10_000;
    static final int MOST_STOPS = 5;
    /** With more, a network's file would pass the limits on size that reading it back has. */
    static final int MOST_DEMANDS = 1_500_000;

    private static final int MOST_DEFAULT_SOURCES = 20;

    /** Returns the name, or throws {@link InvalidInputException} if no family has it. */
    public static String knownFamily(String name) {
        if (!FAMILIES.contains(name)) {
            throw new InvalidInputException(
                    Fault.of(Field.of("family"), name, "is not a known family", Words.suggest(name, FAMILIES)));
        }
        return name;
    }

    public static int usualSources(int routes) {
        return Math.max(1, Math.min(MOST_DEFAULT_SOURCES, routes / 2));
    }

    /** Throws {@link InvalidInputException} if a count is out of range. */
    public Network generate() {
        InvalidInputException.throwIfAny(faults());
        return new NetworkDraw(this).network();
    }

    /** Such as mixed-1000x300-seed7, or mixed-1000x300-sparse5-seed7. */
    String name() {
        return family + "-" + routes + "x" + sources + (materialsPerStop < sources ? "-sparse" + materialsPerStop : "")
                + "-seed" + seed;
    }

    /** An upper bound on the count of demand entries. */
    long demands() {
        return (long) routes * MOST_STOPS * Math.min(sources, materialsPerStop);
    }

    private List<Fault> faults() {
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
