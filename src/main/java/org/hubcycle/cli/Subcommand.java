package org.hubcycle.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** What every command shares: where it prints. */
abstract class Subcommand implements Callable<Integer> {
    private @Nullable PrintWriter out;
    private @Nullable PrintWriter err;

    /** Does the command's work, once its arguments are set, and returns the exit code. */
    final int run(PrintWriter output, PrintWriter errors) throws Exception {
        out = output;
        err = errors;
        return call();
    }

    PrintWriter out() {
        return Objects.requireNonNull(out);
    }

    PrintWriter err() {
        return Objects.requireNonNull(err);
    }

    void warn(String warning) {
        err().println("Warning: " + warning);
    }
}
