package org.hubcycle.io.format;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.Berthing;
import org.hubcycle.network.calendar.RouteTiming;
import org.hubcycle.network.calendar.Tie;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/** Turns a hub network or a trade into a document of format 1 that reads back equal. */
public final class OperationTree {
    private final TimeUnit unit;

    private OperationTree(TimeUnit unit) {
        this.unit = unit;
    }

    public static Node.Mapping of(Operation operation) {
        OperationTree writer = new OperationTree(operation.timeUnit());
        Fleet fleet = operation.fleet();
        Double base = operation.basePeriod();
        MappingBuilder top = new MappingBuilder()
                .whole("format", Preamble.FORMAT)
                .text("name", operation.name())
                .text("description", operation.description().isEmpty() ? null : operation.description())
                .text("timeUnit", operation.timeUnit().key())
                .put("basePeriod", base == null ? null : writer.time(base))
                .number("fuelPrice", fleet == null ? null : fleet.fuelPrice());
        return (operation instanceof Trade trade ? writer.trade(top, trade) : writer.network(top, (Network) operation))
                .build();
    }

    private MappingBuilder network(MappingBuilder top, Network network) {
        Fleet fleet = network.fleet();
        Node.Mapping hub = record(network.hub());
        if (network.transferTime() != 0) {
            hub.entries().put("transferTime", time(network.transferTime()));
        }
        return top.put("vesselClasses", fleet == null ? null : list(fleet.classes()))
                .put("materials", list(network.materials()))
                .put("hub", hub)
                .put("routes", list(network.routes()));
    }

    private MappingBuilder trade(MappingBuilder top, Trade trade) {
        double co2 = trade.co2PerTonOfFuel();
        return top.number("carbonPrice", trade.carbonPrice() == 0 ? null : trade.carbonPrice())
                .number("co2PerTonOfFuel", co2 == Trade.USUAL_CO2_PER_TON_OF_FUEL ? null : co2)
                .put("rules", trade.rules().equals(Rules.DEFAULT) ? null : record(trade.rules()))
                .put("vesselClasses", list(trade.fleet().classes()))
                .put("ports", list(trade.ports()))
                .put("routes", listIfAny(trade.routes()))
                .put("cargo", list(trade.cargo()))
                .put("slots", listIfAny(trade.slots()))
                .put("canals", listIfAny(trade.canals()))
                .put("distances", listIfAny(trade.distances()));
    }

    private @Nullable Node listIfAny(List<? extends Record> records) {
        return records.isEmpty() ? null : list(records);
    }

    private Node list(List<? extends Record> records) {
        return MappingBuilder.list(records, this::record);
    }

    private Node.Mapping record(Record record) {
        RecordKeys keys = RecordKeys.of(record.getClass());
        MappingBuilder tree = new MappingBuilder();
        for (RecordComponent part : keys.components) {
            Object value = RecordKeys.valueOf(part, record);
            if (value != null
                    && (keys.required.contains(part.getName()) || !RecordKeys.goesWithoutSaying(part, value))) {
                put(tree, part.getName(), value);
            }
        }
        Map<String, Node> entries = tree.build().entries();
        MappingBuilder ordered = new MappingBuilder();
        keys.order.forEach(key -> ordered.put(key, entries.get(key)));
        entries.forEach(ordered::put);
        return ordered.build();
    }

    private void put(MappingBuilder tree, String key, Object value) {
        if (value instanceof Place || value instanceof Berthing) {
            record((Record) value).entries().forEach(tree::put);
        } else if (value instanceof Position position) {
            tree.number("lat", position.lat())
                    .number("lon", position.lon())
                    .flag("positionEstimated", position.estimated());
        } else if (value instanceof RouteTiming timing) {
            Optional.ofNullable(timing.buffer()).ifPresent(buffer -> put(tree, "buffer", buffer));
            put(tree, "arrives", timing.ties().stream().filter(Tie::arrives).toList());
            put(
                    tree,
                    "leaves",
                    timing.ties().stream().filter(tie -> !tie.arrives()).toList());
        } else if (value instanceof Rates rates) {
            put(tree, key, Objects.requireNonNullElse(rates.flat(), rates.byMaterial()));
        } else if (key.equals("canals") && value instanceof List<?> canals) {
            put(tree, "canal", canals.size() == 1 ? canals.get(0) : canals);
        } else if (!value.equals(List.of()) && !value.equals(Map.of())) {
            tree.put(key, node(key, value));
        }
    }

    private Node node(String key, Object value) {
        if (value instanceof Double number) {
            return Dimension.of(key) == Dimension.DURATION ? time(number) : MappingBuilder.number(number);
        } else if (value instanceof Integer count) {
            return MappingBuilder.number(count);
        } else if (value instanceof Boolean flag) {
            return MappingBuilder.flag(flag);
        } else if (value instanceof List<?> items) {
            return MappingBuilder.list(items, item -> node(key, item));
        } else if (value instanceof Map<?, ?> amounts) {
            MappingBuilder tree = new MappingBuilder();
            amounts.forEach((name, amount) -> tree.put((String) name, node(key, amount)));
            return tree.build();
        }
        return value instanceof Stop stop ? record(stop) : MappingBuilder.text(value.toString());
    }

    /** A short spelling that reads back as the very same number: 6d rather than 0.01643835616438356. */
    private Node time(double time) {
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
}
