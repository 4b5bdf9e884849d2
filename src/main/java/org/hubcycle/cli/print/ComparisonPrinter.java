package org.hubcycle.cli.print;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.deployment.Alternative;
import org.hubcycle.report.ComparisonDigest;
import org.hubcycle.report.EarningsDigest;

/** Prints alternatives side by side. */
public final class ComparisonPrinter {
    private static final int MOST_ROUTES = 40;
    private static final int MOST_LIMITS = 5;

    private ComparisonPrinter() {}

    public static void print(List<Alternative> alternatives, PrintWriter out) {
        ComparisonDigest digest = new ComparisonDigest(alternatives);
        TextTable.printWrapped(out, "", digest.title());
        TextTable.printWrapped(out, "", digest.verdict());
        out.println();
        TextTable.print(digest.figures(), Integer.MAX_VALUE, out);
        out.println();
        printRest(TextTable.print(digest.routes(" - ", " x "), MOST_ROUTES, out), out);
        alternatives.forEach(each -> printOwn(each, digest, out));
        List<String> notes = new ArrayList<>(digest.caveats());
        if (alternatives.stream().anyMatch(each -> !each.shares().isEmpty())) {
            notes.add(0, EarningsDigest.note(alternatives));
        }
        for (String note : notes) {
            out.println();
            TextTable.printWrapped(out, "", note);
        }
    }

    private static void printOwn(Alternative each, ComparisonDigest digest, PrintWriter out) {
        List<BrokenLimit> broken = each.result().evaluation().brokenLimits();
        if (each.shares().isEmpty() && broken.isEmpty()) {
            return;
        }
        out.println();
        TextTable.printWrapped(out, "", each.name());
        if (!each.shares().isEmpty()) {
            TextTable.print(EarningsDigest.of(each, "", each.name()), Integer.MAX_VALUE, out);
        }
        digest.losses(each).forEach(loss -> TextTable.printWrapped(out, "", loss));
        if (!broken.isEmpty()) {
            out.println("Broken limits:");
            broken.stream().limit(MOST_LIMITS).forEach(limit -> TextTable.printWrapped(out, "- ", limit.message()));
            printRest(broken.size() - MOST_LIMITS, out);
        }
    }

    private static void printRest(int rows, PrintWriter out) {
        if (rows > 0) {
            out.println("--json has these and " + rows + " more.");
        }
    }
}
