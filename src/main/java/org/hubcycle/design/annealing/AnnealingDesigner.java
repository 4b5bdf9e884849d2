package org.hubcycle.design.annealing;

import java.util.Optional;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.design.Designer;
import org.hubcycle.design.Designers;
import org.hubcycle.network.trade.Features;
import org.hubcycle.solver.Settings;

/** Simulated annealing with basin hopping, with one search on each core. docs/design.md lists its settings. */
public final class AnnealingDesigner implements Designer {
    // The most of a time limit for a simplified trade. A sample of the cargo misleads less than guessed prices do.
    private static final double SHARE_WITH_GUESSES = 0.6;
    private static final double SHARE_WITH_SAMPLE = 0.85;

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
            boolean guesses = Features.of(search.problem().trade()).liftsOrBoxes();
            new Rounds(first, cooling, guesses ? SHARE_WITH_GUESSES : SHARE_WITH_SAMPLE, false).runOnce();
            search.adopt(first.best());
        });
        return new Rounds(search, cooling, 1, simplified.isPresent() || search.hasTimes()).run(Walk::anneal);
    }
}
