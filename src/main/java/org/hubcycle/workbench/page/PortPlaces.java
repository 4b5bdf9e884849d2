package org.hubcycle.workbench.page;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Words;
import org.hubcycle.report.Excerpts;
import org.hubcycle.report.TradeDigest;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Precision;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;
import org.hubcycle.workbench.Placements.Placement;
import org.hubcycle.workbench.Screen;

/** The best places for one more call at a port, each with a button that makes it. */
public final class PortPlaces {
    private static final int MOST = 5;

    private PortPlaces() {}

    public static String html(Screen screen, String port) {
        List<Placement> places = screen.shown().placements(port);
        Result now = screen.shown().untimed();
        TradeDigest names = new TradeDigest(now);
        Markup page = new Markup()
                .open("div", "class", "row")
                .element(
                        "h3",
                        "One more call at "
                                + (places.isEmpty()
                                        ? names.port(port)
                                        : names.port(places.get(0).port())),
                        "class",
                        "grow")
                .element("button", "Close", "type", "button", "class", "quiet", "data-port", "")
                .close();
        RouteStyles styles = new Excerpts(screen.againstToday(), page).styles();
        Set<String> brokenAlready =
                now.evaluation().brokenLimits().stream().map(PortPlaces::kind).collect(Collectors.toSet());
        for (Placement place : places.subList(0, Math.min(MOST, places.size()))) {
            Service route = place.earlier();
            double gain = new PlanComparison(now, place.result()).profitGain();
            page.open("div", "class", "row place")
                    .open("div", "class", "grow")
                    .dot(styles.colour(route.route()))
                    .element("b", route.route())
                    .text(describe(place, names));

            Optional<BrokenLimit> broken = place.result().evaluation().brokenLimits().stream()
                    .filter(limit -> !brokenAlready.contains(kind(limit)))
                    .findFirst();
            broken.ifPresent(limit -> page.element("div", limit.message(), "class", "small bad"));
            page.close()
                    .element(
                            "b",
                            Precision.of(DoubleStream.of(gain)).change(gain),
                            "class",
                            broken.isPresent() ? "small" : gain > 0 ? "good" : "bad");
            Controls.button(
                    page,
                    "Add",
                    Controls.request(
                            "place",
                            "route",
                            route.route(),
                            "port",
                            place.port(),
                            "at",
                            place.position(),
                            "ships",
                            place.vessels(),
                            "edition",
                            screen.edition()));
            page.close();
        }
        return page.note(
                        places.isEmpty()
                                ? "No route has a leg that could take it."
                                : "The gain a " + now.operation().timeUnit().key()
                                        + " on the plan on the screen, not yet timed.")
                .toString();
    }

    private static String describe(Placement place, TradeDigest names) {
        Service route = place.earlier();
        boolean sameShips = Objects.equals(route.deployment().vessels(), place.vessels());
        return " after " + names.port(route.calls().get(place.position() - 1))
                + (sameShips ? "" : ", with " + Words.count(place.vessels(), "ship"));
    }

    private static String kind(BrokenLimit broken) {
        return broken.limit() + " " + broken.subject();
    }
}
