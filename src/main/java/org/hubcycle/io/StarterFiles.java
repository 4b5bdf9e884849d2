package org.hubcycle.io;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.hubcycle.io.tree.Documents;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Resources;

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
        String name = hub ? "starter-hub.json" : "starter-trade.json";
        Node document = Documents.parseJson(name, Resources.text(StarterFiles.class, name));
        NetworkFiles.write((Node.Mapping) document, true, file);
    }
}
