package org.hubcycle.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.Result;

/** Where one more call at a port earns most. The legs that it lengthens least are each priced in full, without times. */
public final class Placements {
    private static final int MOST_LEGS = 40;
    private static final int MOST_LEGS_OF_A_ROUTE = 6;

    private final Pricer pricer;
    private final TradeModel model;
    private final Plan plan;
    private final Edits edits;

    /**
     * A plan with one more call.
     *
     * @param earlier the route as it was
     * @param position of the call that the new one comes before
     */
    public record Placement(Service earlier, String port, int position, int vessels, Result result) {}

    /** The leg that ends before the call at {@code position}, and the miles that the port would add to it. */
    private record Leg(Service service, int position, double detour) {}

    Placements(Pricer pricer, Plan plan) {
        this.pricer = pricer;
        this.plan = plan;
        model = pricer.model();
        edits = new Edits(pricer, plan);
    }

    List<Placement> of(String typed) {
        String port = edits.port(typed);
        List<Leg> legs = plan.services().stream()
                .flatMap(service -> legs(service, port))
                .sorted(Comparator.comparingDouble(Leg::detour))
                .limit(MOST_LEGS)
                .toList();
        Map<String, Placement> best = new LinkedHashMap<>();
        ranked(legs, port).forEach(place -> best.putIfAbsent(place.earlier().route(), place));
        return List.copyOf(best.values());
    }

    Placement bestIn(Service service, String port) {
        return ranked(legs(service, port).toList(), port).stream()
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        edits.label(port),
                        "has no place in " + service.route() + ": each leg touches it, or lacks a distance to it",
                        "Pick another route, or add the pairs to the trade's 'distances'."));
    }

    private Stream<Leg> legs(Service service, String id) {
        int port = model.trade().portIndex(id);
        int[] calls =
                service.calls().stream().mapToInt(model.trade()::portIndex).toArray();
        List<Leg> legs = new ArrayList<>();
        for (int position = 1; position <= calls.length; position++) {
            int from = calls[position - 1];
            int to = calls[position % calls.length];
            if (from != port && to != port) {
                legs.add(new Leg(
                        service, position, model.miles(from, port) + model.miles(port, to) - model.miles(from, to)));
            }
        }
        return legs.stream()
                .filter(leg -> Double.isFinite(leg.detour()))
                .sorted(Comparator.comparingDouble(Leg::detour))
                .limit(MOST_LEGS_OF_A_ROUTE);
    }

    private List<Placement> ranked(List<Leg> legs, String port) {
        return legs.parallelStream()
                .flatMap(leg -> tried(leg, port))
                .sorted(Comparator.comparing(Placement::result, Pricer.BEST_FIRST))
                .toList();
    }

    /** With the ships that it must have, and with one more if those must hurry and the fleet has it. */
    private Stream<Placement> tried(Leg leg, String port) {
        Service longer = edits.withCall(leg.service(), port, leg.position());
        Placement first = priced(leg, port, longer);
        RouteFigures route = first.result().routes().get(plan.services().indexOf(leg.service()));
        int vesselClass = pricer.vesselClass(longer);
        double slowest = model.trade().fleet().classes().get(vesselClass).minSpeed();
        int inUse = first.result().routes().stream()
                .filter(other -> Objects.equals(other.vesselClass(), route.vesselClass()))
                .mapToInt(RouteFigures::vessels)
                .sum();
        if (Intervals.atMost(Objects.requireNonNull(route.speed()), slowest) || inUse >= model.available(vesselClass)) {
            return Stream.of(first);
        }
        return Stream.of(first, priced(leg, port, Edits.withShips(longer, route.vesselClass(), route.vessels() + 1)));
    }

    private Placement priced(Leg leg, String port, Service longer) {
        return new Placement(
                leg.service(), port, leg.position(), Pricer.vessels(longer), pricer.untimed(edits.with(longer)));
    }
}
