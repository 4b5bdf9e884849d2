package org.hubcycle.report;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.HtmlTable;
import org.hubcycle.report.html.HtmlTable.Cell;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RouteChange;
import org.jspecify.annotations.Nullable;

/** The routes of a trade that are added, dropped or altered, before and after. */
final class RouteChanges {
    private static final int MOST_CARGO_NAMED = 40;

    private final Result result;
    private final Baseline baseline;
    private final RouteStyles styles;
    private final Markup page;
    private final TradeDigest digest;

    RouteChanges(Result result, Baseline baseline, RouteStyles styles, Markup page) {
        this.result = result;
        this.baseline = baseline;
        this.styles = styles.forOther(baseline.result());
        this.page = page;
        digest = new TradeDigest(result);
    }

    void write() {
        PlanComparison comparison = new PlanComparison(baseline.result(), result);
        List<RouteChange> changes = comparison.routes();
        page.section("changes", "What changes", summary(changes), true);
        digest.losses(comparison, MOST_CARGO_NAMED).forEach(loss -> page.element("p", loss, "class", "loss"));
        if (!changes.isEmpty()) {
            new HtmlTable<RouteChange>(page, false)
                    .cardsOnAPhone()
                    .left(
                            "Route",
                            change -> new Cell(
                                    "key",
                                    cell -> cell.dot(styles.colour(change.id()))
                                            .text(change.id())
                                            .element("div", change.kind().key(), "class", "small")))
                    .left(
                            baseline.heading(),
                            change -> new Cell("prose", cell -> describe(change.before(), change.after(), "del")))
                    .left(
                            "This plan",
                            change -> new Cell("prose", cell -> describe(change.after(), change.before(), "ins")))
                    .write(changes, change -> "change");
        }
        page.close();
    }

    private String summary(List<RouteChange> changes) {
        if (changes.isEmpty()) {
            return "Every route keeps the calls, interval and ships of " + baseline.name() + ".";
        }
        List<String> counts = new ArrayList<>();
        long kept = result.routes().size();
        for (RouteChange.Kind kind : RouteChange.Kind.values()) {
            long count =
                    changes.stream().filter(change -> change.kind() == kind).count();
            kept -= kind == RouteChange.Kind.DROPPED ? 0 : count;
            if (count > 0) {
                counts.add((counts.isEmpty() ? Words.count(count, "route") : String.valueOf(count)) + " " + kind.key());
            }
        }
        return "Against " + baseline.name() + ": " + String.join(", ", counts)
                + (kept == 0 ? "" : ", " + kept + " kept") + ".";
    }

    /** What the route has on this side alone goes in an element of the tag {@code mark}. */
    private void describe(@Nullable Service service, @Nullable Service other, String mark) {
        if (service == null) {
            page.text("–");
            return;
        }
        String separator = "";
        for (String port : service.calls()) {
            page.text(separator)
                    .element(other == null || other.calls().contains(port) ? "span" : mark, digest.port(port));
            separator = TradeRoutes.THEN;
        }
        page.open("div", "class", "small")
                .element(other == null || ships(other).equals(ships(service)) ? "span" : mark, ships(service))
                .text(", ")
                .element(
                        other == null || Intervals.same(other.interval(), service.interval()) ? "span" : mark,
                        "every " + Phrases.days(result.operation().timeUnit(), service.interval()))
                .close();
    }

    private static String ships(Service service) {
        return service.deployment().vessels() + " × " + service.deployment().vesselClass();
    }
}
