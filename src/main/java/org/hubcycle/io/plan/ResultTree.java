package org.hubcycle.io.plan;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcycle.cost.BindingLimits;
import org.hubcycle.cost.CallTimes;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.io.format.Preamble;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.solver.EstimatedLegs;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RouteChange;
import org.jspecify.annotations.Nullable;

/** A result as the document that every format holds. */
public final class ResultTree {
    private ResultTree() {}

    /** {@code baseline} is the plan that a trade's result is compared with, if any. */
    public static Node.Mapping of(Result result, @Nullable Result baseline) {
        TradeFigures trade = result.trade().orElse(null);
        List<Set<Limit>> binding = BindingLimits.of(result.problem(), result.evaluation());
        CallTimes times = result.evaluation().times();
        List<Service> services = result.plan().services();
        PlanClocks clocks = PlanClocks.of(result.plan(), result.operation());
        MappingBuilder top = new MappingBuilder()
                .whole("format", Preamble.FORMAT)
                .text("network", result.operation().name())
                .text("timeUnit", result.operation().timeUnit().key())
                .text("solver", result.run().solver())
                .text("status", result.status().key());
        if (trade != null) {
            top.number("profit", result.profit())
                    .number("profitBound", result.profitBound().orElse(Double.NaN))
                    .number("revenue", trade.revenue())
                    .number("co2", trade.co2());
        }
        return top.number("totalCost", result.totalCost())
                .number("connectionCost", times == null ? null : times.connections())
                .number("fasterLegsCost", times == null ? null : times.fasterLegs())
                .flag("awaitsTimes", result.awaitsTimes())
                .number("anyIntervalsBound", trade == null ? result.anyIntervalsBound() : null)
                .number("lowerBound", result.lowerBound())
                .number("gap", result.gap())
                .number("basePeriod", result.basePeriod().orElse(Double.NaN))
                .text("policy", result.problem().policy().key())
                .text("hubFormula", result.evaluation().hubFormula().key())
                .number("solveSeconds", result.run().seconds())
                .whole("seed", result.run().seed())
                .whole("evaluations", result.run().evaluations())
                .text("stopReason", result.run().stopReason())
                .text("estimates", EstimatedLegs.note(result).orElse(null))
                .put("costs", costs(result.costs()))
                .put(
                        "routes",
                        MappingBuilder.list(
                                IntStream.range(0, binding.size()).boxed().toList(),
                                route -> route(result, route, services.get(route), clocks, binding.get(route))))
                .put("cargo", trade == null ? null : MappingBuilder.list(trade.cargo(), ResultTree::cargo))
                .put(
                        "comparison",
                        trade == null || baseline == null ? null : comparison(new PlanComparison(baseline, result)))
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

    private static Node costs(Costs costs) {
        MappingBuilder terms = new MappingBuilder();
        costs.terms().forEach(term -> terms.number(term.key(), costs.get(term)));
        return terms.build();
    }

    private static Node route(
            Result result, int index, Service service, @Nullable PlanClocks clocks, Set<Limit> binding) {
        RouteFigures route = result.routes().get(index);
        TimeUnit unit = result.operation().timeUnit();
        OptionalLong multiplier = result.multiplier(index);
        int estimated = EstimatedLegs.of(
                        result.problem().model().traffic().cycles().get(index))
                .size();
        Deployment ships = new Deployment(route.vesselClass(), route.vessels(), route.speed());
        MappingBuilder figures = PlanTree.choices(
                        service, ships, multiplier.isPresent() ? multiplier.getAsLong() : null, clocks)
                .number("intervalDays", unit.toDays(route.interval()))
                .number("sailingsPerYear", unit.perYear(1 / route.interval()))
                .number("roundTrip", route.roundTrip())
                .number("idleTime", route.idleTime())
                .number("peakLoad", route.peakLoad())
                .whole("estimatedLegs", estimated == 0 ? null : estimated)
                .put(
                        "bindingLimits",
                        MappingBuilder.list(List.copyOf(binding), limit -> MappingBuilder.text(limit.key())));
        result.trade()
                .map(trade -> trade.routes().get(index))
                .ifPresent(account -> figures.number("capacity", route.capacity())
                        .number("utilisation", account.utilisation())
                        .number("co2", account.co2())
                        .number("cost", account.costs().total())
                        .put("costs", costs(account.costs()))
                        .put("legs", MappingBuilder.list(account.legs(), ResultTree::leg)));
        return figures.build();
    }

    private static Node leg(TradeFigures.Leg leg) {
        return new MappingBuilder()
                .text("from", leg.from())
                .text("to", leg.to())
                .number("miles", leg.miles())
                .flag("estimated", leg.estimated())
                .put("canals", names(leg.canals()))
                .number("load", leg.load())
                .number("slotValue", Objects.requireNonNullElse(leg.slotValue(), Double.NaN))
                .build();
    }

    private static Node cargo(CargoFigures row) {
        CargoFigures.Reason reason = row.reason();
        return new MappingBuilder()
                .text("id", row.cargo().id())
                .text("from", row.cargo().from())
                .text("to", row.cargo().to())
                .number("volume", row.cargo().volume())
                .number("carried", row.carried())
                .number("left", row.left())
                .text("reason", reason == null ? null : reason.key())
                .put(
                        "ways",
                        MappingBuilder.list(
                                row.ways(),
                                way -> new MappingBuilder()
                                        .number("volume", way.volume())
                                        .number("transitTime", way.transitTime())
                                        .put("rides", MappingBuilder.list(way.rides(), ResultTree::ride))
                                        .build()))
                .build();
    }

    private static Node ride(CargoFigures.Stretch ride) {
        return new MappingBuilder()
                .text("route", ride.route())
                .text("from", ride.from())
                .text("to", ride.to())
                .whole("call", ride.call() + 1)
                .whole("legs", ride.legs())
                .build();
    }

    private static Node comparison(PlanComparison comparison) {
        MappingBuilder gains = new MappingBuilder()
                .number("profit", comparison.profitGain())
                .number("revenue", comparison.revenueGain());
        comparison.after().costs().terms().forEach(term -> gains.number(term.key(), comparison.gain(term)));
        return new MappingBuilder()
                .text("startStatus", comparison.before().status().key())
                .number("startProfit", comparison.before().profit())
                .put("gains", gains.build())
                .put("changes", MappingBuilder.list(comparison.routes(), ResultTree::change))
                .build();
    }

    private static Node change(RouteChange change) {
        Service before = change.before();
        Service after = change.after();
        return new MappingBuilder()
                .text("id", change.id())
                .text("change", change.kind().key())
                .put(
                        "altered",
                        names(change.aspects().stream()
                                .map(RouteChange.Aspect::key)
                                .toList()))
                .put("before", before == null ? null : PlanTree.service(before, null))
                .put("after", after == null ? null : PlanTree.service(after, null))
                .build();
    }

    private static @Nullable Node names(List<String> names) {
        return names.isEmpty() ? null : MappingBuilder.list(names, MappingBuilder::text);
    }
}
