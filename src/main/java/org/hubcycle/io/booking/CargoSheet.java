package org.hubcycle.io.booking;

import java.util.LinkedHashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.QuantityReader;
import org.hubcycle.network.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A list of cargo while it is read: its cells, what its columns hold, and what there is to say of the reading. */
final class CargoSheet {
    final SheetTable table;
    final CargoColumns columns;
    final CargoList.Context context;
    final Faults faults;
    final QuantityReader quantities;

    /** The clauses of the one warning that says how the list was read. */
    final Set<String> reading = new LinkedHashSet<>();

    CargoSheet(SheetTable table, CargoColumns columns, CargoList.Context context, Faults faults) {
        this.table = table;
        this.columns = columns;
        this.context = context;
        this.faults = faults;
        quantities = new QuantityReader(faults::warn);
    }

    /** Says how a column is read. */
    void tell(Cell header, String how) {
        reading.add("'" + CargoColumns.key(header) + "' " + how);
    }

    /** The place of the header, or of one of its cells. */
    String place(int column) {
        return table.sheet.place(table.header.number, column);
    }

    /** Empty if the table has no such column. */
    String text(Row row, Role role) {
        return columns.has(role)
                ? table.value(row, CargoColumns.key(columns.header(role))).text()
                : "";
    }

    boolean isCancelled(Row row) {
        return Role.CANCELLED.matcher(text(row, Role.STATUS)).matches();
    }

    void reject(Row row, Role role, String problem, String fix) {
        String key = CargoColumns.key(columns.header(role));
        table.reject(table.value(row, key), key, problem, fix);
    }

    /** Null if the cell is empty, or is refused. */
    @Nullable
    Double number(Node.Scalar cell, String key, Dimension dimension) {
        if (Cell.isDash(cell.text())) {
            return null;
        }
        OptionalDouble figure =
                quantities.read(cell, dimension, TimeUnit.DAY, (problem, fix) -> table.reject(cell, key, problem, fix));
        if (figure.isPresent() && !Double.isFinite(figure.getAsDouble())) {
            table.reject(cell, key, "is not a finite number", "Write it like 1250 or 0.75.");
            return null;
        }
        return figure.isPresent() ? figure.getAsDouble() : null;
    }
}
