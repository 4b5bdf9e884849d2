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
 * <p>It runs in rounds, which start in turn from the best plan so far and from a fresh greedy one. Its settings:
 *
 * <ul>
 *   <li>{@code algorithm}: {@code simulated-annealing} (the default), {@code late-acceptance} or {@code tabu-search}.
 *   <li>{@code movesPerRoute}: the length of a round, in moves for each route (200).
 *   <li>{@code patience}: it stops after this many rounds without gain (6, or 100 when there is a time limit).
 *   <li>{@code temperature}: where annealing starts in each round, as a share of an average route's cost (0.01).
 *   <li>{@code xml}: the path of a native Timefold solver configuration, which is run once in place of the rounds and
 *       so excludes the other settings. What it leaves out is {@linkplain SolverConfigs#complete filled in}. Its own
 *       termination holds, and a time limit too; with neither, it gets 2,000 moves for each route. Its {@code
 *       randomSeed} is used as it stands on seed 1, the default; seed 2 adds one to it, and so on.
 * </ul>
 */
public final class TimefoldSolver implements Solver {
    private final Tuning tuning;
    private final @Nullable SolverXml xml;

    /** Loads no class of Timefold, so that listing the solvers stays quick. */
    public TimefoldSolver() {
        this(Tuning.DEFAULTS, null);
    }

    private TimefoldSolver(Tuning tuning, @Nullable SolverXml xml) {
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
        Tuning newTuning = tuning.with(settings);
        Optional<String> path = settings.text("xml");
        if (path.isEmpty()) {
            return new TimefoldSolver(newTuning, xml);
        }
        for (String key : Tuning.KEYS) {
            if (settings.text(key).isPresent()) {
                settings.reject(key, "has no effect together with xml", "Remove it, and set it in the XML file.");
            }
        }
        try {
            return new TimefoldSolver(newTuning, SolverXml.read(Path.of(path.get())));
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
        return xml == null ? Rounds.run(search, tuning) : xml.run(search);
    }
}
