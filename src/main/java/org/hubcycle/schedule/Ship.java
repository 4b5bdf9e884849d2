package org.hubcycle.schedule;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** One ship in a replay: what is in its hold, and the bills that it runs up from call to call. */
final class Ship {
    private static final double CLOCK_ROUNDING = 1e-11;
    private static final double TYPED_ROUNDING = 2e-6;
    private static final double LOAD_ROUNDING = 2e-9;

    /** Times of calls are to the minute, so a ship that is off by less is on time. */
    private static final double ON_TIME_DAYS = 0.999 / (24 * 60);

    private final Timetable timetable;
    private final TimeUnit unit;
    private final Cycle route;

    private final @Nullable TradeBooks trade;
    private final double fuelPrice;
    private final @Nullable VesselClass design;
    private final ObjDoubleConsumer<CostTerm> bills;
    private final Consumer<String> faults;
    /** By flow. */
    private final Map<Integer, Double> hold = new HashMap<>();

    private Call last;

    Ship(
            Timetable timetable,
            @Nullable TradeBooks trade,
            Call last,
            ObjDoubleConsumer<CostTerm> bills,
            Consumer<String> faults) {
        unit = timetable.operation().timeUnit();
        this.timetable = timetable;
        route = timetable.rotations.get(last.route()).cycle;
        this.trade = trade;
        Fleet fleet = timetable.operation().fleet();
        fuelPrice = fleet == null ? 0 : fleet.fuelPrice();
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
        PortCall from = route.call(last.visit().index());
        PortCall to = route.call(call.visit().index());
        Passage passage = route.passage(last.visit().index());
        double inPort = to.stay();
        double delay = trade == null ? 0 : trade.delay(passage);
        double open = call.departure() - last.departure() - inPort - delay;
        double voyage = call.service().interval() * call.service().vessels();
        double grace = timetable.hasTimes() ? unit.fromDays(ON_TIME_DAYS) : 0;
        double knots = design == null ? 0 : knots(design, passage, open, grace);
        double atSea = design == null ? passage.time() : atSea(passage, knots);
        double spare = open - atSea;
        if (spare < -Math.max(grace, TYPED_ROUNDING * voyage)) {
            faults.accept(name() + " reaches " + call.visit().place().port() + " " + unit.describe(-spare) + " late");
        }
        double waiting = spare < Math.max(grace, CLOCK_ROUNDING * (voyage + call.departure())) ? 0 : spare;
        // The parts of a minute that one leg gains, another loses.
        double rounding = Math.abs(spare) < grace ? spare : 0;
        carry(atSea + delay + inPort + rounding, waiting);
        if (design != null) {
            double charged = from.ets() && to.ets() ? 1 : from.ets() || to.ets() ? 0.5 : 0;
            burn(
                    CostTerm.FUEL_AT_SEA,
                    design.seaFuelPerDay() * Math.pow(knots / design.designSpeed(), 3) * days(atSea),
                    charged);
            burn(CostTerm.FUEL_IDLE, design.waitingFuelPerDay() * days(waiting + rounding), charged);
            burn(CostTerm.FUEL_IDLE, design.portFuelPerDay() * days(inPort), to.ets() ? 1 : 0);
            burn(CostTerm.FUEL_IDLE, design.portFuelPerDay() * days(delay), charged);
            passage.canals().forEach(canal -> bills.accept(CostTerm.CANAL_FEES, design.feeFor(canal)));
        }
        bills.accept(CostTerm.PORT_CALLS, to.dues() + to.duesPerCapacity() * (design == null ? 0 : design.capacity()));
        if (call.visit().index() == 0) {
            bills.accept(CostTerm.VOYAGES, route.voyageCost());
        }
        if (trade != null) {
            trade.checkLifts(name(), to, call.visit());
        }
        last = call;
    }

    /** A ship that may hurry just fills its time, within its speeds. Where each leg has its own, it starts from the least. */
    private double knots(VesselClass type, Passage passage, double open, double grace) {
        boolean paced = !timetable.rotations.get(last.route()).paces.isEmpty();
        double slowest =
                paced ? type.minSpeed() : Objects.requireNonNull(last.service().speed());
        if (!(paced || timetable.hasTimes()) || open >= atSea(passage, slowest) - grace) {
            return slowest;
        }
        return open > Math.max(0, atSea(passage, type.maxSpeed()) - grace)
                ? passage.miles() / (24 * days(open))
                : type.maxSpeed();
    }

    private double atSea(Passage passage, double knots) {
        return unit.fromDays(passage.miles() / (24 * knots));
    }

    private void carry(double underWay, double waiting) {
        double load = 0;
        double interest = 0;
        for (Map.Entry<Integer, Double> lot : hold.entrySet()) {
            load += lot.getValue();
            interest += lot.getValue() * timetable.flows.get(lot.getKey()).transitCost();
        }
        bills.accept(CostTerm.IN_TRANSIT, interest * underWay);
        bills.accept(CostTerm.WAITING, interest * waiting);
        double room = Math.min(
                Objects.requireNonNullElse(route.limits().capacity(), Double.POSITIVE_INFINITY),
                design == null ? Double.POSITIVE_INFINITY : design.capacity());
        String leaving = name() + " leaves " + last.visit().place().port();
        if (trade != null && design != null) {
            trade.checkHold(leaving, design, hold);
        }
        if (load > room * (1 + LOAD_ROUNDING)) {
            faults.accept(leaving + " with " + Words.number(load) + " aboard and room for " + Words.number(room));
        }
    }

    private void burn(CostTerm term, double tons, double shareCharged) {
        bills.accept(term, fuelPrice * tons);
        bills.accept(CostTerm.CARBON, timetable.traffic.carbonCostOfFuel() * tons * shareCharged);
    }

    void payCharter(double time) {
        if (design != null) {
            bills.accept(CostTerm.CHARTER, design.charterPerDay() * days(time));
        }
    }

    private double days(double time) {
        return unit.toDays(time);
    }

    private String name() {
        return "ship " + last.vessel() + " of " + route.id();
    }
}
