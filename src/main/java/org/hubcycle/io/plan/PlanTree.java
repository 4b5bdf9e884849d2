package org.hubcycle.io.plan;

import java.util.List;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.io.format.Preamble;
import org.hubcycle.io.format.TimingKeys;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Operation;
import org.jspecify.annotations.Nullable;

/** Turns the choices of a plan into a document that reads back equal. */
public final class PlanTree {
    private PlanTree() {}

    public static Node.Mapping of(Plan plan, Operation operation) {
        return of(plan, operation, null);
    }

    /** With a status that tells it from the result which is to take its place. */
    public static Node.Mapping draft(Plan plan, Operation operation) {
        return of(plan, operation, "draft");
    }

    private static Node.Mapping of(Plan plan, Operation operation, @Nullable String status) {
        PlanClocks clocks = PlanClocks.of(plan, operation);
        return new MappingBuilder()
                .whole("format", Preamble.FORMAT)
                .text("network", operation.name())
                .text("timeUnit", operation.timeUnit().key())
                .text("status", status)
                .put("routes", MappingBuilder.list(plan.services(), service -> service(service, clocks)))
                .build();
    }

    static Node service(Service service, @Nullable PlanClocks clocks) {
        return choices(service, service.deployment(), null, clocks).build();
    }

    /** What a plan and a result both say of a route. Only a result has a multiplier, and ships without a fleet. */
    static MappingBuilder choices(
            Service service, Deployment ships, @Nullable Long multiplier, @Nullable PlanClocks clocks) {
        Integer idleLeg = service.deployment().idleLeg();
        return new MappingBuilder()
                .text("id", service.route())
                .put("calls", TimingKeys.texts(service.calls()))
                .whole("multiplier", multiplier)
                .number("interval", service.interval())
                .text("vesselClass", ships.vesselClass())
                .whole("vessels", ships.vessels())
                .number("speed", ships.speed())
                .whole("waitsAfterCall", idleLeg == null ? null : idleLeg + 1)
                .put("stays", times(service.stays()))
                .put("legTimes", times(service.legTimes()))
                .put("departures", TimingKeys.texts(service.departures()))
                .put("clocks", clocks == null ? null : clocks.write(service));
    }

    private static @Nullable Node times(List<Double> times) {
        return times.isEmpty() ? null : MappingBuilder.list(times, MappingBuilder::number);
    }
}
