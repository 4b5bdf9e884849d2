package org.hubcycle.io.tree;

import java.util.List;
import java.util.Map;
import org.hubcycle.io.text.Located;
import org.hubcycle.io.text.NumberStyle;
import org.hubcycle.io.unit.Unit;
import org.hubcycle.io.unit.Written;
import org.hubcycle.network.Field;
import org.jspecify.annotations.Nullable;

/**
 * A value of a document. Scalars stay text until a binder knows what they should be, so a port may be called NO or 001.
 */
public sealed interface Node extends Located {
    /** Names a spot in the file that a node came from. */
    interface Source {
        /** For nodes made in memory. */
        Source NONE = (line, column) -> "";

        String place(int line, int column);

        /** How the file writes its numbers. */
        default NumberStyle numberStyle() {
            return new NumberStyle(NumberStyle.Habit.POINT);
        }
    }

    Source source();

    int line();

    int column();

    /** Such as {@code tyres.yaml:12:7}. */
    @Override
    default String place() {
        return source().place(line(), column());
    }

    /** Whether a scalar is there at all, and whether its file types it as a number, which has one spelling. */
    enum Kind {
        TEXT,
        NUMBER,
        /** Only written: a reader takes true and false as text. */
        FLAG,
        NULL
    }

    /** With the {@code unit} that its cell's format or its header gives it. */
    record Scalar(String text, Kind kind, Unit unit, Source source, int line, int column) implements Node, Written {
        public Scalar(String text, Kind kind, Source source, int line, int column) {
            this(text, kind, Unit.NONE, source, line, column);
        }

        /** A part of this value's text, in the same place. */
        public Scalar withText(String part) {
            return new Scalar(part, Kind.TEXT, unit, source, line, column);
        }

        /** With a unit for what its own leaves unsaid. */
        public Scalar orUnit(Unit wider) {
            return new Scalar(text, kind, unit.or(wider), source, line, column);
        }

        @Override
        public boolean isTyped() {
            return kind == Kind.NUMBER;
        }

        @Override
        public NumberStyle numberStyle() {
            return source.numberStyle();
        }
    }

    record Sequence(List<Node> items, Source source, int line, int column) implements Node {}

    record Mapping(Map<String, Node> entries, Source source, int line, int column) implements Node {
        /** Empty unless the key has a single value. */
        public String text(String key) {
            return entries.get(key) instanceof Scalar scalar ? scalar.text() : "";
        }
    }

    /** The value at one step of a {@link Field}; null if there is none. */
    default @Nullable Node child(Object step) {
        if (this instanceof Sequence list
                && step instanceof Integer index
                && index < list.items().size()) {
            return list.items().get(index);
        }
        return this instanceof Mapping mapping ? mapping.entries().get(step) : null;
    }

    /** The value of a field below this node; null if there is none. */
    default @Nullable Node at(Field field) {
        Node node = this;
        for (Object step : field.steps()) {
            node = node == null ? null : node.child(step);
        }
        return node;
    }

    /** The place of a field below this node, or of its nearest ancestor that exists. */
    default String placeOf(Field field) {
        Node node = at(field);
        return node != null
                ? node.place()
                : placeOf(new Field(field.steps().subList(0, field.steps().size() - 1)));
    }
}
