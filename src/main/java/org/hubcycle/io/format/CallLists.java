package org.hubcycle.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.io.table.NameLists;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.Words;

/**
 * A route's calls as one text, such as {@code Rotterdam - Saint-Nazaire - Bilbao}. A port's name may hold any
 * separator, so the text is cut where that leaves only known ports.
 */
public final class CallLists {
    private static final String QUOTED = "(?<quoted>\"[^\"]*+\")|";
    private static final String CLEAR = "\\h[-–—/]\\h|-?>|[→;；、|\\n]";
    /** First the marks that seldom stand inside a name. */
    private static final List<Pattern> SEPARATORS = List.of(
            Pattern.compile(QUOTED + CLEAR),
            Pattern.compile(QUOTED + CLEAR + "|[,，]"),
            Pattern.compile(QUOTED + CLEAR + "|[-,，–—/]"));

    private static final int MOST_PARTS_OF_A_NAME = 8;

    private record Span(int start, int end) {}

    private CallLists() {}

    /** The calls under the key {@code calls}, as typed: a list, or one text. */
    public static List<String> bind(Section route, NameIndex ports) {
        if (!(route.get("calls") instanceof Node.Scalar cell)) {
            return route.names("calls");
        }
        // As spelt first, since a separator is punctuation too.
        for (int attempt = 0; attempt < 2 * SEPARATORS.size(); attempt++) {
            Pattern separator = SEPARATORS.get(attempt % SEPARATORS.size());
            List<List<String>> readings = readings(
                    cell.text(), separator, attempt < SEPARATORS.size() ? ports::candidatesAsSpelt : ports::candidates);
            if (readings.size() > 1
                    && separator.equals(SEPARATORS.get(0))
                    && readings.get(0).size() == spans(cell.text(), separator).size()) {
                // As it is written out, where only a port that holds a separator has quotation marks.
                route.warn(
                        "calls",
                        "is read as " + Words.list(readings.get(0))
                                + ". If two of these are one port, put quotation marks round it");
            } else if (readings.size() > 1) {
                route.reject(
                        "calls", "can be cut into ports in more than one way", "Put quotation marks round each port.");
            }
            if (!readings.isEmpty()) {
                return readings.get(0);
            }
        }
        // Some port is unknown, and the coarsest cut names it best.
        List<String> calls = List.of();
        for (int i = 0; i < SEPARATORS.size() && calls.size() < 2; i++) {
            calls = spans(cell.text(), SEPARATORS.get(i)).stream()
                    .map(span -> name(cell.text(), List.of(span)))
                    .toList();
        }
        return calls;
    }

    /** A list of ids as one text, with quotation marks round those that hold a separator. */
    public static Node inOneCell(Node calls) {
        StringJoiner cell = new StringJoiner(" - ");
        if (calls instanceof Node.Sequence list) {
            list.items().forEach(call -> cell.add(NameLists.quote(((Node.Scalar) call).text(), "-–—/>→|")));
        }
        return MappingBuilder.text(cell.toString());
    }

    /** The ways to cut the text into known ports, at most two. */
    private static List<List<String>> readings(String text, Pattern separator, Function<String, Set<String>> ports) {
        List<Span> spans = spans(text, separator);
        int count = spans.size();
        // For each span, how many readings the rest of the text has, and where their first ports end.
        int[] ways = new int[count + 1];
        int[] shortest = new int[count];
        int[] longest = new int[count];
        ways[count] = 1;
        for (int first = count - 1; first >= 0; first--) {
            for (int next = first + 1; next <= Math.min(count, first + MOST_PARTS_OF_A_NAME); next++) {
                if (ways[next] > 0
                        && !ports.apply(name(text, spans.subList(first, next))).isEmpty()) {
                    shortest[first] = ways[first] == 0 ? next : shortest[first];
                    longest[first] = next;
                    ways[first] = Math.min(2, ways[first] + ways[next]);
                }
            }
        }
        return Stream.of(shortest, longest)
                .limit(ways[0])
                .map(ends -> cut(text, spans, ends))
                .toList();
    }

    private static List<String> cut(String text, List<Span> spans, int[] ends) {
        List<String> calls = new ArrayList<>();
        for (int first = 0; first < spans.size(); first = ends[first]) {
            calls.add(name(text, spans.subList(first, ends[first])));
        }
        return calls;
    }

    /** The stretches between separators that hold anything. */
    private static List<Span> spans(String text, Pattern separator) {
        List<Span> spans = new ArrayList<>();
        Matcher mark = separator.matcher(text);
        int start = 0;
        while (mark.find()) {
            if (mark.group("quoted") == null) {
                spans.add(new Span(start, mark.start()));
                start = mark.end();
            }
        }
        spans.add(new Span(start, text.length()));
        spans.removeIf(span -> text.substring(span.start(), span.end()).isBlank());
        return spans;
    }

    /** The name that runs from the first of these spans to the last. */
    private static String name(String text, List<Span> parts) {
        return NameLists.unquote(
                text.substring(parts.get(0).start(), parts.get(parts.size() - 1).end()));
    }
}
