package org.hubcycle.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.solver.Result;

/**
 * How routes look throughout the page. Each has its colour; the many of a large hub network are coloured and sorted by
 * interval.
 */
public final class RouteStyles {
    public static final String PLAIN = "#1f6fb2";

    private static final int FEW = 12;
    private static final List<String> DISTINCT = List.of(
            "#1f6fb2", "#d9731a", "#23906b", "#b5446e", "#7a5cb8", "#94761c", "#2aa5bd", "#5b6670", "#c62f2f",
            "#7fa321", "#14336b", "#e07fb0", "#e3b505", "#0b5d4e", "#a020c0", "#6b3410", "#6fa8f0", "#f0705a",
            "#4cc38a", "#7d1230", "#b49ae0", "#1a1a1a", "#c49a6c", "#4d6b00");
    private static final List<String> BY_INTERVAL =
            List.of("#5b2a86", "#1f56a8", "#2196c4", "#23906b", "#8aa524", "#e0a010", "#dd6b1a", "#b3321f");

    private final List<RouteFigures> routes;
    private final TimeUnit unit;
    private final List<List<Integer>> groups = new ArrayList<>();
    private final int[] group;
    private final double heaviestFlow;
    private final boolean distinct;

    /** By route id, the places in the list of colours. */
    private final Map<String, Integer> ranks;

    public RouteStyles(Result result) {
        this(result, Map.of(), 0);
    }

    /**
     * The styles of another plan, in which a route of the same id has the same colour, and the same cargo as thick a
     * line.
     */
    public RouteStyles forOther(Result other) {
        return new RouteStyles(other, ranks, heaviestFlow);
    }

    private RouteStyles(Result result, Map<String, Integer> taken, double scale) {
        routes = result.routes();
        distinct = routes.size() <= FEW || result.trade().isPresent();
        ranks = new HashMap<>(taken);
        routes.forEach(route -> ranks.putIfAbsent(route.id(), ranks.size()));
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
        heaviestFlow = scale > 0
                ? scale
                : routes.stream().mapToDouble(RouteStyles::flow).max().orElse(0);
    }

    private static double flow(RouteFigures route) {
        return route.peakLoad() / route.interval();
    }

    /** The routes that share each interval, from the shortest. */
    public List<List<Integer>> groups() {
        return groups;
    }

    /** The order in which drawings show the routes. */
    public List<Integer> order() {
        return distinct
                ? IntStream.range(0, routes.size()).boxed().toList()
                : groups.stream().flatMap(List::stream).toList();
    }

    public String colour(int route) {
        return distinct ? colour(routes.get(route).id()) : BY_INTERVAL.get(shade(group[route]));
    }

    /** Of a trade's route in this plan or the one that it was made for. */
    public String colour(String id) {
        return DISTINCT.get(Objects.requireNonNull(ranks.get(id)) % DISTINCT.size());
    }

    private int shade(int rank) {
        int last = BY_INTERVAL.size() - 1;
        return groups.size() <= 4
                ? 1 + Math.round(rank * 5f / Math.max(2, groups.size() - 1))
                : Math.round((float) rank * last / (groups.size() - 1));
    }

    /** Opens the group that holds a route's part of a drawing. */
    public void open(Markup page, int route) {
        page.open("g", "class", "route", "color", colour(route)).element("title", describe(route));
    }

    /** Of a route's line: thicker the more it carries. */
    public double thickness(int route) {
        double share = heaviestFlow == 0 ? 0 : Math.min(1, flow(routes.get(route)) / heaviestFlow);
        return (routes.size() > FEW ? 1.1 : 1.6) * (1 + Math.sqrt(share));
    }

    private String describe(int route) {
        return routes.get(route).id() + ": every "
                + Phrases.days(unit, routes.get(route).interval());
    }

    /** Adds the colours to an open legend. */
    public void explain(Markup page) {
        if (distinct) {
            order().forEach(route -> page.open("span")
                    .dot(colour(route))
                    .text(groups.size() == 1 ? routes.get(route).id() : describe(route))
                    .close());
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
