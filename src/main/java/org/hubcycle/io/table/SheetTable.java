package org.hubcycle.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.text.Numeral;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.Unit;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** The table on a sheet: its header found, its columns named, and the rows below. */
public final class SheetTable {
    private static final int MOST_TITLE_ROWS = 100;
    /** Short words are a slip away from too many others. */
    private static final int SHORTEST_SLIP = 5;

    /** More unused columns than this share one warning. */
    private static final int MOST_TOLD_APART = 3;

    private record Found(Heading heading, int position) {}

    public final Sheet sheet;
    private final Layout layout;
    private final Faults faults;
    public final Row header;
    private final Map<String, Found> found = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();

    private SheetTable(Sheet sheet, Layout layout, Faults faults, int headerIndex) {
        this.sheet = sheet;
        this.layout = layout;
        this.faults = faults;
        header = sheet.rows.get(headerIndex);
    }

    /** Null, with a fault, if the header or a column that every row needs is missing. */
    public static @Nullable SheetTable of(Sheet sheet, Layout layout, Faults faults) {
        int headerIndex = headerIndex(sheet, layout::matches);
        if (headerIndex < 0) {
            faults.add(
                    sheet.name,
                    null,
                    sheet.rows.isEmpty() ? "is empty" : "has no row of headers",
                    "Begin the table with the headers " + String.join(", ", layout.requiredKeys()) + ".");
            return null;
        }
        SheetTable table = of(sheet, layout, headerIndex, Map.of(), Set.of(), faults);
        Title title = Title.above(sheet, headerIndex);
        if (table != null && title != null) {
            for (Column column : layout.columns) {
                if (column.dimension() == Dimension.CARGO_PER_TIME || column.dimension() == Dimension.DISTANCE) {
                    table.amend(column.key(), heading -> title.complete(heading, faults));
                }
            }
            title.checkCosts(table.found.values().stream().map(Found::heading).toList(), faults);
        }
        return table;
    }

    /**
     * For a caller that has told some columns itself. The title is left to it too.
     *
     * @param named by position
     * @param unused the positions of columns not to read, whatever their headers
     */
    public static @Nullable SheetTable of(
            Sheet sheet,
            Layout layout,
            int headerIndex,
            Map<Integer, Heading> named,
            Set<Integer> unused,
            Faults faults) {
        SheetTable table = new SheetTable(sheet, layout, faults, headerIndex);
        boolean whole = table.nameColumns(named, unused);
        table.findRows(sheet.rows.subList(headerIndex + 1, sheet.rows.size()));
        table.checkRows();
        return whole ? table : null;
    }

    /** Changes how a column is read, if the table has it. */
    public void amend(String key, UnaryOperator<Heading> change) {
        found.computeIfPresent(key, (same, column) -> new Found(change.apply(column.heading()), column.position()));
    }

    /** What the header, a row of units and the title say of a column's figures. */
    public Unit unit(String key) {
        Found column = found.get(key);
        return column == null ? Unit.NONE : column.heading().unit();
    }

    public boolean hasUnusedColumns() {
        return found.size() < header.size();
    }

    /** The first row that names most of the columns; -1 if none names any. */
    public static int headerIndex(Sheet sheet, ToLongFunction<Stream<String>> headers) {
        int best = -1;
        long most = 0;
        for (int i = 0; i < Math.min(sheet.rows.size(), MOST_TITLE_ROWS); i++) {
            long matches = headers.applyAsLong(texts(sheet.rows.get(i)));
            if (matches > most) {
                most = matches;
                best = i;
            }
        }
        return best;
    }

    public static Stream<String> texts(Row row) {
        return row.cells().stream().map(Cell::text);
    }

    public List<Row> rows() {
        return rows;
    }

    /** Where a column lies, or {@link Sheet#WHOLE} if the table lacks it. */
    public int position(String key) {
        Found column = found.get(key);
        return column == null ? Sheet.WHOLE : column.position();
    }

    public Node.Scalar value(Row row, String key) {
        Found column = found.get(key);
        return column == null
                ? sheet.blank(row.number, Sheet.WHOLE)
                : column.heading().read(row.at(column.position()), sheet, row.number, column.position(), faults);
    }

    /** A row as keys and values, open to change. */
    public Node.Mapping mapping(Row row) {
        Map<String, Node> entries = new LinkedHashMap<>();
        found.forEach((key, column) -> {
            if (column.heading().column().use() != Column.Use.DERIVED) {
                entries.put(key, value(row, key));
            }
        });
        return mapping(row, entries);
    }

    /** These values in the place of a row. */
    public Node.Mapping mapping(Row row, Map<String, Node> entries) {
        Node.Mapping mapping = new Node.Mapping(entries, sheet, row.number, Sheet.WHOLE);
        sheet.limits.countValues(1L + entries.size(), mapping);
        return mapping;
    }

    public List<Node.Mapping> mappings() {
        return rows.stream().map(this::mapping).toList();
    }

    public Node.Sequence sequence(List<? extends Node> items) {
        return new Node.Sequence(List.copyOf(items), sheet, Sheet.WHOLE, Sheet.WHOLE);
    }

    public void reject(Node.Scalar value, String key, String problem, String fix) {
        faults.settle(
                new Fault(value.place(), Field.of(key), value.text().isEmpty() ? null : value.text(), problem, fix));
    }

    private void findRows(List<Row> below) {
        List<Cell> headers = header.cells();
        Map<Integer, Column> columns = new HashMap<>();
        found.values()
                .forEach(column ->
                        columns.put(column.position(), column.heading().column()));
        TotalRows totals = new TotalRows(columns);
        for (Row row : below) {
            if (row.isRemark()
                    || row.isRule()
                    || (row.cell(0).equals(headers.get(0)) && row.cells().equals(headers))) {
                continue;
            }
            if (rows.isEmpty() && holdsUnits(row, columns)) {
                for (String key : found.keySet()) {
                    Cell unit = row.at(position(key));
                    if (unit != null) {
                        amend(
                                key,
                                heading ->
                                        heading.withUnit(unit.text(), sheet.place(row.number, unit.column()), faults));
                    }
                }
            } else if (totals.isTotal(row)) {
                faults.warn(TotalRows.warning(sheet.place(row.number, Sheet.WHOLE), "row"));
            } else {
                rows.add(row);
            }
        }
    }

    /** A row of units has at least one, no figure, and no name. */
    private static boolean holdsUnits(Row row, Map<Integer, Column> columns) {
        boolean any = false;
        for (Cell cell : row.cells()) {
            Column column = columns.get(cell.column());
            String text = cell.text();
            if (column == null || Cell.isDash(text)) {
                continue;
            }
            boolean isUnit = Heading.unitIn(Heading.noteIn(text), column.dimension()) != null;
            boolean isData = column.dimension() == null
                    ? !text.matches("(?is)units?:?|text|name|id|code|[(\\[].*[)\\]]")
                    : cell.kind() != Cell.Kind.TEXT || (Numeral.of(text) != null && !text.matches("[(']*000.*"));
            if (isData) {
                return false;
            }
            any |= isUnit;
        }
        return any;
    }

    private boolean nameColumns(Map<Integer, Heading> named, Set<Integer> unused) {
        List<Cell> others = new ArrayList<>();
        List<Cell> passedOver = new ArrayList<>();
        for (Cell cell : header.cells()) {
            if (unused.contains(cell.column())) {
                passedOver.add(cell);
                continue;
            }
            Heading heading =
                    named.containsKey(cell.column()) ? named.get(cell.column()) : Heading.of(cell.text(), layout);
            Found first = heading == null ? null : found.get(heading.column().key());
            if (heading == null) {
                others.add(cell);
            } else if (first != null) {
                rejectHeader(
                        cell, "repeats the header of column " + Cell.letters(first.position()), "Keep one of the two.");
            } else {
                found.put(
                        heading.column().key(),
                        new Found(heading.checked(sheet.place(header.number, cell.column()), faults), cell.column()));
            }
        }
        // Only for the columns still absent: "Distance km" beside "distance" is the planner's own working.
        others.removeIf(cell -> {
            Heading heading = Heading.ofUnbracketed(cell.text(), layout);
            return heading != null
                    && found.putIfAbsent(heading.column().key(), new Found(heading, cell.column())) == null;
        });
        List<String> absent = new ArrayList<>(layout.keys());
        absent.removeAll(found.keySet());
        List<String> missing = new ArrayList<>(layout.requiredKeys());
        missing.retainAll(absent);
        boolean whole = missing.isEmpty();
        for (Cell cell : others) {
            // Passing over a misspelt limit would solve another problem than the one meant.
            if (cell.text().length() >= SHORTEST_SLIP && Names.isSlip(cell.text(), absent)) {
                String advice = Words.suggest(Names.fold(cell.text()), absent);
                rejectHeader(cell, "is an unknown header", advice + " If not, rename or remove the column.");
                missing.removeIf(key -> Names.isSlip(cell.text(), List.of(key)));
            } else {
                passedOver.add(cell);
            }
        }
        warnOfUnused(passedOver);
        for (String key : missing) {
            faults.add(
                    sheet.place(header.number, Sheet.WHOLE),
                    null,
                    "has no column '" + key + "'",
                    "Add it, or give its column that header.");
        }
        return whole;
    }

    private void warnOfUnused(List<Cell> headers) {
        headers.sort(Comparator.comparingInt(Cell::column));
        if (headers.size() <= MOST_TOLD_APART) {
            headers.forEach(cell -> faults.warn(unusedColumn(sheet, header, cell)));
        } else {
            faults.warn(sheet.place(header.number, Sheet.WHOLE) + ": these columns are not used: "
                    + headers.stream()
                            .map(cell -> "'" + Names.shorten(cell.text()) + "'")
                            .collect(Collectors.joining(", "))
                    + ".");
        }
    }

    static String unusedColumn(Sheet sheet, Row header, Cell cell) {
        return sheet.place(header.number, cell.column()) + ": the column '" + Names.shorten(cell.text())
                + "' is not used.";
    }

    private void rejectHeader(Cell cell, String problem, String fix) {
        faults.add(sheet.place(header.number, cell.column()), cell.text(), problem, fix);
    }

    /** In a CSV file, a separator too many or too few moves every later value under another header. */
    private void checkRows() {
        BitSet headed = new BitSet();
        header.cells().forEach(cell -> headed.set(cell.column()));
        int lastHeaded = headed.length() - 1;
        boolean even = rows.size() > 1 && rows.stream().allMatch(row -> row.fields == rows.get(0).fields);
        boolean warned = false;
        for (Row row : rows) {
            int last = row.column(row.size() - 1);
            boolean spills = last >= header.fields || (!even && (row.fields > header.fields));
            if (row.fields > 0 && spills) {
                faults.add(
                        sheet.place(row.number, Math.max(last, header.fields)),
                        null,
                        "the row has " + row.fields + " cells, and the header " + header.fields,
                        "Put quotation marks round a value that holds the separator, such as \"1,500\".");
                continue;
            }
            if (row.fields > 0 && (row.fields <= lastHeaded || row.fields > header.fields) && !warned) {
                warned = true;
                faults.warn(sheet.place(row.number, Sheet.WHOLE) + ": the row has " + row.fields
                        + " cells, and the header " + header.fields + ". Check that each value is under its header.");
            }
            for (int i = 0; i < row.size(); i++) {
                if (!headed.get(row.column(i))) {
                    headed.set(row.column(i));
                    faults.warn(
                            sheet.place(row.number, row.column(i)) + ": the column has no header, and is not used.");
                }
            }
        }
    }

    /** Refuses a cell that should name a row of another table, which is called as the key is. */
    public void rejectName(Node.Scalar name, String key, Collection<String> known) {
        if (name.text().isEmpty()) {
            reject(name, key, "is empty", "Name the " + key + " in every row.");
        } else {
            reject(name, key, "is not among the " + key + "s", faults.suggest(name.text(), known));
        }
    }
}
