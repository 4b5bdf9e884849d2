package org.hubcycle.io.format;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubcycle.io.format.RecordKeys.OfTrade;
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
        MappingBuilder top = new MappingBuilder()
                .whole("format", Preamble.FORMAT)
                .text("name", operation.name())
                .text("description", operation.description().isEmpty() ? null : operation.description())
                .text("timeUnit", operation.timeUnit().key())
                .put("basePeriod", writer.duration(operation.basePeriod()))
                .number("fuelPrice", fleet == null ? null : fleet.fuelPrice());
        return (operation instanceof Trade trade ? writer.trade(top, trade) : writer.network(top, (Network) operation))
                .build();
    }

    private MappingBuilder network(MappingBuilder top, Network network) {
        Fleet fleet = network.fleet();
        Node.Mapping hub = record(network.hub(), RecordKeys.PLACE);
        if (network.transferTime() != 0) {
            hub.entries().put("transferTime", time(network.transferTime()));
        }
        return top.put("vesselClasses", fleet == null ? null : list(fleet.classes(), RecordKeys.CLASS))
                .put("materials", list(network.materials(), RecordKeys.MATERIAL))
                .put("hub", hub)
                .put("routes", list(network.routes(), RecordKeys.HUB_ROUTE));
    }

    private MappingBuilder trade(MappingBuilder top, Trade trade) {
        double co2 = trade.co2PerTonOfFuel();
        return top.number("carbonPrice", trade.carbonPrice() == 0 ? null : trade.carbonPrice())
                .number("co2PerTonOfFuel", co2 == Trade.USUAL_CO2_PER_TON_OF_FUEL ? null : co2)
                .put("rules", trade.rules().equals(Rules.DEFAULT) ? null : record(trade.rules(), OfTrade.RULES))
                .put("vesselClasses", list(trade.fleet().classes(), RecordKeys.CLASS))
                .put("ports", list(trade.ports(), OfTrade.PORT))
                .put("routes", listIfAny(trade.routes(), OfTrade.TRADE_ROUTE))
                .put("cargo", list(trade.cargo(), OfTrade.CARGO))
                .put("slots", listIfAny(trade.slots(), OfTrade.SLOTS))
                .put("canals", listIfAny(trade.canals(), OfTrade.CANAL))
                .put("distances", listIfAny(trade.distances(), OfTrade.DISTANCE));
    }

    private <R extends Record> @Nullable Node listIfAny(List<R> records, RecordKeys<R> keys) {
        return records.isEmpty() ? null : list(records, keys);
    }

    private <R extends Record> Node list(List<R> records, RecordKeys<R> keys) {
        return MappingBuilder.list(records, record -> record(record, keys));
    }

    private <R extends Record> Node.Mapping record(R record, RecordKeys<R> keys) {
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
        if (value instanceof Place place) {
            record(place, RecordKeys.PLACE).entries().forEach(tree::put);
        } else if (value instanceof Position position) {
            tree.number("lat", position.lat())
                    .number("lon", position.lon())
                    .flag("positionEstimated", position.estimated());
        } else if (value instanceof Berthing berthing) {
            TimingKeys.put(tree, berthing);
        } else if (value instanceof RouteTiming timing) {
            TimingKeys.put(tree, timing, this);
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
        return value instanceof Stop stop ? record(stop, RecordKeys.STOP) : MappingBuilder.text((String) value);
    }

    @Nullable
    Node duration(@Nullable Double time) {
        return time == null ? null : time(time);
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
