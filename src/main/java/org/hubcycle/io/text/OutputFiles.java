package org.hubcycle.io.text;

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
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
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
    public static void writeFolder(Path folder, Map<String, Text> files) {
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

    private static InvalidInputException unwritable(Path file, IOException e) {
        return new InvalidInputException(
                file.toString(), "cannot be written: " + TextFiles.cause(e), "Check the folder and the free space.");
    }
}
