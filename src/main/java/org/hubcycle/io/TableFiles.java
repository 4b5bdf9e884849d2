package org.hubcycle.io;

import java.nio.file.Path;
import java.util.List;
import org.hubcycle.io.table.CsvWriter;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.text.OutputFiles;
import org.hubcycle.io.workbook.WorkbookWriter;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;

/**
 * Writes tables as a workbook or as CSV. Text never becomes a formula, and a number that is not finite is left empty.
 */
@Internal
public final class TableFiles {
    static final List<String> ENDINGS = List.of("csv", "xlsx");

    private TableFiles() {}

    /**
     * Checks, before the work starts, that the file's ending names a format for tables.
     *
     * @throws InvalidInputException if not
     */
    public static void checkFormat(Path file) {
        FileNames.requireEnding(file, ENDINGS);
    }

    /**
     * Writes a sheet for each table to an .xlsx file, or the first table to a .csv file.
     *
     * @throws InvalidInputException if the file cannot be written; an earlier file of that name is then intact
     */
    public static void write(Path file, List<OutputTable> tables) {
        checkFormat(file);
        if (FileNames.ending(file).equals("csv")) {
            OutputFiles.writeText(file, out -> CsvWriter.write(tables.get(0), out));
        } else {
            OutputFiles.write(file, out -> WorkbookWriter.write(tables, out));
        }
    }
}
