package org.hubcycle.cli;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;

/** Reads an argument that names one of a few constants. */
final class Choices {
    private Choices() {}

    static <E> E parse(String option, String given, E[] constants, Function<E, String> key) {
        List<String> keys = Stream.of(constants).map(key).toList();
        if (!keys.contains(given)) {
            throw new InvalidInputException(
                    Fault.of(Field.of(option), given, "is not a known choice", Words.suggest(given, keys)));
        }
        return constants[keys.indexOf(given)];
    }
}
