package org.hubcycle.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hubcycle.network.InvalidInputException;

/** Reads and writes JSON and YAML documents, and tells formats by a file's ending. */
final class Documents {
    static final List<String> ENDINGS = List.of("json", "yaml", "yml");

    private Documents() {}

    /** Under any other ending, as a pipe has, a document that opens with a brace is JSON. */
    static Node read(Path file, Faults faults) {
        String text = TextFiles.read(file, faults::warn);
        TreeBuilder tree = new TreeBuilder(file.toString(), faults);
        boolean json = ENDINGS.contains(ending(file))
                ? ending(file).equals("json")
                : text.stripLeading().startsWith("{");
        return json ? JsonFormat.read(text, tree) : YamlReader.read(text, tree);
    }

    static void write(Node root, Path file) {
        requireEnding(file, ENDINGS);
        OutputFiles.writeText(file, out -> {
            if (ending(file).equals("json")) {
                JsonFormat.write(root, out);
            } else {
                YamlWriter.write(root, out);
            }
        });
    }

    /** Also refuses the spreadsheets that no reader here opens. */
    static boolean isWorkbook(Path file) {
        if (List.of("xls", "xlsb", "ods", "numbers").contains(ending(file))) {
            throw new InvalidInputException(
                    file.toString(),
                    "workbooks that end in ." + ending(file) + " are not read",
                    "Save it as an Excel workbook (.xlsx).");
        }
        return ending(file).equals("xlsx") || ending(file).equals("xlsm");
    }

    static boolean isCsv(Path file) {
        return ending(file).equals("csv") || ending(file).equals("tsv");
    }

    static void requireEnding(Path file, List<String> endings) {
        if (!endings.contains(ending(file))) {
            throw new InvalidInputException(
                    file.toString(),
                    "its ending names no format for this output",
                    "End it in one of: ." + String.join(", .", endings) + ".");
        }
    }

    static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(Math.min(name.length(), stem(file).length() + 1)).toLowerCase(Locale.ROOT);
    }

    static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
