package org.hubcycle.io.format;

import java.util.List;
import java.util.Map;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Operation;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** Writes the parts that hub networks and trades have alike. */
final class SharedTree {
    private final TimeUnit unit;

    SharedTree(TimeUnit unit) {
        this.unit = unit;
    }

    MappingBuilder preamble(Operation operation) {
        Fleet fleet = operation.fleet();
        return new MappingBuilder()
                .whole("format", NetworkBinder.FORMAT)
                .text("name", operation.name())
                .text("description", operation.description().isEmpty() ? null : operation.description())
                .text("timeUnit", unit.key())
                .put("basePeriod", duration(operation.basePeriod()))
                .number("fuelPrice", fleet == null ? null : fleet.fuelPrice());
    }

    static @Nullable Node classes(@Nullable Fleet fleet) {
        return fleet == null ? null : MappingBuilder.list(fleet.classes(), SharedTree::vesselClass);
    }

    private static Node vesselClass(VesselClass ship) {
        return new MappingBuilder()
                .text("id", ship.id())
                .number("capacity", ship.capacity())
                .number("charterPerDay", ship.charterPerDay())
                .whole("available", ship.available())
                .number("draft", ship.draft())
                .number("minSpeed", ship.minSpeed())
                .number("maxSpeed", ship.maxSpeed())
                .number("designSpeed", ship.designSpeed())
                .number("seaFuelPerDay", ship.seaFuelPerDay())
                .number("portFuelPerDay", ship.portFuelPerDay())
                .number("waitingFuelPerDay", ship.waitingFuelPerDay())
                .number("deadweight", ship.deadweight())
                .number("plugs", ship.plugs())
                .whole("owned", ship.owned() == 0 ? null : ship.owned())
                .number("subletPerDay", unlessZero(ship.subletPerDay()))
                .put("canalFees", amounts(ship.canalFees()))
                .build();
    }

    static @Nullable Node amounts(Map<String, Double> amounts) {
        MappingBuilder tree = new MappingBuilder();
        amounts.forEach(tree::number);
        return amounts.isEmpty() ? null : tree.build();
    }

    /** A short spelling that reads back as the very same number: 6d rather than 0.01643835616438356. */
    @Nullable
    Node duration(@Nullable Double time) {
        if (time == null) {
            return null;
        }
        double days = unit.toDays(time);
        int longest = Double.toString(time).length() - 1;
        Node node = MappingBuilder.number(time);
        for (String text :
                List.of(Words.number(days) + "d", Words.number(days / 7) + "w", Words.number(days * 24) + "h")) {
            if (text.length() <= longest && unit.parse(text).orElse(Double.NaN) == time) {
                // Planners think in days, so another unit must save more than a character.
                longest = text.length() - 2;
                node = MappingBuilder.text(text);
            }
        }
        return node;
    }

    static @Nullable Double unlessZero(double value) {
        return value == 0 ? null : value;
    }
}
