package org.hubcycle.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Flow;
import org.hubcycle.network.Network;
import org.hubcycle.network.Route;
import org.hubcycle.network.Site;
import org.hubcycle.network.Stop;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** One ship in a replay: what is in its hold, and the bills that it runs up from call to call. */
final class Ship {
    private static final double CLOCK_ROUNDING = 1e-11;
    private static final double TYPED_ROUNDING = 2e-6;
    private static final double LOAD_ROUNDING = 2e-9;

    private final Network network;
    private final List<Flow> flows;
    private final Route route;
    private final @Nullable VesselClass design;
    private final ObjDoubleConsumer<CostTerm> bills;
    private final Consumer<String> faults;
    /** By flow. */
    private final Map<Integer, Double> hold = new HashMap<>();

    private Call last;

    Ship(Timetable timetable, Call last, ObjDoubleConsumer<CostTerm> bills, Consumer<String> faults) {
        network = timetable.network();
        flows = timetable.flows;
        route = network.routes().get(last.route());
        Fleet fleet = network.fleet();
        design = fleet == null
                ? null
                : fleet.classes().stream()
                        .filter(type -> type.id().equals(last.service().vesselClass()))
                        .findFirst()
                        .orElseThrow();
        this.last = last;
        this.bills = bills;
        this.faults = faults;
    }

    void load(Lot lot) {
        hold.merge(lot.flow(), lot.quantity(), Double::sum);
    }

    void discharge(Lot lot) {
        double left = hold.getOrDefault(lot.flow(), 0.0) - lot.quantity();
        if (left < 0) {
            faults.accept(name() + " lacks " + Words.number(-left) + " " + lot.material() + " to discharge at "
                    + last.visit().place().port());
        }
        hold.compute(lot.flow(), (flow, before) -> left > 0 ? left : null);
    }

    /** Sails to a call. The time that the passage needs comes from the network; the rest of the gap is waiting. */
    void sailTo(Call call) {
        int from = last.visit().site().stop();
        int to = call.visit().site().stop();
        boolean closesLoop = to == Site.HUB && route.isLoop();
        Stop farEnd = route.stops().get(Math.max(from, to));
        double inPort = call.visit().place().portTime();
        double atSea = design == null
                ? Objects.requireNonNull(closesLoop ? route.returnTime() : farEnd.sailingTime())
                : network.timeUnit()
                        .fromDays(Objects.requireNonNull(closesLoop ? route.returnDistance() : farEnd.distance())
                                / (24 * speed()));
        double waiting = call.departure() - last.departure() - atSea - inPort;
        double voyage = call.service().interval() * call.service().vessels();
        if (waiting < -TYPED_ROUNDING * voyage) {
            faults.accept(name() + " reaches " + call.visit().place().port() + " "
                    + network.timeUnit().describe(-waiting) + " late");
        }
        waiting = waiting < CLOCK_ROUNDING * (voyage + call.departure()) ? 0 : waiting;
        carry(atSea + inPort, waiting);
        burn(atSea, inPort, waiting);
        payDues(from, to);
        last = call;
    }

    private void carry(double underWay, double waiting) {
        double load = 0;
        double interest = 0;
        for (Map.Entry<Integer, Double> lot : hold.entrySet()) {
            load += lot.getValue();
            interest += lot.getValue() * flows.get(lot.getKey()).material().transitCost();
        }
        bills.accept(CostTerm.IN_TRANSIT, interest * underWay);
        bills.accept(CostTerm.WAITING, interest * waiting);
        double room = Math.min(
                Objects.requireNonNullElse(route.capacity(), Double.POSITIVE_INFINITY),
                design == null ? Double.POSITIVE_INFINITY : design.capacity());
        if (load > room * (1 + LOAD_ROUNDING)) {
            faults.accept(name() + " leaves " + last.visit().place().port() + " with " + Words.number(load)
                    + " aboard and room for " + Words.number(room));
        }
    }

    private void burn(double atSea, double inPort, double waiting) {
        if (design != null) {
            double price = Objects.requireNonNull(network.fleet()).fuelPrice();
            double tonsADay = design.seaFuelPerDay() * Math.pow(speed() / design.designSpeed(), 3);
            bills.accept(CostTerm.FUEL_AT_SEA, price * tonsADay * days(atSea));
            bills.accept(CostTerm.FUEL_IDLE, price * design.portFuelPerDay() * days(inPort));
            bills.accept(CostTerm.FUEL_IDLE, price * design.waitingFuelPerDay() * days(waiting));
        }
    }

    /** A stop's dues cover a shuttle's homeward call as well. */
    private void payDues(int from, int to) {
        double size = design == null ? 0 : design.capacity();
        if (to == Site.HUB) {
            bills.accept(CostTerm.PORT_CALLS, route.hubCallCost() + route.hubCallCostPerCapacity() * size);
            bills.accept(CostTerm.VOYAGES, route.voyageCost());
        } else if (to > from) {
            Stop stop = route.stops().get(to);
            bills.accept(CostTerm.PORT_CALLS, stop.callCost() + stop.callCostPerCapacity() * size);
        }
    }

    void payCharter(double time) {
        if (design != null) {
            bills.accept(CostTerm.CHARTER, design.charterPerDay() * days(time));
        }
    }

    private double speed() {
        return Objects.requireNonNull(last.service().speed());
    }

    private double days(double time) {
        return network.timeUnit().toDays(time);
    }

    private String name() {
        return "ship " + last.vessel() + " of " + route.id();
    }
}
