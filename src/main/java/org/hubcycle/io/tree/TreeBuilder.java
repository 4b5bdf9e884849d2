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

    TreeBuilder(String file, Faults faults) {
        source = new Lines(file, new NumberStyle(NumberStyle.Habit.POINT));
        this.faults = faults;
    }

    boolean expectsKey() {
        return !open.isEmpty() && top().node instanceof Node.Mapping && top().key == null;
    }

    void key(String written, int line, int column) {
        String key = clean(written, line, column);
        top().key = key;
        if (top().node instanceof Node.Mapping mapping && mapping.entries().get(key) != null) {
            faults.add(new Fault(
                    source.place(line, column),
                    here(),
                    null,
                    "is a duplicate of the key on line "
                            + mapping.entries().get(key).line(),
                    "Keep one of the two."));
        }
    }

    Node scalar(String text, Node.Kind kind, int line, int column) {
        String key = open.isEmpty() ? null : top().key;
        if (kind == Node.Kind.TEXT && key != null && !NAME_KEYS.contains(key)) {
            source.numberStyle().observe(text);
        }
        return add(new Node.Scalar(clean(text, line, column), kind, source, line, column), 1);
    }

    void startMapping(int line, int column) {
        start(new Node.Mapping(new LinkedHashMap<>(), source, line, column));
    }

    void startSequence(int line, int column) {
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
            throw new InvalidInputException(
                    node.place(),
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

    private String clean(String text, int line, int column) {
        if (text.length() > InputLimits.TEXT_LENGTH) {
            throw InputLimits.tooLong(source.place(line, column));
        }
        return shared.of(Names.clean(text));
    }
}
