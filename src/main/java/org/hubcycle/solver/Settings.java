package org.hubcycle.solver;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;

/**
 * A user's settings for one solver or designer, as text by key. Each getter checks its value and, if it is bad, notes a
 * fault and returns the default, so that all faults are reported together.
 */
public final class Settings {
    /** The keys that have been asked for. */
    final Set<String> known = new LinkedHashSet<>();

    private final Map<String, String> values;

    private final List<Fault> faults = new ArrayList<>();

    Settings(Map<String, String> values) {
        this.values = values;
    }

    /**
     * Configures a solver.
     *
     * @throws InvalidInputException for bad values and unknown keys; each fault's field is the key
     */
    public static Solver apply(Solver solver, Map<String, String> values) {
        // The cast picks the general method below.
        return apply((Algorithm<Solver>) solver, values);
    }

    /** Likewise for any kind of algorithm, such as a designer. */
    public static <A extends Algorithm<A>> A apply(Algorithm<A> algorithm, Map<String, String> values) {
        Settings settings = new Settings(values);
        A configured = algorithm.configure(settings);
        for (String key : values.keySet()) {
            if (!settings.known.contains(key)) {
                settings.reject(key, "is not a setting of " + algorithm.name(), Words.suggest(key, settings.known));
            }
        }
        InvalidInputException.throwIfAny(settings.faults);
        return configured;
    }

    public Optional<String> text(String key) {
        known.add(key);
        return Optional.ofNullable(values.get(key)).map(String::strip);
    }

    public double number(String key, double fallback, double least, double most) {
        return inRange(key, fallback, least, most, false);
    }

    public int wholeNumber(String key, int fallback, int least, int most) {
        return (int) inRange(key, fallback, least, most, true);
    }

    public boolean flag(String key, boolean fallback) {
        return oneOf(key, String.valueOf(fallback), List.of("true", "false")).equals("true");
    }

    /** A constant, which the user writes in lower case with hyphens. */
    public <E extends Enum<E>> E choice(String key, E fallback) {
        List<E> constants = List.of(fallback.getDeclaringClass().getEnumConstants());
        List<String> names = constants.stream().map(Settings::spelling).toList();
        return constants.get(names.indexOf(oneOf(key, spelling(fallback), names)));
    }

    /** The setting {@code xml}: a native Timefold configuration, which takes the place of some other settings. */
    @Internal
    public Optional<Path> xml(List<String> replaced) {
        Optional<String> path = text("xml");
        for (String key : replaced) {
            if (path.isPresent() && text(key).isPresent()) {
                reject(key, "has no effect together with xml", "Remove it, and set it in the XML file.");
            }
        }
        try {
            return path.map(Path::of);
        } catch (InvalidPathException e) {
            reject("xml", "is not a path", "Give the path of a Timefold solver XML file.");
            return Optional.empty();
        }
    }

    /** Notes a fault that the getters cannot see, such as two settings that conflict. */
    public void reject(String key, String problem, String fix) {
        faults.add(Fault.of(Field.of(key), values.get(key), problem, fix));
    }

    private String oneOf(String key, String fallback, List<String> names) {
        String given = text(key).orElse(fallback).toLowerCase(Locale.ROOT);
        if (names.contains(given)) {
            return given;
        }
        reject(key, "is not a known choice", Words.suggest(given, names));
        return fallback;
    }

    private double inRange(String key, double fallback, double least, double most, boolean whole) {
        Optional<String> text = text(key);
        if (text.isEmpty()) {
            return fallback;
        }
        double value = Words.parseNumber(text.get()).orElse(Double.NaN);
        if (value >= least && value <= most && (!whole || value == Math.rint(value))) {
            return value;
        }
        reject(
                key,
                "is not allowed",
                "Give a " + (whole ? "whole " : "") + "number from " + Words.number(least) + " to " + Words.number(most)
                        + ".");
        return fallback;
    }

    private static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
