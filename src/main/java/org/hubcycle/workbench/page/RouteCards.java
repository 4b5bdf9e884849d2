package org.hubcycle.workbench.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.RouteDigest;
import org.hubcycle.report.TradeDigest;
import org.hubcycle.report.html.HtmlTable.Cell;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.solver.Result;
import org.hubcycle.workbench.Screen;

/** A card for each route: its ships and interval, and for a trade its calls, each over the load that leaves it. */
final class RouteCards {
    private final Screen screen;
    private final Result result;
    private final RouteStyles styles;
    private final RouteDigest digest;
    private final TimeUnit unit;
    private final Markup page;

    RouteCards(Screen screen, Result result, RouteStyles styles, Markup page) {
        this.screen = screen;
        this.result = result;
        this.styles = styles;
        this.page = page;
        digest = new RouteDigest(result);
        unit = result.operation().timeUnit();
    }

    void write() {
        if (result.problem().basePeriod().isEmpty()) {
            page.open("div", "id", "base", "class", "row ships").text("All routes go by a base period of");
            writeDays(
                    result.basePeriod().orElse(styles.interval(0)),
                    "Base period in days",
                    OptionalDouble.empty(),
                    Controls.request("base"));
            page.close();
        }
        digest.all().forEach(this::writeCard);
        if (result.trade().isPresent()) {
            page.open("form", "class", "row", "id", "new-route", "data-do", Controls.request("new"));
            Controls.portField(page, "from", "From", "First port of a new route");
            Controls.portField(page, "to", "To", "Second port of a new route");
            page.element("button", "Add a route").close();
        }
    }

    private void writeCard(int index) {
        RouteFigures route = result.routes().get(index);
        String id = route.id();
        boolean broken = result.evaluation().brokenLimits().stream()
                .anyMatch(limit -> limit.subject().equals(id));
        page.open(
                        "article",
                        "class",
                        broken ? "card broken" : "card",
                        "data-route",
                        id,
                        "style",
                        "--route:" + styles.colour(index))
                .open("div", "class", "row")
                .element("h3", id)
                .element(
                        "span",
                        result.trade().isPresent()
                                ? digest.utilisation(index) + " full, " + digest.knots(index) + " kn"
                                : "peak load " + digest.peakLoad(index),
                        "class",
                        "small grow");
        writeLock(id);
        if (result.trade().isPresent()) {
            Controls.button(
                    page, "Drop", Controls.request("drop", "route", id), "class", "quiet", "aria-label", "Drop " + id);
        }
        page.close();
        result.trade()
                .ifPresent(trade -> writeCalls(route, trade.routes().get(index).legs()));
        writeShips(route);
        page.close();
    }

    private void writeLock(String id) {
        boolean byFile = result.operation() instanceof Trade trade
                && trade.routes().stream()
                        .anyMatch(route -> route.locked() && route.id().equals(id));
        boolean locked = byFile || screen.locks().contains(id);
        String meaning =
                "Improve keeps the " + (result.trade().isPresent() ? "calls" : "interval") + " of a locked route";
        Controls.button(
                page,
                locked ? "Locked" : "Lock",
                Controls.request("lock", "route", id, "locked", !locked),
                Controls.flagged(
                        byFile,
                        "disabled",
                        "class",
                        "quiet lock",
                        "aria-pressed",
                        locked,
                        "title",
                        byFile ? "The file locks it" : meaning));
    }

    private void writeCalls(RouteFigures route, List<TradeFigures.Leg> legs) {
        TradeDigest names = new TradeDigest(result);
        List<String> today = screen.today().choices().services().stream()
                .filter(service -> service.route().equals(route.id()))
                .flatMap(service -> service.calls().stream())
                .toList();
        page.open("div", "class", "calls").open("ol");
        for (int call = 0; call < legs.size(); call++) {
            TradeFigures.Leg leg = legs.get(call);
            String port = names.port(leg.from());
            double aboard = leg.load() + leg.empties();
            Object[] place = {"route", route.id(), "call", call, "edition", screen.edition()};
            page.open(
                            "li",
                            "class",
                            today.contains(leg.from()) ? "stop" : "stop added",
                            "data-move",
                            Controls.request("move", place))
                    .element(
                            "button",
                            port,
                            "type",
                            "button",
                            "class",
                            "name",
                            "data-port",
                            leg.from(),
                            "title",
                            names.leg(leg) + ": " + Phrases.figure(aboard) + " of " + Phrases.figure(route.capacity())
                                    + " aboard");
            Controls.button(
                    page,
                    "×",
                    Controls.request("remove", place),
                    "class",
                    "remove",
                    "tabindex",
                    "-1",
                    "aria-label",
                    "Remove " + port);
            page.open("div", "class", "load");
            Cell.bar("var(--route)", aboard / route.capacity()).content().accept(page);
            page.close().close();
        }
        page.close().open("form", "data-do", Controls.request("add", "route", route.id()));
        Controls.portField(page, "port", "+ Call", "Add a call to " + route.id());
        page.close().close();
    }

    private void writeShips(RouteFigures route) {
        String id = route.id();
        page.open("div", "class", "row ships");
        Fleet fleet = result.operation().fleet();
        if (fleet != null) {
            page.leaf(
                            "input",
                            "type",
                            "number",
                            "name",
                            "ships",
                            "min",
                            1,
                            "value",
                            route.vessels(),
                            "aria-label",
                            "Ships of " + id,
                            "data-do",
                            Controls.request("ships", "route", id))
                    .text("×")
                    .open(
                            "select",
                            "name",
                            "class",
                            "aria-label",
                            "Class of " + id,
                            "data-do",
                            Controls.request("class", "route", id));
            fleet.classes()
                    .forEach(ship -> page.element(
                            "option",
                            ship.id(),
                            Controls.flagged(ship.id().equals(route.vesselClass()), "selected", "value", ship.id())));
            page.close();
        }
        page.text("every");
        writeDays(
                route.interval(),
                "Days between sailings of " + id,
                result.basePeriod(),
                Controls.request("interval", "route", id));

        page.close();
    }

    /** The arrow keys change it by the step. */
    private void writeDays(double time, String label, OptionalDouble step, String request) {
        page.leaf(
                        "input",
                        "type",
                        "number",
                        "name",
                        "days",
                        "step",
                        step.isPresent() ? days(step.getAsDouble()) : "any",
                        "value",
                        days(time),
                        "aria-label",
                        label,
                        "data-do",
                        request)
                .text("days");
    }

    private String days(double time) {
        return BigDecimal.valueOf(unit.toDays(time))
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }
}
