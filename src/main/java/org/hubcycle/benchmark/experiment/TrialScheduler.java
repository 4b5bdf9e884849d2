package org.hubcycle.benchmark.experiment;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/** Carries out an experiment's runs on threads of their own, until all have ended or it is cancelled. */
public final class TrialScheduler {
    private static final long POLL_MILLIS = 50;
    private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(1);
    /** How long a cancelled solver gets to stop before the results are written without it. */
    private static final long GRACE_SECONDS = 5;

    private final Experiment experiment;
    private final @Nullable TimefoldBenchmarker benchmarker;
    private final BooleanSupplier cancelled;
    private final List<TrialResult> runs = new ArrayList<>();
    private volatile boolean closed;

    public TrialScheduler(Experiment experiment, @Nullable TimefoldBenchmarker benchmarker, BooleanSupplier cancelled) {
        this.experiment = experiment;
        this.benchmarker = benchmarker;
        this.cancelled = cancelled;
    }

    /**
     * Returns the runs that were begun.
     *
     * @param references by the instance's name
     * @param progress hears of the runs so far, on the caller's thread and at most once a second
     */
    public List<TrialResult> run(Map<String, GapReference> references, Consumer<List<TrialResult>> progress) {
        ExecutorService pool = Executors.newFixedThreadPool(experiment.parallel(), task -> {
            Thread thread = new Thread(task, "hubcycle-benchmark");
            thread.setDaemon(true);
            return thread;
        });
        try {
            if (!experiment.warmUp().isZero()) {
                Future<?> warmUp = pool.submit(() -> experiment.contenders().forEach(this::warmUp));
                while (!warmUp.isDone() && !isStopped()) {
                    Thread.sleep(POLL_MILLIS);
                }
            }
            trials(references).forEach(trial -> pool.execute(() -> carryOut(trial)));
            pool.shutdown();
            watch(pool, progress);
            pool.shutdownNow();
            pool.awaitTermination(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            close();
            pool.shutdownNow();
        }
        return runsSoFar();
    }

    /** Seed by seed, so that the contenders share any drift of the machine, and an interrupted benchmark stays even. */
    private List<Trial> trials(Map<String, GapReference> references) {
        List<Trial> trials = new ArrayList<>();
        for (ProblemInstance instance : experiment.instances()) {
            GapReference reference = references.getOrDefault(instance.name(), GapReference.NONE);
            for (Contender contender : experiment.contenders()) {
                int repeats = contender.instances().contains(instance)
                        ? contender.seeds().size()
                        : 0;
                for (int repeat = 0; repeat < repeats; repeat++) {
                    trials.add(new Trial(contender, instance, repeat, reference, this::isStopped));
                }
            }
        }
        trials.sort(Comparator.comparingInt(trial -> trial.repeat));
        return trials;
    }

    private void watch(ExecutorService pool, Consumer<List<TrialResult>> progress) throws InterruptedException {
        long saved = System.nanoTime();
        int savedCount = 0;
        while (!isStopped() && !pool.awaitTermination(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (System.nanoTime() - saved > SAVE_NANOS && count() > savedCount) {
                List<TrialResult> soFar = runsSoFar();
                progress.accept(soFar);
                savedCount = soFar.size();
                saved = System.nanoTime();
            }
        }
    }

    private void carryOut(Trial trial) {
        if (isStopped()) {
            return;
        }
        TrialResult run = trial.run(benchmarker);
        synchronized (this) {
            if (!closed) {
                runs.add(run);
                if (benchmarker != null) {
                    benchmarker.record(trial, run);
                }
            }
        }
    }

    /** Lets the compiler see a contender's code. Nothing of it is recorded, and its own runs will show any failure. */
    private void warmUp(Contender contender) {
        Duration share = experiment.warmUp().dividedBy(experiment.contenders().size());
        ProblemInstance instance = contender.instances().get(0);
        long start = System.nanoTime();
        try {
            for (Duration left = share;
                    !left.isNegative() && !isStopped();
                    left = share.minusNanos(System.nanoTime() - start)) {
                if (contender.solver().isPresent()) {
                    SolveOptions options = SolveOptions.defaults().withTimeLimit(left);
                    instance.run(contender.solver().get(), options.withCancellation(this::isStopped));
                } else {
                    TerminationConfig limit = new TerminationConfig().withMillisecondsSpentLimit(left.toMillis());
                    SolverFactory.create(contender.solverConfig().copyConfig().withTerminationConfig(limit))
                            .buildSolver()
                            .solve(Objects.requireNonNull(benchmarker).start(contender, instance));
                }
            }
        } catch (RuntimeException | Error leftToItsRuns) {
            // The next contender is warmed up all the same.
        }
    }

    private boolean isStopped() {
        return closed || cancelled.getAsBoolean();
    }

    private synchronized void close() {
        closed = true;
    }

    private synchronized int count() {
        return runs.size();
    }

    private synchronized List<TrialResult> runsSoFar() {
        return List.copyOf(runs);
    }
}
