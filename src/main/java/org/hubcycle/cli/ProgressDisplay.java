package org.hubcycle.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.hubcycle.network.Words;
import org.hubcycle.solver.Progress;

/** A bar with the best cost so far, on standard error if that is a terminal. Short runs never load it. */
final class ProgressDisplay implements Consumer<Progress>, AutoCloseable {
    private static final int QUIET_MILLIS = 1000;
    private static final int REFRESH_MILLIS = 200;
    private static final int WIDTH = 79;

    private final PrintWriter err;
    private final Optional<Duration> timeLimit;
    private final long startNanos = System.nanoTime();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread painter = new Thread(this::paint, "progress");
    private volatile double bestCost = Double.NaN;

    ProgressDisplay(PrintWriter err, Optional<Duration> timeLimit) {
        this.err = err;
        this.timeLimit = timeLimit;
        painter.setDaemon(true);
        painter.start();
    }

    @Override
    public void accept(Progress progress) {
        bestCost = progress.bestCost();
    }

    /** Returns once the bar is wiped. */
    @Override
    public void close() {
        closed.countDown();
        try {
            painter.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void paint() {
        try {
            if (!closed.await(QUIET_MILLIS, TimeUnit.MILLISECONDS) && isTerminal()) {
                paintUntilClosed();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void paintUntilClosed() throws InterruptedException {
        long end = timeLimit.map(Duration::toMillis).orElse(-1L);
        try (ProgressBar bar = ProgressBar.builder()
                .setTaskName("Solving")
                .setInitialMax(end)
                .setUnit(" s", 1000)
                .startsFrom(0, Duration.ofNanos(System.nanoTime() - startNanos).truncatedTo(ChronoUnit.MILLIS))
                .hideEta()
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REFRESH_MILLIS)
                .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                .build()) {
            do {
                long millis = (System.nanoTime() - startNanos) / 1_000_000;
                bar.stepTo(end < 0 ? millis : Math.min(millis, end));
                bar.setExtraMessage(Double.isNaN(bestCost) ? "no plan yet" : "best " + Words.amount(bestCost));
            } while (!closed.await(REFRESH_MILLIS, TimeUnit.MILLISECONDS));
        }
        wipe();
    }

    /** The library draws from a thread of its own, which must not draw again after the wipe. */
    private synchronized void show(String line) {
        if (closed.getCount() > 0) {
            err.print("\r" + line);
            err.flush();
        }
    }

    private synchronized void wipe() {
        err.print("\r" + " ".repeat(WIDTH) + "\r");
        err.flush();
    }

    /** Java's console speaks only for standard input and output, which a script may well have redirected. */
    private static boolean isTerminal() throws InterruptedException {
        try {
            return new ProcessBuilder("test", "-t", "2")
                            .redirectError(ProcessBuilder.Redirect.INHERIT)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noSuchCommand) {
            return hasConsole();
        }
    }

    /** For Windows. Some versions of Java have a console even without a terminal, and a newer method to tell. */
    private static boolean hasConsole() {
        return Optional.ofNullable(System.console())
                .map(console -> {
                    try {
                        return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
                    } catch (ReflectiveOperationException before22) {
                        return true;
                    }
                })
                .orElse(false);
    }
}
