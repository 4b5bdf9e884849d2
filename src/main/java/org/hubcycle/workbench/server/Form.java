package org.hubcycle.workbench.server;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** The fields of a request. One that is missing or malformed throws {@link InvalidInputException}. */
final class Form {
    private final Map<String, String> fields = new HashMap<>();

    Form(String encoded) {
        try {
            for (String pair : encoded.split("&", -1)) {
                String[] parts = pair.split("=", 2);
                if (parts.length == 2) {
                    fields.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
                }
            }
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("The request", "is not encoded as a form", "Load the page again.");
        }
    }

    boolean has(String name) {
        return !fields.getOrDefault(name, "").isBlank();
    }

    String text(String name) {
        if (!has(name)) {
            throw fault(name, null, "is empty", "Fill it in.");
        }
        return Objects.requireNonNull(fields.get(name));
    }

    double number(String name) {
        return Words.parseNumber(text(name))
                .orElseThrow(() -> fault(name, text(name), "is not a number", "Write it like 3.5."));
    }

    int whole(String name) {
        double number = number(name);
        if (number != (int) number) {
            throw fault(name, text(name), "is not a whole number in range", "Write it like 3.");
        }
        return (int) number;
    }

    @Nullable
    Integer wholeIfGiven(String name) {
        return has(name) ? Integer.valueOf(whole(name)) : null;
    }

    InvalidInputException unknown(String name) {
        return fault(name, text(name), "is unknown", "Load the page again.");
    }

    private static InvalidInputException fault(String name, @Nullable String value, String problem, String fix) {
        return new InvalidInputException(Fault.of(Field.of(name), value, problem, fix));
    }
}
