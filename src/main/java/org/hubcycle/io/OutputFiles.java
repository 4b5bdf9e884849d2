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
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;

/** Writes files whole or not at all: into a neighbour first, which then takes the file's place in one step. */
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
            if (inputs.stream().anyMatch(input -> isSame(input, output))) {
                faults.add(
                        fault(output, "is an input, and would be overwritten", "Choose another name for the output."));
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

    public static void writeText(Path file, Text text) {
        write(file, out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            text.writeTo(writer);
            writer.flush();
        });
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
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw new InvalidInputException(
                    fault(file, "cannot be written: " + TextFiles.cause(e), "Check the folder and the free space."));
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(".hubcycle-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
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
