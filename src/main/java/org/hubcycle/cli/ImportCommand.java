package org.hubcycle.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.io.OutputChecks;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.io.linerlib.LinerLibImport;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Build a network from a public benchmark.",
        subcommands = ImportCommand.LinerLib.class)
final class ImportCommand {
    @Command(
            name = "linerlib",
            sortOptions = false,
            description = "Build a network with a fleet from your copy of LINERLIB.")
    static final class LinerLib extends Subcommand {
        @Parameters(
                paramLabel = "DIR",
                description = "The folder with ports.csv, dist_dense.csv and the instance's files.")
        private Path folder = Path.of("");

        @Option(
                names = "--instance",
                required = true,
                paramLabel = "NAME",
                description = "Such as Baltic, WAF or Mediterranean.")
        private String instance = "";

        @Option(
                names = "--hub",
                required = true,
                paramLabel = "PORT",
                description = "The hub's UN/LOCODE, such as DEBRV.")
        private String hub = "";

        @Option(
                names = "--services",
                required = true,
                paramLabel = "FILE",
                description = "A published result log, or a CSV of route and port sequence.")
        private Path services = Path.of("");

        @Option(names = "--output", required = true, paramLabel = "FILE", description = "The network to write.")
        private Path output = Path.of("");

        @Option(
                names = "--plan-output",
                paramLabel = "FILE",
                description = "Where a log's plan goes. Default: the output's name with -plan.json.")
        private @Nullable Path planOutput;

        @Option(
                names = "--cargo-value",
                paramLabel = "USD",
                description = "The worth of one container (FFE). Default: ${DEFAULT-VALUE}.")
        private double cargoValue = 40_000;

        @Option(
                names = "--interest",
                paramLabel = "RATE",
                description = "The yearly cost of holding cargo, as a share of its worth. Default: ${DEFAULT-VALUE}.")
        private double interest = 0.1;

        @Option(
                names = "--waiting-fuel",
                description = "Let a waiting ship burn what it does in port. The published logs burn nothing.")
        private boolean waitingFuel;

        @Override
        public Integer call() {
            checkRates();
            LinerLibImport.Request request = new LinerLibImport.Request(
                    folder, instance, hub.toUpperCase(Locale.ROOT), services, cargoValue * interest, waitingFuel);
            LinerLibImport imported = new LinerLibImport(request);
            Path planFile = planOutput != null
                    ? planOutput
                    : output.resolveSibling(
                            String.valueOf(output.getFileName()).replaceFirst("\\.[^.]*$", "") + "-plan.json");
            NetworkFiles.checkOutput(output, request.inputs());
            if (imported.publishedPlan().isPresent()) {
                OutputChecks.check(
                        List.of(planFile),
                        Stream.concat(request.inputs().stream(), Stream.of(output))
                                .toList());
            }
            Network network = imported.network();
            NetworkFiles.write(network, output);
            out().println("Wrote " + output + ": " + network.routes().size() + " routes, "
                    + network.materials().size() + " cargo flows.");
            imported.publishedPlan().ifPresent(plan -> {
                PlanFiles.write(plan, network, planFile);
                out().println("Wrote " + planFile + ": the published plan.");
            });
            if (planOutput != null && imported.publishedPlan().isEmpty()) {
                warn(planOutput + " is not written: only a result log holds a plan.");
            }
            out().println("Assumed: cargo worth " + Words.decimals(cargoValue, 0) + " an FFE at "
                    + Words.percent(interest, 1) + " a year, ashore and aboard; waiting ships burn "
                    + (waitingFuel ? "what they do in port." : "no fuel."));
            out().println("Left out or approximated:");
            out().println("  Revenues and limits on transit time.");
            imported.notes().forEach(note -> out().println("  " + TextTable.printable(note)));
            return 0;
        }

        private void checkRates() {
            List<Fault> faults = new ArrayList<>();
            if (!(cargoValue >= 0 && cargoValue <= 1e12)) {
                faults.add(Fault.of(
                        Field.of("--cargo-value"),
                        Words.number(cargoValue),
                        "is out of range",
                        "Give dollars per FFE, 0 or more."));
            }
            if (!(interest >= 0 && interest <= 1)) {
                faults.add(Fault.of(
                        Field.of("--interest"), Words.number(interest), "is not between 0 and 1", "Write 10% as 0.1."));
            }
            InvalidInputException.throwIfAny(faults);
        }
    }
}
