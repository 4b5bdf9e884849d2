package org.hubcycle.benchmark.config;

import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hubcycle.benchmark.experiment.Contender;
import org.hubcycle.benchmark.experiment.Experiment;
import org.hubcycle.benchmark.experiment.ProblemInstance;
import org.hubcycle.benchmark.experiment.SettingsGrid;
import org.hubcycle.benchmark.experiment.TrialPhase;
import org.hubcycle.io.ConfigValue;
import org.hubcycle.io.SolverConfigFiles;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.network.Fault;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.Algorithm;
import org.hubcycle.solver.Catalogue;

/**
 * Binds the list {@code solvers}: names and config files, with settings and grids of settings.
 *
 * @param <A> solvers, or for trades designers
 */
final class SolverEntries<A extends Algorithm<A>> {
    private static final List<String> KEYS =
            List.of("solver", "config", "name", "settings", "grid", "seeds", "timeLimit");

    /** A solver or config as it was named, and how to give it settings. */
    private record Source(
            String key, String name, Function<Map<String, String>, SolverConfigFiles.Configured<?>> configuration) {}

    private final Map<String, Contender> contenders = new LinkedHashMap<>();
    private final List<SettingsGrid> grids = new ArrayList<>();
    private final Catalogue<A> catalogue;
    private final List<ProblemInstance> instances;
    private final List<Long> seeds;
    private final Optional<Duration> timeLimit;
    private final List<Path> inputs;

    /** Adds each file that it reads to {@code inputs}. */
    SolverEntries(
            Catalogue<A> catalogue,
            List<ProblemInstance> instances,
            List<Long> seeds,
            Optional<Duration> timeLimit,
            List<Path> inputs) {
        this.catalogue = catalogue;
        this.instances = instances;
        this.seeds = seeds;
        this.timeLimit = timeLimit;
        this.inputs = inputs;
    }

    List<Contender> contenders() {
        return List.copyOf(contenders.values());
    }

    List<SettingsGrid> grids() {
        return List.copyOf(grids);
    }

    void add(ConfigValue entry) {
        Optional<Source> source = source(entry);
        Map<String, String> fixed = new LinkedHashMap<>();
        for (String key : entry.get("settings").keys()) {
            fixed.put(key, setting(key, entry.get("settings").get(key)));
        }
        Map<String, List<String>> factors = factors(entry);
        List<Long> ownSeeds = ExperimentYaml.seeds(entry.get("seeds")).orElse(seeds);
        Optional<Duration> limit =
                ExperimentYaml.duration(entry.get("timeLimit")).or(() -> timeLimit);
        Optional<String> given = entry.get("name").text().filter(name -> !name.isEmpty());
        if (source.isEmpty()) {
            return;
        }
        String name = given.orElse(source.get().name());
        List<Contender> variants = new ArrayList<>();
        for (Map<String, String> levels : combinations(entry, factors)) {
            Map<String, String> values = new LinkedHashMap<>(fixed);
            levels.forEach((key, level) -> values.put(key, setting(key, itemOf(entry, key, level))));
            configure(entry, source.get(), values, levels).ifPresent(config -> {
                Map<String, String> shown = new LinkedHashMap<>(
                        Map.of(source.get().key(), source.get().name()));
                shown.putAll(values);
                variants.add(new Contender(
                        name + label(levels),
                        Optional.of(config.algorithm()),
                        limit.or(config::timeLimit),
                        levels,
                        instances,
                        ownSeeds,
                        new SolverBenchmarkConfig().withSolverConfig(TrialPhase.config(shown))));
            });
        }
        for (Contender variant : variants) {
            if (contenders.putIfAbsent(variant.name(), variant) != null) {
                entry.reject(
                        "is a second solver called '" + variant.name() + "'", "Remove it, or give it its own 'name'.");
            }
        }
        if (variants.size() > 1) {
            grids.add(new SettingsGrid(name, factors, variants));
        }
    }

    private Optional<Source> source(ConfigValue entry) {
        if (!entry.isMapping()) {
            // A solver's name has neither dot nor slash.
            return entry.text().flatMap(text -> text.matches(".*[./\\\\].*") ? fromFile(entry) : byName(entry));
        }
        entry.allowOnly(KEYS);
        if (entry.get("solver").isPresent() == entry.get("config").isPresent()) {
            entry.reject("needs one of 'solver' and 'config'", "Give a solver's name, or the path of a solver config.");
            return Optional.empty();
        }
        return entry.get("solver").isPresent() ? byName(entry.get("solver")) : fromFile(entry.get("config"));
    }

    private Optional<Source> byName(ConfigValue value) {
        return value.text()
                .flatMap(name -> value.attempt(() -> catalogue.named(name)))
                .map(solver ->
                        new Source("solver", solver.name(), values -> SolverConfigFiles.Configured.of(solver, values)));
    }

    private Optional<Source> fromFile(ConfigValue value) {
        Optional<Path> file = NetworkEntries.existing(value);
        file.ifPresent(inputs::add);
        return file.map(path ->
                new Source("config", FileNames.stem(path), values -> SolverConfigFiles.read(path, catalogue, values)));
    }

    /** An XML file lies relative to the benchmark's config, as it would to a solver's. */
    private static String setting(String key, ConfigValue value) {
        return (key.toLowerCase(Locale.ROOT).endsWith("xml") ? value.path().map(Path::toString) : value.text())
                .orElse("");
    }

    private static Map<String, List<String>> factors(ConfigValue entry) {
        Map<String, List<String>> factors = new LinkedHashMap<>();
        for (String key : entry.get("grid").keys()) {
            ConfigValue list = entry.get("grid").get(key);
            if (entry.get("settings").get(key).isPresent()) {
                list.reject("is also under 'settings'", "Remove one of the two.");
            }
            List<String> levels = new ArrayList<>();
            for (ConfigValue item : ExperimentYaml.entries(list, "[0.4, 0.8]")) {
                item.text().ifPresent(level -> {
                    if (levels.contains(level)) {
                        item.reject("is listed twice", "Remove it.");
                    } else {
                        levels.add(level);
                    }
                });
            }
            if (!levels.isEmpty()) {
                factors.put(key, levels);
            }
        }
        return factors;
    }

    private List<Map<String, String>> combinations(ConfigValue entry, Map<String, List<String>> factors) {
        double count = factors.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (contenders.size() + count > Experiment.MOST_ENTRIES) {
            entry.reject("makes too many solvers", "Keep them to " + Experiment.MOST_ENTRIES + ", grids included.");
            return List.of();
        }
        List<Map<String, String>> combinations = List.of(Map.of());
        for (Map.Entry<String, List<String>> factor : factors.entrySet()) {
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> shorter : combinations) {
                for (String level : factor.getValue()) {
                    Map<String, String> levels = new LinkedHashMap<>(shorter);
                    levels.put(factor.getKey(), level);
                    longer.add(levels);
                }
            }
            combinations = longer;
        }
        return combinations;
    }

    /** Places each fault where the user wrote that setting. */
    private static Optional<SolverConfigFiles.Configured<?>> configure(
            ConfigValue entry, Source source, Map<String, String> values, Map<String, String> levels) {
        try {
            return Optional.of(source.configuration().apply(values));
        } catch (InvalidInputException e) {
            for (Fault fault : e.faults()) {
                String key = fault.field().toString();
                String level = levels.get(key);
                ConfigValue place = level != null
                        ? itemOf(entry, key, level)
                        : entry.get("settings").get(key);
                place.attempt(() -> {
                    throw new InvalidInputException(fault);
                });
            }
            return Optional.empty();
        }
    }

    private static ConfigValue itemOf(ConfigValue entry, String key, String level) {
        return entry.get("grid").get(key).items().stream()
                .filter(item -> item.text().equals(Optional.of(level)))
                .findFirst()
                .orElseThrow();
    }

    private static String label(Map<String, String> levels) {
        return levels.entrySet().stream()
                .map(level -> " " + level.getKey() + "=" + level.getValue())
                .collect(Collectors.joining());
    }
}
