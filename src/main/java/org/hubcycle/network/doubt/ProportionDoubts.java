package org.hubcycle.network.doubt;

import static org.hubcycle.network.ValueChecks.each;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.network.Field;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.Trade;

/**
 * A trade's figures that can hardly be right together. Each test is a ratio, so it holds in any currency and any unit
 * of cargo.
 */
final class ProportionDoubts {
    /** Shiploads for each ship and sailing. A year's cargo taken for a week's comes to ten or more. */
    private static final double MOST_LOADS = 5;

    /** Of the smallest ship. A week's cargo taken for a year's fills a fiftieth. */
    private static final double LEAST_LOAD = 0.03;

    /** Times what a unit's handling and a week aboard cost. The dearest freight markets reach about twenty. */
    private static final double MOST_MARKUP = 40;

    /** Between a day's fuel and a day's hire, which are usually within a factor of five. */
    private static final double MOST_FUEL_TO_HIRE = 15;

    /** A call's dues are worth a few days of a ship, and a lift a few weeks of a slot. */
    private static final double MOST_DAYS_FOR_A_CALL = 50;

    private static final double MOST_WEEKS_FOR_A_LIFT = 50;

    /** Fewer equal rows may be chance. */
    private static final int LEAST_REPEATS = 3;

    private final Trade trade;
    private final Doubts doubts;
    private final List<VesselClass> classes;
    private final PortNames names;

    /** What a unit of capacity costs for a week at sea, in the dearest class. */
    private final double slotWeek;

    ProportionDoubts(Trade trade, PortNames names, Doubts doubts) {
        this.trade = trade;
        this.doubts = doubts;
        classes = trade.fleet().classes();
        this.names = names;
        slotWeek = most(ship -> 7 * dayAtSea(ship) / ship.capacity());
    }

    void find() {
        volumes();
        repeats();
        rates();
        each(Field.of("vesselClasses"), classes, this::ship);
        portCosts();
    }

    private void volumes() {
        TimeUnit unit = trade.timeUnit();
        double total = trade.cargo().stream().mapToDouble(Cargo::volume).sum();
        double weekly = total * unit.fromDays(7);
        if (total == 0) {
            return;
        }
        double largest = most(VesselClass::capacity);
        double fleet = classes.stream()
                .mapToDouble(ship ->
                        ship.available() == null ? Double.POSITIVE_INFINITY : ship.available() * ship.capacity())
                .sum();
        double slots = Math.min(
                fleet, largest * Math.max(trade.ports().size(), trade.routes().size()));
        double days = trade.basePeriod() == null ? 7 : unit.toDays(trade.basePeriod());
        double longest = Stream.concat(
                        Stream.of(trade.rules().maxInterval()),
                        trade.routes().stream().flatMap(route -> Stream.of(route.minInterval(), route.maxInterval())))
                .filter(Objects::nonNull)
                .mapToDouble(unit::toDays)
                .reduce(Math.max(7, days), Math::max);
        double smallest =
                classes.stream().mapToDouble(VesselClass::capacity).min().orElse(0);
        String offer = "the cargo comes to " + Words.rounded(weekly) + " a week, ";
        String check = " A volume with no unit is per " + unit.key()
                + "; for another period, add it, as in 'volume (per " + (unit == TimeUnit.YEAR ? "week" : "year")
                + ")'. Check too that volumes and capacities are in one unit.";
        if (slots > 0 && weekly * Math.min(1, days / 7) > MOST_LOADS * slots) {
            int row = IntStream.range(0, trade.cargo().size())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> trade.cargo().get(i).volume()))
                    .orElseThrow();
            doubts.add(
                    "volume",
                    cargoField(row, "volume"),
                    offer
                            + (slots == fleet
                                    ? Words.decimals(weekly / fleet, 0) + " times what the whole fleet holds"
                                    : Words.decimals(weekly / largest, 0) + " times what the largest ship holds")
                            + ", and this is its largest row." + check);
        } else if (weekly * longest / 7 < LEAST_LOAD * smallest) {
            doubts.add(
                    "volume",
                    Field.of("cargo"),
                    offer + "and the smallest ship holds " + Words.rounded(smallest) + "." + check);
        }
    }

    /** As when a table was pasted twice, or holds several weeks and does not say so. */
    private void repeats() {
        Set<Cargo> seen = new HashSet<>();
        int[] repeats = IntStream.range(0, trade.cargo().size())
                .filter(i -> !seen.add(trade.cargo().get(i)))
                .toArray();
        if (repeats.length >= Math.max(LEAST_REPEATS, seen.size())) {
            doubts.add(
                    "repeat",
                    Field.of("cargo").item(repeats[0]),
                    repeats.length
                            + " rows of cargo, from this one on, repeat earlier ones, and all are added up. If they are different weeks, list them in a table with a column 'week'; otherwise remove them, or give each an id.");
        }
    }

    private void rates() {
        int first = -1;
        boolean anyPays = false;
        for (int i = 0; i < trade.cargo().size(); i++) {
            Cargo cargo = trade.cargo().get(i);
            Double rate = cargo.revenue();
            if (rate == null || cargo.volume() == 0) {
                continue;
            }
            Port from = names.port(cargo.from());
            Port to = names.port(cargo.to());
            double handling = from.handlingCost() + to.handlingCost();
            first = first < 0 && rate > 0 ? i : first;
            anyPays |= rate + Objects.requireNonNullElse(cargo.penalty(), 0.0) > handling;
            if (slotWeek > 0 && rate > MOST_MARKUP * (handling + slotWeek)) {
                doubts.add(
                        "rate",
                        cargoField(i, "revenue"),
                        "a revenue of " + Words.rounded(rate) + " from "
                                + from.label() + " to "
                                + to.label()
                                + " can hardly be for one unit, whose handling and a week at sea cost "
                                + Words.rounded(handling + slotWeek) + ". If it is the row's total, the rate is "
                                + Words.rounded(rate / cargo.volume())
                                + "; a table may head such a column 'total revenue'.");
            }
        }
        if (first >= 0 && !anyPays) {
            doubts.add(
                    "rate",
                    cargoField(first, "revenue"),
                    "no cargo's revenue pays even for its handling. Check that both are for one unit and in one currency, and that neither is in thousands.");
        }
    }

    private void ship(Field field, VesselClass ship) {
        double fuel = ship.seaFuelPerDay() * trade.fleet().fuelPrice();
        double hire = ship.charterPerDay();
        if (Math.min(fuel, hire) > 0 && Math.max(fuel, hire) > MOST_FUEL_TO_HIRE * Math.min(fuel, hire)) {
            doubts.add(
                    "hire",
                    field.key("charterPerDay"),
                    "class " + ship.id() + " costs " + Words.rounded(hire) + " a day in hire and "
                            + Words.rounded(fuel)
                            + " in fuel at sea, which are seldom so far apart. Check that charterPerDay and seaFuelPerDay are for a day, and fuelPrice for a ton.");
        }
    }

    private void portCosts() {
        double shipDay = most(this::dayAtSea);
        for (int i = 0; shipDay > 0 && i < trade.ports().size(); i++) {
            Port port = trade.ports().get(i);
            Field field = Field.of("ports").item(i);
            if (port.callCost() > MOST_DAYS_FOR_A_CALL * shipDay) {
                doubts.add(
                        "callCost",
                        field.key("callCost"),
                        "a call at " + port.label() + " costs as much as "
                                + Words.decimals(port.callCost() / shipDay, 0)
                                + " days of the dearest ship at sea. Check that it is for one call, and in the currency of the other costs.");
            }
            if (port.handlingCost() > MOST_WEEKS_FOR_A_LIFT * slotWeek) {
                doubts.add(
                        "handlingCost",
                        field.key("handlingCost"),
                        "a handlingCost of " + Words.rounded(port.handlingCost()) + " at " + port.label()
                                + " can hardly be for one unit, whose week at sea costs " + Words.rounded(slotWeek)
                                + ". Check the figure and its currency.");
            }
        }
    }

    /** A yardstick only: no plan is priced by it. */
    private double dayAtSea(VesselClass ship) {
        return ship.charterPerDay() + ship.seaFuelPerDay() * trade.fleet().fuelPrice();
    }

    private double most(ToDoubleFunction<VesselClass> figure) {
        return classes.stream().mapToDouble(figure).max().orElse(0);
    }

    private static Field cargoField(int row, String key) {
        return Field.of("cargo").item(row).key(key);
    }
}
