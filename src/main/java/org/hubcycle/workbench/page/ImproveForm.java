package org.hubcycle.workbench.page;

import java.util.List;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.solver.Result;
import org.hubcycle.workbench.Improvement;
import org.jspecify.annotations.Nullable;

/** The controls of an improvement, or while one runs, its progress. */
final class ImproveForm {
    private static final List<Integer> SECONDS = List.of(10, 30, 60, 300, 1200);
    private static final List<Integer> CHANGES = List.of(1, 2, 3, 5, 10);

    private ImproveForm() {}

    /** The form is hidden rather than left out, so that it keeps its choices. */
    static void write(@Nullable Improvement running, Result shown, Markup page) {
        page.open(
                        "form",
                        Controls.flagged(
                                running != null,
                                "hidden",
                                "id",
                                "improve",
                                "class",
                                "row",
                                "data-do",
                                Controls.request("improve")))
                .element("button", "Improve", "class", "primary")
                .open("select", "name", "seconds", "aria-label", "Time for the search");
        SECONDS.forEach(seconds -> page.element(
                "option", "for " + (seconds < 60 ? seconds + " s" : seconds / 60 + " min"), "value", seconds));
        page.close();
        if (shown.trade().isPresent()) {
            page.open("select", "name", "changes", "aria-label", "Limit on changes")
                    .element("option", "changing any routes", "value", "");
            CHANGES.forEach(
                    most -> page.element("option", "changing at most " + Words.count(most, "route"), "value", most));
            page.close();
        }
        page.close();
        if (running != null) {
            page.open("div", "id", "progress", "class", "row")
                    .open("div", "class", "grow")
                    .element("span", describe(running, shown), "class", "small")
                    .element("progress", "", "max", running.seconds(), "value", running.secondsSpent())
                    .close();
            Controls.button(page, "Stop", Controls.request("stop"), "id", "stop", "class", "primary");
            page.close();
        }
    }

    private static String describe(Improvement running, Result shown) {
        Improvement.Best best = running.best();
        if (running.isStopped() || best == null) {
            return running.isStopped() ? "Stopping" : "Searching";
        }
        return "Best " + (shown.trade().isPresent() ? "profit" : "cost") + " so far: "
                + Phrases.figure(shown.trade().isPresent() ? best.profit() : -best.profit())
                + switch (best.phase()) {
                    case SIMPLIFIED -> ", on a simplified trade";
                    case UNTIMED -> ", not yet timed";
                    case FULL -> "";
                };
    }
}
