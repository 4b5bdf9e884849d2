package org.hubcycle.solver;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;

/** Reads time limits as users write them. */
@Internal
public final class TimeLimits {
    private static final Pattern LIMIT = Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)\\s*+(ms|s|min|m|h)?");

    private TimeLimits() {}

    /**
     * Reads {@code 500ms}, {@code 30s}, {@code 5m} or {@code 1h}; a bare number is seconds.
     *
     * @throws InvalidInputException for anything else, naming {@code field}
     */
    public static Duration parse(String text, Field field) {
        Matcher match = LIMIT.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!match.matches() || Double.parseDouble(match.group(1)) == 0) {
            throw new InvalidInputException(
                    Fault.of(field, text, "is not a time limit above 0", "Write it like 500ms, 30s, 5m or 1h."));
        }
        double nanos = switch (Objects.requireNonNullElse(match.group(2), "s")) {
            case "ms" -> 1e6;
            case "s" -> 1e9;
            case "h" -> 3600e9;
            default -> 60e9;
        };
        return Duration.ofNanos(Math.round(Double.parseDouble(match.group(1)) * nanos));
    }
}
