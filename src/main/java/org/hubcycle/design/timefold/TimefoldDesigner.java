package org.hubcycle.design.timefold;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.design.Designer;
import org.hubcycle.design.annealing.Cooling;
import org.hubcycle.design.annealing.Rounds;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing on Timefold, with one search on each core. The setting {@code xml} names a native Timefold solver
 * configuration to run in its place. docs/design.md lists all settings.
 */
public final class TimefoldDesigner implements Designer {
    private final Cooling cooling;
    private final @Nullable XmlDesign xml;

    /** Loads no class of Timefold, so that listing the designers stays quick. */
    public TimefoldDesigner() {
        this(Cooling.DEFAULTS, null);
    }

    private TimefoldDesigner(Cooling cooling, @Nullable XmlDesign xml) {
        this.cooling = cooling;
        this.xml = xml;
    }

    @Override
    public String name() {
        return "timefold";
    }

    @Override
    public String summary() {
        return "Simulated annealing on Timefold, on all cores, or your own Timefold XML.";
    }

    @Override
    public Designer configure(Settings settings) {
        Cooling newCooling = cooling.with(settings);
        Optional<String> path = settings.text("xml");
        if (path.isEmpty()) {
            return new TimefoldDesigner(newCooling, xml);
        }
        for (String key : List.of("moves", "roundMoves", "temperature", "finalTemperature")) {
            if (settings.text(key).isPresent()) {
                settings.reject(key, "has no effect together with xml", "Remove it, and set it in the XML file.");
            }
        }
        try {
            return new TimefoldDesigner(newCooling, new XmlDesign(Path.of(path.get())));
        } catch (InvalidPathException e) {
            settings.reject("xml", "is not a path", "Give the path of a Timefold solver XML file.");
            return this;
        }
    }

    @Override
    public String design(DesignSearch search) {
        return xml == null
                ? new Rounds(search, cooling).run(new TimefoldAnnealing(phase -> phase)::run)
                : xml.run(search, Workers.count(cooling.threads()));
    }
}
