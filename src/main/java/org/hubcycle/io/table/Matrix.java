package org.hubcycle.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.text.Numeral;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Caption;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.Unit;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** A table with ports down its side and along its top, and a figure from each to each. */
public final class Matrix {
    /** One figure, with the ids of its ports. */
    public record Entry(String from, String to, Node.Scalar value) {}

    private static final Pattern TO_FIRST =
            Pattern.compile("(?is)\\W*(to|destinations?|pod)\\b.*\\b(from|origins?|pol)\\b.*|to|destinations?");

    private final Sheet sheet;
    private final NameIndex ports;
    private final Faults faults;

    private final Map<String, Integer> rowOf = new HashMap<>();
    private final Map<String, Integer> columnOf = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    private Matrix(Sheet sheet, NameIndex ports, Faults faults) {
        this.sheet = sheet;
        this.ports = ports;
        this.faults = faults;
    }

    /** How many of these texts name a port. */
    public static long portsAmong(Stream<String> texts, NameIndex ports) {
        return texts.filter(text -> !ports.candidates(Names.clean(text)).isEmpty())
                .count();
    }

    /** Null if no row could be the top of a matrix. */
    public static @Nullable Matrix read(Sheet sheet, Column figure, NameIndex ports, Faults faults) {
        int top = SheetTable.headerIndex(sheet, texts -> portsAmong(texts, ports));
        if (top < 0 || top == sheet.rows.size() - 1) {
            return null;
        }
        List<Row> rows = sheet.rows.subList(top + 1, sheet.rows.size()).stream()
                .filter(row -> !row.isRemark())
                .toList();
        int side = sideOf(rows, ports);
        Cell corner = sheet.rows.get(top).at(side);
        if (side < 0 || (corner != null && !ports.candidates(corner.text()).isEmpty())) {
            // With a port in the corner, it is a list without its headers.
            return null;
        }
        Matrix matrix = new Matrix(sheet, ports, faults);
        matrix.fill(sheet.rows.get(top), rows, side, matrix.heading(figure, top, side));
        return matrix;
    }

    /** The figures row by row. */
    public List<Entry> entries() {
        return entries;
    }

    /** The cell of a pair of ports; the row, the column or the sheet if the matrix has no more of it. */
    public String place(String from, String to) {
        return sheet.place(rowOf.getOrDefault(from, Sheet.WHOLE), columnOf.getOrDefault(to, Sheet.WHOLE));
    }

    /** The column that names most ports; -1 if none names any. */
    private static int sideOf(List<Row> rows, NameIndex ports) {
        Map<Integer, Integer> counts = new TreeMap<>();
        rows.forEach(row -> row.cells().stream()
                .filter(cell -> !ports.candidates(cell.text()).isEmpty())
                .forEach(cell -> counts.merge(cell.column(), 1, Integer::sum)));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(-1);
    }

    /** The unit may stand in the corner, or in a title above. */
    private Heading heading(Column figure, int top, int side) {
        Heading heading = Heading.of(figure, "");
        Row row = sheet.rows.get(top);
        Cell corner = row.at(side);
        if (corner != null) {
            String place = sheet.place(row.number, side);
            if (figure.dimension() != Dimension.DISTANCE
                    && TO_FIRST.matcher(corner.text()).matches()) {
                faults.add(
                        place,
                        corner.text(),
                        "suggests that the destinations stand down the side",
                        "Put the origins down the side and the destinations along the top, and write From / To here.");
            }
            Dimension dimension = Objects.requireNonNull(figure.dimension());
            Unit said = new Caption(corner.text()).unit(dimension);
            String note = unitAtEnd(corner.text(), figure, said.isNone());
            Unit noted = heading.withUnit(note, place, faults).unit();
            heading = Title.in(corner, place).complete(new Heading(figure, note, noted), faults);
        }
        for (Row above : sheet.rows.subList(0, top)) {
            for (Cell cell : above.cells()) {
                // Any unit of any figure may end a title, where free text is searched only for the usual ones.
                heading = heading.withUnit(
                        unitAtEnd(cell.text(), figure, false), sheet.place(above.number, cell.column()), faults);
            }
        }
        Title title = Title.above(sheet, top);
        return title == null ? heading : title.complete(heading, faults);
    }

    /** As in "Distances (km)" or "Volumes in TEU per year". With {@code anyNote}, whatever stands in brackets. */
    private static String unitAtEnd(String text, Column figure, boolean anyNote) {
        String note = Heading.noteIn(text);
        if (!note.equals(text) && (anyNote || Heading.unitIn(note, figure.dimension()) != null)) {
            return note;
        }
        Dimension dimension = Objects.requireNonNull(figure.dimension());
        for (int start = 0; start >= 0; start = text.indexOf(' ', start + 1)) {
            Unit unit = Unit.parse(text.substring(start), dimension);
            if (unit != null && dimension.fits(unit)) {
                return text.substring(start).strip();
            }
        }
        return "";
    }

    private void fill(Row top, List<Row> rows, int side, Heading heading) {
        Map<Integer, String> destinations = new HashMap<>();
        BitSet withFigures = new BitSet();
        rows.forEach(row -> row.cells().stream()
                .filter(cell -> !withFigures.get(cell.column()) && Numeral.of(cell.text()) != null)
                .forEach(cell -> withFigures.set(cell.column())));
        for (Cell cell : top.cells()) {
            if (cell.column() == side) {
                continue;
            }
            if (!withFigures.get(cell.column()) && ports.candidates(cell.text()).isEmpty()) {
                faults.warn(SheetTable.unusedColumn(sheet, top, cell));
                continue;
            }
            String port = port(cell, top.number, "column", columnOf, cell.column());
            if (port != null) {
                destinations.put(cell.column(), port);
            }
        }

        for (Row row : rows) {
            Cell label = row.at(side);
            if (label == null) {
                faults.add(sheet.place(row.number, side), null, "is empty", "Name the port of every row.");
                continue;
            }
            String origin = port(label, row.number, "row", rowOf, row.number);
            for (Cell cell : row.cells()) {
                String destination = destinations.get(cell.column());
                if (origin == null || Cell.isDash(cell.text())) {
                    continue;
                }
                if (destination != null) {
                    Node.Scalar value = heading.read(cell, sheet, row.number, cell.column(), faults);
                    sheet.limits.countValues(4, value);
                    entries.add(new Entry(origin, destination, value));
                } else if (withFigures.get(cell.column()) && cell.column() != side && top.at(cell.column()) == null) {
                    faults.add(
                            sheet.place(row.number, cell.column()),
                            cell.text(),
                            "has no port above it",
                            "Name the port of every column, or remove the figure.");
                }
            }
        }
    }

    /** Notes where a port's line lies, and returns its id; null if the row or column is not to be read. */
    private @Nullable String port(Cell cell, int row, String line, Map<String, Integer> indexOf, int index) {
        String place = sheet.place(row, cell.column());
        String name = cell.text();
        Set<String> meant = ports.candidates(name);
        if (meant.isEmpty() && TotalRows.isLabel(name)) {
            faults.warn(TotalRows.warning(place, line));
        } else if (meant.isEmpty()) {
            faults.add(place, name, "is not among the ports", faults.suggest(name, ports.spellings()));
        } else if (meant.size() > 1) {
            faults.add(place, name, "could be any of the ports " + Words.list(meant), "Give the port's id.");
        } else if (indexOf.putIfAbsent(ports.resolve(name), index) != null) {
            faults.add(place, name, "has an earlier " + line + " too", "Keep one " + line + " for each port.");
        } else {
            return ports.resolve(name);
        }
        return null;
    }
}
