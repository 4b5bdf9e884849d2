package org.hubcycle.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.Internal;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Precision;
import org.hubcycle.schedule.Schedule;
import org.hubcycle.solver.Result;

/** A route's figures as the page and the terminal both show them, for hub networks and trades. */
@Internal
public final class RouteDigest {
    private final Result result;
    private final TimeUnit unit;
    private final Precision loads;

    public RouteDigest(Result result) {
        this.result = result;
        unit = result.operation().timeUnit();
        loads = Precision.of(
                result.routes().stream().flatMapToDouble(route -> DoubleStream.of(route.peakLoad(), route.capacity())));
    }

    /** The places of the routes, by which the other methods take them. */
    public List<Integer> all() {
        return IntStream.range(0, result.routes().size()).boxed().toList();
    }

    public String id(int route) {
        return figures(route).id();
    }

    public String intervalDays(int route) {
        return days(figures(route).interval());
    }

    public String sailingsAYear(int route) {
        return Words.decimals(unit.perYear(1 / figures(route).interval()), 1);
    }

    /** Their number, and with a fleet {@code times} and their class. */
    public String ships(int route, String times) {
        RouteFigures figures = figures(route);
        return figures.vessels() + (figures.vesselClass() == null ? "" : times + figures.vesselClass());
    }

    /** Says so where it is the mean of legs that each have their own speed. */
    public String knots(int route) {
        boolean byLeg = result.trade()
                .filter(trade -> !trade.routes().get(route).paces().isEmpty())
                .isPresent();
        return (byLeg ? "mean " : "") + Phrases.knots(figures(route).speed());
    }

    String roundTripDays(int route) {
        return days(figures(route).roundTrip());
    }

    public String idleDays(int route) {
        return days(figures(route).idleTime());
    }

    public String peakLoad(int route) {
        double capacity = figures(route).capacity();
        return loads.format(figures(route).peakLoad())
                + (Double.isFinite(capacity) ? " of " + loads.format(capacity) : "");
    }

    public String utilisation(int route) {
        return Words.decimals(
                        100 * result.trade().orElseThrow().routes().get(route).utilisation(), 0) + "%";
    }

    /** Whether the calls have times, and those break a berth, a window or another limit of a timetable. */
    public static boolean breaksTimes(Result result) {
        return result.evaluation().times() != null
                && !new Schedule(result, List.of()).conflicts().isEmpty();
    }

    public static String limits(Set<Limit> binding, String none) {
        return binding.isEmpty() ? none : binding.stream().map(Limit::label).collect(Collectors.joining(", "));
    }

    private RouteFigures figures(int route) {
        return result.routes().get(route);
    }

    private String days(double time) {
        return Words.decimals(unit.toDays(time), 1);
    }
}
