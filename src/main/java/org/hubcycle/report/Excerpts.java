package org.hubcycle.report;

import org.hubcycle.network.Internal;
import org.hubcycle.network.Resources;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.map.Maps;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;

/** The report's sections one by one, for a page that shows a plan while it changes. Nothing is priced again. */
@Internal
public final class Excerpts {
    private final Result result;
    private final Baseline baseline;
    private final RouteStyles styles;
    private final Markup page;

    /** A route keeps the colour that it has in the earlier plan. */
    public Excerpts(PlanComparison comparison, Markup page) {
        result = comparison.after();
        baseline = new Baseline(comparison.before(), true);
        styles = new RouteStyles(comparison.before()).forOther(result);
        this.page = page;
    }

    /** The report's style sheet. */
    public static String style() {
        return Resources.text(Report.class, "report.css");
    }

    public RouteStyles styles() {
        return styles;
    }

    /** The broken limits, and the profit or cost against the earlier plan's. */
    public void writeFigures() {
        new PlanSummary(result, page).writeFigures(baseline, new Timing(result, null, ""));
    }

    public void writeFleet() {
        RouteTables.writeFleet(result, page);
    }

    public void writeMap() {
        new Maps(result, styles, null, page).write();
    }

    /** For a trade. */
    public void writeChanges() {
        new RouteChanges(result, baseline, styles, page).write();
    }

    public void writeRoutes() {
        if (result.trade().isPresent()) {
            TradeRoutes routes = new TradeRoutes(result, styles, page);
            routes.writeOverview();
            routes.writeLegs(new Maps(result, styles, null, page));
        } else {
            RouteTables routes = new RouteTables(result, baseline, styles, page);
            routes.writeAnswer();
            routes.writeAppendix();
        }
    }

    public void writeCosts() {
        new CostBreakdown(result, baseline, page).write();
        if (result.trade().isPresent() && !result.routes().isEmpty()) {
            Report.writeEarnings(result, false, page);
        }
    }

    /** For a trade. */
    public void writeCargo() {
        CargoTables cargo = new CargoTables(result, styles, page);
        cargo.writeLeftBehind();
        cargo.writeCapacity();
        VoyageDigest.of(result).forEach(listing -> listing.write(page).close());
    }

    /** A plan that could have times and has none gets them first, which takes seconds. */
    public void writeTimetable() {
        Report.writeSchedule(Timing.of(result), styles, page);
    }
}
