package org.hubcycle.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hubcycle.cost.Couplings;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.cost.ShipCosts;

/**
 * A problem with a fixed base period as a mixed-integer programme: a binary for each way to sail each route.
 *
 * <p>A multiplier is the sum of Euler's totient over its divisors, so {@code k1 + k2 - 2 gcd(k1, k2)} is that sum over
 * the numbers that divide just one of the two. That takes one row for each pair and divisor, and no big M. For powers
 * of two without fleet limits the linear relaxation is already integral.
 */
final class Milp {
    private static final double RELATIVE_GAP = 1e-7;

    enum Engine {
        HIGHS,
        SCIP,
        CP_SAT
    }

    /**
     * What an engine found.
     *
     * @param cost by Hubcycle's full scorer; infinite if there is no plan
     * @param seconds in the engine alone
     * @param secondsInAll with building the model and pricing its plan
     */
    record Answer(double cost, boolean proven, double seconds, double secondsInAll) {}

    private final long created = System.nanoTime();
    private final Problem problem;
    private final double base;
    private final Engine engine;
    private final MPSolver solver;
    private final MPObjective objective;
    private final List<Map<RouteColumn, MPVariable>> chosen = new ArrayList<>();
    /** By route and number: whether it divides the route's multiplier. */
    private final List<Map<Long, MPVariable>> divides = new ArrayList<>();

    private Milp(Problem problem, Engine engine) {
        this.problem = problem;
        this.engine = engine;
        base = problem.basePeriod().orElseThrow();
        Loader.loadNativeLibraries();
        solver = MPSolver.createSolver(engine.name());
        objective = solver.objective();
        solver.suppressOutput();
        if (engine == Engine.HIGHS) {
            // It reads its gap from here alone.
            solver.setSolverSpecificParametersAsString("output_flag=false\nmip_rel_gap=" + RELATIVE_GAP);
        } else if (engine == Engine.CP_SAT) {
            // With fewer workers it leaves out the one that uses the full linear relaxation.
            solver.setSolverSpecificParametersAsString("num_workers:"
                    + Runtime.getRuntime().availableProcessors() + " subsolvers:\"max_lp\" linearization_level:2");
        }
    }

    static Answer solve(Problem problem, Engine engine, Duration limit) {
        Milp milp = new Milp(problem, engine);
        try {
            RouteColumn.worthTrying(problem).forEach(milp::addRoute);
            milp.addCouplings();
            if (problem.model().hasFleet()) {
                milp.addFleetLimits();
            }
            return milp.run(limit);
        } finally {
            milp.solver.delete();
        }
    }

    private void addRoute(List<RouteColumn> sailings) {
        Map<RouteColumn, MPVariable> choices = new LinkedHashMap<>();
        Map<Long, MPVariable> divisors = new TreeMap<>();
        Map<Long, MPConstraint> definitions = new HashMap<>();
        MPConstraint exactlyOne = solver.makeConstraint(1, 1);
        for (RouteColumn sailing : sailings) {
            MPVariable choice = solver.makeBoolVar("");
            choices.put(sailing, choice);
            exactlyOne.setCoefficient(choice, 1);
            objective.setCoefficient(choice, sailing.cost());
            for (long divisor = 2;
                    divisor <= sailing.multiplier();
                    divisor = problem.policy().next(divisor)) {
                if (sailing.multiplier() % divisor == 0) {
                    MPConstraint row = definitions.computeIfAbsent(divisor, unused -> solver.makeConstraint(0, 0));
                    row.setCoefficient(choice, 1);
                    row.setCoefficient(divisors.computeIfAbsent(divisor, unused -> solver.makeBoolVar("")), -1);
                }
            }
        }
        chosen.add(choices);
        divides.add(divisors);
    }

    private void addCouplings() {
        Couplings couplings = problem.model().couplings();
        for (int route = 0; route < problem.routeCount(); route++) {
            for (int link = couplings.first(route); link < couplings.end(route); link++) {
                int partner = couplings.partner(link);
                for (Map.Entry<Long, MPVariable> own : divides.get(route).entrySet()) {
                    double price = couplings.weight(link) * base * totient(own.getKey());
                    MPVariable other = divides.get(partner).get(own.getKey());
                    if (other == null) {
                        addCost(own.getValue(), price);
                    } else if (route < partner) {
                        addDistance(own.getValue(), other, price);
                    }
                }
            }
        }
    }

    /** {@code |a - b| = 2 max(a - b, 0) - a + b} needs one row rather than two. */
    private void addDistance(MPVariable one, MPVariable other, double price) {
        MPVariable excess = solver.makeVar(0, 1, engine == Engine.CP_SAT, "");
        MPConstraint row = solver.makeConstraint(0, MPSolver.infinity());
        row.setCoefficient(excess, 1);
        row.setCoefficient(one, -1);
        row.setCoefficient(other, 1);
        addCost(excess, 2 * price);
        addCost(one, -price);
        addCost(other, price);
    }

    private void addCost(MPVariable variable, double cost) {
        objective.setCoefficient(variable, objective.getCoefficient(variable) + cost);
    }

    private void addFleetLimits() {
        ShipCosts ships = problem.model().ships();
        MPConstraint[] rows = new MPConstraint[ships.classCount()];
        Arrays.setAll(rows, index -> solver.makeConstraint(0, ships.available(index)));
        for (Map<RouteColumn, MPVariable> choices : chosen) {
            choices.forEach((sailing, choice) -> rows[sailing.vesselClass()].setCoefficient(choice, sailing.vessels()));
        }
    }

    private Answer run(Duration limit) {
        solver.setTimeLimit(limit.toMillis());
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, RELATIVE_GAP);
        long start = System.nanoTime();
        MPSolver.ResultStatus status;
        try {
            status = solver.solve(parameters);
        } catch (IllegalArgumentException e) {
            // At its time limit HiGHS gives a status that OR-Tools' Java classes lack, and no plan.
            status = MPSolver.ResultStatus.NOT_SOLVED;
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        boolean proven = status == MPSolver.ResultStatus.OPTIMAL;
        boolean found = proven || status == MPSolver.ResultStatus.FEASIBLE;
        double cost = found ? repriced() : Double.POSITIVE_INFINITY;
        return new Answer(cost, proven, seconds, (System.nanoTime() - created) / 1e9);
    }

    private double repriced() {
        Scorer scorer = problem.scorer();
        for (int route = 0; route < chosen.size(); route++) {
            for (Map.Entry<RouteColumn, MPVariable> choice : chosen.get(route).entrySet()) {
                if (choice.getValue().solutionValue() > 0.5) {
                    choice.getKey().applyTo(scorer, route);
                }
            }
        }
        Evaluation priced = problem.model().evaluate(scorer.plan());
        // An unfinished search may leave slack in the distances, so its objective can only be higher.
        if (!priced.isFeasible() || priced.totalCost() > objective.value() * (1 + 1e-6)) {
            throw new IllegalStateException(
                    engine + " says " + objective.value() + ", the scorer " + priced.totalCost());
        }
        return priced.totalCost();
    }

    private static double totient(long number) {
        long count = number;
        long rest = number;
        for (long factor = 2; rest > 1; factor++) {
            count -= rest % factor == 0 ? count / factor : 0;
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return (double) count;
    }
}
