package org.hubcycle.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcycle.cost.BindingLimits;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.io.format.NetworkBinder;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.tree.JsonFormat;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.solver.Result;

/** Writes results. Each can be read back as a plan. */
public final class ResultFiles {
    private ResultFiles() {}

    /**
     * Checks, before solving, that the file's ending names a format for results.
     *
     * @throws InvalidInputException if not
     */
    public static void checkFormat(Path file) {
        FileNames.requireEnding(file, PlanFiles.ENDINGS);
    }

    /** Writes a result in the format that the file's ending names. A CSV file holds the routes alone. */
    public static void write(Result result, Path file) {
        PlanFiles.write(tree(result), file);
    }

    public static void writeJson(Result result, Writer out) throws IOException {
        JsonFormat.write(tree(result), out);
    }

    private static Node.Mapping tree(Result result) {
        MappingBuilder costs = new MappingBuilder();
        result.costs()
                .terms()
                .forEach(term -> costs.number(term.key(), result.costs().get(term)));
        List<Set<Limit>> binding = BindingLimits.of(result.problem(), result.evaluation());
        return new MappingBuilder()
                .whole("format", NetworkBinder.FORMAT)
                .text("network", result.network().name())
                .text("timeUnit", result.network().timeUnit().key())
                .text("solver", result.run().solver())
                .text("status", result.status().key())
                .number("totalCost", result.totalCost())
                .number("anyIntervalsBound", result.anyIntervalsBound())
                .number("lowerBound", result.lowerBound())
                .number("gap", result.gap())
                .number("basePeriod", result.basePeriod().orElse(Double.NaN))
                .text("policy", result.problem().policy().key())
                .text("hubFormula", result.evaluation().hubFormula().key())
                .number("solveSeconds", result.run().seconds())
                .whole("seed", result.run().seed())
                .whole("evaluations", result.run().evaluations())
                .text("stopReason", result.run().stopReason())
                .put("costs", costs.build())
                .put(
                        "routes",
                        MappingBuilder.list(
                                IntStream.range(0, binding.size()).boxed().toList(),
                                route -> route(result, route, binding.get(route))))
                .put(
                        "brokenLimits",
                        MappingBuilder.list(
                                result.evaluation().brokenLimits(),
                                broken -> new MappingBuilder()
                                        .text("subject", broken.subject())
                                        .text("limit", broken.limit().key())
                                        .text("message", broken.message())
                                        .build()))
                .build();
    }

    private static Node route(Result result, int index, Set<Limit> binding) {
        RouteFigures route = result.routes().get(index);
        TimeUnit unit = result.network().timeUnit();
        OptionalLong multiplier = result.multiplier(index);
        return new MappingBuilder()
                .text("id", route.id())
                .whole("multiplier", multiplier.isPresent() ? multiplier.getAsLong() : null)
                .number("interval", route.interval())
                .text("vesselClass", route.vesselClass())
                .whole("vessels", route.vessels())
                .number("speed", route.speed())
                .number("intervalDays", unit.toDays(route.interval()))
                .number("sailingsPerYear", unit.perYear(1 / route.interval()))
                .number("roundTrip", route.roundTrip())
                .number("idleTime", route.idleTime())
                .number("peakLoad", route.peakLoad())
                .put(
                        "bindingLimits",
                        MappingBuilder.list(List.copyOf(binding), limit -> MappingBuilder.text(limit.key())))
                .build();
    }
}
