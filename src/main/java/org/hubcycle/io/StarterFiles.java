package org.hubcycle.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.hubcycle.io.format.OperationTables;
import org.hubcycle.io.tree.Documents;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;

/** Small working inputs to type over. They name their ports by UN/LOCODE, and give no positions or distances. */
@Internal
public final class StarterFiles {
    private StarterFiles() {}

    /**
     * Writes a trade, or a hub network with a fleet, in the format that the file's ending names.
     *
     * @throws InvalidInputException if the file exists or cannot be written
     */
    public static void write(boolean hub, Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InvalidInputException(
                    file.toString(), "exists already", "Choose another name, or remove it first.");
        }
        NetworkFiles.checkOutput(file, List.of());
        NetworkFiles.write(document(hub ? "starter-hub.json" : "starter-trade.json"), OperationTables::ofStarter, file);
    }

    private static Node.Mapping document(String name) {
        try (InputStream in = Objects.requireNonNull(StarterFiles.class.getResourceAsStream(name))) {
            return (Node.Mapping) Documents.parseJson(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
