package org.hubcycle.design.timefold;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.design.Designer;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing on Timefold, with one search on each core. The setting {@code xml} names a native Timefold solver
 * configuration to run in its place. docs/design.md lists all settings.
 */
public final class TimefoldDesigner implements Designer {
    private final Cooling cooling;
    private final int threads;
    private final @Nullable XmlDesign xml;

    /** Loads no class of Timefold, so that listing the designers stays quick. */
    public TimefoldDesigner() {
        this(Cooling.DEFAULTS, 0, null);
    }

    private TimefoldDesigner(Cooling cooling, int threads, @Nullable XmlDesign xml) {
        this.cooling = cooling;
        this.threads = threads;
        this.xml = xml;
    }

    @Override
    public String name() {
        return "timefold";
    }

    @Override
    public String summary() {
        return "Simulated annealing on Timefold, on all cores. The default.";
    }

    @Override
    public Designer configure(Settings settings) {
        Cooling newCooling = cooling.with(settings);
        int newThreads = Workers.threads(settings, threads);
        Optional<String> path = settings.text("xml");
        if (path.isEmpty()) {
            return new TimefoldDesigner(newCooling, newThreads, xml);
        }
        for (String key : Cooling.KEYS) {
            if (settings.text(key).isPresent()) {
                settings.reject(key, "has no effect together with xml", "Remove it, and set it in the XML file.");
            }
        }
        try {
            return new TimefoldDesigner(newCooling, newThreads, new XmlDesign(Path.of(path.get())));
        } catch (InvalidPathException e) {
            settings.reject("xml", "is not a path", "Give the path of a Timefold solver XML file.");
            return this;
        }
    }

    @Override
    public String design(DesignSearch search) {
        int count = Workers.count(threads);
        return xml == null ? new Annealing(search, cooling, count).run() : xml.run(search, count);
    }
}
