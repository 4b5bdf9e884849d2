package org.hubcycle.schedule;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.network.Flow;
import org.hubcycle.network.Place;
import org.hubcycle.network.Site;
import org.jspecify.annotations.Nullable;

/**
 * Runs a timetable call by call, keeps a book of each stock and each ship's hold, and pays each bill as it arises. It
 * shares no formula with the scorer, so over whole cycles the two check each other.
 */
public final class Replay {
    private static final int MOST_FAULTS = 100;
    private static final double MOST_CALLS = 1e6;
    private static final double MOST_STEPS = 1e8;
    private static final double MOST_HELD = 2e6;

    private final double span;
    private final Map<CostTerm, Double> paid = new EnumMap<>(CostTerm.class);
    private final Set<String> faults = new LinkedHashSet<>();
    private final List<Books> books = new ArrayList<>();
    private final List<List<Ship>> ships;
    private final HubStock hubStock;

    /** Where one flow can lie ashore. */
    private record Books(Ledger origin, @Nullable Ledger transfer, Ledger destination) {
        Stream<Ledger> all() {
            return transfer == null ? Stream.of(origin, destination) : Stream.of(origin, transfer, destination);
        }

        @Nullable
        Ledger at(Site site) {
            if (isSame(site, origin.flow.origin())) {
                return origin;
            }
            if (isSame(site, origin.flow.destination())) {
                return destination;
            }
            return site.isHub() ? transfer : null;
        }

        private static boolean isSame(Site one, Site other) {
            return one.route() == other.route() && one.stop() == other.stop();
        }
    }

    /** Tests hand in an opening or calls that are wrong. */
    Replay(Timetable timetable, Opening opening, Stream<Call> calls, double span) {
        this.span = span;
        hubStock = new HubStock(timetable.network().materials());
        ships = Rotation.emptyLists(timetable.rotations.size());
        openBooks(timetable, opening);
        timetable.rotations.forEach(rotation -> launch(timetable, rotation));
        calls.forEachOrdered(this::work);
        hubStock.advance(span);
        books.stream().flatMap(Books::all).forEach(this::close);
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
        return span > 0
                && hubTimes * timetable.network().materials().size() <= MOST_HELD
                && held <= MOST_HELD
                && timetable.callCount(span) <= MOST_CALLS
                && timetable.count(span, (rotation, visit) -> lots[rotation.route]) <= MOST_STEPS;
    }

    private void openBooks(Timetable timetable, Opening opening) {
        Place hub = timetable.network().hub();
        for (int index = 0; index < timetable.flows.size(); index++) {
            Flow flow = timetable.flows.get(index);
            Site from = flow.origin();
            Site to = flow.destination();
            books.add(new Books(
                    new Ledger(flow, from.place(), from.isHub(), flow.rate(), opening.atOrigin[index]),
                    flow.isTransshipped() ? new Ledger(flow, hub, true, 0, opening.atHub[index]) : null,
                    new Ledger(flow, to.place(), to.isHub(), -flow.rate(), opening.atDestination[index])));
        }
        books.stream().flatMap(Books::all).filter(ledger -> ledger.atHub).forEach(hubStock::open);
    }

    private void launch(Timetable timetable, Rotation rotation) {
        for (int vessel = 1; vessel <= rotation.service.vessels(); vessel++) {
            Call last = rotation.lastCall(vessel);
            Ship ship = new Ship(timetable, last, this::pay, this::note);
            rotation.aboardAfter(last.visit()).forEach(ship::load);
            ships.get(rotation.route).add(ship);
        }
    }

    private void work(Call call) {
        Ship ship = ships.get(call.route()).get(call.vessel() - 1);
        ship.sailTo(call);
        if (call.visit().site().isHub()) {
            hubStock.advance(call.departure());
        }
        for (Lot lot : call.visit().dischargedLots) {
            ship.discharge(lot);
            lift(call, lot, lot.quantity());
        }
        for (Lot lot : call.visit().loadedLots) {
            ship.load(lot);
            lift(call, lot, -lot.quantity());
        }
    }

    private void lift(Call call, Lot lot, double landed) {
        Place place = call.visit().place();
        Ledger ledger = books.get(lot.flow()).at(call.visit().site());
        if (ledger == null) {
            note(lot.material() + " is lifted at " + place.port() + ", where it does not belong");
            return;
        }
        ledger.advance(call.departure(), this::note);
        ledger.level += landed;
        if (ledger.atHub) {
            hubStock.add(ledger, landed);
        }
        pay(CostTerm.HANDLING, lot.quantity() * place.handlingCost().get(lot.material()));
    }

    private void close(Ledger ledger) {
        ledger.advance(span, this::note);
        pay(
                ledger.atHub ? CostTerm.HUB_HOLDING : CostTerm.PORT_HOLDING,
                ledger.held
                        * ledger.place.holdingCost().get(ledger.flow.material().id()));
        if (ledger.atHub) {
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

    /** Stocks that ran short, and ships that were overfull or late; the first hundred. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    public HubStock hubStock() {
        return hubStock;
    }
}
