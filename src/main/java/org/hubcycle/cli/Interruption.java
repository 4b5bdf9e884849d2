package org.hubcycle.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.SolveOptions;

/** Turns Ctrl-C and SIGTERM into a request to stop, and keeps the program alive until it has written what it has. */
final class Interruption {
    private static final int QUIET_SECONDS = 2;
    private static final int PATIENT_SECONDS = 30;

    /** A part of a command that searches and then writes its results. */
    interface Work {
        /**
         * Does the work and returns the exit code.
         *
         * @param interrupted for {@link SolveOptions#withCancellation}
         */
        int run(BooleanSupplier interrupted) throws IOException;
    }

    private final PrintWriter err;
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean requested;

    private Interruption(PrintWriter err) {
        this.err = err;
    }

    /** Runs the work. After a signal the program exits with 130 as soon as the work returns, so flush before that. */
    static int guard(PrintWriter err, Work work) throws IOException {
        Interruption interruption = new Interruption(err);
        Thread hook = new Thread(interruption::awaitWork, "interruption");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.run(() -> interruption.requested);
        } catch (IOException | RuntimeException e) {
            if (!interruption.requested) {
                throw e;
            }
            // The program would be gone before the usual handler could say this.
            err.println(e instanceof NoPlanException || e instanceof InvalidInputException ? e.getMessage() : e);
            return Main.INTERRUPTED;
        } finally {
            err.flush();
            interruption.finished.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running, and will end the program.
            }
        }
    }

    private void awaitWork() {
        requested = true;
        try {
            if (!finished.await(QUIET_SECONDS, TimeUnit.SECONDS)) {
                err.println("Stopping. Waiting up to " + PATIENT_SECONDS + " s for the results so far.");
                if (!finished.await(PATIENT_SECONDS, TimeUnit.SECONDS)) {
                    err.println("The solver did not stop, so its results are not written.");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        // Left alone, Java would exit with 143 after SIGTERM.
        Runtime.getRuntime().halt(Main.INTERRUPTED);
    }
}
