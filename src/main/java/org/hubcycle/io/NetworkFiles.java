package org.hubcycle.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hubcycle.cost.CostModel;
import org.hubcycle.io.format.CsvFolder;
import org.hubcycle.io.format.NetworkBinder;
import org.hubcycle.io.format.NetworkSheets;
import org.hubcycle.io.format.NetworkTables;
import org.hubcycle.io.format.NetworkTree;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.tree.Documents;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;

/** Reads and writes networks: as JSON, as YAML, as an .xlsx workbook, or as a folder of CSV files. */
public final class NetworkFiles {
    private NetworkFiles() {}

    /**
     * Reads and compiles a network; {@link CostModel#network} gives it back as records.
     *
     * @param warnings hears of what was passed over or assumed
     * @throws InvalidInputException with every fault and its place
     */
    public static CostModel read(Path file, Consumer<String> warnings) {
        Faults faults = new Faults(warnings);
        return NetworkBinder.bind(
                document(file, faults), FileNames.stem(file.toAbsolutePath().normalize()), faults);
    }

    /**
     * Checks, before the work starts, that a network can be written there and would destroy no input.
     *
     * @throws InvalidInputException if not
     */
    public static void checkOutput(Path file, List<Path> inputs) {
        if (isFolder(file)) {
            OutputChecks.checkFolder(file, inputs);
        } else {
            OutputChecks.check(List.of(file), inputs);
            checkEnding(file);
        }
    }

    /**
     * Writes a network in the format that the file's ending names; with no ending, as a folder of CSV files.
     *
     * @throws InvalidInputException if it cannot be written; earlier files are then intact
     */
    public static void write(Network network, Path file) {
        if (isFolder(file)) {
            CsvFolder.write(file, NetworkTables.of(NetworkTree.of(network)));
            return;
        }
        checkEnding(file);
        if (FileNames.ending(file).equals("xlsx")) {
            TableFiles.write(
                    file, List.copyOf(NetworkTables.of(NetworkTree.of(network)).values()));
        } else {
            Documents.write(NetworkTree.of(network), file);
        }
    }

    private static Node document(Path file, Faults faults) {
        if (Files.isDirectory(file)) {
            return NetworkSheets.fromFolder(file, faults);
        }
        if (FileNames.isWorkbook(file)) {
            return NetworkSheets.fromWorkbook(file, faults);
        }
        if (FileNames.isCsv(file) && Files.exists(file)) {
            throw new InvalidInputException(
                    file.toString(),
                    "is one table, and a network has several",
                    "Give the folder that holds settings.csv, materials.csv, routes.csv, stops.csv and demand.csv.");
        }
        return Documents.read(file, faults);
    }

    private static boolean isFolder(Path file) {
        return Files.isDirectory(file) || FileNames.ending(file).isEmpty();
    }

    private static void checkEnding(Path file) {
        if (!Documents.ENDINGS.contains(FileNames.ending(file))
                && !FileNames.ending(file).equals("xlsx")) {
            throw new InvalidInputException(
                    file.toString(),
                    "its ending names no format for a network",
                    "End it in .json, .yaml or .xlsx, or leave the ending off for a folder of CSV files.");
        }
    }
}
