package org.hubcycle.design.annealing;

import java.util.List;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.design.Designer;
import org.hubcycle.design.Designers;
import org.hubcycle.solver.Settings;

/** Simulated annealing with basin hopping, with one search on each core. docs/design.md lists its settings. */
public final class AnnealingDesigner implements Designer {
    private final Cooling cooling;

    public AnnealingDesigner() {
        this(Cooling.DEFAULTS);
    }

    private AnnealingDesigner(Cooling cooling) {
        this.cooling = cooling;
    }

    @Override
    public String name() {
        return "annealing";
    }

    @Override
    public String summary() {
        return "Simulated annealing with basin hopping, on all cores. The default.";
    }

    /** The default designer has always taken {@code xml}, so that setting chooses the designer that can run it. */
    @Override
    public Designer configure(Settings settings) {
        return settings.text("xml").isPresent()
                ? Designers.installed().named("timefold").configure(settings)
                : new AnnealingDesigner(cooling.with(settings));
    }

    @Override
    public String design(DesignSearch search) {
        return new Rounds(search, cooling).run((walk, stage) -> walk.anneal(stage, List.of()));
    }
}
