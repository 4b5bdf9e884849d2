package org.hubcycle.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hubcycle.Hubcycle;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Status;

/**
 * Evaluates each plan that {@code profits.txt} lists in a folder, under the rules that its name gives, and fails if one
 * breaks a limit or earns something else.
 */
public final class CheckDesigns {
    /** The list is rounded to this many dollars. */
    private static final double PRECISION = 100;

    private CheckDesigns() {}

    /** The arguments are the copy of LINERLIB and the folder. */
    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            throw new IllegalArgumentException("Give your copy of LINERLIB and a folder such as benchmarks/designs.");
        }
        List<String> listed = Files.readAllLines(Path.of(args[1], "profits.txt"));
        int wrong = 0;
        for (String line : listed) {
            String[] cells = line.split(" +", -1);
            Path file = Path.of(args[1], cells[0]);
            Trade trade = DesignCase.ofPlan(file).trade(Path.of(args[0]));
            Result result = Hubcycle.evaluate(trade, PlanFiles.read(file, trade, System.err::println));
            boolean right = result.status() == Status.FEASIBLE
                    && Math.abs(result.profit() - 1000 * Double.parseDouble(cells[1])) < PRECISION;
            wrong += right ? 0 : 1;
            System.out.printf(
                    Locale.ROOT,
                    "%s %.1f%s%n",
                    cells[0],
                    result.profit() / 1000,
                    right ? "" : " is " + result.status().key() + ", and listed with " + cells[1]);
        }
        if (wrong > 0) {
            throw new IllegalStateException(wrong + " of " + listed.size() + " plans are not as listed.");
        }
    }
}
