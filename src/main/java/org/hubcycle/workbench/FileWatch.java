package org.hubcycle.workbench;

import java.util.List;
import org.hubcycle.network.InvalidInputException;

/** Reads the file again whenever it is saved. It polls, since spreadsheets save by renaming and shared drives send no events. */
final class FileWatch implements Runnable {
    private static final long POLL_MILLIS = 250;

    private final Source source;
    private final Workbench workbench;
    private List<String> read;

    /** {@code stamp} is the file's from before its first reading. */
    FileWatch(Source source, List<String> stamp, Workbench workbench) {
        this.source = source;
        this.workbench = workbench;
        read = stamp;
    }

    @Override
    public void run() {
        try {
            List<String> seen = read;
            while (true) {
                Thread.sleep(POLL_MILLIS);
                List<String> now = stamp();
                // A file that is still changing is being written.
                if (now.equals(seen) && !now.equals(read)) {
                    read = now;
                    readAgain();
                }
                seen = now;
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private List<String> stamp() {
        try {
            return source.stamp();
        } catch (InvalidInputException unreadable) {
            return List.of();
        }
    }

    private void readAgain() {
        workbench.announceReading();
        try {
            Reading reading = Reading.of(source, Thread.currentThread()::isInterrupted);
            if (!Thread.currentThread().isInterrupted()) {
                workbench.follow(reading);
            }
        } catch (RuntimeException e) {
            workbench.showFault(Workbench.explain(e));
        }
    }
}
