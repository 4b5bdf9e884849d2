package org.hubcycle.io.linerlib;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcycle.testing.Examples;

/** Writes an invented instance named Tiny in the benchmark's layout: four ports 150 miles apart, and one class. */
final class TinyInstance {
    private static final List<String> PORTS = List.of("XXHUB", "XXAAA", "XXBBB", "XXCCC");

    final Path folder;

    TinyInstance(Path folder) {
        this.folder = folder;
        ports(PORTS.stream()
                .map(port -> port + " " + port + " X X X 1 51 12 100 50 1000 1")
                .toArray(String[]::new));
        table("fleet_data", "Small 100 5600 8 5 14 12 10 1 _ 7000");
        table("fleet_Tiny", "Small 9");
        table("Demand_Tiny", "XXHUB XXAAA 100 1000 30", "XXCCC XXBBB 100 900 14");
        distances();
    }

    /** Fields are parted by spaces, and _ is an empty one. */
    void table(String stem, String... rows) {
        Path file = folder.resolve(stem + ".csv");
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(
                    file, "a\tb\n" + String.join("\n", rows).replace(' ', '\t').replace("_", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void ports(String... rows) {
        table("ports", rows);
    }

    /** The open ways between all ports, and these rows. */
    void distances(String... more) {
        Stream<String> open = PORTS.stream()
                .flatMap(from ->
                        PORTS.stream().filter(to -> !to.equals(from)).map(to -> from + " " + to + " 150 _ 0 0"));
        table("dist_dense", Stream.concat(open, Stream.of(more)).toArray(String[]::new));
    }

    /** One ship of 100 FFE; an empty charter is left out. */
    static String service(int id, double speed, String charter, String... ports) {
        return "service " + id + " service id " + id + "\ncapacity 100\n # vessels 1\n"
                + Stream.of(ports).map(port -> "0\t" + port + "\tName\n").collect(Collectors.joining())
                + "\n speed " + speed + "\n" + (charter.isEmpty() ? "" : " Total TC cost " + charter + "\n");
    }

    static String flow(String amount, String... steps) {
        return "ID:0 A->B Transported " + amount + ", trans in %: 100\n Path " + String.join("\n", steps) + "\n";
    }

    Path log(String... parts) {
        return Examples.write(folder, "tiny.log", String.join("", parts));
    }

    LinerLibTrade.Builder trade() {
        return LinerLibTrade.builder(folder, "Tiny");
    }

    LinerLibImport network(Path log) {
        return new LinerLibImport(new LinerLibImport.Request(folder, "Tiny", "XXHUB", log, 3650, false));
    }
}
