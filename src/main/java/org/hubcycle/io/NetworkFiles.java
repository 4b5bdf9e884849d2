package org.hubcycle.io;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hubcycle.cost.CostModel;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;

/** Reads and writes networks. */
public final class NetworkFiles {
    private NetworkFiles() {}

    /**
     * Reads and compiles a network; {@link CostModel#network} gives it back as records.
     *
     * @param warnings hears of what was passed over or assumed
     * @throws InvalidInputException with every fault and its place
     */
    public static CostModel read(Path file, Consumer<String> warnings) {
        Faults faults = new Faults();
        return NetworkBinder.bind(Documents.read(file, faults), Documents.stem(file), faults);
    }

    /** Writes a network in the format that the file's ending names. */
    public static void write(Network network, Path file) {
        Documents.write(NetworkTree.of(network), file);
    }
}
