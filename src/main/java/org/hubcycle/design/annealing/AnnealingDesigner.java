package org.hubcycle.design.annealing;

import java.util.List;
import java.util.Optional;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.design.Designer;
import org.hubcycle.design.Designers;
import org.hubcycle.solver.Settings;

/** Simulated annealing with basin hopping, with one search on each core. docs/design.md lists its settings. */
public final class AnnealingDesigner implements Designer {
    /** Of a time limit. */
    private static final double SIMPLIFIED_SHARE = 0.6;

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
        boolean byClock = search.timeLeft().isPresent() && cooling.moves() == 0;
        Optional<DesignSearch> simplified = byClock ? search.simplified() : Optional.empty();
        simplified.ifPresent(first -> {
            anneal(new Rounds(first, cooling, SIMPLIFIED_SHARE, false));
            search.adopt(first.best());
        });
        return anneal(new Rounds(search, cooling, 1, simplified.isPresent() || search.hasTimes()));
    }

    private static String anneal(Rounds rounds) {
        return rounds.run((walk, stage) -> walk.anneal(stage, List.of()));
    }
}
