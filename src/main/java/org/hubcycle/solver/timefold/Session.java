package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.Search;

/** One Timefold solver at work for a {@link Search}, which counts its moves and stops it in time. Serves one thread. */
final class Session {
    private static final long POLL_MILLIS = 10;
    /** Timefold takes no stop rule from outside, but any thread may end a solver. This one lives only while needed. */
    private static final ScheduledThreadPoolExecutor WATCH = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "hubcycle-timefold-watch");
        thread.setDaemon(true);
        return thread;
    });

    static {
        WATCH.setKeepAliveTime(1, TimeUnit.SECONDS);
        WATCH.allowCoreThreadTimeOut(true);
    }

    private final Search search;
    private final Deadline deadline;
    private final DefaultSolver<PlanSolution> solver;
    private long counted;

    Session(Search search, SolverFactory<PlanSolution> factory, Deadline deadline) {
        this.deadline = deadline;
        this.search = search;
        solver = (DefaultSolver<PlanSolution>) factory.buildSolver();
    }

    /** From now on each new best solution is offered to the search. */
    Session offeringPlans() {
        Scorer offered = search.problem().scorer();
        solver.addEventListener(event -> {
            count();
            event.getNewBestSolution().copyTo(offered);
            search.offer(offered);
        });
        return this;
    }

    /** The best solution of one run, with its score. */
    PlanSolution solve(PlanSolution start) {
        counted = 0;
        Future<?> polling = WATCH.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
        try {
            return solver.solve(start);
        } finally {
            polling.cancel(false);
            count();
        }
    }

    private void poll() {
        if (deadline.isDue()) {
            solver.terminateEarly();
        }
    }

    private void count() {
        long total = solver.getMoveEvaluationCount();
        search.countEvaluations(total - counted);
        counted = total;
    }
}
