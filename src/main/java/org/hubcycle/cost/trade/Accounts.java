package org.hubcycle.cost.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.ship.FleetRates;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.network.TurkishStraits;
import org.jspecify.annotations.Nullable;

/** The figures that explain a priced trade: what is aboard, lifted, bought and idle, and what more of each would earn. */
final class Accounts {
    /** Of the shortfall price. A value above it is that of cargo which must be carried, and no sum of money. */
    private static final double PRICELESS = 0.01;

    private final TradeModel trade;
    private final List<Sailing> sailings;
    private final List<Sailing> booked;
    private final Booking booking;
    private final Rides rides;
    /** By route or bought ride, and by leg. */
    private final Load[][] loads;

    private final double[][] lifts;

    /** Per time unit. */
    private static final class Load {
        double laden;
        double empties;
        double tons;
        double plugs;
    }

    /** {@code booked} are the sailings before their stays were fixed. */
    Accounts(List<Sailing> booked, Rides rides, Booking booking) {
        this.booked = booked;
        this.rides = rides;
        this.booking = booking;
        trade = rides.trade();
        sailings = rides.sailings();
        lifts = Booking.lifts(sailings, booking.shipments());
        loads = new Load[sailings.size() + trade.boughtRides().size()][];
        Arrays.setAll(
                loads,
                route -> Stream.generate(Load::new)
                        .limit(route < lifts.length ? lifts[route].length : 1)
                        .toArray(Load[]::new));
        for (Booking.Shipment shipment : booking.shipments()) {
            CargoKind kind = trade.kind(shipment.cargo());
            for (Booking.Aboard ride : shipment.rides()) {
                for (int leg = ride.call(); leg < ride.call() + ride.legs(); leg++) {
                    Load load = loads[ride.route()][leg % loads[ride.route()].length];
                    load.laden += kind.empty() ? 0 : shipment.volume();
                    load.empties += kind.empty() ? shipment.volume() : 0;
                    load.tons += kind.weight() * shipment.volume();
                    load.plugs += kind.reefer() ? shipment.volume() : 0;
                }
            }
        }
    }

    private @Nullable Double shown(double value) {
        return Math.abs(value) < PRICELESS * trade.scales().shortfallPrice() ? value : null;
    }

    TradeFigures.Account route(int route, Costs costs) {
        Sailing sailing = sailings.get(route);
        Cycle cycle = sailing.cycle();
        Booking.Values values = booking.values();
        List<TradeFigures.Leg> legs = new ArrayList<>();
        double filled = 0;
        double miles = 0;
        for (int leg = 0; leg < cycle.size(); leg++) {
            Passage passage = cycle.passage(leg);
            Load load = loads[route][leg];
            legs.add(new TradeFigures.Leg(
                    cycle.call(leg).port(),
                    cycle.call(leg + 1).port(),
                    passage.miles(),
                    passage.canals().stream().filter(this::isWorthNaming).toList(),
                    load.laden * sailing.interval(),
                    shown(values.slot(route, leg)),
                    passage.estimated(),
                    load.empties * sailing.interval(),
                    load.tons * sailing.interval(),
                    load.plugs * sailing.interval(),
                    shown(values.ton(route, leg)),
                    shown(values.plug(route, leg))));
            filled += load.laden * passage.miles();
            miles += passage.miles();
        }
        List<TradeFigures.Stay> stays = stays(route);
        return new TradeFigures.Account(
                legs,
                costs,
                sailing.burnt() * trade.trade().co2PerTonOfFuel(),
                miles == 0 ? 0 : filled / miles / sailing.capacity(),
                stays,
                stays.isEmpty() ? null : hourValue(route, stays),
                sailing.pacing() == null
                        ? List.of()
                        : Objects.requireNonNull(sailing.pacing()).paces());
    }

    private List<TradeFigures.Stay> stays(int route) {
        Sailing sailing = sailings.get(route);
        return IntStream.range(0, sailing.route().hasFixedStays() ? lifts[route].length : 0)
                .mapToObj(call -> {
                    double value = booking.values().craneTime(route, call);
                    return new TradeFigures.Stay(
                            sailing.stay(call),
                            lifts[route][call] * sailing.interval(),
                            shown(value / sailing.route().rate(call)) == null
                                    ? null
                                    : value / sailing.route().hours());
                })
                .toList();
    }

    /** An hour goes to the cranes where they may have it, or else to slower steaming. */
    private @Nullable Double hourValue(int route, List<TradeFigures.Stay> stays) {
        Sailing sailing = sailings.get(route);
        int open = booked.get(route).route().firstOpenCall();
        return open >= 0 ? stays.get(open).hourValue() : (Double) sailing.hourSaving();
    }

    /** The Turkish Straits are open sea to a trade that gives them neither a fee nor a delay. */
    private boolean isWorthNaming(String canal) {
        return !TurkishStraits.areNamed(canal)
                || trade.trade().canals().stream().anyMatch(delay -> TurkishStraits.areNamed(delay.id()))
                || trade.trade().fleet().classes().stream()
                        .flatMap(ship -> ship.canalFees().keySet().stream())
                        .anyMatch(TurkishStraits::areNamed);
    }

    List<TradeFigures.Boxes> boxes() {
        int ports = trade.portCount();
        double[] landed = new double[ports];
        double[] shipped = new double[ports];
        boolean[] used = new boolean[ports];
        for (Booking.Shipment shipment : booking.shipments()) {
            int from = trade.origin(shipment.cargo());
            int to = rides.to(Rides.last(shipment));
            used[from] |= trade.movesOwnBoxes(shipment.cargo());
            used[to] |= trade.movesOwnBoxes(shipment.cargo());
            if (trade.kind(shipment.cargo()).empty()) {
                shipped[from] += shipment.volume();
                landed[to] += shipment.volume();
            }
        }
        return IntStream.range(0, ports)
                .filter(port -> used[port])
                .mapToObj(port -> new TradeFigures.Boxes(
                        trade.trade().ports().get(port).id(),
                        landed[port],
                        shipped[port],
                        Math.max(0, booking.brought().get(port)),
                        Math.max(0, -booking.brought().get(port)),
                        shown(booking.values().box(port))))
                .toList();
    }

    List<TradeFigures.BoughtSlots> slots() {
        return IntStream.range(sailings.size(), loads.length)
                .mapToObj(ride -> new TradeFigures.BoughtSlots(
                        trade.trade().slots().get(ride - sailings.size()),
                        loads[ride][0].laden,
                        loads[ride][0].empties,
                        shown(booking.values().slot(ride, 0))))
                .toList();
    }

    List<TradeFigures.IdleShips> idleShips() {
        FleetRates rates = trade.rates();
        long[] used = trade.shipsInUse(sailings);
        List<TradeFigures.IdleShips> idle = new ArrayList<>();
        for (int vesselClass = 0; vesselClass < used.length; vesselClass++) {
            int count = rates.idleShips(vesselClass, used[vesselClass]);
            if (count > 0) {
                idle.add(new TradeFigures.IdleShips(
                        rates.classes[vesselClass].id(), count, count * rates.idleCost(vesselClass)));
            }
        }
        return idle;
    }
}
