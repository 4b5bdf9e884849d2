package org.hubcycle.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.SlotOffer;
import org.hubcycle.network.trade.Trade;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The flows of {@link ArcProgramme}, per time unit. An arc is a ride from one call to another, or a bought one. Laden
 * units of one origin, weight and need of plugs are one commodity, and empty boxes another. A node is a port together
 * with the interval of the ship that brought the units, on which the stock at their next transfer depends.
 */
final class ArcFlows {
    static {
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private record Commodity(String origin, double weight, boolean reefer) {}

    /** With what a unit takes of each row, apart from its tons and its plug on the {@code legs}. */
    private record Ride(Port from, Port to, double interval, double cost, Map<Row, Double> takes, List<Leg> legs) {}

    private record Leg(Row tons, Row plugs) {}

    /** A sum that is at most its limit, or exactly 0 if it is a balance. */
    private static final class Row {
        private final Map<Integer, Double> terms = new LinkedHashMap<>();
        private final boolean balance;
        private double limit;

        Row(boolean balance, double limit) {
            this.balance = balance;
            this.limit = limit;
        }

        void add(int column, double factor) {
            if (factor != 0) {
                terms.merge(column, factor, Double::sum);
            }
        }

        double at(double[] flow) {
            return terms.entrySet().stream()
                    .filter(term -> term.getKey() < flow.length)
                    .mapToDouble(term -> term.getValue() * flow[term.getKey()])
                    .sum();
        }
    }

    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final Trade trade;
    private final List<Ride> rides = new ArrayList<>();
    private final Map<String, Set<Double>> inbound = new HashMap<>();
    /** The ports where a unit can reach another ship. Elsewhere it could only board the one that it left. */
    private final Set<String> relays = new HashSet<>();

    private final List<Row> rows = new ArrayList<>();
    private final List<Row> hours = new ArrayList<>();
    private final Map<String, Row> boxes = new HashMap<>();
    private final List<Double> ceilings = new ArrayList<>();
    private final Row gains = new Row(false, UNLIMITED);
    /** Less the volume that must be carried and is. */
    private final Row unserved = limited(UNLIMITED);

    private final double due;
    /** The columns after these are hours at sea. */
    private final int flowColumns;

    private double[] flow = new double[0];

    ArcFlows(Trade trade, List<PlannedRoute> routes) {
        this.trade = trade;
        routes.forEach(this::addRides);
        trade.slots().forEach(this::addRide);
        Set<Port> called = new HashSet<>();
        routes.stream()
                .flatMap(route -> route.calls.stream())
                .filter(port -> !called.add(port))
                .forEach(port -> relays.add(port.id()));
        trade.slots().forEach(offer -> relays.addAll(List.of(offer.from(), offer.to())));
        rides.forEach(ride ->
                inbound.computeIfAbsent(ride.to().id(), port -> new TreeSet<>()).add(ride.interval()));
        trade.ports().forEach(port -> boxes.put(port.id(), balanced()));
        boolean tonsCount = routes.stream().anyMatch(route -> route.ship.deadweight() != null);
        boolean plugsCount = routes.stream().anyMatch(route -> route.ship.plugs() != null);
        Map<Commodity, List<Cargo>> commodities = new LinkedHashMap<>();
        for (Cargo row : trade.cargo()) {
            commodities
                    .computeIfAbsent(
                            new Commodity(row.from(), tonsCount ? row.weight() : 0, plugsCount && row.reefer()),
                            kind -> new ArrayList<>())
                    .add(row);
        }
        commodities.forEach(this::addLaden);
        if (trade.cargo().stream().anyMatch(this::comesBack)) {
            addEmpties();
        }
        due = trade.cargo().stream()
                .filter(ArcFlows::isCompulsory)
                .mapToDouble(Cargo::volume)
                .sum();
        flowColumns = ceilings.size();
    }

    private void addRides(PlannedRoute route) {
        int size = route.calls.size();
        Row time = limited(UNLIMITED);
        hours.add(time);
        List<Row> slots = new ArrayList<>();
        List<Row> lifts = new ArrayList<>();
        List<Leg> legs = new ArrayList<>();
        for (int call = 0; call < size; call++) {
            slots.add(limited(route.ship.capacity() / route.interval));
            lifts.add(limited(route.mostLifts(call) / route.interval));
            legs.add(new Leg(
                    limited(Objects.requireNonNullElse(route.ship.deadweight(), UNLIMITED) / route.interval),
                    limited(Objects.requireNonNullElse(route.ship.plugs(), UNLIMITED) / route.interval)));
        }
        for (int on = 0; on < size; on++) {
            for (int length = 1; length < size; length++) {
                int off = (on + length) % size;
                Map<Row, Double> takes = new LinkedHashMap<>();
                takes.put(time, route.interval * (route.hoursALift(on) + route.hoursALift(off)));
                takes.put(lifts.get(on), 1.0);
                takes.put(lifts.get(off), 1.0);
                List<Leg> sailed = new ArrayList<>();
                for (int leg = on; leg < on + length; leg++) {
                    takes.put(slots.get(leg % size), 1.0);
                    sailed.add(legs.get(leg % size));
                }
                if (!route.calls.get(on).equals(route.calls.get(off))) {
                    rides.add(new Ride(
                            route.calls.get(on),
                            route.calls.get(off),
                            route.interval,
                            route.liftFuel(on) + route.liftFuel(off),
                            takes,
                            sailed));
                }
            }
        }
    }

    private void addRide(SlotOffer offer) {
        double basePeriod =
                Objects.requireNonNullElse(trade.basePeriod(), trade.timeUnit().fromDays(7));
        rides.add(new Ride(
                port(offer.from()),
                port(offer.to()),
                Objects.requireNonNullElse(offer.interval(), basePeriod),
                offer.price(),
                Map.of(limited(Objects.requireNonNullElse(offer.capacity(), UNLIMITED)), 1.0),
                List.of()));
    }

    private void addLaden(Commodity kind, List<Cargo> cargo) {
        Map<List<Object>, Row> nodes = new HashMap<>();
        Set<String> ends = cargo.stream().map(Cargo::to).collect(Collectors.toSet());
        for (Ride ride : rides) {
            Port from = ride.from();
            String to = ride.to().id();
            boolean boards = from.id().equals(kind.origin()) || relays.contains(from.id());
            if (!boards || to.equals(kind.origin()) || !(ends.contains(to) || relays.contains(to))) {
                continue;
            }
            Row arrival = node(nodes, to, ride.interval());
            if (from.id().equals(kind.origin())) {
                arrival.add(aboard(ride, atEnd(from, ride.interval()), kind.weight(), kind.reefer()), 1);
                continue;
            }
            for (double before : inbound.getOrDefault(from.id(), Set.of())) {
                int column = aboard(ride, atTransfer(from, before, ride.interval()), kind.weight(), kind.reefer());
                node(nodes, from.id(), before).add(column, -1);
                arrival.add(column, 1);
            }
        }
        for (Cargo row : cargo) {
            Row offered = limited(row.volume());
            for (double last : inbound.getOrDefault(row.to(), Set.of())) {
                int column = column(
                        orZero(row.revenue()) + orZero(row.penalty()) - atEnd(port(row.to()), last), row.volume());
                node(nodes, row.to(), last).add(column, -1);
                offered.add(column, 1);
                unserved.add(column, isCompulsory(row) ? -1 : 0);
                boxes.get(row.to()).add(column, comesBack(row) ? 1 : 0);
                boxes.get(row.from()).add(column, comesBack(row) ? -1 : 0);
            }
        }
    }

    private void addEmpties() {
        for (Ride ride : rides) {
            int column = aboard(
                    ride,
                    emptyLift(ride.from()) + emptyLift(ride.to()),
                    trade.rules().emptyWeight(),
                    false);
            boxes.get(ride.to().id()).add(column, 1);
            boxes.get(ride.from().id()).add(column, -1);
        }
        for (Port port : trade.ports()) {
            if (port.emptyCost() != null) {
                boxes.get(port.id()).add(column(-port.emptyCost(), UNLIMITED), 1);
                boxes.get(port.id()).add(column(-port.emptyCost(), UNLIMITED), -1);
            }
        }
    }

    private int aboard(Ride ride, double ashore, double weight, boolean reefer) {
        int column = column(-ride.cost() - ashore, UNLIMITED);
        ride.takes().forEach((row, amount) -> row.add(column, amount));
        for (Leg leg : ride.legs()) {
            leg.tons().add(column, weight);
            leg.plugs().add(column, reefer ? 1 : 0);
        }
        return column;
    }

    /** The hours of each voyage that the lifts and {@link #offerHours} share. */
    void limitHours(int route, double most) {
        hours.get(route).limit = most;
    }

    /** Another use of a route's hours, with what each saves. */
    void offerHours(int route, double most, double saving) {
        if (most > 0) {
            hours.get(route).add(column(saving, most), 1);
        }
    }

    double leastShortfall() {
        return unserved.terms.isEmpty() ? due : Math.max(0, due + unserved.at(optimise(unserved, -1)));
    }

    /** Revenue less penalties and the costs of the flows, of the best that leave no more than this. */
    double greatestEarnings(double shortfall) {
        unserved.limit = shortfall - due + 1e-8;
        flow = Arrays.copyOf(optimise(gains, 1), flowColumns);
        return gains.at(flow)
                - trade.cargo().stream()
                        .mapToDouble(row -> row.volume() * orZero(row.penalty()))
                        .sum();
    }

    /** On each voyage, with the flows of {@link #greatestEarnings}. */
    double liftHours(int route) {
        return hours.get(route).at(flow);
    }

    private double[] optimise(Row aim, double sign) {
        double[] best = new double[ceilings.size()];
        if (best.length == 0) {
            return best;
        }
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (int column = 0; column < best.length; column++) {
            Variable variable = model.addVariable().lower(0).weight(sign * aim.terms.getOrDefault(column, 0.0));
            if (ceilings.get(column) < UNLIMITED) {
                variable.upper(ceilings.get(column));
            }
        }
        for (Row row : rows) {
            if (row.limit < UNLIMITED && !row.terms.isEmpty()) {
                Expression sum = row.balance
                        ? model.addExpression().level(0)
                        : model.addExpression().upper(row.limit);
                row.terms.forEach((column, factor) -> sum.set(column.intValue(), factor));
            }
        }
        Optimisation.Result result = model.maximise();
        Arrays.setAll(best, result::doubleValue);
        boolean holds = Arrays.stream(best).allMatch(amount -> amount > -1e-6)
                && rows.stream()
                        .allMatch(row -> (row.balance ? Math.abs(row.at(best)) : row.at(best)) < row.limit + 1e-5);
        if (!result.getState().isOptimal() || !holds) {
            throw new IllegalStateException("ojAlgo ended " + result.getState() + (holds ? "" : ", and broke a row"));
        }
        return best;
    }

    private int column(double gain, double ceiling) {
        gains.add(ceilings.size(), gain);
        ceilings.add(ceiling);
        return ceilings.size() - 1;
    }

    private Row node(Map<List<Object>, Row> nodes, String port, double interval) {
        return nodes.computeIfAbsent(List.of(port, interval), node -> balanced());
    }

    private Row limited(double limit) {
        rows.add(new Row(false, limit));
        return rows.get(rows.size() - 1);
    }

    private Row balanced() {
        rows.add(new Row(true, 0));
        return rows.get(rows.size() - 1);
    }

    private static double atEnd(Port port, double interval) {
        return port.handlingCost() + port.holdingCost() * interval / 2;
    }

    private double atTransfer(Port port, double in, double out) {
        return Objects.requireNonNullElse(port.transferCost(), 2 * port.handlingCost())
                + port.holdingCost()
                        * ((in + out - 2 * gcd(in, out)) / 2 + trade.rules().transferTime());
    }

    private static double gcd(double one, double other) {
        return other < 1e-9 ? one : gcd(other, Math.abs(Math.IEEEremainder(one, other)));
    }

    private static double emptyLift(Port port) {
        return Objects.requireNonNullElse(port.emptyHandlingCost(), port.handlingCost());
    }

    private boolean comesBack(Cargo row) {
        return Objects.requireNonNullElse(row.returnsEmpty(), trade.rules().returnsEmpty());
    }

    private static boolean isCompulsory(Cargo row) {
        return row.mustCarry() || (row.revenue() == null && row.penalty() == null);
    }

    private static double orZero(Double amount) {
        return amount == null ? 0 : amount;
    }

    private Port port(String id) {
        return trade.ports().get(trade.portIndex(id));
    }
}
