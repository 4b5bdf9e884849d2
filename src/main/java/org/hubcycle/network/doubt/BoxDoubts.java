package org.hubcycle.network.doubt;

import static org.hubcycle.network.ValueChecks.each;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hubcycle.network.Field;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;

/** The doubts of what a trade's boxes weigh and need: tons, plugs, a way back, and a place aboard whatever they pay. */
record BoxDoubts(Trade trade, List<Cargo> cargo, List<VesselClass> classes, Doubts doubts) {
    /** A 40' box weighs at most 34 tons, and a trailer 44. */
    private static final double MOST_TONS = 60;

    /** An empty 40' reefer weighs 4.5 tons. */
    private static final double MOST_EMPTY_TONS = 10;

    /** Of a ship's slots, filled with the lightest cargo. */
    private static final double LEAST_SHARE_CARRIED = 0.1;

    private static final Field CARGO = Field.of("cargo");
    private static final Field CLASSES = Field.of("vesselClasses");
    private static final Field RULES = Field.of("rules");

    private static final Remarks TONS = new Remarks(
            "weights have no effect, since no class has a deadweight. Give the tons of cargo that each class carries.",
            "deadweight limits no cargo, since none has a weight. Give each row its tons a unit.",
            " has no deadweight, though others have, so it carries any weight. Give its tons of cargo.");
    private static final Remarks PLUGS = new Remarks(
            "reefers may fill any ship, since no class states its plugs. Give each class its 'plugs'.",
            "plugs have no effect, since no cargo is a reefer. Set 'reefer' to true in the rows that need one.",
            " does not state its plugs, though others do, so reefers may fill it. Give their number; 0 is allowed.");

    private record Remarks(String noClass, String noCargo, String oneClass) {}

    void find() {
        each(CARGO, cargo, this::row);
        each(CLASSES, classes, this::ship);
        unmatched("weight", row -> row.weight() > 0, "deadweight", ship -> ship.deadweight() != null, TONS);
        weightless();
        unmatched("reefer", Cargo::reefer, "plugs", ship -> ship.plugs() != null, PLUGS);
        empties();
    }

    private void row(Field field, Cargo row) {
        if (row.weight() > MOST_TONS) {
            doubts.add(
                    "heavy",
                    field.key("weight"),
                    "one unit can hardly weigh " + Words.number(row.weight()) + " tons. " + inKilograms(row.weight())
                            + (row.volume() > 1
                                    ? " If it is the row's total, a unit weighs "
                                            + Words.rounded(row.weight() / row.volume()) + "."
                                    : ""));
        }
        if (row.mustCarry() && row.penalty() != null && row.penalty() > 0) {
            doubts.add(
                    "must",
                    field.key("mustCarry"),
                    "this cargo must be carried, so its penalty does not let it be left behind. Remove one of the two.");
        }
    }

    private void ship(Field field, VesselClass ship) {
        Double tons = ship.deadweight();
        double lightest = tons == null
                ? 0
                : cargo.stream()
                        .mapToDouble(Cargo::weight)
                        .filter(weight -> weight > 0)
                        .min()
                        .orElse(0);
        if (tons != null && tons > MOST_TONS * ship.capacity()) {
            doubts.add(
                    "deadweight",
                    field.key("deadweight"),
                    "class " + ship.id() + " can hardly carry " + Words.rounded(tons / ship.capacity())
                            + " tons for each unit of its capacity. " + inKilograms(tons));
        } else if (tons != null && lightest <= MOST_TONS && tons < LEAST_SHARE_CARRIED * lightest * ship.capacity()) {
            doubts.add(
                    "deadweight",
                    field.key("deadweight"),
                    "class " + ship.id() + " reaches its deadweight with " + Words.rounded(tons / lightest)
                            + " units of the lightest cargo, though it holds " + Words.rounded(ship.capacity())
                            + ". Give the tons of cargo for the whole ship, not thousands or tons a slot.");
        }
        Double plugs = ship.plugs();
        if (plugs != null && plugs > ship.capacity()) {
            doubts.add(
                    "plugs",
                    field.key("plugs"),
                    "class " + ship.id() + " has more plugs than its capacity of " + Words.rounded(ship.capacity())
                            + ". Give the reefers that it can carry, in the unit of the capacity.");
        }
    }

    /** A limit of ships that only some cargo needs, and what to say if the cargo or the classes leave it out. */
    private void unmatched(
            String need, Predicate<Cargo> needs, String limit, Predicate<VesselClass> states, Remarks remarks) {
        OptionalInt needing = first(cargo, needs);
        OptionalInt limited = first(classes, states);
        if (limited.isEmpty()) {
            needing.ifPresent(row -> doubts.add(need, CARGO.item(row).key(need), remarks.noClass()));
        } else if (needing.isEmpty()) {
            doubts.add(need, CLASSES.item(limited.getAsInt()).key(limit), remarks.noCargo());
        } else {
            first(classes, states.negate())
                    .ifPresent(ship -> doubts.add(
                            need,
                            CLASSES.item(ship).key(limit),
                            "class " + classes.get(ship).id() + remarks.oneClass()));
        }
    }

    private void weightless() {
        Predicate<Cargo> weightless = row -> row.weight() == 0 && row.volume() > 0;
        long count = cargo.stream().filter(weightless).count();
        if (count > 0
                && cargo.stream().anyMatch(row -> row.weight() > 0)
                && classes.stream().anyMatch(ship -> ship.deadweight() != null)) {
            doubts.add(
                    "weight",
                    CARGO.item(first(cargo, weightless).orElseThrow()).key("weight"),
                    "this cargo has no weight, though other rows have, so it takes none of the deadweight. Give its tons a unit"
                            + (count > 1 ? ", here and in " + Words.count(count - 1, "more row") + "." : "."));
        }
    }

    private void empties() {
        double tare = trade.rules().emptyWeight();
        List<Port> ports = trade.ports();
        if (cargo.stream().noneMatch(trade::returnsEmpty)) {
            String unused =
                    " has no effect, since no box comes back. Set returnsEmpty to true in the rules, or for the cargo in the line's own boxes.";
            first(ports, port -> port.emptyCost() != null || port.emptyHandlingCost() != null)
                    .ifPresent(port -> {
                        String key = ports.get(port).emptyCost() != null ? "emptyCost" : "emptyHandlingCost";
                        doubts.add("empties", Field.of("ports").item(port).key(key), key + unused);
                    });
            if (tare > 0) {
                doubts.add("empties", RULES.key("emptyWeight"), "emptyWeight" + unused);
            }
        } else if (tare > MOST_EMPTY_TONS) {
            doubts.add(
                    "empties",
                    RULES.key("emptyWeight"),
                    "an empty unit can hardly weigh " + Words.number(tare) + " tons. " + inKilograms(tare));
        } else {
            first(cargo, row -> trade.returnsEmpty(row) && row.weight() > 0 && row.weight() < tare)
                    .ifPresent(row -> doubts.add(
                            "empties",
                            CARGO.item(row).key("weight"),
                            "this cargo weighs less than the emptyWeight of " + Words.number(tare)
                                    + " tons. Give its weight with the box."));
        }
    }

    private static String inKilograms(double figure) {
        return "If kilograms are meant, write " + Words.decimals(figure, 0).replace(",", "") + " kg.";
    }

    private static <T> OptionalInt first(List<T> items, Predicate<T> test) {
        return IntStream.range(0, items.size())
                .filter(index -> test.test(items.get(index)))
                .findFirst();
    }
}
