package org.hubcycle.io.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.hubcycle.io.booking.CargoList;
import org.hubcycle.io.booking.PortHeaders;
import org.hubcycle.io.table.Column;
import org.hubcycle.io.table.Heading;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.Matrix;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.Field;
import org.hubcycle.network.NameIndex;
import org.jspecify.annotations.Nullable;

/** Joins a trade's tables into the document that JSON or YAML would hold. Every value keeps its cell. */
final class TradeJoin {
    private static final int MOST_GAPS_TOLD = 3;

    private final InputSheets sheets;
    private final Faults faults;
    private final NameIndex ports = new NameIndex();
    private final Set<Layout> matrices = new HashSet<>();

    TradeJoin(InputSheets sheets, Faults faults) {
        this.sheets = sheets;
        this.faults = faults;
    }

    Node trade() {
        SheetTable settings = sheets.table(HubLayouts.SETTINGS, true);
        SheetTable classes = sheets.table(HubLayouts.VESSEL_CLASSES, true);
        Map<String, @Nullable SheetTable> optional = new LinkedHashMap<>();
        optional.put("routes", sheets.table(TradeLayouts.ROUTES, false));
        SheetTable portTable = sheets.table(TradeLayouts.PORTS, true);
        if (portTable == null) {
            // A matrix cannot be told without them.
            throw faults.toException();
        }
        List<Node.Mapping> portRows = portTable.mappings();
        portRows.forEach(
                port -> ports.addPort(port.text("id"), port.text("name").isEmpty() ? null : port.text("name")));
        Node.Mapping root = settings == null ? null : SettingsTable.read(settings, TradeLayouts.SETTING_ROWS, faults);
        Node classRows = classes == null ? null : ClassTable.read(classes);
        Node cargo = cargo(new CargoList.Context(
                ports,
                Preamble.timeUnit(root),
                handling(portRows),
                states(classRows, "deadweight"),
                states(classRows, "plugs")));
        Node distances = pairs(
                TradeLayouts.DISTANCES,
                "miles",
                TradeLayouts.DISTANCES::matches,
                sheet -> rows(SheetTable.of(sheet, TradeLayouts.DISTANCES, faults)));
        optional.put("slots", ifItHas("price", TradeLayouts.SLOTS));
        optional.put("canals", ifItHas("delay", TradeLayouts.CANALS));
        sheets.finish();

        Map<String, Node> top = Objects.requireNonNull(root).entries();
        Map<String, Node> rules = new LinkedHashMap<>(top);
        rules.keySet().retainAll(TradeLayouts.RULES.stream().map(Column::key).toList());
        top.keySet().removeAll(rules.keySet());
        top.put("rules", new Node.Mapping(rules, root.source(), root.line(), root.column()));
        top.put("vesselClasses", Objects.requireNonNull(classRows));
        top.put("ports", portTable.sequence(portRows));
        top.put("cargo", Objects.requireNonNull(cargo));
        top.compute("distances", (key, none) -> distances);
        optional.forEach((key, table) -> top.compute(key, (same, none) -> rows(table)));
        return root;
    }

    private static @Nullable Node rows(@Nullable SheetTable table) {
        return table == null ? null : table.sequence(table.mappings());
    }

    private static boolean states(@Nullable Node table, String key) {
        return Tabulation.records(table).stream()
                .anyMatch(row -> row.get(key) instanceof Node.Scalar cell && cell.kind() != Node.Kind.NULL);
    }

    /** A workbook may hold notes under such a name, which must not keep it from opening. */
    private @Nullable SheetTable ifItHas(String key, Layout layout) {
        Sheet sheet = sheets.sheet(layout, false, layout::matches);
        if (sheet == null) {
            return null;
        }
        Layout figure = new Layout(List.of(layout.title()), List.of(Objects.requireNonNull(layout.column(key))));
        Predicate<String> isFigure =
                text -> Heading.of(text, figure) != null || Heading.ofUnbracketed(text, figure) != null;
        if (SheetTable.headerIndex(sheet, texts -> texts.filter(isFigure).count()) < 0) {
            faults.warn(sheet.name + ": it is not used, since it has no column '" + key + "'.");
            return null;
        }
        return sheets.table(sheet, layout);
    }

    /** Twice the median port's. Faults in it are found when the ports are bound. */
    private static double handling(List<Node.Mapping> ports) {
        double[] costs = ports.stream()
                .mapToDouble(port -> new Section(port, Field.ROOT, new Faults()).number("handlingCost", 0))
                .sorted()
                .toArray();
        return costs.length == 0 ? 0 : 2 * costs[costs.length / 2];
    }

    private @Nullable Node cargo(CargoList.Context context) {
        Layout layout = TradeLayouts.CARGO;
        ToLongFunction<Stream<String>> headers = texts -> PortHeaders.matches(texts, layout);
        Node cargo = pairs(layout, "volume", headers, sheet -> CargoList.read(sheet, layout, context, faults));
        List<Map<String, Node>> rows = Tabulation.records(cargo);
        for (Layout matrix : TradeLayouts.CARGO_MATRICES) {
            if (cargo != null && rows.stream().noneMatch(row -> row.containsKey(matrix.title()))) {
                addFigures(matrix, rows);
            }
        }
        return cargo;
    }

    /** The rows of a table from port to port, which is a list if it has the headers of one and otherwise a matrix. */
    private @Nullable Node pairs(
            Layout layout,
            String figure,
            ToLongFunction<Stream<String>> headers,
            Function<Sheet, @Nullable Node> list) {
        Sheet sheet = sheets.sheet(layout, layout.equals(TradeLayouts.CARGO), texts -> {
            List<String> line = texts.toList();
            return headers.applyAsLong(line.stream()) + Matrix.portsAmong(line.stream(), ports);
        });
        if (sheet == null) {
            return null;
        }
        int header = SheetTable.headerIndex(sheet, headers);
        boolean isList = header >= 0 && headers.applyAsLong(SheetTable.texts(sheet.rows.get(header))) > 1;
        Matrix matrix =
                isList ? null : Matrix.read(sheet, Objects.requireNonNull(layout.column(figure)), ports, faults);
        if (matrix == null && header < 0) {
            faults.add(
                    sheet.name,
                    null,
                    "is neither a list nor a matrix",
                    "Begin it with the headers " + String.join(", ", layout.requiredKeys())
                            + ", or put ports down its side and along its top.");
            throw faults.toException();
        }
        if (matrix == null) {
            return sheets.needed(list.apply(sheet));
        }
        matrices.add(layout);
        List<Node> rows = new ArrayList<>();
        for (Matrix.Entry entry : matrix.entries()) {
            Node.Scalar value = entry.value();
            if (!isZero(value)
                    && !(value.text().equalsIgnoreCase("x") && entry.from().equals(entry.to()))) {
                Map<String, Node> row = new LinkedHashMap<>();
                row.put("from", value.withText(entry.from()));
                row.put("to", value.withText(entry.to()));
                row.put(figure, value);
                rows.add(new Node.Mapping(row, sheet, value.line(), value.column()));
            }
        }
        return new Node.Sequence(rows, sheet, Sheet.WHOLE, Sheet.WHOLE);
    }

    private void addFigures(Layout layout, List<Map<String, Node>> rows) {
        Sheet sheet = sheets.sheet(layout, false, texts -> Matrix.portsAmong(texts, ports));
        if (sheet == null) {
            return;
        }
        Matrix matrix = Matrix.read(sheet, layout.columns.get(0), ports, faults);
        if (matrix == null && matrices.contains(TradeLayouts.CARGO)) {
            faults.add(
                    sheet.name,
                    null,
                    "is not a matrix of ports",
                    "Lay it out as the cargo is, or give it another name.");
            return;
        } else if (matrix == null) {
            faults.warn(sheet.name + ": it is not used, since it is not a matrix of ports.");
            return;
        }
        Map<List<String>, Node> figures = new HashMap<>();
        matrix.entries().forEach(entry -> figures.put(List.of(entry.from(), entry.to()), entry.value()));
        List<List<String>> gaps = new ArrayList<>();
        for (Map<String, Node> row : rows) {
            List<String> pair = Stream.of("from", "to")
                    .map(key -> ports.resolve(row.get(key) instanceof Node.Scalar port ? port.text() : ""))
                    .toList();
            if (row.computeIfAbsent(layout.title(), key -> figures.get(pair)) == null) {
                gaps.add(pair);
            }
        }
        if (layout.title().equals("revenue")) {
            warnOfGaps(matrix, gaps);
        }
    }

    private void warnOfGaps(Matrix rates, List<List<String>> gaps) {
        for (int i = 0; i < Math.min(gaps.size(), MOST_GAPS_TOLD); i++) {
            List<String> pair = gaps.get(i);
            faults.warn(rates.place(pair.get(0), pair.get(1)) + ": there is no rate for the cargo from " + pair.get(0)
                    + " to " + pair.get(1)
                    + ". It earns nothing, and with no penalty either it must be carried. Give its rate, or 0 if it may be left behind."
                    + (i == MOST_GAPS_TOLD - 1 && gaps.size() > MOST_GAPS_TOLD
                            ? " The same goes for " + (gaps.size() - MOST_GAPS_TOLD) + " more."
                            : ""));
        }
    }

    /** In a matrix, 0 stands for no cargo or no way. */
    private static boolean isZero(Node.Scalar value) {
        return value.text().matches("0+([.,]0*)?");
    }
}
