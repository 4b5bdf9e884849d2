package org.hubcycle.io.linerlib;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hubcycle.io.table.NameLists;
import org.hubcycle.io.text.TextFiles;

/** The rows of a list of rotations, each as a route's id and then its cells of ports, whatever the columns' order. */
final class RotationRows {
    private static final String SEPARATORS = ",;\t";
    private static final String ROUTE = "(route|service|rotation)?(id|name)?";
    private static final String PORTS =
            "(port|call|stop)s?(ofcall|codes?|sequence|rotation)?\\d*|rotation|sequence|(un)?locodes?";
    private static final String ORDER = "order|sequence|stop|call|no|number";

    private RotationRows() {}

    static List<SplitLine> read(Path file, Consumer<String> notes) {
        List<String> texts = TextFiles.read(file, notes).lines().toList();
        for (int i = 0; i < texts.size(); i++) {
            List<String> headers = split(texts.get(i), SEPARATORS).stream()
                    .map(RotationRows::fold)
                    .toList();
            if (isHeader(headers)) {
                String header = texts.get(i);
                String separator = SEPARATORS
                        .chars()
                        .mapToObj(Character::toString)
                        .filter(header::contains)
                        .findFirst()
                        .orElse(SEPARATORS);
                return byHeaders(new SplitLine(file, i + 1, headers), lines(file, texts, i + 1, separator), notes);
            }
        }
        // With no header, the titles are the first rows that have nothing after their first cell.
        return lines(file, texts, 0, SEPARATORS).stream()
                .dropWhile(line -> line.fields().stream().skip(1).allMatch(String::isEmpty))
                .toList();
    }

    /** A route may be called port, so the first cell counts only beside a header for the route. */
    private static boolean isHeader(List<String> headers) {
        return headers.stream().skip(1).anyMatch(header -> header.matches("ports?\\d*|rotation|sequence"))
                || (find(headers, PORTS, -1) >= 0 && find(headers, ROUTE, find(headers, PORTS, -1)) >= 0);
    }

    private static List<SplitLine> byHeaders(SplitLine header, List<SplitLine> rows, Consumer<String> notes) {
        List<String> headers = header.fields();
        int port = find(headers, "ports?", -1);
        int order = port < 0 ? -1 : find(headers, ORDER, -1);
        int route = Math.max(0, find(headers, ROUTE, port >= 0 ? port : find(headers, PORTS, 0)));
        Set<Integer> passedOver = new HashSet<>(List.of(route, order));
        for (int column = 0; column < headers.size(); column++) {
            String text = headers.get(column);
            if (!text.isEmpty() && !text.matches(PORTS) && passedOver.add(column)) {
                notes.accept(header.file() + ":" + header.number() + ": the column '" + text + "' is not used.");
            }
        }
        List<SplitLine> ordered = new ArrayList<>(rows);
        if (order >= 0) {
            Map<String, Integer> firstSeen = new HashMap<>();
            rows.forEach(row -> firstSeen.putIfAbsent(row.text(route), row.number()));
            ordered.sort(Comparator.<SplitLine>comparingInt(row -> firstSeen.getOrDefault(row.text(route), 0))
                    .thenComparingDouble(row -> row.number(order, headers.get(order))));
        }
        ordered.replaceAll(row -> {
            List<String> fields = new ArrayList<>(List.of(row.text(route)));
            for (int column = 0; column < row.fields().size(); column++) {
                if (!passedOver.contains(column)) {
                    fields.add(row.text(column));
                }
            }
            return new SplitLine(row.file(), row.number(), fields);
        });
        return ordered;
    }

    private static int find(List<String> headers, String pattern, int except) {
        return IntStream.range(0, headers.size())
                .filter(column -> column != except
                        && !headers.get(column).isEmpty()
                        && headers.get(column).matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    private static List<SplitLine> lines(Path file, List<String> texts, int first, String separators) {
        return SplitLine.all(file, texts, text -> split(text, separators)).stream()
                .filter(line -> line.number() > first && !line.text(0).startsWith("#"))
                .toList();
    }

    private static List<String> split(String text, String separators) {
        return NameLists.fields(text, separators).stream()
                .map(field -> Normalizer.normalize(field, Normalizer.Form.NFC)
                        .replace('\u00A0', ' ')
                        .strip())
                .toList();
    }

    private static String fold(String header) {
        return header.replaceAll("\\(.*\\)|[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    }
}
