package org.hubcycle.io.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hubcycle.io.table.CsvWriter;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.text.OutputFiles;
import org.hubcycle.io.text.TextFiles;
import org.hubcycle.network.InvalidInputException;

/** A folder that holds a network or a trade as one CSV file a table. */
public final class CsvFolder {
    /** Excel ends its Unicode text, which has tabs for commas, in .txt. */
    public static final List<String> ENDINGS = List.of("csv", "tsv", "txt");

    private CsvFolder() {}

    /** The names of the files that could be tables, each with its stem. Lock files and hidden ones are left out. */
    static Map<String, String> titles(Path folder) {
        Map<String, String> titles = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> ENDINGS.contains(FileNames.ending(file)))
                    .filter(file -> !FileNames.stem(file).matches("(?s)[.~].*"))
                    .forEach(file -> titles.put(String.valueOf(file.getFileName()), FileNames.stem(file)));
        } catch (IOException e) {
            throw TextFiles.unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw TextFiles.unreadable(folder, Objects.requireNonNull(e.getCause()));
        }
        return titles;
    }

    /** The files that reading or writing the folder touches. */
    public static List<Path> tables(Path folder) {
        return SheetNames.match(titles(folder)).values().stream()
                .flatMap(List::stream)
                .map(folder::resolve)
                .toList();
    }

    public static boolean isTableName(Path file) {
        return ENDINGS.contains(FileNames.ending(file))
                && Stream.concat(HubLayouts.ALL.stream(), TradeLayouts.ALL.stream())
                        .anyMatch(layout -> layout.isCalled(FileNames.stem(file)));
    }

    /** Replaces the tables that are there, under the names they have, so that none of an earlier network is left. */
    public static void write(Path folder, Map<Layout, OutputTable> tables) {
        Map<String, String> titles = Files.isDirectory(folder) ? titles(folder) : Map.of();
        boolean trade = tables.containsKey(TradeLayouts.PORTS);
        if (SheetNames.has(SheetNames.match(titles), trade ? HubLayouts.STOPS : TradeLayouts.PORTS)) {
            // Half of its tables would be replaced and the other half left.
            throw new InvalidInputException(
                    folder.toString(),
                    "holds the tables of a " + (trade ? "hub network" : "trade"),
                    "Choose another folder, or empty this one.");
        }
        Map<Layout, List<String>> earlier = SheetNames.match(titles, trade ? TradeLayouts.ALL : HubLayouts.ALL);
        // One new table under its plain name would hide the exported ones.
        String prefix = earlier.values().stream()
                .flatMap(List::stream)
                .findFirst()
                .filter(name -> !isTableName(Path.of(name)))
                .map(name -> name.substring(0, name.lastIndexOf('-') + 1))
                .orElse("");
        Map<String, OutputFiles.Text> files = new LinkedHashMap<>();
        earlier.forEach((layout, names) -> {
            OutputTable table = tables.getOrDefault(layout, new OutputTable(layout.title(), layout.keys(), List.of()));
            if (!names.isEmpty() || tables.containsKey(layout)) {
                files.put(
                        names.isEmpty() ? prefix + layout.title() + ".csv" : names.get(0),
                        out -> CsvWriter.write(table, out));
            }
        });
        OutputFiles.writeFolder(folder, files);
    }
}
