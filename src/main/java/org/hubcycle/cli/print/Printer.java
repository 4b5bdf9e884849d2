package org.hubcycle.cli.print;

import java.io.PrintWriter;
import java.util.List;
import org.hubcycle.network.Operation;
import org.hubcycle.network.TimeUnit;

/** What every printer has: where it prints, and the unit of the times that it is given. */
abstract class Printer {
    final PrintWriter out;
    final TimeUnit unit;

    Printer(Operation operation, PrintWriter out) {
        this.out = out;
        unit = operation.timeUnit();
    }

    /** Prints a sentence, wrapped to the terminal's width. */
    void say(String text) {
        TextTable.printWrapped(out, "", text);
    }

    /** Likewise an item of a list. */
    void sayItem(String text) {
        TextTable.printWrapped(out, "- ", text);
    }

    static <T> List<T> first(int most, List<T> rows) {
        return rows.subList(0, Math.min(most, rows.size()));
    }
}
