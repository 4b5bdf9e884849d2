package org.hubcycle.io.format;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.hubcycle.io.table.CsvReader;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.text.InputLimits;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.workbook.WorkbookReader;
import org.jspecify.annotations.Nullable;

/** The sheets of a workbook or the CSV files of a folder, found by the table that each holds. */
public final class InputSheets {
    /**
     * Opens a sheet or a file by its name. A CSV file's separator is the one that gives most of the expected headers.
     */
    private interface Opener {
        Sheet open(String name, ToLongFunction<Stream<String>> headers);
    }

    private final Path input;
    private final String kind;
    private final Opener opener;
    private final Faults faults;
    private final Map<Layout, List<String>> matches;
    private final Set<String> unused;
    private boolean whole = true;

    private InputSheets(Path input, String kind, Map<String, String> titles, Opener opener, Faults faults) {
        this.input = input;
        this.kind = kind;
        this.opener = opener;
        this.faults = faults;
        matches = SheetNames.match(titles);
        unused = new LinkedHashSet<>(titles.keySet());
    }

    /** The document that JSON or YAML would hold. */
    public static Node fromWorkbook(Path file, Faults faults) {
        return WorkbookReader.read(file, new InputLimits(), faults::warn, workbook -> {
            Map<String, String> titles = new LinkedHashMap<>();
            workbook.sheetNames().forEach(name -> titles.put(name, name));
            return new InputSheets(file, "sheet", titles, (name, headers) -> workbook.sheet(name), faults).document();
        });
    }

    public static Node fromFolder(Path folder, Faults faults) {
        CsvReader csv = new CsvReader(new InputLimits(), faults);
        Opener opener = (name, headers) -> csv.read(folder.resolve(name), headers);
        return new InputSheets(folder, "CSV file", CsvFolder.titles(folder), opener, faults).document();
    }

    private Node document() {
        return matches.containsKey(TradeLayouts.PORTS)
                ? new TradeJoin(this, faults).trade()
                : new HubJoin(this, faults).network();
    }

    /** Null if the table is absent or cannot be read; the second is a fault, and so is the first if it is required. */
    @Nullable
    SheetTable table(Layout layout, boolean required) {
        Sheet sheet = sheet(layout, required, layout::matches);
        return sheet == null ? null : table(sheet, layout);
    }

    @Nullable
    SheetTable table(Sheet sheet, Layout layout) {
        return needed(SheetTable.of(sheet, layout, faults));
    }

    /** Notes a table that could not be read. */
    <T> @Nullable T needed(@Nullable T table) {
        whole &= table != null;
        return table;
    }

    @Nullable
    Sheet sheet(Layout layout, boolean required, ToLongFunction<Stream<String>> headers) {
        List<String> names = matches.getOrDefault(layout, List.of());
        names.forEach(unused::remove);
        if (names.size() == 1) {
            Sheet sheet = opener.open(names.get(0), headers);
            return required || !sheet.rows.isEmpty() ? sheet : null;
        }
        if (!names.isEmpty()) {
            refuse(
                    "has the table " + layout.title() + " more than once: " + String.join(", ", names),
                    "Keep one, or rename the others.");
        } else if (required) {
            String otherwise = layout.equals(HubLayouts.MATERIALS)
                    ? "; or, for cargo from port to port, make it a trade, which has a table of ports"
                    : "";
            refuse(
                    "has no " + kind + " named " + layout.title(),
                    "Add one with the headers " + String.join(", ", layout.requiredKeys()) + otherwise
                            + ". 'hubcycle new' writes one to type over.");
        }
        return null;
    }

    private void refuse(String problem, String fix) {
        whole = false;
        faults.add(input.toString(), null, problem, fix);
    }

    /** Warns of the sheets that nobody asked for, and ends the reading if a table could not be had. */
    void finish() {
        unused.forEach(name -> faults.warn(input + ": the " + kind + " '" + name + "' is not used."));
        if (!whole) {
            throw faults.toException();
        }
    }
}
