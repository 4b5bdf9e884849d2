package org.hubcycle.design.timefold;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.design.annealing.Walk;
import org.hubcycle.solver.Workers;
import org.hubcycle.solver.timefold.engine.SolverXml;
import org.jspecify.annotations.Nullable;

/** A user's native Timefold configuration, run once on each thread with a seed of its own. */
final class XmlDesign {
    private static final int MOVES_PER_PORT = 1000;
    private static final int MOST_MISSES = 100_000;
    /** So that neighbouring seeds share no thread's run. */
    private static final long SEEDS_APART = 1_000_003;

    private final SolverXml<DesignSolution> xml;

    XmlDesign(Path path) {
        xml = SolverXml.read(path, DesignSolution.DOMAIN);
    }

    String run(DesignSearch search, int threads) {
        String[] reasons = new String[threads];
        long moves = (long) MOVES_PER_PORT * search.problem().trade().ports().size();
        // Made before any thread can offer a design, so that all start from the same.
        List<Walk> walks = IntStream.range(0, threads)
                .mapToObj(
                        index -> new Walk(search, new SplittableRandom(xml.seed(search.seed() + index * SEEDS_APART))))
                .toList();
        try (Workers<DesignSearch> workers = new Workers<>(threads, () -> search)) {
            workers.forEach(
                    threads,
                    (same, index) -> reasons[index] = xml.solve(
                            new DesignSolution(walks.get(index), margin -> within(margin, walks.get(index))),
                            new SolverXml.Budget(
                                    search.seed() + index * SEEDS_APART,
                                    search.timeLeft(),
                                    moves,
                                    search::shouldStop,
                                    count -> {}),
                            DesignSolution::offer));
        }
        return reasons[0];
    }

    /** The next design that loses no more than the margin. */
    private static @Nullable Design within(double margin, Walk walk) {
        double least = walk.scorer.score() - margin * walk.search.shipWorth();
        for (int misses = 0; misses < MOST_MISSES && !walk.search.shouldStop(); misses++) {
            Design design = walk.neighbour(least);
            if (design != null && Double.isFinite(walk.scorer.scoreOf(design, least))) {
                return design;
            }
        }
        return null;
    }
}
