package org.hubcycle.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Assembles nodes from a parser's events, with the checks that JSON and YAML share. */
final class TreeBuilder {
    /** A network nests five deep. */
    static final int DEEPEST = 32;
    /** Enough for 1,000 routes with 300 materials at every stop, and within a 512 MB heap. */
    static final int MOST_VALUES = 3_000_000;

    private static final int LONGEST_SHARED = 24;
    private static final int MOST_SHARED = 100_000;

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
    /** Large networks repeat the same keys and figures a million times. */
    private final Map<String, String> shared = new HashMap<>();

    private @Nullable Node root;
    private long values;

    TreeBuilder(String file, Faults faults) {
        source = (line, column) -> file + ":" + line + ":" + column;
        this.faults = faults;
    }

    boolean expectsKey() {
        return !open.isEmpty() && top().node instanceof Node.Mapping && top().key == null;
    }

    void key(String key, int line, int column) {
        top().key = share(key);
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
        return add(new Node.Scalar(share(text), kind, source, line, column), 1);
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
        values += size;
        if (values > MOST_VALUES) {
            throw new InvalidInputException(
                    node.place(),
                    "the file holds more than " + MOST_VALUES + " values, aliases written out",
                    "Give rates as one number where they are the same for all materials, or split the network.");
        }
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
        return values;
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
        if (open.size() >= DEEPEST) {
            throw new InvalidInputException(
                    node.place(),
                    "values are nested more than " + DEEPEST + " deep",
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

    private String share(String text) {
        if (text.length() > LONGEST_SHARED) {
            return text;
        }
        String earlier = shared.size() < MOST_SHARED ? shared.putIfAbsent(text, text) : shared.get(text);
        return earlier == null ? text : earlier;
    }
}
