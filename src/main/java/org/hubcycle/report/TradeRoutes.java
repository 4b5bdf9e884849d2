package org.hubcycle.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Features;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.html.HtmlTable;
import org.hubcycle.report.html.HtmlTable.Cell;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Precision;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.map.Maps;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** A trade's routes: side by side, by their CO2, and each leg by leg. */
final class TradeRoutes {
    static final String THEN = " › ";

    private static final int MANY = 10;

    private final Result result;
    private final RouteStyles styles;
    private final Markup page;
    private final TimeUnit unit;
    private final TradeDigest digest;
    private final RouteDigest figures;
    private final List<RouteFigures> routes;
    private final List<TradeFigures.Account> accounts;
    private final double[] loaded;
    private final Features features;

    TradeRoutes(Result result, RouteStyles styles, Markup page) {
        this.result = result;
        this.styles = styles;
        this.page = page;
        unit = result.operation().timeUnit();
        digest = new TradeDigest(result);
        figures = new RouteDigest(result);
        routes = result.routes();
        accounts = result.trade().orElseThrow().routes();
        loaded = digest.loaded();
        features = Features.of((Trade) result.operation());
    }

    void writeOverview() {
        page.section(
                "routes", "The routes", "Utilisation is the share of a route's slot-miles that cargo fills.", true);
        Precision days = Precision.ofDays(routes.stream().mapToDouble(route -> unit.toDays(route.interval())));
        new HtmlTable<Integer>(page, routes.size() > MANY)
                .left("Route", route -> Cell.coloured("key", styles.colour(route), figures.id(route)))
                .text(
                        "Calls",
                        "small prose",
                        route -> digest.calls(accounts.get(route).calls(), THEN))
                .number(
                        "Every (days)",
                        route -> days.format(unit.toDays(routes.get(route).interval())))
                .number("Ships", route -> figures.ships(route, " × "))
                .number("Knots", figures::knots)
                .number("Utilisation", figures::utilisation)
                .number("Units a " + unit.key(), column(route -> loaded[route]))
                .number(
                        "Cost per unit",
                        column(route -> accounts.get(route).costs().total() / loaded[route]))
                .write(styles.order());
        RouteTables.writeFleet(result, page);
        page.note(
                        "Cost per unit is a route's own ships, fuel, dues, handling and stock, over the units that it loads. Cargo that changes ship counts on each.")
                .close();
    }

    /** Each route's figure; a dash where it is a ratio to no cargo. */
    private Function<Integer, String> column(IntToDoubleFunction figure) {
        Precision precision = Precision.of(IntStream.range(0, routes.size()).mapToDouble(figure));
        return route ->
                Double.isFinite(figure.applyAsDouble(route)) ? precision.format(figure.applyAsDouble(route)) : "–";
    }

    void writeEmissions(@Nullable Baseline baseline) {
        page.section(
                "co2",
                "CO₂",
                "The ships emit " + emissions(result)
                        + (baseline == null ? "" : "; on " + baseline.name() + ", " + emissions(baseline.result()))
                        + ".",
                routes.size() > MANY);
        double[] tons = accounts.stream().mapToDouble(TradeFigures.Account::co2).toArray();
        double most = Arrays.stream(tons).max().orElseThrow();
        new HtmlTable<Integer>(page, routes.size() > MANY)
                .text("Route", "key", figures::id)
                .left("", route -> Cell.bar(styles.colour(route), tons[route] / most))
                .number("Tons a " + unit.key(), column(route -> tons[route]))
                .number("Kg per unit", column(route -> 1e3 * tons[route] / loaded[route]))
                .number("Grams per unit-mile", column(route -> 1e6 * tons[route] / unitMiles(route)))
                .write(styles.order());
        page.close();
    }

    private String emissions(Result plan) {
        double tons = plan.trade().orElseThrow().co2();
        double carried = new TradeDigest(plan).carried();
        return Phrases.figure(tons) + " t a " + unit.key()
                + (carried == 0 ? "" : ", or " + Phrases.figure(1e3 * tons / carried) + " kg for each unit carried");
    }

    private double unitMiles(int route) {
        return accounts.get(route).legs().stream()
                        .mapToDouble(leg -> leg.load() * leg.miles())
                        .sum()
                / routes.get(route).interval();
    }

    void writeLegs(Maps maps) {
        page.section(
                "legs",
                "Leg by leg",
                "The cargo " + (features.empties() ? "and empty boxes " : "")
                        + "aboard each ship, as a share of its capacity. Full legs are in bold.",
                true);
        Precision loads = Precision.of(routes, RouteFigures::capacity);
        for (int index : styles.order()) {
            RouteFigures route = routes.get(index);
            page.open("div", "class", "service")
                    .open("h3")
                    .dot(styles.colour(index))
                    .text(route.id())
                    .element(
                            "span",
                            figures.ships(index, " × ") + " of " + loads.format(route.capacity())
                                    + " units, every "
                                    + Phrases.days(unit, route.interval()) + "; a round trip takes "
                                    + Phrases.days(unit, route.roundTrip())
                                    + (unit.toDays(route.idleTime()) < 0.1
                                            ? ""
                                            : ", and each ship then waits " + Phrases.days(unit, route.idleTime())),
                            "class",
                            "small")
                    .close()
                    .open("div", "class", "beside");
            maps.drawAlone(index);
            writeLegs(index, loads);
            page.close().close();
        }
        page.close();
    }

    private void writeLegs(int route, Precision loads) {
        TradeFigures.Account account = accounts.get(route);
        List<TradeFigures.Leg> legs = account.legs();
        double capacity = routes.get(route).capacity();
        IntToDoubleFunction share = leg -> (legs.get(leg).load() + legs.get(leg).empties()) / capacity;
        IntPredicate full = leg -> share.applyAsDouble(leg) >= 1 - 1e-6;
        HtmlTable<Integer> table = new HtmlTable<Integer>(page, true)
                .left(
                        "Leg",
                        leg -> Cell.of(full.test(leg) ? "key" : "", digest.leg(legs.get(leg)) + canals(legs.get(leg))))
                .left("", leg -> Cell.bar(styles.colour(route), share.applyAsDouble(leg)))
                .right(
                        features.empties() ? "Laden" : "Aboard",
                        leg -> Cell.of(
                                full.test(leg) ? "n key" : "n",
                                loads.format(legs.get(leg).load())));
        if (features.empties()) {
            table.number("Empty", leg -> loads.format(legs.get(leg).empties()));
        }
        if (features.tons()) {
            table.number("Tons", leg -> Words.decimals(legs.get(leg).tons(), 0));
        }
        if (features.plugs()) {
            table.number("Reefers", leg -> loads.format(legs.get(leg).plugs()));
        }
        table.number(
                "Miles",
                leg -> (legs.get(leg).estimated() ? "est. " : "")
                        + Words.decimals(legs.get(leg).miles(), 0));
        if (!account.paces().isEmpty()) {
            table.number("Knots", leg -> Phrases.knots(account.paces().get(leg).speed()));
        }
        boolean dense = features.empties()
                || features.tons()
                || features.plugs()
                || !account.paces().isEmpty();
        (dense ? table.tightOnAPhone() : table)
                .write(IntStream.range(0, legs.size()).boxed().toList(), leg -> dense ? "gauge dense" : "gauge");
    }

    private static String canals(TradeFigures.Leg leg) {
        return leg.canals().isEmpty() ? "" : " (" + String.join(", ", leg.canals()) + ")";
    }
}
