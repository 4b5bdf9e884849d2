package org.hubcycle.io.linerlib;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.io.text.TextFiles;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** A line of a LINERLIB file, split into trimmed fields. Columns are found by position, as their headers vary. */
record SplitLine(Path file, int number, List<String> fields) {

    /** The lines of a file that hold anything. */
    static List<SplitLine> all(Path file, List<String> texts, Function<String, List<String>> split) {
        return IntStream.range(0, texts.size())
                .mapToObj(index -> new SplitLine(file, index + 1, split.apply(texts.get(index))))
                .filter(line -> !line.fields.stream().allMatch(String::isEmpty))
                .toList();
    }

    /** Likewise for one of the benchmark's own files, where no separator stands within quotation marks. */
    static List<SplitLine> all(Path file, String separator) {
        return all(
                file,
                TextFiles.read(file, warning -> {}).lines().toList(),
                text -> Stream.of(text.split(separator, -1))
                        .map(field -> field.replace("\"", "").strip())
                        .toList());
    }

    /** The rows of a tab-separated table below its header. */
    static List<SplitLine> rows(Path file) {
        List<SplitLine> lines = all(file, "\t");
        if (lines.size() < 2 || lines.get(0).fields().size() < 2) {
            throw new InvalidInputException(
                    file.toString(), "is not a tab-separated table with a header", "Use LINERLIB's file as published.");
        }
        return lines.subList(1, lines.size());
    }

    String text(int column) {
        return column < fields.size() ? fields.get(column) : "";
    }

    /** Null where the field is blank or NULL. */
    @Nullable
    Double optionalNumber(int column, String name) {
        return text(column).isEmpty() || text(column).equalsIgnoreCase("NULL") ? null : number(column, name);
    }

    double number(int column, String name) {
        return parse(text(column), name);
    }

    double parse(String text, String name) {
        double value = Words.parseNumber(text).orElse(Double.NaN);
        if (!Double.isFinite(value)) {
            throw error(name, text, "is not a number", "Write it like 1250 or 0.75.");
        }
        return value;
    }

    double amount(int column, String name) {
        double value = number(column, name);
        if (value < 0) {
            throw error(name, text(column), "is negative", "Give 0 or more.");
        }
        return value;
    }

    Fault fault(String name, @Nullable String value, String problem, String fix) {
        return new Fault(file + ":" + number, Field.of(name), value, problem, fix);
    }

    InvalidInputException error(String name, @Nullable String value, String problem, String fix) {
        return new InvalidInputException(fault(name, value, problem, fix));
    }
}
