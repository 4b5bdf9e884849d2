package org.hubcycle.design.jenetics;

import org.hubcycle.design.DesignSearch;
import org.hubcycle.design.Designer;
import org.hubcycle.solver.Settings;

/** A memetic algorithm on Jenetics: designs exchange routes, and a short local search improves each child. */
public final class GeneticDesigner implements Designer {
    private final MemeticSettings settings;

    /** Loads no class of Jenetics, so that listing the designers stays quick. */
    public GeneticDesigner() {
        this(MemeticSettings.DEFAULTS);
    }

    private GeneticDesigner(MemeticSettings settings) {
        this.settings = settings;
    }

    @Override
    public String name() {
        return "genetic";
    }

    @Override
    public String summary() {
        return "Breeds designs on Jenetics and improves each child, on all cores.";
    }

    @Override
    public Designer configure(Settings given) {
        return new GeneticDesigner(settings.with(given));
    }

    @Override
    public String design(DesignSearch search) {
        return new MemeticRun(search, settings).run();
    }
}
