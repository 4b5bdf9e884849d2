package org.hubcycle.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hubcycle.benchmark.NetworkGenerator;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "generate", sortOptions = false, description = "Write a seeded synthetic network.")
final class GenerateCommand extends Subcommand {
    @Option(names = "--routes", required = true, paramLabel = "N", description = "How many routes: 1 to 10,000.")
    private int routes;

    @Option(
            names = "--sources",
            paramLabel = "S",
            description = "How many routes supply a material. Default: half of them, at most 20.")
    private @Nullable Integer sources;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            description = "thesis (the default): routes much alike. mixed: routes that differ widely.")
    private String family = NetworkGenerator.Family.THESIS.key();

    @Option(
            names = "--materials-per-stop",
            paramLabel = "K",
            description = "Sparse demand: each stop draws this many materials. Default: all.")
    private int materialsPerStop = Integer.MAX_VALUE;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same network. Default: 1.")
    private long seed = 1;

    @Option(names = "--output", required = true, paramLabel = "FILE", description = "The network file to write.")
    private Path output = Path.of("");

    @Override
    public Integer call() {
        NetworkFiles.checkOutput(output, List.of());
        Network network = generate();
        NetworkFiles.write(network, output);
        out().println("Wrote " + network.name() + " to " + output + ".");
        return 0;
    }

    private Network generate() {
        try {
            NetworkGenerator recipe = NetworkGenerator.of(NetworkGenerator.Family.named(family), routes)
                    .withMaterialsPerStop(materialsPerStop)
                    .withSeed(seed);
            return (sources == null ? recipe : recipe.withSources(sources)).generate();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    e.faults().stream().map(GenerateCommand::asOption).toList());
        }
    }

    /** Names a setting as it was typed: materialsPerStop is --materials-per-stop. */
    private static Fault asOption(Fault fault) {
        String option =
                "--" + fault.field().toString().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
        return Fault.of(Field.of(option), fault.value(), fault.problem(), fault.fix());
    }
}
