package org.hubcycle.cli;

import java.nio.file.Path;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.TimeLimits;
import org.jspecify.annotations.Nullable;

/** Reads the values of arguments, and names the argument where one is wrong. */
final class Arguments {
    private Arguments() {}

    static <E> E choice(String option, String given, E[] constants, Function<E, String> key) {
        List<String> keys = Stream.of(constants).map(key).toList();
        if (!keys.contains(given)) {
            throw refusal(option, given, "is not a known choice", Words.suggest(given, keys));
        }
        return constants[keys.indexOf(given)];
    }

    static double duration(String option, String text, TimeUnit unit) {
        double time = unit.parse(text).orElse(Double.NaN);
        if (!Double.isFinite(time) || time <= 0) {
            throw refusal(option, text, "is not a duration above 0", "Write it like 1w, 3.5d or 36h.");
        }
        return time;
    }

    static <T> T date(String option, String text, Function<String, T> parser) {
        try {
            return parser.apply(text.strip());
        } catch (DateTimeParseException e) {
            throw refusal(option, text, "is not a date", "Write year, month and day, like 2027-01-04.");
        }
    }

    /** The options with {@code --time-limit}, if that is given. */
    static SolveOptions timed(SolveOptions options, @Nullable String limit) {
        return limit == null ? options : options.withTimeLimit(TimeLimits.parse(limit, Field.of("--time-limit")));
    }

    /** Those of the files that were named. */
    static List<Path> given(@Nullable Path... files) {
        return Stream.of(files).flatMap(Stream::ofNullable).toList();
    }

    private static InvalidInputException refusal(String option, String value, String problem, String fix) {
        return new InvalidInputException(Fault.of(Field.of(option), value, problem, fix));
    }
}
