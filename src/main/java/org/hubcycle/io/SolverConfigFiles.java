package org.hubcycle.io;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.hubcycle.io.format.Preamble;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.tree.Documents;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.Algorithm;
import org.hubcycle.solver.Catalogue;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Solvers;
import org.hubcycle.solver.TimeLimits;
import org.jspecify.annotations.Nullable;

/**
 * Reads the configs of solvers and designers: YAML or JSON with {@code solver} and, if wanted, {@code seed},
 * {@code timeLimit} and a {@code settings} map. A file that ends in {@code .xml} is a native config of the one called
 * {@code timefold}.
 */
public final class SolverConfigFiles {
    private static final String XML = "xml";
    private static final String SETTINGS = "settings";

    /** A solver with its settings applied, and what the config says about running it. */
    public record Config(Solver solver, OptionalLong seed, Optional<Duration> timeLimit) {
        /** The default options with this seed and time limit. */
        public SolveOptions options() {
            return new Configured<>(solver, seed, timeLimit).options();
        }
    }

    /** The same for any kind of algorithm, such as a designer. */
    public record Configured<A extends Algorithm<A>>(A algorithm, OptionalLong seed, Optional<Duration> timeLimit) {
        /** As if a config had named it with these settings, and nothing else. */
        public static <A extends Algorithm<A>> Configured<A> of(A algorithm, Map<String, String> settings) {
            return new Configured<>(Settings.apply(algorithm, settings), OptionalLong.empty(), Optional.empty());
        }

        /** The default options with this seed and time limit. */
        public SolveOptions options() {
            SolveOptions options = SolveOptions.defaults();
            options = options.withSeed(seed.orElse(options.seed()));
            return timeLimit.map(options::withTimeLimit).orElse(options);
        }
    }

    private SolverConfigFiles() {}

    /**
     * Reads a config for one of the {@linkplain Solvers#installed installed} solvers.
     *
     * @throws InvalidInputException with every fault and its place
     */
    public static Config read(Path file) {
        return read(file, Map.of());
    }

    /** Reads a config with some settings replaced. A fault in one of those has the bare key and no place. */
    public static Config read(Path file, Map<String, String> overrides) {
        Configured<Solver> read = read(file, Solvers.installed(), overrides);
        return new Config(read.algorithm(), read.seed(), read.timeLimit());
    }

    /** Likewise for the algorithms of a catalogue, such as {@code Designers.installed()}. */
    public static <A extends Algorithm<A>> Configured<A> read(
            Path file, Catalogue<A> catalogue, Map<String, String> overrides) {
        if (FileNames.ending(file).equals(XML)) {
            Map<String, String> values = new LinkedHashMap<>(Map.of(XML, file.toString()));
            values.putAll(overrides);
            return Configured.of(catalogue.named("timefold"), values);
        }
        Faults faults = new Faults();
        Node root = Documents.read(file, faults);
        Section top = new Section(root, Field.ROOT, faults).require("solver");
        Preamble.requireFormat(top, faults);
        String name = top.text("solver");
        OptionalLong seed = seed(top);
        Map<String, String> values = settings(top, file);
        values.putAll(overrides);
        Optional<Duration> timeLimit = Optional.ofNullable(top.text("timeLimit"))
                .map(text -> faults.attempt(root, () -> TimeLimits.parse(text, Field.of("timeLimit"))));
        top.finish();
        A named = name == null ? null : faults.attempt(root, () -> catalogue.named(name.strip()));
        A algorithm = named == null ? null : configure(named, values, overrides.keySet(), root, faults);
        faults.throwIfAny();
        return new Configured<>(Objects.requireNonNull(algorithm), seed, timeLimit);
    }

    private static OptionalLong seed(Section top) {
        String text = top.text("seed");
        try {
            return text == null ? OptionalLong.empty() : OptionalLong.of(new BigDecimal(text.strip()).longValueExact());
        } catch (NumberFormatException | ArithmeticException e) {
            top.reject("seed", "is not a whole number in range", "Give a whole number, such as 7.");
            return OptionalLong.empty();
        }
    }

    /** An XML file that a config names lies relative to the config, so that the two can move together. */
    private static Map<String, String> settings(Section top, Path file) {
        Map<String, String> values = top.texts(SETTINGS);
        values.replaceAll((key, value) -> {
            try {
                boolean isPath = key.toLowerCase(Locale.ROOT).endsWith(XML) && !value.isBlank();
                return isPath ? file.resolveSibling(value.strip()).toString() : value;
            } catch (InvalidPathException leftToTheSolver) {
                return value;
            }
        });
        return values;
    }

    private static <A extends Algorithm<A>> @Nullable A configure(
            A named, Map<String, String> values, Set<String> overridden, Node root, Faults faults) {

        try {
            return Settings.apply(named, values);
        } catch (InvalidInputException e) {
            for (Fault fault : e.faults()) {
                String key = fault.field().toString();
                if (overridden.contains(key) || !fault.place().isEmpty()) {
                    faults.add(fault);
                } else {
                    Fault nested = Fault.of(Field.of(SETTINGS).key(key), fault.value(), fault.problem(), fault.fix());
                    faults.addPlaced(new InvalidInputException(nested), root);
                }
            }
            return null;
        }
    }
}
