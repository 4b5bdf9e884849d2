package org.hubcycle.io.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hubcycle.io.text.InputLimits;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.text.NumberStyle;
import org.hubcycle.io.text.SharedTexts;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Assembles nodes from a parser's events, with the checks that JSON and YAML share. */
final class TreeBuilder {
    private static final Set<String> NAME_KEYS =
            Set.of("id", "port", "name", "description", "vesselClass", "network", "from", "to", "calls", "canal");

    private record Lines(String file, NumberStyle numberStyle) implements Node.Source {
        @Override
        public String place(int line, int column) {
            return file + ":" + line + ":" + column;
        }
    }

    private static final class Open {
        final Node node;

        @Nullable
        String key;

        Open(Node node) {
            this.node = node;
        }
    }

    final Node.Source source;
    private final Faults faults;
    private final List<Open> open = new ArrayList<>();
    private final SharedTexts shared = new SharedTexts();
    private final InputLimits limits = new InputLimits();

    private @Nullable Node root;
    private int line = 1;
    private int column = 1;

    TreeBuilder(String file, Faults faults) {
        source = new Lines(file, new NumberStyle(NumberStyle.Habit.POINT));
        this.faults = faults;
    }

    /** Says where the next event stands in the file, from 1. */
    void moveTo(int newLine, int newColumn) {
        line = newLine;
        column = newColumn;
    }

    /** A fault at the last event, which ends the reading. */
    InvalidInputException error(String problem, String fix) {
        return new InvalidInputException(source.place(line, column), problem, fix);
    }

    boolean expectsKey() {
        return !open.isEmpty() && top().node instanceof Node.Mapping && top().key == null;
    }

    void key(String written) {
        String key = clean(written);
        top().key = key;
        Node first = top().node.child(key);
        if (first != null) {
            faults.add(new Fault(
                    source.place(line, column),
                    here(),
                    null,
                    "is a duplicate of the key on line " + first.line(),
                    "Keep one of the two."));
        }
    }

    Node scalar(String text, Node.Kind kind) {
        String key = open.isEmpty() ? null : top().key;
        if (kind == Node.Kind.TEXT && key != null && !NAME_KEYS.contains(key)) {
            source.numberStyle().observe(text);
        }
        return add(unattached(text, kind), 1);
    }

    Node.Scalar unattached(String text, Node.Kind kind) {
        return new Node.Scalar(clean(text), kind, source, line, column);
    }

    void startMapping() {
        start(new Node.Mapping(new LinkedHashMap<>(), source, line, column));
    }

    void startSequence() {
        start(new Node.Sequence(new ArrayList<>(), source, line, column));
    }

    Node end() {
        return add(open.remove(open.size() - 1).node, 1);
    }

    /** Adds a finished node that counts as {@code size} values. */
    Node add(Node node, long size) {
        limits.countValues(size, node);
        if (open.isEmpty()) {
            root = node;
        } else if (top().node instanceof Node.Sequence list) {
            list.items().add(node);
        } else if (top().node instanceof Node.Mapping mapping) {
            mapping.entries().putIfAbsent(Objects.requireNonNull(top().key), node);
            top().key = null;
        }
        return node;
    }

    long values() {
        return limits.values();
    }

    boolean isComplete() {
        return root != null;
    }

    Node root() {
        if (root == null) {
            throw new InvalidInputException(source.place(1, 1), "the file is empty", "Check that it was saved.");
        }
        return root;
    }

    private void start(Node node) {
        if (open.size() >= InputLimits.DEPTH) {
            throw error(
                    "values are nested deeper than the limit of " + InputLimits.DEPTH,
                    "Check the brackets and the indentation.");
        }
        open.add(new Open(node));
    }

    private Open top() {
        return open.get(open.size() - 1);
    }

    private Field here() {
        Field field = Field.ROOT;
        for (Open level : open) {
            field = level.node instanceof Node.Sequence list
                    ? field.item(list.items().size())
                    : field.key(String.valueOf(level.key));
        }
        return field;
    }

    private String clean(String text) {
        if (text.length() > InputLimits.TEXT_LENGTH) {
            throw InputLimits.tooLong(source.place(line, column));
        }
        return shared.of(Names.clean(text));
    }
}
