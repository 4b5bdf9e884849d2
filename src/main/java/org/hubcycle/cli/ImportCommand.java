package org.hubcycle.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.hubcycle.cli.print.TextTable;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.io.OutputChecks;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.io.linerlib.FleetCase;
import org.hubcycle.io.linerlib.LinerLibImport;
import org.hubcycle.io.linerlib.LinerLibImport.Request;
import org.hubcycle.io.linerlib.LinerLibTrade;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Build a trade or a hub network from a public benchmark.",
        subcommands = ImportCommand.LinerLib.class)
final class ImportCommand {
    @Command(
            name = "linerlib",
            sortOptions = false,
            description = "Build a trade, or with --hub a hub network, from your copy of LINERLIB.")
    static final class LinerLib extends Subcommand {
        private static final double USUAL_CARGO_VALUE = 40_000;
        private static final double USUAL_INTEREST = 0.1;

        @Parameters(paramLabel = "DIR", description = "The root of a clone, or its data folder.")
        private Path folder = Path.of("");

        @Option(
                names = "--instance",
                required = true,
                paramLabel = "NAME",
                description = "Such as Baltic, WAF or Mediterranean.")
        private String instance = "";

        @Option(
                names = "--case",
                paramLabel = "CASE",
                description = "The fleet: low, base or high. Default: what a log's charter figures show, or else base.")
        private @Nullable String fleetCase;

        @Option(
                names = "--services",
                paramLabel = "FILE",
                description = "The routes: a published result log, or a CSV of route and port sequence.")
        private @Nullable Path services;

        @Option(
                names = "--hub",
                paramLabel = "PORT",
                description = "Build a hub network around this UN/LOCODE, such as DEBRV. Needs --services.")
        private @Nullable String hub;

        @Option(
                names = "--output",
                required = true,
                paramLabel = "FILE",
                description = "The trade or network to write.")
        private Path output = Path.of("");

        @Option(
                names = "--plan-output",
                paramLabel = "FILE",
                description = "Where a log's plan goes. Default: the output's name with -plan.json.")
        private @Nullable Path planOutput;

        @Option(
                names = "--transit-limits",
                description = "Limit each cargo's transit time, and let a transfer take 48 hours. Only for a trade.")
        private boolean transitLimits;

        @Option(
                names = "--handling-rate",
                paramLabel = "N",
                description = "Lift N FFE an hour, so that a call lasts 8 hours and its lifts. Only for a trade.")
        private @Nullable Double handlingRate;

        @Option(
                names = "--empties",
                description = "Bring every box back, lifted at half the laden tariff. Only for a trade.")
        private boolean empties;

        @Option(names = "--fixed-demand", description = "Take WorldSmall's corrected demand file.")
        private boolean fixedDemand;

        @Option(
                names = "--cargo-value",
                paramLabel = "USD",
                description =
                        "The worth of one container (FFE). Default: 40000, but a trade prices stock only if this or"
                                + " --interest is given.")
        private @Nullable Double cargoValue;

        @Option(
                names = "--interest",
                paramLabel = "RATE",
                description = "The yearly cost of holding cargo, as a share of its worth. Default: 0.1.")
        private @Nullable Double interest;

        @Option(
                names = "--waiting-fuel",
                description = "Let a waiting ship burn what it does in port. The default for a trade.")
        private boolean waitingFuel;

        @Option(
                names = "--no-waiting-fuel",
                description = "Let a waiting ship burn nothing, as in the published logs. The default with --hub.")
        private boolean noWaitingFuel;

        private final List<Fault> faults = new ArrayList<>();

        @Override
        public Integer call() {
            checkOptions();
            if (hub != null && services != null) {
                importNetwork(hub.toUpperCase(Locale.ROOT), services);
            } else {
                importTrade();
            }
            return 0;
        }

        private void importTrade() {
            LinerLibTrade imported = LinerLibTrade.builder(folder, instance)
                    .fleetCase(askedCase())
                    .services(services)
                    .transitLimits(transitLimits)
                    .handlingRate(handlingRate)
                    .empties(empties)
                    .fixedDemand(fixedDemand)
                    .burnsWhileWaiting(burnsWhileWaiting())
                    .holdingCostPerYear(holdingCostPerYear())
                    .read();
            checkOutputs(imported.inputs(), imported.publishedPlan().isPresent());
            Trade trade = imported.trade();
            NetworkFiles.write(trade, output);
            out().println("Wrote " + output + ": " + trade.ports().size() + " ports, "
                    + trade.cargo().size() + " cargo rows, " + trade.routes().size() + " routes.");
            imported.publishedPlan().ifPresent(plan -> PlanFiles.write(plan, trade, planFile()));
            tell(imported.publishedPlan().isPresent(), imported.fleetCase(), imported.warnings());
            List<String> leftOut =
                    transitLimits ? List.of() : List.of("Limits on transit time; --transit-limits adds them.");
            list(imported.notes(), imported.warnings(), leftOut);
        }

        private void importNetwork(String port, Path rotations) {
            Request request = new Request(
                    folder,
                    instance,
                    port,
                    rotations,
                    holdingCostPerYear(),
                    burnsWhileWaiting(),
                    askedCase(),
                    fixedDemand);
            LinerLibImport imported = new LinerLibImport(request);
            checkOutputs(request.inputs(), imported.publishedPlan().isPresent());
            Network network = imported.network();
            NetworkFiles.write(network, output);
            out().println("Wrote " + output + ": " + network.routes().size() + " routes, "
                    + network.materials().size() + " cargo flows.");
            imported.publishedPlan().ifPresent(plan -> PlanFiles.write(plan, network, planFile()));
            tell(imported.publishedPlan().isPresent(), imported.fleetCase(), imported.warnings());
            list(imported.notes(), imported.warnings(), List.of("Revenues and limits on transit time."));
        }

        private void tell(boolean hasPlan, FleetCase taken, List<String> warnings) {
            if (hasPlan) {
                out().println("Wrote " + planFile() + ": the published plan.");
            } else if (planOutput != null) {
                warn(planOutput + " is not written: only a result log holds a plan.");
            }
            warnings.forEach(warning -> warn(TextTable.printable(warning)));
            out().println("Fleet: the " + taken.key() + " case"
                    + (fleetCase == null && taken != FleetCase.BASE ? ", as the log's charter figures show." : "."));
            out().println("Assumed: "
                    + (pricesStock()
                            ? "cargo worth " + Words.decimals(cargoValue(), 0) + " an FFE at "
                                    + Words.percent(interest(), 1) + " a year, ashore and aboard"
                            : "stock costs nothing")
                    + "; waiting ships burn " + (burnsWhileWaiting() ? "what they do in port." : "no fuel."));
            if (handlingRate != null) {
                out().println("Assumed: a call lasts 8 hours and its lifts, at " + Words.number(handlingRate)
                        + " FFE an hour.");
            }
            if (empties) {
                out().println("Assumed: every box comes back, lifted at half the laden tariff.");
            }
        }

        private void list(List<String> notes, List<String> warned, List<String> leftOut) {
            List<String> lines = new ArrayList<>(leftOut);
            lines.addAll(notes);
            lines.removeAll(warned);
            if (!lines.isEmpty()) {
                out().println("Left out or approximated:");
                lines.forEach(line -> out().println("  " + TextTable.printable(line)));
            }
        }

        private Path planFile() {
            return planOutput != null
                    ? planOutput
                    : output.resolveSibling(
                            String.valueOf(output.getFileName()).replaceFirst("\\.[^.]*$", "") + "-plan.json");
        }

        private void checkOutputs(List<Path> inputs, boolean hasPlan) {
            NetworkFiles.checkOutput(output, inputs);
            if (hasPlan) {
                OutputChecks.check(
                        List.of(planFile()),
                        Stream.concat(inputs.stream(), Stream.of(output)).toList());
            }
        }

        private @Nullable FleetCase askedCase() {
            return Stream.of(FleetCase.values())
                    .filter(each -> each.key().equalsIgnoreCase(fleetCase))
                    .findFirst()
                    .orElse(null);
        }

        private boolean burnsWhileWaiting() {
            return hub == null ? !noWaitingFuel : waitingFuel;
        }

        /** A hub network needs a cost of stock, since nothing else speaks for short intervals there. */
        private boolean pricesStock() {
            return hub != null || cargoValue != null || interest != null;
        }

        private double holdingCostPerYear() {
            return pricesStock() ? cargoValue() * interest() : 0;
        }

        private double cargoValue() {
            return Objects.requireNonNullElse(cargoValue, USUAL_CARGO_VALUE);
        }

        private double interest() {
            return Objects.requireNonNullElse(interest, USUAL_INTEREST);
        }

        private void checkOptions() {

            if (!(cargoValue() >= 0 && cargoValue() <= 1e12)) {
                refuse(
                        "--cargo-value",
                        Words.number(cargoValue()),
                        "is out of range",
                        "Give dollars per FFE, 0 or more.");
            }
            if (!(interest() >= 0 && interest() <= 1)) {
                refuse("--interest", Words.number(interest()), "is not between 0 and 1", "Write 10% as 0.1.");
            }
            if (fleetCase != null && askedCase() == null) {
                refuse("--case", fleetCase, "is no case of LINERLIB", "Use low, base or high.");
            }
            if (waitingFuel && noWaitingFuel) {
                refuse("--no-waiting-fuel", null, "contradicts --waiting-fuel", "Give one of the two.");
            }
            if (hub != null && services == null) {
                refuse(
                        "--services",
                        null,
                        "is missing, and a hub network needs its routes",
                        "Give a log or a CSV of rotations, or leave out --hub for a trade.");
            }
            if (handlingRate != null && !(handlingRate >= 1 && handlingRate <= 1000)) {
                refuse(
                        "--handling-rate",
                        Words.number(handlingRate),
                        "is not between 1 and 1000",
                        "Give the FFE that a port lifts on or off a ship in an hour, such as 45.");
            }
            onlyForTrade("--transit-limits", transitLimits);
            onlyForTrade("--handling-rate", handlingRate != null);
            onlyForTrade("--empties", empties);
            InvalidInputException.throwIfAny(faults);
        }

        private void refuse(String option, @Nullable String value, String problem, String fix) {
            faults.add(Fault.of(Field.of(option), value, problem, fix));
        }

        private void onlyForTrade(String option, boolean given) {
            if (hub != null && given) {
                refuse(option, null, "cannot hold in a hub network", "Leave out --hub for a trade.");
            }
        }
    }
}
