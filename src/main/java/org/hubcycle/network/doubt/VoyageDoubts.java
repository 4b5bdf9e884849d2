package org.hubcycle.network.doubt;

import static org.hubcycle.network.ValueChecks.each;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hubcycle.network.Field;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.TurkishStraits;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.CanalDelay;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.SlotOffer;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;

/** The doubts of a trade's handling rates, stays, canals, owned ships and bought slots. */
record VoyageDoubts(Trade trade, PortNames names, TimeUnit unit, Doubts doubts) {
    /** To load the largest ship, and the smallest. A day's rate taken for an hour's does it in about one. */
    private static final double FEWEST_HOURS_TO_LOAD = 2;

    private static final double MOST_HOURS_TO_LOAD = 300;

    /** The quickest terminals lift some 250 boxes an hour, and no box ship holds more units than this. */
    private static final double MOST_BOXES_AN_HOUR = 600;

    private static final double MOST_BOXES_ABOARD = 25_000;

    /** Pilotage, mooring and papers seldom take so long. */
    private static final double LONG_HOURS_BESIDE_LIFTS = 16;

    private static final double LONG_RIDE_DAYS = 63;
    private static final double LONG_INTERVAL_DAYS = 42;

    private static final Pattern LIKE_THE_STRAITS =
            Pattern.compile("(?iu)t[uü]rk|bosp|bosf|dardan|[cç]anakkale|[iİ]stanbul|marmara|^straits$");

    void find() {
        each(Field.of("ports"), trade.ports(), this::rate);
        portTimes();
        each(Field.of("routes"), trade.routes(), this::stays);
        Set<String> passed = trade.distances().stream()
                .flatMap(way -> way.canals().stream())
                .map(TurkishStraits::unify)
                .collect(Collectors.toCollection(TreeSet::new));
        each(Field.of("canals"), trade.canals(), (field, canal) -> delay(field, canal, passed));
        each(Field.of("vesselClasses"), trade.fleet().classes(), (field, ship) -> straitFees(field, ship, passed));
        each(Field.of("vesselClasses"), trade.fleet().classes(), this::owned);
        boolean timeMatters =
                trade.cargo().stream().anyMatch(row -> row.transitCost() > 0 || row.maxTransitTime() != null);
        each(Field.of("slots"), trade.slots(), (field, offer) -> slots(field, offer, timeMatters));
    }

    private void rate(Field field, Port port) {
        Double rate = port.handlingRate();
        if (rate == null) {
            return;
        }
        List<Double> sizes = trade.fleet().classes().stream()
                .map(VesselClass::capacity)
                .sorted()
                .toList();
        double largest = sizes.get(sizes.size() - 1);
        String says = "a handlingRate of " + Words.number(rate) + " at " + port.label()
                + " can hardly be for an hour: it loads the ";
        if (largest / rate < FEWEST_HOURS_TO_LOAD || (rate > MOST_BOXES_AN_HOUR && largest <= MOST_BOXES_ABOARD)) {
            doubts.add(
                    "fast",
                    field.key("handlingRate"),
                    says + "largest ship in " + Words.decimals(largest / rate, 1) + " hours. If a day is meant, write "
                            + Words.number(rate) + " per day.");
        } else if (sizes.get(0) / rate > MOST_HOURS_TO_LOAD) {
            doubts.add(
                    "slow",
                    field.key("handlingRate"),
                    says + "smallest ship in " + Words.decimals(sizes.get(0) / rate / 24, 0)
                            + " days. Give the units that all the cranes at one ship lift in an hour.");
        }
    }

    /** As when rates were added to a file whose portTime was the whole call. */
    private void portTimes() {
        List<Port> rated = trade.ports().stream()
                .filter(port -> port.handlingRate() != null)
                .toList();
        List<Port> slow = rated.stream()
                .filter(port -> 24 * unit.toDays(port.portTime()) > LONG_HOURS_BESIDE_LIFTS)
                .toList();
        if (2 * slow.size() > rated.size()) {
            Port first = slow.get(0);
            doubts.add(
                    "beside",
                    Field.of("ports").item(trade.ports().indexOf(first)).key("portTime"),
                    "a call at " + first.label() + " takes " + Words.number(24 * unit.toDays(first.portTime()))
                            + " hours before its first lift, since the port has a handlingRate. If that was the whole call, lower portTime to what pilotage, mooring and waiting take"
                            + (slow.size() > 1
                                    ? ", here and at " + Words.count(slow.size() - 1, "more port") + "."
                                    : "."));
        }
    }

    private void stays(Field field, TradeRoute route) {
        String tooLong = Doubts.ofStays(route.stays(), unit);
        if (tooLong != null) {
            doubts.add("stays", field.key("stays"), "route " + route.id() + " " + tooLong + ".");
        }
        for (int call = 0; call < route.stays().size(); call++) {
            double stay = route.stays().get(call);
            Port port = names.port(route.calls().get(call));
            if (port.handlingRate() == null && stay < port.portTime() * (1 - 1e-9)) {
                doubts.add(
                        "short stay",
                        field.key("stays").item(call),
                        "route " + route.id() + "'s stay is shorter than the portTime of " + port.label()
                                + ", and replaces it. If that is meant, lower the portTime; if not, lengthen the stay.");
            } else if (port.handlingRate() != null && stay <= port.portTime() * (1 + 1e-9)) {
                doubts.add(
                        "no lifts",
                        field.key("stays").item(call),
                        "route " + route.id() + " lifts nothing at " + port.label()
                                + ", since the port's portTime takes all of its stay. Lengthen the stay, or lower portTime.");
            }
        }
    }

    private void delay(Field field, CanalDelay canal, Set<String> passed) {
        if (!passed.contains(TurkishStraits.unify(canal.id()))) {
            doubts.add(
                    "passed",
                    field.key("id"),
                    "the delay for '" + canal.id() + "' has no effect, since no distance passes that. "
                            + (passed.isEmpty()
                                    ? "Name it as the canal of the distances that do."
                                    : Words.suggest(canal.id(), passed)));
        } else if (unit.toDays(canal.delay()) >= Doubts.LONG_STAY_DAYS) {
            doubts.tooLong(field, "delay", "each wait at " + canal.id(), canal.delay(), "h");
        }
    }

    /** A misnamed canal shows itself by being closed, but ships pass the Turkish Straits all the same. */
    private void straitFees(Field field, VesselClass ship, Set<String> passed) {
        ship.canalFees().forEach((canal, fee) -> {
            if (fee > 0
                    && !passed.contains(TurkishStraits.unify(canal))
                    && LIKE_THE_STRAITS.matcher(canal).find()) {
                String fix = TurkishStraits.areNamed(canal)
                        ? "Give the distances that pass the straits the canal " + TurkishStraits.ID
                                + ", or remove them to have them estimated."
                        : "Estimated ways name the Bosporus and the Dardanelles " + TurkishStraits.ID + ".";
                doubts.add(
                        "straits",
                        field.key("canalFees").key(canal),
                        "class " + ship.id() + " never pays its fee for '" + canal + "', since no distance names that. "
                                + fix);
            }
        });
    }

    private void owned(Field field, VesselClass ship) {
        if (ship.subletPerDay() > 0 && ship.owned() == 0) {
            doubts.add(
                    "sublet",
                    field.key("subletPerDay"),
                    "subletPerDay has no effect, since no ship of class " + ship.id()
                            + " is owned. Give their number as 'owned'.");
        } else if (ship.subletPerDay() > ship.charterPerDay()) {
            doubts.add(
                    "sublet",
                    field.key("subletPerDay"),
                    "an idle ship of class " + ship.id()
                            + " earns more than its charterPerDay, so each one that is laid up adds to the profit. Check that both are for a day.");
        }
    }

    private void slots(Field field, SlotOffer offer, boolean timeMatters) {
        String ride = "the ride bought from " + names.port(offer.from()).label() + " to "
                + names.port(offer.to()).label();
        Double time = offer.transitTime();
        if (time == null && timeMatters) {
            doubts.add(
                    "instant",
                    field.key("transitTime"),
                    ride
                            + " has no transitTime, so it is taken to need none, though time matters to some cargo. Give it, such as 4d.");
        } else if (time != null && unit.toDays(time) >= LONG_RIDE_DAYS) {
            doubts.tooLong(field, "transitTime", ride, time, unit == TimeUnit.DAY ? "h" : "d");
        }
        Double interval = offer.interval();
        if (interval != null && unit.toDays(interval) >= LONG_INTERVAL_DAYS) {
            doubts.add(
                    "interval",
                    field.key("interval"),
                    ride + " sails only every " + unit.describe(interval) + ". An interval with no unit is in "
                            + unit.key() + "s; write it like 7d.");
        }
    }
}
