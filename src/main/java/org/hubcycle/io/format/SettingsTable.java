package org.hubcycle.io.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Column;
import org.hubcycle.io.table.Heading;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Words;

/** The table of settings, in which each row is a key of the document. */
final class SettingsTable {
    private SettingsTable() {}

    /** The settings by key, in a mapping that is open to change. */
    static Node.Mapping read(SheetTable table, Layout settings, Faults faults) {
        int position = table.position("value");
        Map<String, Node> values = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            Node.Scalar name = table.value(row, "setting");
            Heading heading = Heading.of(name.text(), settings);
            Cell cell = row.at(position);
            if (heading == null) {
                if (cell != null) {
                    table.reject(name, "setting", "is not a setting", Words.suggest(name.text(), settings.keys()));
                }
                continue;
            }
            Node.Scalar unit = table.value(row, "unit");
            Node first = values.putIfAbsent(
                    heading.column().key(),
                    heading.checked(name.place(), faults)
                            .withUnit(unit.text(), unit.place(), faults)
                            .read(cell, table.sheet, row.number, position, faults));
            if (first != null) {
                table.reject(name, "setting", "is a duplicate of row " + first.line(), "Keep one of the two.");
            }
        }
        return new Node.Mapping(values, table.sheet, Sheet.WHOLE, Sheet.WHOLE);
    }

    static OutputTable of(Layout settings, Column.Use template, Map<String, Node> values) {
        List<Column> written = settings.columns.stream()
                .filter(setting -> setting.isIn(template) || Tabulation.cell(values.get(setting.key())) != null)
                .toList();
        return new OutputTable.Builder<>(settings.title(), written)
                .column("setting", Column::key)
                .column("value", setting -> Tabulation.cell(values.get(setting.key())))
                .build();
    }
}
