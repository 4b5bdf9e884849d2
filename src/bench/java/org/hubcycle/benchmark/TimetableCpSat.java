package org.hubcycle.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;

/**
 * The times of a trade's calls as a CP-SAT model, written from the manual and sharing no code with the scheduler: a
 * periodic event scheduling problem in minutes, with a cumulative constraint for each port's berths. The fuel of a
 * faster leg is bounded by chords of its curve. It knows no windows, ties, carbon or transit limits.
 */
final class TimetableCpSat {
    private static final int CHORDS = 24;
    private static final int CENTS = 100;

    private final Trade trade;
    private final Result plan;
    private final TradeFigures figures;

    private final CpModel model;
    private final List<IntVar[]> departures = new ArrayList<>();
    private final List<IntVar[]> legs = new ArrayList<>();
    private final Map<IntVar, Double> objective = new LinkedHashMap<>();

    /** The times found, and how far CP-SAT's own bound lies below their cost. */
    record Found(Plan plan, double openGap) {}

    private record Change(int fromRoute, int fromCall, int toRoute, int toCall) {}

    TimetableCpSat(Trade trade, Result plan) {
        Loader.loadNativeLibraries();
        this.trade = trade;
        this.plan = plan;

        figures = plan.trade().orElseThrow();
        model = new CpModel();
        IntStream.range(0, plan.routes().size()).forEach(this::addRoute);
        addCargo();
        trade.ports().forEach(this::addBerths);
        // Without windows, only the differences between times matter.
        model.addEquality(departures.get(0)[0], 0);
        model.minimize(DoubleLinearExpr.weightedSum(
                objective.keySet().toArray(IntVar[]::new),
                objective.values().stream().mapToDouble(Double::doubleValue).toArray()));
    }

    private double minutes(double time) {
        return trade.timeUnit().toDays(time) * 1440;
    }

    private long interval(int route) {
        return Math.round(minutes(plan.routes().get(route).interval()));
    }

    private Port port(String id) {
        return trade.ports().get(trade.portIndex(id));
    }

    private void addRoute(int route) {
        RouteFigures service = plan.routes().get(route);
        List<TradeFigures.Leg> course = figures.routes().get(route).legs();
        long turn = interval(route) * service.vessels();
        IntVar[] times = new IntVar[course.size()];
        Arrays.setAll(times, call -> model.newIntVar(0, interval(route) - 1 + (call == 0 ? 0 : turn), ""));
        IntVar[] lengths =
                course.stream().map(leg -> addLeg(service, leg, turn)).toArray(IntVar[]::new);
        for (int leg = 0; leg < times.length; leg++) {
            model.addEquality(
                    LinearExpr.newBuilder().add(times[leg]).add(lengths[leg]),
                    LinearExpr.affine(times[(leg + 1) % times.length], 1, leg + 1 == times.length ? turn : 0));
        }
        departures.add(times);
        legs.add(lengths);
    }

    private IntVar addLeg(RouteFigures service, TradeFigures.Leg leg, long turn) {
        VesselClass ship = trade.fleet().classes().stream()
                .filter(type -> type.id().equals(service.vesselClass()))
                .findFirst()
                .orElseThrow();
        double knots = Objects.requireNonNull(service.speed());
        double stay = minutes(port(leg.to()).portTime());
        double planned = 60 * leg.miles() / knots + stay;
        long usual = (long) (planned + 1e-3);
        long least = Math.min(usual, (long) Math.ceil(60 * leg.miles() / ship.maxSpeed() + stay - 1e-3));
        IntVar length = model.newIntVar(least, turn, "");
        // The minutes that a faster leg gains are waited somewhere else, and waiting burns fuel too.
        DoubleUnaryOperator tons = time -> ship.seaFuelPerDay()
                        * Math.pow(60 * leg.miles() / (time - stay) / ship.designSpeed(), 3)
                        * (time - stay)
                        / 1440
                + ship.waitingFuelPerDay() * (planned - time) / 1440;
        DoubleUnaryOperator extra = time -> time >= usual
                ? 0
                : CENTS
                        * (tons.applyAsDouble(time) - tons.applyAsDouble(planned))
                        * trade.fleet().fuelPrice()
                        / service.interval();
        IntVar fuel = model.newIntVar(0, (long) extra.applyAsDouble((double) least) + 1, "");
        long slower = usual;
        for (int chord = 1; chord <= CHORDS; chord++) {
            // Closer together where the ship is only a little faster.
            long faster = usual - Math.round((usual - least) * Math.pow((double) chord / CHORDS, 2));
            if (faster < slower) {
                long base = (long) extra.applyAsDouble((double) slower);
                long rise = (long) extra.applyAsDouble((double) faster) - base;
                model.addGreaterOrEqual(
                        LinearExpr.newBuilder().addTerm(fuel, slower - faster).addTerm(length, rise),
                        base * (slower - faster) + rise * slower);
                slower = faster;
            }
        }
        objective.put(fuel, 1.0 / CENTS);
        return length;
    }

    private void addCargo() {
        List<String> ids = plan.routes().stream().map(RouteFigures::id).toList();
        Map<Change, Double> changes = new LinkedHashMap<>();
        for (CargoFigures row : figures.cargo()) {
            for (CargoFigures.Way way : row.ways()) {
                int before = -1;
                int landed = -1;
                for (CargoFigures.Stretch ride : way.rides()) {
                    int route = ids.indexOf(ride.route());
                    IntVar[] lengths = legs.get(route);
                    for (int leg = ride.call(); leg < ride.call() + ride.legs(); leg++) {
                        objective.merge(
                                lengths[leg % lengths.length],
                                way.volume() * row.cargo().transitCost() / minutes(1),
                                Double::sum);
                    }
                    if (before >= 0) {
                        changes.merge(
                                new Change(before, landed, route, ride.call()),
                                way.volume() * port(ride.from()).holdingCost() / minutes(1),
                                Double::sum);
                    }
                    before = route;
                    landed = (ride.call() + ride.legs()) % lengths.length;
                }
            }
        }
        changes.forEach((change, weight) -> {
            long period = BigInteger.valueOf(interval(change.fromRoute()))
                    .gcd(BigInteger.valueOf(interval(change.toRoute())))
                    .longValue();
            objective.put(
                    modulo(
                            LinearExpr.newBuilder()
                                    .add(departures.get(change.toRoute())[change.toCall()])
                                    .addTerm(departures.get(change.fromRoute())[change.fromCall()], -1)
                                    .add(-Math.round(minutes(trade.rules().transferTime())))
                                    .build(),
                            period),
                    weight);
        });
    }

    private IntVar modulo(LinearExpr value, long period) {
        IntVar rest = model.newIntVar(0, period - 1, "");
        model.addEquality(LinearExpr.newBuilder().add(rest).addTerm(model.newIntVar(-200, 200, ""), period), value);
        return rest;
    }

    /** The longest interval is a multiple of the others. One more lap covers the stays that run over its end. */
    private void addBerths(Port port) {
        Integer berths = port.berthing().berths();
        List<int[]> calls = new ArrayList<>();
        for (int route = 0; route < departures.size(); route++) {
            for (int call = 0; call < departures.get(route).length; call++) {
                if (figures.routes().get(route).calls().get(call).equals(port.id())) {
                    calls.add(new int[] {route, call});
                }
            }
        }
        if (berths == null || calls.size() <= berths) {
            return;
        }
        long period = calls.stream().mapToLong(call -> interval(call[0])).max().orElseThrow();
        CumulativeConstraint quay = model.addCumulative(berths);
        for (int[] call : calls) {
            IntVar phase = modulo(departures.get(call[0])[call[1]].build(), interval(call[0]));
            for (long lap = 0; lap <= period; lap += interval(call[0])) {
                quay.addDemand(
                        model.newFixedSizeIntervalVar(
                                LinearExpr.affine(phase, 1, lap), Math.round(minutes(port.portTime())), ""),
                        1);
            }
        }
    }

    Optional<Found> solve(double seconds, int workers) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setMaxTimeInSeconds(seconds).setNumWorkers(workers);
        CpSolverStatus status = solver.solve(model);
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return Optional.empty();
        }
        List<Service> services = plan.plan().services();
        return Optional.of(new Found(
                new Plan(IntStream.range(0, services.size())
                        .mapToObj(route -> services.get(route)
                                .withDepartures(Arrays.stream(departures.get(route))
                                        .map(time -> new WeekTime((int) solver.value(time)))
                                        .toList()))
                        .toList()),
                solver.objectiveValue() - solver.bestObjectiveBound()));
    }
}
