package org.hubcycle.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hubcycle.cost.CostModel;
import org.hubcycle.io.format.CsvFolder;
import org.hubcycle.io.format.Forms;
import org.hubcycle.io.format.Omissions;
import org.hubcycle.io.format.OperationTables;
import org.hubcycle.io.format.OperationTree;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.tree.Documents;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.trade.Trade;

/** Reads and writes hub networks and trades: as JSON, as YAML, as an .xlsx workbook, or as a folder of CSV files. */
public final class NetworkFiles {
    private NetworkFiles() {}

    /**
     * Reads and compiles a hub network; {@link CostModel#network} gives it back as records.
     *
     * @param warnings hears of what was passed over or assumed
     * @throws InvalidInputException with every fault and its place
     */
    public static CostModel read(Path file, Consumer<String> warnings) {
        CostModel model = OperationFile.read(file, warnings).model();
        if (model == null) {
            throw new InvalidInputException(
                    file.toString(),
                    "is a trade, since it has 'ports', and a hub network is needed here",
                    "Give a hub network. In a program, read a trade with NetworkFiles.readTrade or readAny.");
        }
        return model;
    }

    /**
     * Reads a trade.
     *
     * @param warnings hears of what was passed over or assumed
     * @throws InvalidInputException with every fault and its place, also if the file holds a hub network
     */
    public static Trade readTrade(Path file, Consumer<String> warnings) {
        Trade trade = OperationFile.read(file, warnings).trade();
        if (trade == null) {
            throw new InvalidInputException(
                    file.toString(),
                    "is a hub network, since it has no 'ports', and a trade is needed here",
                    "Give a trade. In a program, read a hub network with NetworkFiles.read or readAny.");
        }
        return trade;
    }

    /**
     * Reads a {@link Trade} if the file has {@code ports}, and otherwise a {@link Network}.
     *
     * @param warnings hears of what was passed over or assumed
     * @throws InvalidInputException with every fault and its place
     */
    public static Operation readAny(Path file, Consumer<String> warnings) {
        return OperationFile.read(file, warnings).operation();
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
        write(OperationTree.of(network), false, file);
    }

    /**
     * Writes a trade, in the same forms as a network.
     *
     * @throws InvalidInputException if it cannot be written; earlier files are then intact
     */
    public static void write(Trade trade, Path file) {
        write(OperationTree.of(trade), false, file);
    }

    /**
     * Writes a file's network or trade in another format.
     *
     * @param fill whether to write the positions and distances that are estimated too, each marked so
     * @return what was read, estimates included
     * @throws InvalidInputException if one cannot be read or the other written
     */
    public static Operation convert(Path from, Path to, boolean fill, Consumer<String> warnings) {
        checkOutput(to, List.of(from));
        Omissions omissions = new Omissions(fill);
        Operation operation = OperationFile.read(from, omissions, warnings).operation();
        Node.Mapping document = OperationTree.of(operation);
        if (!fill) {
            omissions.removeFrom(document);
        }
        write(document, false, to);
        return operation;
    }

    static void write(Node.Mapping document, boolean starter, Path file) {
        if (isFolder(file)) {
            CsvFolder.write(file, OperationTables.of(document, starter));
            return;
        }
        checkEnding(file);
        if (FileNames.ending(file).equals("xlsx")) {
            TableFiles.write(file, Forms.of(OperationTables.of(document, starter), document));
        } else {
            Documents.write(document, file);
        }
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
