package org.hubcycle.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.OtherMeans;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.cost.traffic.Ride;
import org.hubcycle.network.TurkishStraits;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.CanalDelay;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.SlotOffer;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/**
 * A replay's books of what only a trade has: crane time, tons, plugs, boxes, owned ships and bought slots. Limits and
 * prices come from the trade's own records, not from the model that was compiled from them.
 */
final class TradeBooks {
    /** Relative. The cargo's programme keeps its limits no closer. */
    private static final double ROUNDING = 1e-7;

    private final Timetable timetable;
    private final Trade trade;
    private final ObjDoubleConsumer<CostTerm> bills;
    private final Consumer<String> faults;
    private final PortNames names;

    /** By flow. */
    private final List<Unit> units = new ArrayList<>();

    private record Unit(double tons, boolean reefer, boolean ownBox) {}

    TradeBooks(Timetable timetable, Trade trade, ObjDoubleConsumer<CostTerm> bills, Consumer<String> faults) {
        this.timetable = timetable;
        this.trade = trade;
        this.bills = bills;
        this.faults = faults;
        names = new PortNames(trade.ports());
        findUnits();
    }

    /** Names of cargo may repeat, so a flow's row is found by its way. Flows that are alike in that may trade rows. */
    private void findUnits() {
        record Way(double volume, List<String> calls) {}
        Map<Way, Deque<Unit>> booked = new HashMap<>();
        List<CargoFigures> rows = Objects.requireNonNull(timetable.plan.trade()).cargo();
        for (int index = 0; index < rows.size(); index++) {
            Cargo row = trade.cargo().get(index);
            for (CargoFigures.Way way : rows.get(index).ways()) {
                List<String> calls = way.rides().stream()
                        .map(ride -> (ride.bought() ? "" : ride.route()) + " " + ride.call() + " " + ride.legs())
                        .toList();
                booked.computeIfAbsent(new Way(way.volume(), calls), key -> new ArrayDeque<>())
                        .add(new Unit(row.weight(), row.reefer(), trade.returnsEmpty(row)));
            }
        }
        for (Chain flow : timetable.flows) {
            List<String> calls = flow.rides().stream()
                    .map(ride -> (timetable.isBought(ride)
                                    ? " " + offerOf(ride)
                                    : timetable.routeId(ride.route()) + " " + ride.call())
                            + " " + ride.legs())
                    .toList();
            units.add(
                    flow.empty()
                            ? new Unit(trade.rules().emptyWeight(), false, true)
                            : Objects.requireNonNull(booked.get(new Way(flow.rate(), calls)))
                                    .remove());
        }
    }

    private int offerOf(Ride ride) {
        return ride.route() - timetable.rotations.size();
    }

    double delay(Passage passage) {
        return passage.canals().stream()
                .flatMap(canal -> trade.canals().stream()
                        .filter(held -> TurkishStraits.unify(held.id()).equals(TurkishStraits.unify(canal))))
                .mapToDouble(CanalDelay::delay)
                .sum();
    }

    void checkLifts(String ship, PortCall call, Visit visit) {
        Port port = names.port(call.port());
        Double rate = port.handlingRate();
        if (rate != null) {
            double lifts = Stream.concat(visit.dischargedLots.stream(), visit.loadedLots.stream())
                    .mapToDouble(Lot::quantity)
                    .sum();
            double perTime = rate * 24 * trade.timeUnit().toDays(1);
            double most = (call.stay() - port.portTime()) * perTime;
            if (lifts > most + ROUNDING * call.stay() * perTime) {
                faults.accept(ship + " makes " + Words.number(lifts) + " lifts at " + port.label()
                        + ", and its stay has time for " + Words.number(most));
            }
        }
    }

    /** {@code hold} is by flow. */
    void checkHold(String leaving, VesselClass design, Map<Integer, Double> hold) {
        double tons = 0;
        double reefers = 0;
        for (Map.Entry<Integer, Double> lot : hold.entrySet()) {
            Unit unit = units.get(lot.getKey());
            tons += lot.getValue() * unit.tons();
            reefers += unit.reefer() ? lot.getValue() : 0;
        }
        check(leaving, tons, " tons and a deadweight of ", design.deadweight());
        check(leaving, reefers, " reefers and plugs for ", design.plugs());
    }

    private void check(String subject, double used, String what, @Nullable Double limit) {
        if (limit != null && used > limit + ROUNDING * Math.max(1, limit)) {
            faults.accept(subject + " with " + Words.number(used) + what + Words.number(limit));
        }
    }

    void payEmptyLifts(PortCall call, double boxes) {
        Port port = names.port(call.port());
        bills.accept(
                CostTerm.EMPTIES, boxes * Objects.requireNonNullElse(port.emptyHandlingCost(), port.handlingCost()));
    }

    /** Pays for one lot's ride on another line's ship. */
    void payRide(Chain flow, Ride ride, double quantity) {
        SlotOffer offer = trade.slots().get(offerOf(ride));
        bills.accept(CostTerm.BOUGHT_SLOTS, quantity * offer.price());
        bills.accept(
                CostTerm.IN_TRANSIT,
                quantity * flow.transitCost() * Objects.requireNonNullElse(offer.transitTime(), 0.0));
    }

    /** Checks and pays for what runs steadily. */
    void close(double span) {
        checkBoughtSlots();
        balanceBoxes(span);
        for (VesselClass design : trade.fleet().classes()) {
            int sailing = timetable.rotations.stream()
                    .filter(rotation -> design.id().equals(rotation.service.vesselClass()))
                    .mapToInt(rotation -> rotation.service.vessels())
                    .sum();
            double days =
                    Math.max(0, design.owned() - sailing) * trade.timeUnit().toDays(span);
            bills.accept(CostTerm.IDLE_SHIPS, days * (design.charterPerDay() - design.subletPerDay()));
        }
    }

    private void checkBoughtSlots() {
        double[] taken = new double[trade.slots().size()];
        for (Chain flow : timetable.flows) {
            flow.rides().stream().filter(timetable::isBought).forEach(ride -> taken[offerOf(ride)] += flow.rate());
        }
        for (int index = 0; index < taken.length; index++) {
            SlotOffer offer = trade.slots().get(index);
            check(
                    "the slots from " + names.port(offer.from()).label() + " to "
                            + names.port(offer.to()).label() + " are filled",
                    taken[index],
                    " a " + trade.timeUnit().key() + ", and have a capacity of ",
                    offer.capacity());
        }
    }

    private void balanceBoxes(double span) {
        Map<String, Double> gained = new LinkedHashMap<>();
        double moved = 1;
        for (int index = 0; index < units.size(); index++) {
            Chain flow = timetable.flows.get(index);
            if (units.get(index).ownBox()) {
                gained.merge(timetable.port(flow, 0).port(), -flow.rate(), Double::sum);
                gained.merge(timetable.port(flow, flow.rides().size()).port(), flow.rate(), Double::sum);
                moved += flow.rate();
            }
        }
        for (OtherMeans boxes : timetable.traffic.otherMeans()) {
            Double cost = names.port(boxes.port()).emptyCost();
            if (cost != null) {
                gained.merge(boxes.port(), boxes.brought(), Double::sum);
                bills.accept(CostTerm.EMPTIES, Math.abs(boxes.brought()) * span * cost);
            }
        }
        for (Map.Entry<String, Double> port : gained.entrySet()) {
            if (Math.abs(port.getValue()) > ROUNDING * moved) {
                faults.accept(names.port(port.getKey()).label() + (port.getValue() > 0 ? " gains " : " loses ")
                        + Words.number(Math.abs(port.getValue())) + " boxes a "
                        + trade.timeUnit().key());
            }
        }
    }
}
