package org.hubcycle.io.plan;

import java.util.List;
import java.util.Map;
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
import org.hubcycle.cost.RouteShare;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.deployment.Alternative;
import org.hubcycle.deployment.RouteLoss;
import org.hubcycle.io.format.Preamble;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.trade.Features;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.EstimatedLegs;
import org.hubcycle.solver.History;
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
        top.number("totalCost", result.totalCost())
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
                .flag("stillGaining", History.lateGain(result).isPresent())
                .text("estimates", EstimatedLegs.note(result).orElse(null))
                .put("costs", costs(result.costs()))
                .put(
                        "routes",
                        MappingBuilder.list(
                                IntStream.range(0, binding.size()).boxed().toList(),
                                route -> route(result, route, services.get(route), clocks, binding.get(route))))
                .put("cargo", trade == null ? null : MappingBuilder.list(trade.cargo(), ResultTree::cargo));
        if (trade != null) {
            Features features = Features.of((Trade) result.operation());
            top.put("boxes", features.empties() ? MappingBuilder.list(trade.boxes(), ResultTree::boxes) : null)
                    .put("slots", features.boughtSlots() ? MappingBuilder.list(trade.slots(), ResultTree::slots) : null)
                    .put(
                            "idleShips",
                            features.ownedShips() ? MappingBuilder.list(trade.idleShips(), ResultTree::idle) : null);
        }
        return top.put(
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

    /** Results side by side. Each has its name, its gain over the first, and what each of a trade's routes brings. */
    public static Node.Mapping of(List<Alternative> alternatives) {
        Alternative first = alternatives.get(0);
        return new MappingBuilder()
                .whole("format", Preamble.FORMAT)
                .text("timeUnit", first.result().operation().timeUnit().key())
                .text("sharingRule", first.result().trade().isPresent() ? RouteShare.RULE : null)
                .put(
                        "alternatives",
                        MappingBuilder.list(
                                IntStream.range(0, alternatives.size()).boxed().toList(),
                                place -> alternative(alternatives.get(place), first, place > 0)))
                .build();
    }

    private static Node alternative(Alternative each, Alternative first, boolean compared) {
        Node.Mapping result = of(each.result(), compared && each.sharesFileWith(first) ? first.result() : null);
        List<Map<String, Node>> routes = Tabulation.records(result.entries().get("routes"));
        for (int route = 0; route < each.shares().size(); route++) {
            RouteShare share = each.shares().get(route);
            RouteLoss loss = each.losses().get(route);
            routes.get(route)
                    .putAll(new MappingBuilder()
                            .number("revenue", share.revenue())
                            .number("sharedCost", share.sharedCost())
                            .number("profit", share.profit())
                            .number("lossWithout", loss.profit())
                            .number("strandedWithout", loss.stranded())
                            .build()
                            .entries());
        }
        MappingBuilder named = new MappingBuilder().text("name", each.name()).number("gain", each.gainOver(first));
        result.entries().forEach(named::put);
        return named.build();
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
        Deployment ships = new Deployment(
                route.vesselClass(), route.vessels(), service.deployment().speed());
        MappingBuilder figures = PlanTree.choices(
                        service, ships, multiplier.isPresent() ? multiplier.getAsLong() : null, clocks)
                .number("meanSpeed", ships.speed() == null ? route.speed() : null)
                .number("intervalDays", unit.toDays(route.interval()))
                .number("sailingsPerYear", unit.perYear(1 / route.interval()))
                .number("roundTrip", route.roundTrip())
                .number("idleTime", route.idleTime())
                .number("peakLoad", route.peakLoad())
                .whole("estimatedLegs", estimated == 0 ? null : estimated)
                .put(
                        "bindingLimits",
                        MappingBuilder.list(List.copyOf(binding), limit -> MappingBuilder.text(limit.key())));
        if (result.operation() instanceof Trade trade) {
            TradeFigures.Account account = result.trade().orElseThrow().routes().get(index);
            Features features = Features.of(trade);
            figures.number("capacity", route.capacity())
                    .number("utilisation", account.utilisation())
                    .number("co2", account.co2())
                    .number("cost", account.costs().total())
                    .put("costs", costs(account.costs()));
            if (!account.stays().isEmpty()) {
                figures.put("hourValue", value(account.hourValue()))
                        .put("lifts", MappingBuilder.list(account.stays(), stay -> MappingBuilder.number(stay.lifts())))
                        .put("craneHourValues", MappingBuilder.list(account.stays(), stay -> value(stay.hourValue())));
            }
            figures.put(
                    "legs",
                    MappingBuilder.list(
                            IntStream.range(0, account.legs().size()).boxed().toList(),
                            leg -> leg(account, leg, features)));
        }
        return figures.build();
    }

    private static Node leg(TradeFigures.Account account, int index, Features features) {
        TradeFigures.Leg leg = account.legs().get(index);
        MappingBuilder figures = new MappingBuilder()
                .text("from", leg.from())
                .text("to", leg.to())
                .number("miles", leg.miles())
                .flag("estimated", leg.estimated())
                .put("canals", names(leg.canals()))
                .number("load", leg.load())
                .put("slotValue", value(leg.slotValue()))
                .number("empties", features.empties() ? leg.empties() : null);
        if (features.tons()) {
            figures.number("tons", leg.tons()).put("tonValue", value(leg.tonValue()));
        }
        if (features.plugs()) {
            figures.number("plugs", leg.plugs()).put("plugValue", value(leg.plugValue()));
        }
        if (!account.paces().isEmpty()) {
            TradeFigures.Pace pace = account.paces().get(index);
            figures.number("speed", pace.speed()).number("time", pace.time()).number("waiting", pace.waiting());
        }
        return figures.build();
    }

    /** Written as null where it is absent. */
    private static Node value(@Nullable Double value) {
        return MappingBuilder.number(Objects.requireNonNullElse(value, Double.NaN));
    }

    private static Node boxes(TradeFigures.Boxes boxes) {
        return new MappingBuilder()
                .text("port", boxes.port())
                .number("landed", boxes.landed())
                .number("shipped", boxes.shipped())
                .number("brought", boxes.brought())
                .number("takenAway", boxes.takenAway())
                .put("value", value(boxes.value()))
                .build();
    }

    private static Node slots(TradeFigures.BoughtSlots slots) {
        return new MappingBuilder()
                .text("from", slots.offer().from())
                .text("to", slots.offer().to())
                .number("price", slots.offer().price())
                .put("offered", value(slots.offer().capacity()))
                .number("laden", slots.laden())
                .number("empty", slots.empties())
                .put("value", value(slots.value()))
                .build();
    }

    private static Node idle(TradeFigures.IdleShips idle) {
        return new MappingBuilder()
                .text("vesselClass", idle.vesselClass())
                .whole("vessels", idle.count())
                .number("cost", idle.cost())
                .build();
    }

    private static Node cargo(CargoFigures row) {
        CargoFigures.Reason reason = row.reason();
        return named(row)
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

    private static MappingBuilder named(CargoFigures row) {
        return new MappingBuilder()
                .text("id", row.cargo().id())
                .text("from", row.cargo().from())
                .text("to", row.cargo().to());
    }

    private static Node ride(CargoFigures.Stretch ride) {
        return new MappingBuilder()
                .text("route", ride.route())
                .text("from", ride.from())
                .text("to", ride.to())
                .whole("call", ride.call() + 1)
                .whole("legs", ride.legs())
                .flag("bought", ride.bought())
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
                .put(
                        "lostCargo",
                        MappingBuilder.list(
                                comparison.lostCargo(),
                                row -> named(row)
                                        .number("carried", row.carried())
                                        .build()))
                .put("lostPorts", MappingBuilder.list(comparison.lostPorts(), MappingBuilder::text))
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
