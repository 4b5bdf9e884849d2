package org.hubcycle.benchmark.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubcycle.PlanningTask;
import org.hubcycle.benchmark.experiment.Experiment;
import org.hubcycle.benchmark.experiment.ProblemInstance;
import org.hubcycle.benchmark.generator.Recipe;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.io.ConfigValue;
import org.hubcycle.io.OperationFile;
import org.hubcycle.network.Field;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/** Binds the list {@code networks}: files of hub networks or of trades, and recipes for the generator. */
final class NetworkEntries {
    private static final List<String> FILE_KEYS = List.of("file", "name", "basePeriod", "policy");
    private static final List<String> TRADE_KEYS = List.of("maxInterval", "maxChanges", "fromScratch");
    private static final List<String> RECIPE_KEYS = List.of(
            "family", "routes", "sources", "materialsPerStop", "seed", "seeds", "name", "basePeriod", "policy", "file");

    private final Map<String, ProblemInstance> instances = new LinkedHashMap<>();
    private final List<Path> inputs;
    private final Consumer<String> warnings;
    /** The first entry that could be read decides. */
    private @Nullable Boolean holdsTrades;

    /** Adds each file that it reads to {@code inputs}. */
    NetworkEntries(List<Path> inputs, Consumer<String> warnings) {
        this.inputs = inputs;
        this.warnings = warnings;
    }

    List<ProblemInstance> instances() {
        return List.copyOf(instances.values());
    }

    boolean holdsTrades() {
        return Boolean.TRUE.equals(holdsTrades);
    }

    void add(ConfigValue entry) {
        if (!entry.isMapping()) {
            read(entry).ifPresent(file -> pose(entry, file));
        } else if (entry.get("file").isPresent()) {
            entry.allowOnly(
                    Stream.concat(FILE_KEYS.stream(), TRADE_KEYS.stream()).toList());
            read(entry.get("file")).ifPresent(file -> pose(entry, file));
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

    private Optional<OperationFile> read(ConfigValue value) {
        Optional<Path> file = existing(value);
        file.ifPresent(inputs::add);
        return file.flatMap(path -> value.attempt(() -> OperationFile.read(path, warnings)));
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

    private void pose(ConfigValue entry, OperationFile file) {
        CostModel model = file.model();
        if (model == null) {
            Trade trade = (Trade) file.operation();
            register(entry, trade, "", name -> new ProblemInstance.OpenTrade(name, design(entry, trade)));
            return;
        }
        TRADE_KEYS.stream()
                .map(entry::get)
                .filter(ConfigValue::isPresent)
                .forEach(value -> value.reject("is for a trade", "Remove it."));
        pose(entry, model, "");
    }

    private void pose(ConfigValue entry, CostModel model, String suffix) {
        Policy policy = policy(entry.get("policy"));
        Double base = duration(entry.get("basePeriod"), model.operation()).orElse(null);
        register(
                entry,
                model.operation(),
                suffix,
                name -> new ProblemInstance.Hub(name, Problem.of(model, policy, base)));
    }

    private static DesignProblem design(ConfigValue entry, Trade stated) {
        Trade based = duration(entry.get("basePeriod"), stated)
                .map(base -> stated.toBuilder().basePeriod(base).build())
                .orElse(stated);
        ConfigValue rule = entry.get("maxInterval");
        Trade trade = duration(rule, stated)
                .flatMap(longest -> rule.attempt(() -> PlanningTask.withMaxInterval(
                        based, longest, Field.ROOT, rule.text().orElseThrow())))
                .orElse(based);
        OptionalLong changes = entry.get("maxChanges").wholeNumber(0, Integer.MAX_VALUE);
        boolean fromScratch = oneOf(entry.get("fromScratch"), List.of("false", "true")) == 1;
        if (fromScratch && changes.isPresent()) {
            entry.get("maxChanges").reject("cannot go with 'fromScratch'", "Give one of the two.");
        }
        return new DesignProblem(
                fromScratch ? trade.withLockedRoutesOnly() : trade,
                policy(entry.get("policy")),
                changes.isPresent() ? (int) changes.getAsLong() : null);
    }

    private void register(
            ConfigValue entry, Operation operation, String suffix, Function<String, ProblemInstance> posing) {
        boolean isTrade = operation instanceof Trade;
        holdsTrades = Objects.requireNonNullElse(holdsTrades, isTrade);
        if (isTrade != holdsTrades) {
            entry.reject(
                    isTrade ? "is a trade among hub networks" : "is a hub network among trades",
                    "Solvers take the one kind and designers the other, so give each its own benchmark.");
            return;
        }
        String name = entry.get("name")
                .text()
                .filter(given -> !given.isEmpty())
                .map(given -> given + suffix)
                .orElse(operation.name());
        entry.attempt(() -> posing.apply(name)).ifPresent(instance -> {
            if (instances.putIfAbsent(name, instance) != null) {
                entry.reject("is a second network called '" + name + "'", "Remove it, or give it its own 'name'.");
            }
        });
    }

    private static Policy policy(ConfigValue value) {
        List<Policy> policies = List.of(Policy.POWER_OF_TWO, Policy.INTEGER);
        return policies.get(oneOf(value, policies.stream().map(Policy::key).toList()));
    }

    /** The index of the choice; the first is the default. */
    private static int oneOf(ConfigValue value, List<String> keys) {
        String given = value.text().orElse(keys.get(0));
        if (!keys.contains(given)) {
            value.reject("is not a known choice", Words.suggest(given, keys));
        }
        return Math.max(0, keys.indexOf(given));
    }

    private static Optional<Double> duration(ConfigValue value, Operation operation) {
        return value.text().flatMap(text -> {
            OptionalDouble base = operation.timeUnit().parse(text);
            if (base.isEmpty() || base.getAsDouble() <= 0) {
                value.reject("is not a duration above 0", "Write it like 1w, 3.5d or 36h.");
                return Optional.empty();
            }
            return Optional.of(base.getAsDouble());
        });
    }
}
