package org.hubcycle.workbench;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcycle.Hubcycle;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Route;
import org.hubcycle.network.calendar.RouteTiming;
import org.hubcycle.network.calendar.Tie;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.solver.Draft;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/** One search for a better plan from the one on the screen: {@code design} for a trade, {@code solve} for a hub network. */
public final class Improvement {
    private static final double MOST_SECONDS = 3600;

    /** Only under some limit on changes does a design start from a plan that breaks a limit. */
    private static final int ANY_CHANGES = 10_000;

    private final double seconds;
    private final @Nullable Integer maxChanges;
    private final long begun = System.nanoTime();
    private volatile boolean stopped;
    private volatile @Nullable Best best;

    /** The best profit of the search's latest phase. A hub network's is its cost, with the sign turned. */
    public record Best(double profit, Draft.Phase phase) {}

    Improvement(double seconds, @Nullable Integer maxChanges) {
        if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
            throw new InvalidInputException("The time for an improvement", "is out of range", "Give up to an hour.");
        }
        if (maxChanges != null && maxChanges < 0) {
            throw new InvalidInputException("The limit on changes", "is negative", "Give 0 or more.");
        }
        this.seconds = seconds;
        this.maxChanges = maxChanges;
    }

    public double seconds() {
        return seconds;
    }

    public double secondsSpent() {
        return Math.min(seconds, (System.nanoTime() - begun) / 1e9);
    }

    /** Absent until a plan keeps every limit. */
    public @Nullable Best best() {
        return best;
    }

    public boolean isStopped() {
        return stopped;
    }

    void stop() {
        stopped = true;
    }

    /** The best plan found. A trade's locked routes keep their calls, and a hub network's their intervals. */
    Plan run(PlanningTask task, Result shown, Set<String> locks) {
        // Under a limit on changes a plan's times would bind, and these are not the planner's.
        SolveOptions options = SolveOptions.defaults()
                .withStart(maxChanges == null ? shown.plan() : shown.plan().withoutTimes())
                .withTimeLimit(Duration.ofNanos((long) (seconds * 1e9)))
                .withListener(better -> best = new Best(-better.bestCost(), Draft.Phase.FULL))
                .withDrafts(
                        draft -> best = Double.isNaN(draft.profit()) ? best : new Best(draft.profit(), draft.phase()))
                .withCancellation(this::isStopped);
        List<Service> locked = shown.plan().services().stream()
                .filter(service -> locks.contains(service.route()))
                .toList();
        if (!(task.operation() instanceof Trade trade)) {
            return task.with(withLocks(shown.network(), locked))
                    .solve(null, options)
                    .plan();
        }
        Integer changes = maxChanges == null && !task.canStartFrom(shown) ? Integer.valueOf(ANY_CHANGES) : maxChanges;
        DesignProblem problem = new DesignProblem(withLocks(trade, locked), task.policy(), changes);
        return Hubcycle.design(problem, Hubcycle.defaultDesigner(), options).plan();
    }

    private static Trade withLocks(Trade trade, List<Service> locked) {
        Map<String, TradeRoute> routes = new LinkedHashMap<>();
        trade.routes().forEach(route -> routes.put(route.id(), route));
        for (Service service : locked) {
            TradeRoute stated = routes.getOrDefault(
                    service.route(),
                    TradeRoute.builder(service.route(), service.calls()).build());
            routes.put(service.route(), stated.locked() ? stated : lockedAt(stated, service));
        }
        return trade.toBuilder().routes(List.copyOf(routes.values())).build();
    }

    /** The file's stays and ties belong to its own calls. */
    private static TradeRoute lockedAt(TradeRoute stated, Service service) {
        TradeRoute.Builder route = stated.toBuilder().locked(true);
        if (PortNames.isSameCycle(stated.calls(), service.calls())) {
            return route.build();
        }
        List<Tie> ties = stated.timing().ties().stream()
                .filter(tie -> service.calls().contains(tie.port()))
                .toList();
        return route.calls(service.calls())
                .stays(stated.stays().isEmpty() ? List.of() : service.stays())
                .timing(new RouteTiming(stated.timing().buffer(), ties))
                .build();
    }

    private static Network withLocks(Network network, List<Service> locked) {
        Map<String, Double> intervals = locked.stream().collect(Collectors.toMap(Service::route, Service::interval));
        List<Route> routes = network.routes().stream()
                .map(route -> {
                    Double interval = intervals.get(route.id());
                    return interval == null
                            ? route
                            : route.toBuilder()
                                    .minInterval(interval)
                                    .maxInterval(interval)
                                    .build();
                })
                .toList();
        return new Network(
                network.name(),
                network.description(),
                network.timeUnit(),
                network.materials(),
                network.hub(),
                routes,
                network.fleet(),
                network.basePeriod(),
                network.transferTime());
    }
}
