package org.hubcycle.report.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.hubcycle.network.Network;
import org.hubcycle.network.Position;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.html.SvgPath;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RouteChange;
import org.jspecify.annotations.Nullable;

/** A page's maps: of the plan, of the earlier plan where its calls differ, and of single routes. */
public final class Maps {
    private static final double TALLEST = 600;
    private static final double TALLEST_CLOSE_UP = 860;
    private static final double GUTTER = 16;
    private static final int MOST_PORTS_SIDE_BY_SIDE = 20;
    private static final int FEWEST_IN_A_CROWD = 8;
    private static final int MOST_DRAWN_ALONE = 40;
    private static final double SMALL_WIDTH = 358;
    private static final double SMALL_HEIGHT = 240;

    private final Result result;
    private final Markup page;

    /** The result's own is the last. */
    private final List<Panel> panels;

    private final String heading;

    private final List<PortSequence> routes;

    /** Absent where ports lack the coordinates. */
    private final @Nullable Atlas atlas;

    /** A plan to show beside another. */
    public record Earlier(String heading, Result result) {}

    private record Panel(String heading, List<PortSequence> routes, RouteStyles styles) {
        Panel(String heading, Result plan, RouteStyles styles) {
            this(heading, PortSequence.of(plan.problem().model().traffic()), styles);
        }
    }

    public Maps(Result result, RouteStyles styles, @Nullable Earlier earlier, Markup page) {
        this(result, beforeAndAfter(result, styles, earlier), "The network before and after", page);
    }

    /** Of a trade's plans in one frame, in which a route keeps its colour. */
    public Maps(List<Earlier> plans, Markup page) {
        this(plans.get(plans.size() - 1).result(), sideBySide(plans), "The networks", page);
    }

    private Maps(Result result, List<Panel> panels, String headingOfSeveral, Markup page) {
        this.result = result;
        this.panels = panels;
        this.page = page;
        heading = panels.size() > 1 ? headingOfSeveral : "The network";
        routes = panels.stream().flatMap(panel -> panel.routes().stream()).toList();
        atlas = !routes.isEmpty() && routes.stream().allMatch(PortSequence::isPlaced) ? new Atlas(routes) : null;
    }

    private static List<Panel> beforeAndAfter(Result result, RouteStyles styles, @Nullable Earlier earlier) {
        Panel own = new Panel("This plan", result, styles);
        return earlier != null && !earlier.result().routes().isEmpty() && callsDiffer(earlier.result(), result)
                ? List.of(new Panel(earlier.heading(), earlier.result(), styles.forOther(earlier.result())), own)
                : List.of(own);
    }

    private static List<Panel> sideBySide(List<Earlier> plans) {
        List<Panel> panels = new ArrayList<>();
        RouteStyles styles = new RouteStyles(plans.get(0).result());
        for (Earlier plan : plans) {
            styles = styles.forOther(plan.result());
            panels.add(new Panel(plan.heading(), plan.result(), styles));
        }
        return panels;
    }

    private static boolean callsDiffer(Result earlier, Result result) {
        return new PlanComparison(earlier, result)
                .routes().stream()
                        .anyMatch(change -> change.kind() != RouteChange.Kind.ALTERED
                                || change.aspects().contains(RouteChange.Aspect.CALLS));
    }

    public void write() {
        if (atlas == null && result.operation() instanceof Network network) {
            new Schematic(network, panels.get(0).styles(), page).write();
            return;
        }
        boolean cycles = routes.stream().anyMatch(PortSequence::isCycle);
        page.section(
                        "map",
                        heading,
                        "Thicker lines carry more cargo." + (cycles ? " Arrows show the way round." : ""),
                        true)
                .atBothWidths(() -> {
                    page.open("div", "class", "maps");
                    if (atlas == null) {
                        drawRings();
                    } else {
                        drawCharts(atlas);
                    }
                    page.close();
                })
                .note(
                        atlas == null
                                ? "Give the ports a lat and lon to see them on a map."
                                : "Tracks are the shortest ways by water, drawn apart. Coastline: Natural Earth."
                                        + mention(
                                                " Placed from the bundled list of ports: ",
                                                position -> position != null && position.estimated())
                                        + mention(" Left out for want of lat and lon: ", Objects::isNull))
                .close();
    }

    private double half() {
        return (page.width() - GUTTER) / 2;
    }

    private void drawRings() {
        PortRing ring = new PortRing(routes);
        double width = panels.size() > 1 && !page.isNarrow() ? half() : page.width();
        panels.forEach(panel ->
                figure(panel, caption(panel), width, () -> ring.draw(panel.routes(), width, panel.styles(), page)));
    }

    /** Before and after share one frame. They stand side by side unless that would crowd them. */
    private void drawCharts(Atlas world) {
        List<Position> places = places(world);
        Viewport whole = Viewport.around(places, page.width(), TALLEST);
        boolean halved = panels.size() > 1
                && !page.isNarrow()
                && (whole.width() < 1.3 * half()
                        || PortSequence.ports(routes)
                                        .map(MapPort::name)
                                        .distinct()
                                        .count()
                                <= MOST_PORTS_SIDE_BY_SIDE);
        Viewport view = halved ? Viewport.around(places, half(), TALLEST) : whole;
        panels.forEach(panel -> drawChart(world, view, panel, caption(panel)));
    }

    /** A second map where many routes crowd into a corner of the first. */
    public void writeCloseUp() {
        Panel own = panels.get(panels.size() - 1);
        if (atlas == null || own.routes().size() < FEWEST_IN_A_CROWD) {
            return;
        }
        List<Position> crowd = crowd(own.routes().stream()
                .map(atlas::track)
                .flatMap(Track::portPositions)
                .distinct()
                .toList());
        if (crowd.size() >= FEWEST_IN_A_CROWD
                && Viewport.around(crowd, page.width(), TALLEST_CLOSE_UP).zoom()
                        > 1.8
                                * Viewport.around(places(atlas), page.width(), TALLEST)
                                        .zoom()) {
            page.section("close-up", "The busiest waters", "This plan's routes, closer.", false)
                    .atBothWidths(
                            () -> drawChart(atlas, Viewport.around(crowd, page.width(), TALLEST_CLOSE_UP), own, ""))
                    .close();
        }
    }

    private List<Position> places(Atlas world) {
        return routes.stream().map(world::track).flatMap(Track::positions).toList();
    }

    /** The ports on the fuller side of the widest gap from west to east, where an ocean may lie. */
    private static List<Position> crowd(List<Position> ports) {
        List<Position> sorted =
                ports.stream().sorted(Comparator.comparingDouble(Position::lon)).toList();
        List<Position> crowd = sorted;
        double span = sorted.get(sorted.size() - 1).lon() - sorted.get(0).lon();
        double widest = span / 8;
        for (int cut = 1; cut < sorted.size(); cut++) {
            double gap = sorted.get(cut).lon() - sorted.get(cut - 1).lon();
            if (gap > widest) {
                widest = gap;
                crowd = 2 * cut >= sorted.size() ? sorted.subList(0, cut) : sorted.subList(cut, sorted.size());
            }
        }
        return crowd;
    }

    private void drawChart(Atlas world, Viewport view, Panel panel, String caption) {
        Map<Integer, Track> tracks = new LinkedHashMap<>();
        panel.styles()
                .order()
                .forEach(route -> tracks.put(route, world.track(panel.routes().get(route))));
        figure(panel, caption, view.width(), () -> {
            page.svg(view.width(), view.height(), "Map of the routes");
            RouteMap.draw(view, tracks, panel.styles(), page);
            page.close();
        });
    }

    private String caption(Panel panel) {
        return panels.size() == 1
                ? ""
                : panel.heading() + ": " + Words.count(panel.routes().size(), "route");
    }

    private void figure(Panel panel, String caption, double width, Runnable draw) {
        boolean keyBeside = width < 0.78 * page.width() && caption.isEmpty();
        String share = "width:" + SvgPath.coordinate(Math.floor(1000 * width / page.width()) / 10) + "%";
        page.open("figure", "class", keyBeside ? "keyed" : "", "style", keyBeside ? "" : share)
                .open("div", "style", keyBeside ? share + ";--pixels:" + Math.round(width) : "");
        if (!caption.isEmpty()) {
            page.element("div", caption, "class", "caption");
        }
        draw.run();
        page.close().open("div");
        PortMarks.writeLegend(page, panel.styles(), result.trade().isEmpty());
        page.close().close();
    }

    /** A small map of one of the result's routes; nothing without coordinates, or for very many routes. */
    public void drawAlone(int route) {
        Panel own = panels.get(panels.size() - 1);
        if (atlas != null && own.routes().size() <= MOST_DRAWN_ALONE) {
            Track track = atlas.track(own.routes().get(route));
            Viewport view = Viewport.around(track.positions().toList(), SMALL_WIDTH, SMALL_HEIGHT);
            page.svg(
                    view.width(),
                    view.height(),
                    "Map of " + result.routes().get(route).id());
            RouteMap.draw(view, Map.of(route, track), own.styles(), page);
            page.close();
        }
    }

    private String mention(String lead, Predicate<@Nullable Position> which) {
        List<String> ports = PortSequence.ports(routes)
                .filter(port -> which.test(port.position()))
                .map(MapPort::name)
                .distinct()
                .toList();
        return ports.isEmpty() ? "" : lead + Words.list(ports) + ".";
    }
}
