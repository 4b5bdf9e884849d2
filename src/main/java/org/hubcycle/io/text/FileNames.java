package org.hubcycle.io.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hubcycle.network.InvalidInputException;

/** Tells formats by a file's ending. */
public final class FileNames {
    private FileNames() {}

    /** Also refuses the spreadsheets that no reader here opens. */
    public static boolean isWorkbook(Path file) {
        if (List.of("xls", "xlsb", "ods", "numbers").contains(ending(file))) {
            throw new InvalidInputException(
                    file.toString(),
                    "workbooks that end in ." + ending(file) + " are not read",
                    "Save it as an Excel workbook (.xlsx).");
        }
        return ending(file).equals("xlsx") || ending(file).equals("xlsm");
    }

    public static boolean isCsv(Path file) {
        return ending(file).equals("csv") || ending(file).equals("tsv");
    }

    public static void requireEnding(Path file, List<String> endings) {
        if (!endings.contains(ending(file))) {
            throw new InvalidInputException(
                    file.toString(),
                    "its ending names no format for this output",
                    "End it in one of: ." + String.join(", .", endings) + ".");
        }
    }

    public static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(Math.min(name.length(), stem(file).length() + 1)).toLowerCase(Locale.ROOT);
    }

    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
