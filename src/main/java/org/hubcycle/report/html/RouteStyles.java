package org.hubcycle.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.solver.Result;

/** How routes look throughout the page. A few routes have a colour each; many are coloured and sorted by interval. */
public final class RouteStyles {
    private static final List<String> DISTINCT = List.of(
            "#1f6fb2", "#d9731a", "#23906b", "#b5446e", "#7a5cb8", "#94761c", "#2aa5bd", "#5b6670", "#c62f2f",
            "#7fa321", "#14336b", "#e07fb0");
    private static final List<String> BY_INTERVAL =
            List.of("#5b2a86", "#1f56a8", "#2196c4", "#23906b", "#8aa524", "#e0a010", "#dd6b1a", "#b3321f");

    private final List<RouteFigures> routes;
    private final TimeUnit unit;
    private final List<List<Integer>> groups = new ArrayList<>();
    private final int[] group;
    private final double heaviestFlow;

    public RouteStyles(Result result) {
        routes = result.routes();
        unit = result.operation().timeUnit();
        group = new int[routes.size()];
        double interval = 0;
        for (int route : IntStream.range(0, routes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> routes.get(index).interval()))
                .toList()) {
            if (!Intervals.atMost(routes.get(route).interval(), interval)) {
                interval = routes.get(route).interval();
                groups.add(new ArrayList<>());
            }
            group[route] = groups.size() - 1;
            groups.get(group[route]).add(route);
        }
        heaviestFlow = routes.stream().mapToDouble(RouteStyles::flow).max().orElse(0);
    }

    private static double flow(RouteFigures route) {
        return route.peakLoad() / route.interval();
    }

    private boolean areFew() {
        return routes.size() <= DISTINCT.size();
    }

    /** The routes that share each interval, from the shortest. */
    public List<List<Integer>> groups() {
        return groups;
    }

    /** The order in which drawings show the routes. */
    public List<Integer> order() {
        return areFew()
                ? IntStream.range(0, routes.size()).boxed().toList()
                : groups.stream().flatMap(List::stream).toList();
    }

    public String colour(int route) {
        return areFew() ? DISTINCT.get(route) : BY_INTERVAL.get(shade(group[route]));
    }

    private int shade(int rank) {
        int last = BY_INTERVAL.size() - 1;
        return groups.size() <= 4
                ? 1 + Math.round(rank * 5f / Math.max(2, groups.size() - 1))
                : Math.round((float) rank * last / (groups.size() - 1));
    }

    /** How many pixels a route keeps to the side of a sea lane. */
    public double offset(int route) {
        int lanes = Math.min(routes.size(), 5);
        return 2.2 * (route % lanes - (lanes - 1) / 2.0);
    }

    /** Opens the group that holds a route's part of a drawing. */
    public void open(Markup page, int route) {
        page.open("g", "class", "route", "color", colour(route)).element("title", describe(route));
    }

    /** Draws a route's line, thicker the more it carries. */
    public void drawTrack(Markup page, int route, SvgPath track) {
        double share = heaviestFlow == 0 ? 0 : Math.sqrt(flow(routes.get(route)) / heaviestFlow);
        page.leaf(
                "path",
                "class",
                "track",
                "d",
                track,
                "stroke-width",
                (routes.size() > 30 ? 0.8 : 1.2) * (1 + 2 * share));
    }

    private String describe(int route) {
        return routes.get(route).id() + ": every "
                + Phrases.days(unit, routes.get(route).interval());
    }

    /** Adds the colours to an open legend. */
    public void explain(Markup page) {
        if (areFew()) {
            order().forEach(route ->
                    page.open("span").dot(colour(route)).text(describe(route)).close());
            return;
        }
        for (int first = 0, last; first < groups.size(); first = last + 1) {
            last = first;
            while (last + 1 < groups.size() && shade(last + 1) == shade(first)) {
                last++;
            }
            page.open("span")
                    .dot(BY_INTERVAL.get(shade(first)))
                    .text("Every " + (last > first ? Phrases.dayCount(unit, interval(first)) + " to " : "")
                            + Phrases.days(unit, interval(last)))
                    .close();
        }
    }

    public double interval(int rank) {
        return routes.get(groups.get(rank).get(0)).interval();
    }
}
