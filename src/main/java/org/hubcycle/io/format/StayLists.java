package org.hubcycle.io.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.TimeUnit;

/** Reads the stays or leg times of a route or a plan: a list, or one text such as {@code 20h; 12h; 1d}. */
public final class StayLists {
    /** The first that occurs parts the list, since a comma or a space may also stand within 20,5 h or 1d 6h. */
    private static final List<Pattern> SEPARATORS = Stream.of(
                    "[;；、，|\\n>→]|(?<=[\\p{L}\\s])[-–—/]", ",\\s|(?<=\\p{L}),", ",", "\\s(?=\\d)", "(?<=\\d)[-–—/]")
            .map(Pattern::compile)
            .toList();

    private StayLists() {}

    public static List<Double> bind(Section route, TimeUnit unit) {
        return bind(route, "stays", unit);
    }

    public static List<Double> bind(Section route, String key, TimeUnit unit) {
        Node value = route.get(key);
        if (value instanceof Node.Mapping) {
            route.reject(key, "must be a list of times", "Give one for each call, in order, like [20h, 12h, 1d].");
        }
        List<Node> times = value instanceof Node.Scalar text ? parts(text) : List.of();
        return route.durations(key, value instanceof Node.Sequence list ? list.items() : times, unit);
    }

    private static List<Node> parts(Node.Scalar list) {
        String text = list.text().strip().replaceAll("^\\[(.*)]$", "$1");
        List<Node> parts = SEPARATORS.stream()
                .filter(separator -> separator.matcher(text).find())
                .findFirst()
                .map(separator -> separator
                        .splitAsStream(text)
                        .<Node>map(part -> list.withText(part.strip()))
                        .toList())
                .orElse(text.isEmpty() ? List.of() : List.of(list));
        if (list.source() instanceof Sheet sheet) {
            sheet.limits.countValues(parts.size(), list);
        }
        return parts;
    }
}
