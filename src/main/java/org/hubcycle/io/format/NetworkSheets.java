package org.hubcycle.io.format;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.hubcycle.io.table.CsvReader;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.text.InputLimits;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.workbook.WorkbookReader;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;

/** Finds a network's tables in a workbook or a folder. */
public final class NetworkSheets {
    private NetworkSheets() {}

    public static Node fromWorkbook(Path file, Faults faults) {
        return WorkbookReader.read(file, new InputLimits(), workbook -> {
            Map<String, String> titles = new LinkedHashMap<>();
            workbook.sheetNames().forEach(name -> titles.put(name, name));
            return read(file, "sheet", titles, (name, layout) -> workbook.sheet(name), faults);
        });
    }

    public static Node fromFolder(Path folder, Faults faults) {
        CsvReader csv = new CsvReader(new InputLimits(), faults);
        return read(
                folder,
                "CSV file",
                CsvFolder.titles(folder),
                (name, layout) -> csv.read(folder.resolve(name), layout),
                faults);
    }

    private static Node read(
            Path input,
            String kind,
            Map<String, String> titles,
            BiFunction<String, Layout, Sheet> open,
            Faults faults) {
        Map<Layout, SheetTable> tables = new HashMap<>();
        Map<String, String> unused = new LinkedHashMap<>(titles);
        boolean whole = true;
        for (Map.Entry<Layout, List<String>> match : SheetNames.match(titles).entrySet()) {
            Layout layout = match.getKey();
            List<String> names = match.getValue();
            names.forEach(unused::remove);
            Sheet sheet = names.size() == 1 ? open.apply(names.get(0), layout) : null;
            if (layout.equals(HubLayouts.VESSEL_CLASSES)
                    && (names.isEmpty() || (sheet != null && sheet.rows.isEmpty()))) {
                continue;
            }
            SheetTable table = sheet == null ? null : SheetTable.of(sheet, layout, faults);
            if (table != null) {
                tables.put(layout, table);
            } else if (sheet == null) {
                faults.add(notOne(input, kind, layout, names));
            }
            whole &= table != null;
        }
        unused.keySet().forEach(name -> faults.warn(input + ": the " + kind + " '" + name + "' is not used."));
        if (!whole) {
            throw faults.toException();
        }
        return new TableJoin(tables, faults).network();
    }

    private static Fault notOne(Path input, String kind, Layout layout, List<String> names) {
        return names.isEmpty()
                ? new Fault(
                        input.toString(),
                        Field.ROOT,
                        null,
                        "has no " + kind + " named " + layout.title(),
                        "Add one with the headers " + String.join(", ", layout.requiredKeys())
                                + ". 'hubcycle convert' makes a template of any example.")
                : new Fault(
                        input.toString(),
                        Field.ROOT,
                        null,
                        "has the table " + layout.title() + " more than once: " + String.join(", ", names),
                        "Keep one, or rename the others.");
    }
}
