package org.hubcycle.solver.timefold.engine;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** One Timefold solver whose moves are counted, and which is stopped at a deadline. Serves one thread. */
public final class SolverSession<S> {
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

    private final Deadline deadline;
    private final LongConsumer countEvaluations;
    private final DefaultSolver<S> solver;
    private long counted;

    /** {@code countEvaluations} hears of the moves scored since it was last called. */
    public SolverSession(SolverFactory<S> factory, Deadline deadline, LongConsumer countEvaluations) {
        this.deadline = deadline;
        this.countEvaluations = countEvaluations;
        solver = (DefaultSolver<S>) factory.buildSolver();
    }

    /** From now on the listener hears of each new best solution, on the solving thread. */
    public SolverSession<S> onBest(Consumer<S> listener) {
        solver.addEventListener(event -> {
            count();
            listener.accept(event.getNewBestSolution());
        });
        return this;
    }

    /** From now on the listener hears of each phase and step. */
    public SolverSession<S> listen(PhaseLifecycleListenerAdapter<S> listener) {
        solver.addPhaseLifecycleListener(listener);
        return this;
    }

    /** The best solution of one run, with its score. */
    public S solve(S start) {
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
        countEvaluations.accept(total - counted);
        counted = total;
    }
}
