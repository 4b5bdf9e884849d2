package org.hubcycle.benchmark.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hubcycle.benchmark.experiment.Experiment;
import org.hubcycle.benchmark.experiment.ProblemInstance;
import org.hubcycle.benchmark.generator.Recipe;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.io.ConfigValue;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.Words;

/** Binds the list {@code networks}: files, and recipes for the generator. */
final class NetworkEntries {
    private static final List<String> FILE_KEYS = List.of("file", "name", "basePeriod", "policy");
    private static final List<String> RECIPE_KEYS = List.of(
            "family", "routes", "sources", "materialsPerStop", "seed", "seeds", "name", "basePeriod", "policy", "file");

    private final Map<String, ProblemInstance> instances = new LinkedHashMap<>();
    private final List<Path> inputs;
    private final Consumer<String> warnings;

    /** Adds each file that it reads to {@code inputs}. */
    NetworkEntries(List<Path> inputs, Consumer<String> warnings) {
        this.inputs = inputs;
        this.warnings = warnings;
    }

    List<ProblemInstance> instances() {
        return List.copyOf(instances.values());
    }

    void add(ConfigValue entry) {
        if (!entry.isMapping()) {
            read(entry).ifPresent(model -> pose(entry, model, ""));
        } else if (entry.get("file").isPresent()) {
            entry.allowOnly(FILE_KEYS);
            read(entry.get("file")).ifPresent(model -> pose(entry, model, ""));
        } else {
            entry.allowOnly(RECIPE_KEYS);
            generate(entry);
        }
    }

    /** The file that a value names, if it is there. */
    static Optional<Path> existing(ConfigValue value) {
        Optional<Path> file = value.path();
        if (file.isPresent() && !Files.exists(file.get())) {
            value.reject("there is no file " + file.get(), "Give its path relative to this config.");
            return Optional.empty();
        }
        return file;
    }

    private Optional<CostModel> read(ConfigValue value) {
        Optional<Path> file = existing(value);
        file.ifPresent(inputs::add);
        return file.flatMap(path -> value.attempt(() -> NetworkFiles.read(path, warnings)));
    }

    private void generate(ConfigValue entry) {
        if (!entry.get("routes").isPresent()) {
            entry.reject("names no network", "Give 'file', or 'routes' to generate one.");
        }
        String familyName = entry.get("family").text().orElse(Recipe.THESIS);
        Optional<String> family = entry.attempt(() -> Recipe.knownFamily(familyName));
        OptionalLong routes = entry.get("routes").wholeNumber(1, Recipe.MOST_ROUTES);
        OptionalLong sources = entry.get("sources").wholeNumber(1, Recipe.MOST_ROUTES);
        OptionalLong perStop = entry.get("materialsPerStop").wholeNumber(1, Recipe.MOST_ROUTES);
        List<Long> seeds = seeds(entry);
        if (family.isEmpty() || routes.isEmpty()) {
            return;
        }
        int routeCount = (int) routes.getAsLong();
        int sourceCount = (int) sources.orElse(Recipe.usualSources(routeCount));
        for (long seed : seeds) {
            Recipe recipe =
                    new Recipe(family.get(), routeCount, sourceCount, (int) perStop.orElse(Integer.MAX_VALUE), seed);
            entry.attempt(() -> CostModel.of(recipe.generate()))
                    .ifPresent(model -> pose(entry, model, seeds.size() > 1 ? "-seed" + seed : ""));
        }
    }

    private List<Long> seeds(ConfigValue entry) {
        OptionalLong one = entry.get("seed").wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE);
        Optional<List<Long>> many = ExperimentYaml.seeds(entry.get("seeds"));
        if (one.isPresent() && many.isPresent()) {
            entry.get("seed").reject("cannot go with 'seeds'", "Give one of the two.");
        }
        List<Long> seeds = many.orElse(List.of(one.orElse(1)));
        if (instances.size() + seeds.size() > Experiment.MOST_ENTRIES) {
            entry.reject("makes too many networks", "Keep them to " + Experiment.MOST_ENTRIES + ".");
            return List.of();
        }
        return seeds;
    }

    private void pose(ConfigValue entry, CostModel model, String suffix) {
        String name = entry.get("name")
                .text()
                .filter(given -> !given.isEmpty())
                .map(given -> given + suffix)
                .orElse(model.network().name());
        Policy policy = policy(entry.get("policy"));
        Optional<Double> base = basePeriod(entry.get("basePeriod"), model);
        entry.attempt(() -> Problem.of(model, policy, base.orElse(null))).ifPresent(problem -> {
            if (instances.putIfAbsent(name, new ProblemInstance(name, problem)) != null) {
                entry.reject("is a second network called '" + name + "'", "Remove it, or give it its own 'name'.");
            }
        });
    }

    private static Policy policy(ConfigValue value) {
        String given = value.text().orElse(Policy.POWER_OF_TWO.key());
        List<String> keys = Stream.of(Policy.values()).map(Policy::key).toList();
        if (!keys.contains(given)) {
            value.reject("is not a known choice", Words.suggest(given, keys));
            return Policy.POWER_OF_TWO;
        }
        return List.of(Policy.values()).get(keys.indexOf(given));
    }

    private static Optional<Double> basePeriod(ConfigValue value, CostModel model) {
        return value.text().flatMap(text -> {
            OptionalDouble base = model.network().timeUnit().parse(text);
            if (base.isEmpty() || base.getAsDouble() <= 0) {
                value.reject("is not a duration above 0", "Write it like 1w, 3.5d or 36h.");
                return Optional.empty();
            }
            return Optional.of(base.getAsDouble());
        });
    }
}
