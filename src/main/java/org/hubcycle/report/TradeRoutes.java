package org.hubcycle.report;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.HtmlTable;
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
    private final List<RouteFigures> routes;
    private final List<TradeFigures.Account> accounts;
    private final double[] loaded;

    TradeRoutes(Result result, RouteStyles styles, Markup page) {
        this.result = result;
        this.styles = styles;
        this.page = page;
        unit = result.operation().timeUnit();
        digest = new TradeDigest(result);
        routes = result.routes();
        accounts = result.trade().orElseThrow().routes();
        loaded = digest.loaded();
    }

    void writeOverview() {
        page.section(
                "routes", "The routes", "Utilisation is the share of a route's slot-miles that cargo fills.", true);
        HtmlTable table = new HtmlTable(page, routes.size() > MANY)
                .textColumn("Route")
                .textColumn("Calls")
                .numberColumns(
                        "Every (days)", "Ships", "Knots", "Utilisation", "Units a " + unit.key(), "Cost per unit");
        Precision days = Precision.ofDays(routes.stream().mapToDouble(route -> unit.toDays(route.interval())));
        IntFunction<String> units = column(route -> loaded[route]);
        IntFunction<String> costs = column(route -> accounts.get(route).costs().total() / loaded[route]);
        table.beginRows();
        for (int index : styles.order()) {
            RouteFigures route = routes.get(index);
            table.row(
                    "",
                    () -> table.coloured("key", styles.colour(index), route.id())
                            .cell(
                                    "small prose",
                                    digest.calls(accounts.get(index).calls(), THEN))
                            .numbers(
                                    days.format(unit.toDays(route.interval())),
                                    route.vessels() + " × " + route.vesselClass(),
                                    Words.decimals(Objects.requireNonNull(route.speed()), 1),
                                    Words.decimals(100 * accounts.get(index).utilisation(), 0) + "%",
                                    units.apply(index),
                                    costs.apply(index)));
        }
        table.end();
        RouteTables.writeFleet(result, page);
        page.note(
                        "Cost per unit is a route's own ships, fuel, dues, handling and stock, over the units that it loads. Cargo that changes ship counts on each.")
                .close();
    }

    /** Each route's figure; a dash where it is a ratio to no cargo. */
    private IntFunction<String> column(IntToDoubleFunction figure) {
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
        HtmlTable table = new HtmlTable(page, routes.size() > MANY)
                .textColumn("Route")
                .textColumn("")
                .numberColumns("Tons a " + unit.key(), "Kg per unit", "Grams per unit-mile");
        double most =
                accounts.stream().mapToDouble(TradeFigures.Account::co2).max().orElseThrow();
        IntFunction<String> tons = column(route -> accounts.get(route).co2());
        IntFunction<String> perUnit = column(route -> 1e3 * accounts.get(route).co2() / loaded[route]);
        IntFunction<String> perMile = column(route -> 1e6 * accounts.get(route).co2() / unitMiles(route));
        table.beginRows();
        for (int route : styles.order()) {
            table.row(
                    "",
                    () -> table.cell("key", routes.get(route).id())
                            .bar(styles.colour(route), accounts.get(route).co2() / most)
                            .numbers(tons.apply(route), perUnit.apply(route), perMile.apply(route)));
        }
        table.end();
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
                "The cargo aboard each ship, as a share of its capacity. Full legs are in bold.",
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
                            route.vessels() + " × " + route.vesselClass() + " of " + loads.format(route.capacity())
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
            HtmlTable table =
                    new HtmlTable(page, true).textColumn("Leg").textColumn("").numberColumns("Aboard", "Miles");
            table.beginRows();
            for (TradeFigures.Leg leg : accounts.get(index).legs()) {
                boolean full = leg.load() >= route.capacity() * (1 - 1e-6);
                table.row(
                        "gauge",
                        () -> table.cell(
                                        full ? "key" : "",
                                        digest.leg(leg.from(), leg.to())
                                                + (leg.canals().isEmpty()
                                                        ? ""
                                                        : " (" + String.join(", ", leg.canals()) + ")"))
                                .bar(styles.colour(index), leg.load() / route.capacity())
                                .cell(full ? "n key" : "n", loads.format(leg.load()))
                                .numbers((leg.estimated() ? "est. " : "") + Words.decimals(leg.miles(), 0)));
            }
            table.end();
            page.close().close();
        }
        page.close();
    }
}
