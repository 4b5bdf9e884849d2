package org.hubcycle.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.SolveOptions;

/** One reading of the file, with today's plan. */
record Reading(Pricer pricer, Scenario today, List<String> warnings) {
    /**
     * Reads the file, and unless a plan is given, solves its routes. If {@code stop} cuts that short, the reading is of no use.
     *
     * @throws InvalidInputException with every fault and its place
     * @throws NoPlanException if a hub network's limits admit no plan
     */
    static Reading of(Source source, BooleanSupplier stop) {
        List<String> warnings = new ArrayList<>();
        Pricer pricer = new Pricer(source.reader().apply(warnings::add));
        Path start = source.start();
        Plan today = start == null ? solved(pricer, stop) : pricer.task().readPlan(start, warnings::add);
        return new Reading(pricer, new Scenario(pricer, today, true), List.copyOf(warnings));
    }

    private static Plan solved(Pricer pricer, BooleanSupplier stop) {
        if (pricer.isTrade() && pricer.model().routes().isEmpty()) {
            return new Plan(List.of());
        }
        try {
            return pricer.task()
                    .solve(null, SolveOptions.defaults().withCancellation(stop))
                    .plan();
        } catch (NoPlanException e) {
            if (!pricer.isTrade()) {
                throw e;
            }
            // Routes that the fleet cannot sail are shown all the same, with the limits that they break.
            double base = pricer.model().basePeriod();
            return new Plan(pricer.model().routes().stream()
                    .map(route -> Service.of(
                            route.id(), route.intervals().stream().findFirst().orElse(base)))
                    .toList());
        }
    }

    /** A scenario of another reading, under this one. */
    Scenario adopt(Scenario scenario) {
        return scenario.isToday() ? today : scenario.under(pricer);
    }
}
