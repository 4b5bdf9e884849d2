package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.Search;

/** Runs Timefold solvers for one {@link Search}: offers their plans, counts their work, and stops them in time. */
final class Session implements AutoCloseable {
    private static final long POLL_MILLIS = 10;

    private final Search search;
    private final Scorer offered;
    /** Timefold takes no stop rule from outside, but any thread may end a solver. */
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "hubcycle-timefold-watch");
        thread.setDaemon(true);
        return thread;
    });

    private long counted;

    Session(Search search) {
        this.search = search;
        offered = search.problem().scorer();
    }

    /** The best solution of one run, with its score. */
    PlanSolution solve(SolverConfig config, PlanSolution start) {
        DefaultSolver<PlanSolution> solver = (DefaultSolver<PlanSolution>)
                SolverFactory.<PlanSolution>create(config).buildSolver();
        counted = 0;
        solver.addEventListener(event -> {
            count(solver);
            offer(event.getNewBestSolution());
        });
        Future<?> polling = watch.scheduleWithFixedDelay(
                () -> {
                    if (search.shouldStop()) {
                        solver.terminateEarly();
                    }
                },
                0,
                POLL_MILLIS,
                TimeUnit.MILLISECONDS);
        try {
            PlanSolution best = solver.solve(start);
            count(solver);
            offer(best);
            return best;
        } finally {
            polling.cancel(false);
        }
    }

    void offer(PlanSolution solution) {
        solution.copyTo(offered);
        search.offer(offered);
    }

    private void count(DefaultSolver<PlanSolution> solver) {
        long total = solver.getMoveEvaluationCount();
        search.countEvaluations(total - counted);
        counted = total;
    }

    @Override
    public void close() {
        watch.shutdown();
    }
}
