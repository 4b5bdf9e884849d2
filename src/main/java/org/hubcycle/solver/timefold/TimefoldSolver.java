package org.hubcycle.solver.timefold;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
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
        SearchSettings newTuning = tuning.with(settings);
        Optional<String> path = settings.text("xml");
        if (path.isEmpty()) {
            return new TimefoldSolver(newTuning, xml);
        }
        for (String key : SearchSettings.KEYS) {
            if (settings.text(key).isPresent()) {
                settings.reject(key, "has no effect together with xml", "Remove it, and set it in the XML file.");
            }
        }
        try {
            return new TimefoldSolver(newTuning, new XmlSearch(Path.of(path.get())));
        } catch (InvalidPathException e) {
            settings.reject("xml", "is not a path", "Give the path of a Timefold solver XML file.");
            return this;
        }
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
