package org.hubcycle.solver.timefold.engine;

import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.XMLEvent;

/**
 * Finds the element on which Timefold fails, which its messages often do not tell. It hands Timefold ever longer
 * beginnings of the file, until the same failure appears.
 */
final class FaultFinder {
    /** Each costs the building of a solver. */
    private static final int MOST_TRIED = 300;

    private FaultFinder() {}

    /** The element's position in the order in which elements open. The text has no DOCTYPE. */
    static OptionalInt culprit(String text, RuntimeException failure, Consumer<Reader> attempt) {
        for (int last = 0; last < MOST_TRIED; last++) {
            String beginning = beginning(text, last, false);
            // An element may fail only because its children have been cut off.
            if (failsAlike(beginning, failure, attempt) && failsAlike(beginning(text, last, true), failure, attempt)) {
                return OptionalInt.of(last);
            }
            if (beginning.equals(beginning(text, last + 1, false))) {
                break;
            }
        }
        return OptionalInt.empty();
    }

    private static boolean failsAlike(String text, RuntimeException failure, Consumer<Reader> attempt) {
        try {
            attempt.accept(new StringReader(text));
            return false;
        } catch (RuntimeException e) {
            return e.getClass() == failure.getClass() && origin(e).equals(origin(failure));
        }
    }

    private static List<StackTraceElement> origin(RuntimeException failure) {
        return Stream.of(failure.getStackTrace()).limit(1).toList();
    }

    /** The file without the elements that open after the one at {@code last}. */
    private static String beginning(String text, int last, boolean withItsChildren) {
        StringWriter kept = new StringWriter();
        try {
            XMLEventReader in = XMLInputFactory.newDefaultFactory().createXMLEventReader(new StringReader(text));
            XMLEventWriter out = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(kept);
            Deque<Integer> open = new ArrayDeque<>();
            for (int count = 0; in.hasNext(); ) {
                XMLEvent event = in.nextEvent();
                if (event.isStartElement()) {
                    open.push(count++);
                }
                if (!open.isEmpty() && (open.element() <= last || (withItsChildren && open.contains(last)))) {
                    out.add(event);
                }
                if (event.isEndElement()) {
                    open.pop();
                }
            }
            out.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("A checked file cannot be read again.", e);
        }
        return kept.toString();
    }
}
