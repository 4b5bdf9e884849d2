package org.hubcycle.benchmark.config;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.hubcycle.benchmark.experiment.Experiment;
import org.hubcycle.design.Designers;
import org.hubcycle.io.ConfigValue;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.Catalogue;
import org.hubcycle.solver.Solvers;
import org.hubcycle.solver.TimeLimits;

/** Reads the short form of a benchmark config. */
final class ExperimentYaml {
    private static final List<String> KEYS =
            List.of("format", "name", "description", "networks", "solvers", "seeds", "timeLimit", "warmUp", "parallel");
    private static final int MOST_PARALLEL = 1024;

    private ExperimentYaml() {}

    /** Throws {@link InvalidInputException} with every fault. */
    static Experiment read(Path file, String defaultName, Consumer<String> warnings) {
        ConfigValue top = ConfigValue.read(file);
        if (!top.isMapping()) {
            top.reject("is not a benchmark config", "It needs the keys 'networks' and 'solvers'.");
            top.throwFaults();
        }
        top.allowOnly(KEYS);
        if (!top.get("format").text().orElse("1").equals("1")) {
            top.get("format").reject("is not a known format", "This version reads format 1.");
        }
        List<Path> inputs = new ArrayList<>(List.of(file));
        NetworkEntries networks = new NetworkEntries(inputs, warnings);
        entries(top.get("networks"), "[../data/eight-routes.json]").forEach(networks::add);
        Catalogue<?> catalogue = networks.holdsTrades() ? Designers.installed() : Solvers.installed();
        SolverEntries<?> solvers = new SolverEntries<>(
                catalogue,
                networks.instances(),
                seeds(top.get("seeds")).orElse(List.of(1L)),
                duration(top.get("timeLimit")),
                inputs);
        entries(top.get("solvers"), "[exact, genetic]").forEach(solvers::add);
        Experiment experiment = new Experiment(
                top.get("name").text().filter(name -> !name.isEmpty()).orElse(defaultName),
                top.get("description").text().orElse(""),
                networks.instances(),
                solvers.contenders(),
                solvers.grids(),
                duration(top.get("warmUp")).orElse(Duration.ZERO),
                (int) top.get("parallel").wholeNumber(1, MOST_PARALLEL).orElse(1),
                inputs,
                null);
        if (experiment.runCount() > Experiment.MOST_RUNS) {
            top.reject(
                    "asks for " + experiment.runCount() + " runs",
                    "Keep solvers x networks x seeds to " + Experiment.MOST_RUNS + ".");
        }
        top.throwFaults();
        return experiment;
    }

    /** A count N stands for the seeds 1 to N; a list names them. */
    static Optional<List<Long>> seeds(ConfigValue value) {
        if (!value.isList()) {
            OptionalLong count = value.wholeNumber(1, Experiment.MOST_RUNS);
            return count.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            LongStream.rangeClosed(1, count.getAsLong()).boxed().toList());
        }
        Set<Long> seeds = new LinkedHashSet<>();
        for (ConfigValue item : entries(value, "[7, 8]")) {
            item.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE).ifPresent(seed -> {
                if (!seeds.add(seed)) {
                    item.reject("is listed twice", "Give each run its own seed.");
                }
            });
        }
        return Optional.of(List.copyOf(seeds));
    }

    static Optional<Duration> duration(ConfigValue value) {
        return value.text().flatMap(text -> value.attempt(() -> TimeLimits.parse(text, Field.ROOT)));
    }

    /** The items of a list that must have some, and no empty one. */
    static List<ConfigValue> entries(ConfigValue list, String example) {
        List<ConfigValue> items = list.items();
        if (items.isEmpty()) {
            list.reject(list.isPresent() ? "is empty" : "is missing", "Give a list, such as " + example + ".");
        }
        items.stream().filter(item -> !item.isPresent()).forEach(item -> item.reject("is empty", "Remove it."));
        return items.stream().filter(ConfigValue::isPresent).toList();
    }
}
