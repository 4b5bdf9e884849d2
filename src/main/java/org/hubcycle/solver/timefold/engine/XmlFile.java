package org.hubcycle.solver.timefold.engine;

import ai.timefold.solver.core.impl.io.jaxb.JaxbIO;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A Timefold XML file that keeps to its schema. It places what is wrong on a line, which Timefold's own reader does
 * not.
 */
public final class XmlFile {
    private static final int MOST_BYTES = 1 << 20;

    /**
     * A solver's configuration, or a benchmark's.
     *
     * @param supplied the elements that a file may not have, because Hubcycle sets them
     */
    public record Kind(String name, String root, String namespace, Set<String> supplied, String seeExamples) {}

    public record Element(String name, String text, int line) {}

    private final Kind kind;
    private final XmlChecker checked;
    private final String text;

    private XmlFile(Kind kind, XmlChecker checked, String text) {
        this.kind = kind;
        this.checked = checked;
        this.text = text;
    }

    /** The file may have no DOCTYPE, so nothing outside it is ever read. */
    public static XmlFile read(Path path, Kind kind) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InvalidInputException(
                        path.toString(), "is larger than 1 MB", "Check that it is the right file.");
            }
            XmlChecker checker = new XmlChecker(path, kind);
            checker.check(bytes);
            InvalidInputException.throwIfAny(checker.faults);
            return new XmlFile(kind, checker, new String(bytes, checker.encoding).replaceFirst("^\\uFEFF", ""));
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException ? "no such file" : String.valueOf(e.getMessage());
            throw new InvalidInputException(
                    path.toString(), "cannot be read: " + cause, "Check the path and its permissions.");
        }
    }

    /** Has Timefold read the file. */
    public <T> T config(BiFunction<Reader, ClassLoader, T> reader, JaxbIO<T> writer) {
        StringWriter understood = new StringWriter();
        T config;
        try {
            config = reader.apply(new StringReader(text), Thread.currentThread().getContextClassLoader());
            if (checked.misplaced.isEmpty()) {
                return config;
            }
            writer.write(config, understood);
        } catch (RuntimeException e) {
            throw checked.misplaced.isEmpty() ? rejected(e) : new InvalidInputException(checked.misplaced);
        }
        // Without a namespace Timefold takes any order, but also skips what it does not know: that is never written
        // back.
        Map<String, Integer> kept = new HashMap<>();
        Pattern.compile("<(?:\\w+:)?(\\w+)")
                .matcher(understood.toString())
                .results()
                .forEach(tag -> kept.merge(tag.group(1), 1, Integer::sum));
        for (Element element : checked.elements) {
            if (kept.merge(element.name(), -1, Integer::sum) < 0) {
                throw new InvalidInputException(fault(
                        element.line(),
                        element.name(),
                        null,
                        "would be ignored",
                        "Check its spelling, its value and its place. " + kind.seeExamples()));
            }
        }
        return config;
    }

    /** The line of the n-th element that matches, counted from 0; 1 if there is none. */
    public int line(Predicate<Element> match, int index) {
        return checked.elements.stream()
                .filter(match)
                .skip(index)
                .mapToInt(Element::line)
                .findFirst()
                .orElse(1);
    }

    public String place(int line) {
        return checked.place(line);
    }

    public Fault fault(int line, String element, @Nullable String value, String problem, String fix) {
        return new Fault(place(line), Field.of(element), value, problem, fix);
    }

    /** Timefold's own complaint about an element. */
    public Fault complaint(int line, String element, RuntimeException failure) {
        return fault(
                line, element, null, "Timefold rejects it: " + checked.plain(message(failure)), kind.seeExamples());
    }

    /**
     * Timefold's complaint, placed at the element that brings it about.
     *
     * @param attempt does with a part of the file what failed with the whole
     */
    public Fault locate(RuntimeException failure, Consumer<Reader> attempt) {
        OptionalInt found = FaultFinder.culprit(text, failure, attempt);
        Element culprit = found.isPresent() ? checked.elements.get(found.getAsInt()) : named(failure);
        return complaint(culprit.line(), culprit.name(), failure);
    }

    /** For a failure that cannot be brought about again at little cost. */
    InvalidInputException rejected(RuntimeException failure) {
        Element culprit = named(failure);
        return new InvalidInputException(complaint(culprit.line(), culprit.name(), failure));
    }

    /** The element whose class threw, or else the one that the message names most exactly, or whose value it quotes. */
    private Element named(RuntimeException failure) {
        String message = String.valueOf(failure.getMessage());
        String lowerCase = message.toLowerCase(Locale.ROOT);
        return Stream.of(failure.getStackTrace())
                .flatMap(frame -> checked.elements.stream()
                        .filter(element -> element.text().equals(frame.getClassName())))
                .findFirst()
                .or(() -> checked.elements.stream()
                        .filter(element -> lowerCase.contains(element.name().toLowerCase(Locale.ROOT)))
                        .max(Comparator.comparingInt(element -> element.name().length())))
                .or(() -> checked.elements.stream()
                        .filter(element -> !element.text().isEmpty() && message.contains("(" + element.text() + ")"))
                        .findFirst())
                .orElse(checked.elements.get(0));
    }

    /** Timefold says nothing of some faults, and describes terminations by objects that no file holds. */
    private static String message(RuntimeException failure) {
        String message = failure.getMessage();
        if (message == null) {
            return failure instanceof UnsupportedOperationException
                    ? "it does not support this. Remove it"
                    : failure.toString();
        }
        return message.contains("terminations which are not applicable")
                ? "this kind of phase cannot end on it. Remove it, or move it to a local search"
                : message;
    }
}
