package org.hubcycle.io.linerlib;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * Where the tables of one instance lie.
 *
 * @param folder the one that holds them, or the root of a clone, which keeps them in {@code data}
 * @param fixedDemand whether volumes come from the corrected demand file
 * @param transitLimits whether demands come from the file with revised transit times, if there is one
 */
record InstanceFiles(Path folder, String name, boolean fixedDemand, boolean transitLimits) {
    private static final String FIXED = "_Fixed_Sep";

    InstanceFiles {
        if (!Files.exists(folder.resolve("ports.csv")) && Files.exists(folder.resolve("data/ports.csv"))) {
            folder = folder.resolve("data");
        }
    }

    Path demand() {
        Path revised = folder.resolve("transittime_revision").resolve("Demand_" + name + "_tt.csv");
        return transitLimits && Files.exists(revised) ? revised : table("Demand_" + name);
    }

    Path correctedDemand() {
        return table("Demand_" + name + FIXED);
    }

    Path ports() {
        return table("ports");
    }

    Path designs() {
        return table("fleet_data");
    }

    Path fleet() {
        return table("fleet_" + name);
    }

    Path distances() {
        return table("dist_dense");
    }

    /** Every file that is read, with the file of services if there is one. */
    List<Path> with(@Nullable Path services) {
        Path corrected = fixedDemand ? correctedDemand() : null;
        return Stream.of(demand(), ports(), designs(), fleet(), distances(), corrected, services)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Refuses a folder or a name that is no instance's, in the terms in which it was asked for. */
    void check() {
        if (!Files.exists(ports())) {
            throw new InvalidInputException(
                    folder.toString(),
                    Files.isDirectory(folder) ? "holds neither ports.csv nor data/ports.csv" : "is not a folder",
                    "Give the root of a clone of LINERLIB, or its data folder.");
        }
        for (Path file : List.of(demand(), fleet())) {
            if (!Files.exists(file)) {
                throw refusal(
                        "has no file " + file,
                        name.endsWith(FIXED)
                                ? "Give '" + name.replace(FIXED, "") + "' with --fixed-demand."
                                : otherInstances());
            }
        }
        if (fixedDemand && !Files.exists(correctedDemand())) {
            throw refusal(
                    "has no corrected demand file " + correctedDemand(),
                    "Leave out --fixed-demand; LINERLIB has such a file for WorldSmall only.");
        }
    }

    private InvalidInputException refusal(String problem, String fix) {
        return new InvalidInputException(Fault.of(Field.of("instance"), name, problem, fix));
    }

    private Path table(String stem) {
        return folder.resolve(stem + ".csv");
    }

    private String otherInstances() {
        List<String> names;
        try (Stream<Path> files = Files.list(folder)) {
            names = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(file -> file.matches("Demand_.+\\.csv"))
                    .map(file -> file.replaceAll("^Demand_|\\.csv$", ""))
                    .filter(other -> Files.exists(table("fleet_" + other)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            names = List.of();
        }
        return names.isEmpty() ? "Copy it there from LINERLIB." : Words.suggest(name, names);
    }
}
