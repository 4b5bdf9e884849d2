package org.hubcycle.solver.timefold;

import java.util.Optional;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Local search on Timefold. It takes every problem: a free or a fixed base period, whole multiples, and fleets.
 *
 * <p>It runs in rounds, which start in turn from the best plan so far and from a fresh greedy one. The setting {@code
 * xml} names a native Timefold solver configuration to run in their place. docs/solvers.md lists all settings.
 */
public final class TimefoldSolver implements Solver {
    private final SearchSettings tuning;
    private final @Nullable XmlSearch xml;

    /** Loads no class of Timefold, so that listing the solvers stays quick. */
    public TimefoldSolver() {
        this(SearchSettings.DEFAULTS, null);
    }

    private TimefoldSolver(SearchSettings tuning, @Nullable XmlSearch xml) {
        this.tuning = tuning;
        this.xml = xml;
    }

    @Override
    public String name() {
        return "timefold";
    }

    @Override
    public String summary() {
        return "Local search on Timefold; also for whole multiples and limited fleets";
    }

    @Override
    public Solver configure(Settings settings) {
        return new TimefoldSolver(
                tuning.with(settings),
                settings.xml(SearchSettings.KEYS).map(XmlSearch::new).orElse(xml));
    }

    @Override
    public Optional<String> refusal(Problem problem) {
        return Optional.empty();
    }

    @Override
    public String solve(Search search) {
        return xml == null ? IteratedSearch.run(search, tuning) : xml.run(search);
    }
}
