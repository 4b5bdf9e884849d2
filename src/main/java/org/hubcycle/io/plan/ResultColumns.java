package org.hubcycle.io.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubcycle.io.format.CallLists;
import org.hubcycle.io.table.Guide;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Operation;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/**
 * Makes a result's tables plain to a reader: ports get their names, and figures their units. A workbook has the units in
 * its headers. CSV is read by programs too, so its columns keep their headers and places, and new ones come last.
 */
final class ResultColumns {
    private static final Map<String, String> NAME_COLUMNS =
            Map.of("from", "fromName", "to", "toName", "port", "portName");

    /** Not the interval, which must read back as the very same number. */
    private static final Set<String> IN_DAYS = Set.of(
            "roundTrip", "idleTime", "transitTime", "basePeriod", "time", "waiting", "intervalBefore", "intervalAfter");

    private static final Set<String> MONEY = Set.of(
            "profit",
            "profitBound",
            "revenue",
            "cost",
            "totalCost",
            "connectionCost",
            "fasterLegsCost",
            "anyIntervalsBound",
            "lowerBound",
            "gain");

    private final TimeUnit unit;
    private final boolean isWorkbook;
    private final Map<String, String> names = new HashMap<>();

    ResultColumns(Operation operation, boolean isWorkbook) {
        this.isWorkbook = isWorkbook;
        unit = operation.timeUnit();
        if (operation instanceof Trade trade) {
            trade.ports().stream()
                    .filter(port -> !port.label().equals(port.id()))
                    .forEach(port -> names.put(port.id(), port.label()));
        }
    }

    /** A port's name, or its id if it has none. */
    String name(String port) {
        return names.getOrDefault(port, port);
    }

    /** Null if no port has a name. */
    @Nullable
    Node names(@Nullable Node calls) {
        return names.isEmpty() || !(calls instanceof Node.Sequence list)
                ? null
                : CallLists.inOneCell(MappingBuilder.list(
                        list.items(), call -> MappingBuilder.text(name(((Node.Scalar) call).text()))));
    }

    /** The headers with names for the ports among them. {@code withUnit} adds to CSV the unit of its rates. */
    OutputTable table(String name, List<String> keys, List<Map<String, Node>> records, boolean withUnit) {
        List<String> headers = new ArrayList<>(keys);
        for (String key : keys) {
            if (NAME_COLUMNS.containsKey(key) && !names.isEmpty()) {
                headers.add(isWorkbook ? headers.indexOf(key) + 1 : headers.size(), NAME_COLUMNS.get(key));
            }
        }
        if (withUnit && !isWorkbook) {
            headers.add("timeUnit");
        }
        List<Map<String, Node>> rows = new ArrayList<>();
        for (Map<String, Node> record : records) {
            Map<String, Node> row = new HashMap<>(record);
            NAME_COLUMNS.forEach((key, column) -> row.compute(
                    column,
                    (same, none) -> record.get(key) instanceof Node.Scalar port
                            ? MappingBuilder.text(name(port.text()))
                            : null));
            row.put("timeUnit", MappingBuilder.text(unit.key()));
            rows.add(row);
        }
        return Tabulation.of(name, headers, rows);
    }

    /** The table as it is written. */
    OutputTable shown(OutputTable table) {
        if (!isWorkbook) {
            return table;
        }
        List<String> headers = new ArrayList<>(table.headers());
        List<List<@Nullable Object>> rows = new ArrayList<>();
        table.rows().forEach(row -> rows.add(new ArrayList<>(row)));
        if (table.name().equals("summary")) {
            for (List<@Nullable Object> row : rows) {
                String key = String.valueOf(row.get(0));
                row.set(0, label(table, key));
                row.set(1, converted(table, key, row.get(1)));
            }
            return new OutputTable(table.name(), headers, rows);
        }
        List<Guide> guides = new ArrayList<>();
        int callNames = headers.indexOf("callNames");
        if (callNames >= 0) {
            int beside = headers.indexOf("calls") + 1;
            Collections.rotate(headers.subList(beside, callNames + 1), 1);
            rows.forEach(row -> Collections.rotate(row.subList(beside, callNames + 1), 1));
            guides.add(new Guide(0, beside, "Not read. To change the ports, edit calls, by id or by name.", ""));
        }
        for (List<@Nullable Object> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                row.set(column, converted(table, headers.get(column), row.get(column)));
            }
        }
        headers.replaceAll(key -> label(table, key));
        return new OutputTable(table.name(), headers, rows, guides);
    }

    private @Nullable Object converted(OutputTable table, String key, @Nullable Object cell) {
        return isInDays(table, key) && cell instanceof Double time ? Double.valueOf(unit.toDays(time)) : cell;
    }

    /** A leg's waiting is a time, and a route's is a cost. */
    private static boolean isInDays(OutputTable table, String key) {
        return IN_DAYS.contains(key) && !table.name().equals("routeCosts");
    }

    private String label(OutputTable table, String key) {
        String per = "per " + unit.key();
        boolean isMoney = MONEY.contains(key) || (table.name().equals("routeCosts") && !key.equals("route"));
        String note = isInDays(table, key)
                ? "days"
                : isMoney
                        ? per
                        : switch (key) {
                            case "interval", "stays", "legTimes" -> unit.key() + "s";
                            case "speed", "meanSpeed", "legSpeeds" -> "kn";
                            case "miles" -> "nm";
                            case "co2" -> "tons " + per;
                            case "volume",
                                    "carried",
                                    "left",
                                    "landed",
                                    "shipped",
                                    "brought",
                                    "takenAway",
                                    "laden",
                                    "empty",
                                    "offered" -> "units " + per;
                            case "capacity",
                                    "peakLoad",
                                    "load",
                                    "legLoads",
                                    "empties",
                                    "legEmpties",
                                    "plugs",
                                    "legPlugs" -> "units";
                            case "slotValue", "slotValues", "plugValue", "plugValues", "value", "price" -> "per unit";
                            case "tonValue", "tonValues" -> "per ton";
                            case "hourValue", "craneHourValues" -> "per hour";
                            default -> "";
                        };
        return note.isEmpty() ? key : key + " (" + note + ")";
    }
}
