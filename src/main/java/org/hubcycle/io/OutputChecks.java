package org.hubcycle.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubcycle.io.format.CsvFolder;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;

/** Finds out before the work starts what would keep its outputs from being written. */
@Internal
public final class OutputChecks {
    private OutputChecks() {}

    /**
     * Checks, before the work starts, that its outputs can be written and would destroy no input.
     *
     * @throws InvalidInputException if not
     */
    public static void check(List<Path> outputs, List<Path> inputs) {
        List<Fault> faults = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path output : outputs) {
            Path folder = output.toAbsolutePath().getParent();
            if (isInput(output, inputs)) {
                faults.add(overwrites(output));
            } else if (!seen.add(output.toAbsolutePath().normalize())) {
                faults.add(fault(output, "is given as an output twice", "Give each output its own name."));
            } else if (folder == null || !Files.isDirectory(folder)) {
                faults.add(fault(output, "cannot be written: its folder does not exist", "Create the folder first."));
            } else if (Files.isDirectory(output)) {
                faults.add(fault(output, "is a folder", "Give a file name."));
            } else if (!Files.isWritable(Files.exists(output) ? output : folder)) {
                faults.add(fault(output, "cannot be written: permission denied", "Choose another place."));
            }
        }
        InvalidInputException.throwIfAny(faults);
    }

    /** As {@link #check}, for a folder of CSV files that may not exist yet. */
    static void checkFolder(Path folder, List<Path> inputs) {
        if (inputs.stream().anyMatch(input -> isSame(input, folder))) {
            throw new InvalidInputException(overwrites(folder));
        }
        if (Files.isDirectory(folder)) {
            check(CsvFolder.tables(folder), inputs);
        } else if (Files.exists(folder)) {
            throw new InvalidInputException(
                    fault(folder, "is a file, and a name with no ending stands for a folder", "Give another name."));
        } else {
            check(List.of(folder), inputs);
        }
    }

    /** Of an input folder, its tables count, and any name that would be read as one. */
    private static boolean isInput(Path output, List<Path> inputs) {
        Path folder = output.toAbsolutePath().getParent();
        for (Path input : inputs) {
            if (isSame(input, output)) {
                return true;
            }
            if (Files.isDirectory(input)
                    && ((folder != null && isSame(input, folder) && CsvFolder.isTableName(output))
                            || CsvFolder.tables(input).stream().anyMatch(table -> isSame(table, output)))) {
                return true;
            }
        }
        return false;
    }

    private static Fault overwrites(Path output) {
        return fault(output, "is an input, and would be overwritten", "Choose another name for the output.");
    }

    private static boolean isSame(Path input, Path output) {
        try {
            return Files.exists(output) && Files.isSameFile(input, output);
        } catch (IOException e) {
            return false;
        }
    }

    private static Fault fault(Path file, String problem, String fix) {
        return new Fault(file.toString(), Field.ROOT, null, problem, fix);
    }
}
