package org.hubcycle.solver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.hubcycle.network.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share out numbered tasks, each with scratch space of its own, such as a scorer. They belong to one run,
 * so that runs in one JVM never wait for each other.
 *
 * @param <S> the scratch space
 */
public final class Workers<S> implements AutoCloseable {
    private static final int MOST_THREADS = 1024;

    private final int helpers;
    private final @Nullable ExecutorService pool;
    private final Supplier<S> factory;
    private final Map<Thread, S> scratch = new ConcurrentHashMap<>();

    /**
     * Starts no thread until there is work.
     *
     * @param threads with the caller's; 0 for one on each core
     * @param factory called once on each thread that gets work
     */
    public Workers(int threads, Supplier<S> factory) {
        this.factory = factory;
        helpers = count(threads) - 1;
        pool = helpers == 0 ? null : Executors.newFixedThreadPool(helpers);
    }

    /** How many threads a setting stands for: 0 is one on each core. */
    @Internal
    public static int count(int threads) {
        return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    }

    /** Reads the setting {@code threads}. */
    public static int threads(Settings settings, int fallback) {
        return settings.wholeNumber("threads", fallback, 0, MOST_THREADS);
    }

    /** Runs the tasks from 0 up to {@code count} in any order, and returns when all are done. Rethrows a failure. */
    public void forEach(int count, ObjIntConsumer<S> task) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        // Counting tasks rather than threads spares the wait for a thread that has not even woken up.
        Semaphore done = new Semaphore(0);
        Runnable share = () -> {
            int taken = 0;
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                taken++;
                try {
                    if (failure.get() == null) {
                        task.accept(scratch.computeIfAbsent(Thread.currentThread(), thread -> factory.get()), index);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                }
            }
            done.release(taken);
        };
        for (int helper = 0; pool != null && helper < Math.min(helpers, count - 1); helper++) {
            pool.execute(share);
        }
        share.run();
        done.acquireUninterruptibly(count);
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdown();
        }
    }
}
