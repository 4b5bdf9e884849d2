package org.hubcycle.cli.print;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Draft;
import org.hubcycle.solver.Progress;

/** A bar with the best cost or profit so far, on standard error if that is a terminal. Short runs never load it. */
public final class ProgressDisplay implements Consumer<Progress>, AutoCloseable {
    private static final int QUIET_MILLIS = 1000;
    private static final int REFRESH_MILLIS = 200;
    private static final int MOST_COLUMNS = 100;
    /** Room for the terminal's echo of Ctrl-C and the cursor. A line that wrapped could not be drawn over. */
    private static final int MARGIN = 3;

    private final PrintWriter err;
    private final Optional<Duration> timeLimit;
    private final boolean showsProfit;
    private final IntSupplier terminalColumns;
    private final long startNanos = System.nanoTime();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread painter = new Thread(this::paint, "progress");
    private volatile double bestCost = Double.NaN;
    /** Shown while no plan has a cost or profit that can be had. */
    private volatile String withoutFigure = "no plan yet";
    /** Of the bar; 0 until it is drawn. */
    private int drawnWidth;

    public ProgressDisplay(PrintWriter err, Optional<Duration> timeLimit, Operation operation) {
        this(err, timeLimit, operation instanceof Trade, Terminal::errorColumns);
    }

    /** {@code terminalColumns} gives 0 where there is no terminal. */
    ProgressDisplay(PrintWriter err, Optional<Duration> timeLimit, boolean showsProfit, IntSupplier terminalColumns) {
        this.showsProfit = showsProfit;
        this.err = err;
        this.terminalColumns = terminalColumns;
        this.timeLimit = timeLimit;
        painter.setDaemon(true);
        painter.start();
    }

    @Override
    public void accept(Progress progress) {
        bestCost = progress.bestCost();
    }

    /** Says why a design has no profit to show yet. */
    public void hear(Draft draft) {
        withoutFigure = switch (draft.phase()) {
            case SIMPLIFIED, UNTIMED -> "choosing calls";
            case FULL -> "none fits yet";
        };
    }

    /** Prints a line, below which the bar goes on. */
    public synchronized void say(String line) {
        if (drawnWidth > 0) {
            wipe(drawnWidth);
        }
        err.println(line);
        err.flush();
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
            int columns = closed.await(QUIET_MILLIS, TimeUnit.MILLISECONDS) ? 0 : terminalColumns.getAsInt();
            if (columns > MARGIN) {
                paintUntilClosed(Math.min(MOST_COLUMNS, columns) - MARGIN);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void paintUntilClosed(int width) throws InterruptedException {
        long end = timeLimit.map(Duration::toMillis).orElse(-1L);
        try (ProgressBar bar = ProgressBar.builder()
                .setTaskName("Solving")
                .setInitialMax(end)
                .setUnit(" s", 1000)
                .startsFrom(0, Duration.ofNanos(System.nanoTime() - startNanos).truncatedTo(ChronoUnit.MILLIS))
                .hideEta()
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REFRESH_MILLIS)
                .setConsumer(new DelegatingProgressBarConsumer(line -> show(line, width), width))
                .build()) {
            do {
                long millis = (System.nanoTime() - startNanos) / 1_000_000;
                bar.stepTo(end < 0 ? millis : Math.min(millis, end));
                bar.setExtraMessage(
                        Double.isNaN(bestCost)
                                ? withoutFigure
                                : showsProfit ? "profit " + Words.amount(-bestCost) : "best " + Words.amount(bestCost));
            } while (!closed.await(REFRESH_MILLIS, TimeUnit.MILLISECONDS));
        }
        wipe(width);
    }

    /** The library draws from a thread of its own, which must not draw again after the wipe. */
    private synchronized void show(String line, int width) {
        if (closed.getCount() > 0) {
            drawnWidth = width;
            err.print("\r" + line.substring(0, Math.min(width, line.length())));
            err.flush();
        }
    }

    private synchronized void wipe(int width) {
        err.print("\r" + " ".repeat(width + MARGIN - 1) + "\r");
        err.flush();
    }
}
