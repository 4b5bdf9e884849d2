package org.hubcycle.io.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.Matrix;
import org.hubcycle.io.table.NameLists;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.NameIndex;
import org.jspecify.annotations.Nullable;

/** Joins a trade's tables into the document that JSON or YAML would hold. Every value keeps its cell. */
final class TradeJoin {
    private final InputSheets sheets;
    private final Faults faults;
    private final NameIndex ports = new NameIndex();

    TradeJoin(InputSheets sheets, Faults faults) {
        this.sheets = sheets;
        this.faults = faults;
    }

    Node trade() {
        SheetTable settings = sheets.table(HubLayouts.SETTINGS, true);
        SheetTable classes = sheets.table(HubLayouts.VESSEL_CLASSES, true);
        SheetTable routes = sheets.table(TradeLayouts.ROUTES, false);
        SheetTable portTable = sheets.table(TradeLayouts.PORTS, true);
        if (portTable == null) {
            // A matrix cannot be told without them.
            throw faults.toException();
        }
        List<Node.Mapping> portRows = portTable.mappings();
        portRows.forEach(
                port -> ports.addPort(port.text("id"), port.text("name").isEmpty() ? null : port.text("name")));
        Node cargo = pairs(TradeLayouts.CARGO, "volume", true, TradeLayouts.CARGO_MATRICES);
        Node distances = pairs(TradeLayouts.DISTANCES, "miles", false, List.of());
        sheets.finish();

        Node.Mapping root = SettingsTable.read(Objects.requireNonNull(settings), TradeLayouts.SETTING_ROWS, faults);
        Map<String, Node> top = root.entries();
        Map<String, Node> rules = new LinkedHashMap<>(top);
        rules.keySet().retainAll(TradeLayouts.RULES);
        top.keySet().removeAll(rules.keySet());
        top.put("rules", new Node.Mapping(rules, root.source(), root.line(), root.column()));
        top.put("vesselClasses", ClassTable.read(Objects.requireNonNull(classes)));
        top.put("ports", portTable.sequence(portRows));
        top.put("cargo", Objects.requireNonNull(cargo));
        if (distances != null) {
            Tabulation.records(distances)
                    .forEach(way -> way.computeIfPresent("canal", (key, cell) -> NameLists.split(cell, Set.of())));
            top.put("distances", distances);
        }
        if (routes != null) {
            top.put("routes", routes.sequence(routes.mappings()));
        }
        return root;
    }

    /** The rows of a table from port to port, which is a list if it has the headers of one and otherwise a matrix. */
    private @Nullable Node pairs(Layout layout, String figure, boolean required, List<Layout> further) {
        Sheet sheet = sheets.sheet(layout, required, texts -> {
            List<String> line = texts.toList();
            return layout.matches(line.stream()) + Matrix.portsAmong(line.stream(), ports);
        });
        if (sheet == null) {
            return null;
        }
        int header = SheetTable.headerIndex(sheet, layout::matches);
        boolean isList = header >= 0 && layout.matches(SheetTable.texts(sheet.rows.get(header))) > 1;
        List<Matrix.Entry> entries =
                isList ? null : Matrix.read(sheet, Objects.requireNonNull(layout.column(figure)), ports, faults);
        if (entries == null && header < 0) {
            faults.add(new Fault(
                    sheet.name,
                    Field.ROOT,
                    null,
                    "is neither a list nor a matrix",
                    "Begin it with the headers " + String.join(", ", layout.requiredKeys())
                            + ", or put ports down its side and along its top."));
            throw faults.toException();
        }
        if (entries == null) {
            SheetTable list = sheets.table(sheet, layout);
            return list == null ? null : list.sequence(list.mappings());
        }
        Map<List<String>, Node.Mapping> rows = new LinkedHashMap<>();
        for (Matrix.Entry entry : entries) {
            Node.Scalar value = entry.value();
            if (!isZero(value)
                    && !(value.text().equalsIgnoreCase("x") && entry.from().equals(entry.to()))) {
                Map<String, Node> row = new LinkedHashMap<>();
                row.put("from", value.withText(entry.from()));
                row.put("to", value.withText(entry.to()));
                row.put(figure, value);
                rows.put(pair(entry), new Node.Mapping(row, sheet, value.line(), value.column()));
            }
        }
        further.forEach(matrix -> addFigures(matrix, rows));
        return new Node.Sequence(List.copyOf(rows.values()), sheet, Sheet.WHOLE, Sheet.WHOLE);
    }

    private void addFigures(Layout layout, Map<List<String>, Node.Mapping> rows) {
        Sheet sheet = sheets.sheet(layout, false, texts -> Matrix.portsAmong(texts, ports));
        if (sheet == null) {
            return;
        }
        List<Matrix.Entry> entries = Matrix.read(sheet, layout.columns.get(0), ports, faults);
        if (entries == null) {
            faults.add(new Fault(
                    sheet.name,
                    Field.ROOT,
                    null,
                    "is not a matrix of ports",
                    "Lay it out as the cargo is, or give it another name."));
            return;
        }
        for (Matrix.Entry entry : entries) {
            Node.Mapping row = rows.get(pair(entry));
            if (row != null) {
                row.entries().put(layout.title(), entry.value());
            }
        }
    }

    private static List<String> pair(Matrix.Entry entry) {
        return List.of(entry.from(), entry.to());
    }

    /** In a matrix, 0 stands for no cargo or no way. */
    private static boolean isZero(Node.Scalar value) {
        return value.text().matches("0+([.,]0*)?");
    }
}
