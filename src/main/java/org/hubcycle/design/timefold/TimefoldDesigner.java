package org.hubcycle.design.timefold;

import java.util.List;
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
        List<String> replaced = List.of("moves", "roundMoves", "temperature", "finalTemperature");
        return new TimefoldDesigner(
                cooling.with(settings),
                settings.xml(replaced).map(XmlDesign::new).orElse(xml));
    }

    @Override
    public String design(DesignSearch search) {
        return xml == null
                ? new Rounds(search, cooling).run(new TimefoldAnnealing(phase -> phase)::run)
                : xml.run(search, Workers.count(cooling.threads()));
    }
}
