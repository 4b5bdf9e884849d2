package org.hubcycle.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.Ride;
import org.hubcycle.network.Network;
import org.hubcycle.network.Site;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/**
 * Runs a timetable call by call, keeps a book of each stock and each ship's hold, and pays each bill as it arises. It
 * shares no formula with the scorer, so over whole cycles the two check each other.
 */
public final class Replay {
    private static final int MOST_FAULTS = 100;
    private static final double ROUNDING = 1e-12;
    private static final double MOST_CALLS = 1e6;
    private static final double MOST_STEPS = 1e8;
    private static final double MOST_HELD = 2e6;

    private final double span;
    private final Map<CostTerm, Double> paid = new EnumMap<>(CostTerm.class);
    private final Set<String> faults = new LinkedHashSet<>();
    private final double transferTime;

    /** By flow: at its origin, at each change of ship, and at its destination. */
    private final List<List<Ledger>> books = new ArrayList<>();

    private final List<List<Ship>> ships;
    private final HubStock hubStock;
    private final HarbourMaster harbours;

    /** Absent for a hub network. */
    private final @Nullable TradeBooks trade;

    private final Queue<BoughtLift> boughtLifts = new PriorityQueue<>(Comparator.comparingDouble(BoughtLift::time));

    /** One end of a flow's bought ride, at one sailing. */
    private record BoughtLift(Ledger ledger, Ride ride, boolean lands, double first, double interval, long sailing) {
        double time() {
            return first + sailing * interval;
        }

        BoughtLift next() {
            return new BoughtLift(ledger, ride, lands, first, interval, sailing + 1);
        }
    }

    /** Tests hand in an opening or calls that are wrong. */
    Replay(Timetable timetable, Opening opening, Stream<Call> calls, double span) {
        this.span = span;
        transferTime = timetable.traffic.transferTime();
        hubStock = new HubStock(timetable.traffic.materials());
        ships = Rotation.emptyLists(timetable.rotations.size());
        harbours = new HarbourMaster(timetable, this::note);
        trade = timetable.operation() instanceof Trade own
                ? new TradeBooks(timetable, own, this::pay, this::note)
                : null;
        openBooks(timetable, opening);
        timetable.rotations.forEach(rotation -> launch(timetable, rotation));
        calls.forEachOrdered(this::work);
        workBoughtRides(span * (1 - ROUNDING));
        harbours.countShips();
        if (trade != null) {
            trade.close(span);
        } else {
            hubStock.advance(span);
        }
        pay(CostTerm.PENALTIES, timetable.traffic.penalties() * span);
        books.stream().flatMap(List::stream).forEach(this::close);
        ships.forEach(route -> route.forEach(ship -> ship.payCharter(span)));
    }

    /**
     * Replays from time 0, with the opening stock, until just before {@code span}.
     *
     * @throws IllegalArgumentException unless that is {@linkplain #isWithinReach within reach}
     */
    public static Replay of(Timetable timetable, double span) {
        if (!isWithinReach(timetable, span)) {
            throw new IllegalArgumentException("A span of " + span + " cannot be replayed. Give a shorter one.");
        }
        return new Replay(timetable, new Opening(timetable), timetable.calls(span), span);
    }

    /** Whether a replay of that length takes no more than seconds, and fits in memory. */
    public static boolean isWithinReach(Timetable timetable, double span) {
        double[] lots = timetable.rotations.stream()
                .mapToDouble(rotation -> rotation.visits.stream()
                        .mapToDouble(visit -> visit.loadedLots.size())
                        .sum())
                .toArray();
        double held = timetable.rotations.stream()
                .mapToDouble(rotation -> (rotation.service.vessels() - 1) * (lots[rotation.route] + 1))
                .sum();
        double hubTimes = timetable.rotations.stream()
                .mapToDouble(Rotation::interval)
                .distinct()
                .map(interval -> span / interval)
                .sum();
        double bought = timetable.flows.stream()
                .flatMap(flow -> flow.rides().stream())
                .filter(timetable::isBought)
                .mapToDouble(ride -> span / timetable.bought(ride).interval())
                .sum();
        return span > 0
                && hubTimes * timetable.traffic.materials().size() <= MOST_HELD
                && held <= MOST_HELD
                && timetable.count(span, (rotation, visit) -> 1) + bought <= MOST_CALLS
                && timetable.count(span, (rotation, visit) -> lots[rotation.route]) <= MOST_STEPS;
    }

    private void openBooks(Timetable timetable, Opening opening) {
        for (Chain flow : timetable.flows) {
            int last = flow.rides().size();
            Supplier<String> name = () -> timetable.operation() instanceof Network
                    ? flow.cargo() + " for "
                            + timetable.site(flow, last).place().port()
                    : flow.cargo();
            RideTimes times = new RideTimes(timetable, flow);
            List<Ledger> ledgers = new ArrayList<>(last + 1);
            for (int position = 0; position <= last; position++) {
                Site site = timetable.site(flow, position);
                Ledger ledger = new Ledger(
                        flow,
                        name,
                        position < last
                                ? flow.rides().get(position).from()
                                : flow.rides().get(last - 1).to(),
                        site,
                        timetable.port(flow, position),
                        position == 0 ? flow.rate() : position == last ? -flow.rate() : 0,
                        opening.ashore[books.size()][position]);
                ledgers.add(ledger);
                if (site.isHub()) {
                    hubStock.open(ledger);
                }
                if (position > 0 && position < last) {
                    holdBackLatestLots(times, position - 1, ledger);
                }
            }
            books.add(ledgers);
            for (int position = 0; position < last; position++) {
                Ride ride = flow.rides().get(position);
                if (timetable.isBought(ride)) {
                    double interval = times.interval(position);
                    boughtLifts.add(new BoughtLift(
                            ledgers.get(position), ride, false, times.firstLoading(position), interval, 0));
                    boughtLifts.add(new BoughtLift(
                            ledgers.get(position + 1), ride, true, times.firstDischarge(position), interval, 0));
                }
            }
        }
    }

    /** What came ashore just before time 0 is not yet ready for its next ship. */
    private void holdBackLatestLots(RideTimes times, int inbound, Ledger ledger) {
        double interval = times.interval(inbound);
        double ready = times.firstDischarge(inbound) + transferTime;
        for (long ago = (long) (ready / interval); ago > 0; ago--) {
            ledger.holdBack(ledger.flow.rate() * interval, ready - ago * interval);
        }
    }

    private void launch(Timetable timetable, Rotation rotation) {
        for (int vessel = 1; vessel <= rotation.service.vessels(); vessel++) {
            Call last = rotation.lastCall(vessel);
            Ship ship = new Ship(timetable, trade, last, this::pay, this::note);
            rotation.aboardAfter(last.visit()).forEach(ship::load);
            ships.get(rotation.route).add(ship);
        }
    }

    private void workBoughtRides(double until) {
        while (trade != null && !boughtLifts.isEmpty() && boughtLifts.element().time() < until) {
            BoughtLift lift = boughtLifts.remove();
            double quantity = lift.ledger().flow.rate() * lift.interval();
            lift(lift.time(), lift.ledger(), lift.lands() ? quantity : -quantity);
            if (lift.lands()) {
                trade.payRide(lift.ledger().flow, lift.ride(), quantity);
            }
            boughtLifts.add(lift.next());
        }
    }

    private void work(Call call) {
        workBoughtRides(call.departure());
        Ship ship = ships.get(call.route()).get(call.vessel() - 1);
        ship.sailTo(call);
        harbours.admit(call);
        if (call.visit().site().isHub()) {
            hubStock.advance(call.departure());
        }
        for (Lot lot : call.visit().dischargedLots) {
            ship.discharge(lot);
            lift(call, books.get(lot.flow()).get(lot.ride() + 1), lot.quantity());
        }
        for (Lot lot : call.visit().loadedLots) {
            ship.load(lot);
            lift(call, books.get(lot.flow()).get(lot.ride()), -lot.quantity());
        }
    }

    private void lift(Call call, Ledger ledger, double landed) {
        String port = call.visit().place().port();
        if (!port.equals(ledger.site.place().port())) {
            note(ledger.flow.cargo() + " is lifted at " + port + ", where it does not belong");
            return;
        }
        lift(call.departure(), ledger, landed);
    }

    private void lift(double time, Ledger ledger, double landed) {
        ledger.advance(time, this::note);
        ledger.level += landed;
        if (landed > 0 && ledger.growth == 0 && transferTime > 0) {
            ledger.holdBack(landed, time + transferTime);
        }
        if (ledger.site.isHub()) {
            hubStock.add(ledger, landed);
        }
        if (trade != null && ledger.flow.empty()) {
            trade.payEmptyLifts(ledger.port, Math.abs(landed));
        } else {
            pay(CostTerm.HANDLING, Math.abs(landed) * ledger.quay.liftCost());
        }
    }

    private void close(Ledger ledger) {
        ledger.advance(span, this::note);
        pay(
                ledger.quay.atHub() ? CostTerm.HUB_HOLDING : CostTerm.PORT_HOLDING,
                ledger.held * ledger.quay.holdingCost());
        if (ledger.site.isHub()) {
            hubStock.close(ledger, span);
        }
    }

    private void pay(CostTerm term, double amount) {
        paid.merge(term, amount, Double::sum);
    }

    private void note(String fault) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(fault);
        }
    }

    /** What was paid, per time unit. A leg is paid at the call that ends it. */
    public double cost(CostTerm term) {
        return paid.getOrDefault(term, 0.0) / span;
    }

    public double totalCost() {
        return paid.keySet().stream().mapToDouble(this::cost).sum();
    }

    /**
     * Stocks that ran short, ships that were overfull, short of crane time or late, oversold slots, ports whose boxes do not balance, and missed berths, windows and ties; the first hundred.
     */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    public HubStock hubStock() {
        return hubStock;
    }
}
