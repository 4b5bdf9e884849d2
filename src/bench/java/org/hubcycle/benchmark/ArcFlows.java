package org.hubcycle.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/**
 * The cargo's best ways as one linear programme for OR-Tools: flows on the graph of calls, one commodity for each
 * origin. It uses the trade's records and nothing of {@code cost} or {@code cargo}.
 *
 * <p>Adding up an origin's cargo is exact without stock costs and transit limits, as in LINERLIB. What no optimum needs
 * is left out: legs back into the origin, the rows of the origin's calls, and transfers at a port with one call.
 */
final class ArcFlows {
    /** GLOP's dual simplex and HiGHS's primal one were slower on these networks. */
    enum Engine {
        GLOP("GLOP", ""),
        HIGHS_SIMPLEX("HIGHS_LP", "output_flag=false\nsolver=simplex"),
        HIGHS_INTERIOR("HIGHS_LP", "output_flag=false\nsolver=ipm");

        private final String solver;
        private final String settings;

        Engine(String solver, String settings) {
            this.solver = solver;
            this.settings = settings;
        }
    }

    /**
     * What an engine found.
     *
     * @param earnings revenue less handling, transfers and penalties
     * @param seconds in the engine alone
     * @param secondsInAll with building the model
     */
    record Optimum(double earnings, double seconds, double secondsInAll, int rows, int columns) {}

    /** A call, and the leg that leaves it for the call numbered {@code next}. */
    private record Departure(String port, int next, MPConstraint capacity) {}

    private final MPSolver solver;
    private final MPObjective objective;
    private final Map<String, Port> ports = new HashMap<>();
    private final List<Departure> calls = new ArrayList<>();
    private final Map<String, List<Integer>> callsAt = new LinkedHashMap<>();

    private ArcFlows(Engine engine) {
        solver = MPSolver.createSolver(engine.solver);
        solver.suppressOutput();
        solver.setSolverSpecificParametersAsString(engine.settings);
        objective = solver.objective();
        objective.setMaximization();
    }

    static Optimum solve(Trade trade, Plan plan, Engine engine) {
        Loader.loadNativeLibraries();
        long start = System.nanoTime();
        ArcFlows model = new ArcFlows(engine);
        try {
            model.addRoutes(trade, plan);
            trade.cargo().stream()
                    .filter(cargo -> model.callsAt.containsKey(cargo.from()) && model.callsAt.containsKey(cargo.to()))
                    .collect(Collectors.groupingBy(Cargo::from, LinkedHashMap::new, Collectors.toList()))
                    .forEach(model::addOrigin);
            long built = System.nanoTime();
            MPSolver.ResultStatus status = model.solver.solve();
            long solved = System.nanoTime();
            if (status != MPSolver.ResultStatus.OPTIMAL) {
                throw new IllegalStateException(engine + " ends as " + status);
            }
            double allPenalties = trade.cargo().stream()
                    .mapToDouble(cargo -> cargo.volume() * cargo.penalty())
                    .sum();
            return new Optimum(
                    model.objective.value() - allPenalties,
                    (solved - built) / 1e9,
                    (solved - start) / 1e9,
                    model.solver.numConstraints(),
                    model.solver.numVariables());
        } finally {
            model.solver.delete();
        }
    }

    private void addRoutes(Trade trade, Plan plan) {
        trade.ports().forEach(port -> ports.put(port.id(), port));
        Map<String, Double> capacities =
                trade.fleet().classes().stream().collect(Collectors.toMap(VesselClass::id, VesselClass::capacity));
        Map<String, List<String>> routes =
                trade.routes().stream().collect(Collectors.toMap(TradeRoute::id, TradeRoute::calls));
        for (Service service : plan.services()) {
            List<String> cycle = routes.get(service.route());
            double capacity = capacities.get(service.deployment().vesselClass()) / service.interval();
            int first = calls.size();
            for (int call = 0; call < cycle.size(); call++) {
                callsAt.computeIfAbsent(cycle.get(call), port -> new ArrayList<>())
                        .add(calls.size());
                calls.add(new Departure(
                        cycle.get(call),
                        first + (call + 1) % cycle.size(),
                        solver.makeConstraint(-MPSolver.infinity(), capacity)));
            }
        }
    }

    private void addOrigin(String origin, List<Cargo> offered) {
        MPConstraint[] aboard = new MPConstraint[calls.size()];
        Arrays.setAll(aboard, call -> calls.get(call).port().equals(origin) ? null : solver.makeConstraint(0, 0));
        for (int call = 0; call < aboard.length; call++) {
            Departure leg = calls.get(call);
            if (aboard[leg.next()] != null) {
                leg.capacity().setCoefficient(arc(aboard[call], aboard[leg.next()], 0, MPSolver.infinity()), 1);
            }
        }
        Map<String, MPConstraint> ashore = new HashMap<>();
        callsAt.forEach((port, there) -> {
            if (there.size() == 1) {
                ashore.put(port, aboard[there.get(0)]);
            } else if (!port.equals(origin)) {
                MPConstraint quay = solver.makeConstraint(0, 0);
                ashore.put(port, quay);
                for (int call : there) {
                    arc(aboard[call], quay, 0, MPSolver.infinity());
                    arc(quay, aboard[call], -ports.get(port).transferCost(), MPSolver.infinity());
                }
            }
        });
        for (Cargo cargo : offered) {
            double handling =
                    ports.get(origin).handlingCost() + ports.get(cargo.to()).handlingCost();
            arc(ashore.get(cargo.to()), null, cargo.revenue() + cargo.penalty() - handling, cargo.volume());
        }
    }

    /** An end without a row is the origin, or the consignee. */
    private MPVariable arc(@Nullable MPConstraint from, @Nullable MPConstraint to, double gain, double most) {
        MPVariable flow = solver.makeNumVar(0, most, "");
        objective.setCoefficient(flow, gain);
        if (from != null) {
            from.setCoefficient(flow, -1);
        }
        if (to != null) {
            to.setCoefficient(flow, 1);
        }
        return flow;
    }
}
