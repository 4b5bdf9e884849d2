package org.hubcycle.io.booking;

import java.util.List;
import org.hubcycle.io.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one row of an export, or of one of its periods where each has a column.
 *
 * @param pair the ids of its ports
 * @param volume as written, in the table's unit of cargo
 * @param days the period that the volume states for itself; 0 if none
 * @param boxes how many containers that is; 0 if the table does not say
 * @param money its column's figure, or the mean of its rates by box; null if the cell is empty
 * @param rowVolume that of the whole row, which a total is for
 */
record Booking(
        Row row,
        List<String> pair,
        @Nullable Period period,
        double volume,
        double days,
        double boxes,
        @Nullable Double money,
        double rowVolume) {}
