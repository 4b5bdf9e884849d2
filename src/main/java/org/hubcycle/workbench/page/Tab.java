package org.hubcycle.workbench.page;

import java.util.Locale;
import org.hubcycle.report.Excerpts;
import org.hubcycle.report.html.Markup;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;
import org.hubcycle.workbench.Screen;

/** The views under the figures. They take longer to draw, so the page asks for the open one after each change. */
public enum Tab {
    MAP,
    LOADS,
    CARGO,
    MONEY,
    TIMETABLE,
    ALTERNATIVES;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String label() {
        return name().charAt(0) + key().substring(1);
    }

    boolean suits(Result result) {
        return this != CARGO || result.trade().isPresent();
    }

    public String html(Screen screen) {
        PlanComparison comparison = screen.againstToday();
        Result result = comparison.after();
        Markup page = new Markup();
        if (!suits(result) || (result.routes().isEmpty() && this != MONEY && this != ALTERNATIVES)) {
            return page.element("p", "No route sails. Add one, or press Improve.", "class", "lead")
                    .toString();
        }
        Excerpts report = new Excerpts(comparison, page);
        switch (this) {
            case MAP -> {
                report.writeMap();
                if (result.trade().isPresent()) {
                    report.writeChanges();
                }
            }
            case LOADS -> report.writeRoutes();
            case CARGO -> {
                new CargoChanges(comparison).write(page);
                report.writeCargo();
            }
            case MONEY -> report.writeCosts();
            case TIMETABLE -> {
                if (screen.isTimed()) {
                    report.writeTimetable();
                } else {
                    page.element("p", "The times of calls are being chosen.", "class", "lead");
                }
            }
            case ALTERNATIVES -> AlternativeList.write(screen, page);
        }
        return page.toString();
    }
}
