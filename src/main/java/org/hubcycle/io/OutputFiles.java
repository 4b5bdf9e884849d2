package org.hubcycle.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;

/** Writes files whole or not at all: into a neighbour first, which then takes the file's place in one step. */
@Internal
public final class OutputFiles {
    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** What goes into a UTF-8 text file. */
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    private OutputFiles() {}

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

    public static void writeText(Path file, Text text) {
        write(file, encode(text));
    }

    /**
     * Writes one file. The content must leave the stream open.
     *
     * @throws InvalidInputException if it cannot be written; an earlier file of that name is then intact
     */
    public static void write(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe must be written to, never replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else {
                replace(Map.of(file, content));
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Writes files into a folder, which is made if need be. None takes its place until all are written. */
    static void writeFolder(Path folder, Map<String, Text> files) {
        Map<Path, Content> contents = new LinkedHashMap<>();
        files.forEach((name, text) -> contents.put(folder.resolve(name), encode(text)));
        boolean fresh = !Files.isDirectory(folder);
        try {
            if (fresh) {
                Files.createDirectory(folder);
            }
            try {
                replace(contents);
            } catch (IOException e) {
                if (fresh) {
                    Files.delete(folder);
                }
                throw e;
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    private static Content encode(Text text) {
        return out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            text.writeTo(writer);
            writer.flush();
        };
    }

    private static void replace(Map<Path, Content> files) throws IOException {
        Map<Path, Path> targets = new LinkedHashMap<>();
        try {
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                Path name = file.getKey();
                Path target = Files.exists(name) ? name.toRealPath() : name.toAbsolutePath();
                if (Files.exists(target) && !Files.isRegularFile(target)) {
                    throw new IOException(name + " is not a plain file");
                }
                Path draft = target.resolveSibling(".hubcycle-" + UUID.randomUUID() + ".tmp");
                targets.put(draft, target);
                writeDraft(draft, target, file.getValue());
            }
            for (Map.Entry<Path, Path> move : targets.entrySet()) {
                Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (Path draft : targets.keySet()) {
                Files.deleteIfExists(draft);
            }
        }
    }

    private static void writeDraft(Path draft, Path target, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
            content.writeTo(out);
            out.flush();
            channel.force(false);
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

    private static InvalidInputException unwritable(Path file, IOException e) {
        return new InvalidInputException(
                fault(file, "cannot be written: " + TextFiles.cause(e), "Check the folder and the free space."));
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
