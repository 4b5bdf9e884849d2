package org.hubcycle.io.tree;

import java.util.List;
import java.util.Map;
import org.hubcycle.io.text.Located;
import org.hubcycle.io.text.NumberStyle;
import org.hubcycle.network.Field;

/** A value of a document. Scalars stay text until a binder knows what they should be, so a port may be called NO or 001. */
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

    record Scalar(String text, Kind kind, Source source, int line, int column) implements Node {}

    record Sequence(List<Node> items, Source source, int line, int column) implements Node {}

    record Mapping(Map<String, Node> entries, Source source, int line, int column) implements Node {}

    /** The place of a field below this node, or of its nearest ancestor that exists. */
    default String placeOf(Field field) {
        Node node = this;
        for (Object step : field.steps()) {
            Node child = null;
            if (node instanceof Mapping mapping) {
                child = mapping.entries().get(step);
            } else if (node instanceof Sequence list
                    && step instanceof Integer index
                    && index < list.items().size()) {
                child = list.items().get(index);
            }
            if (child == null) {
                break;
            }
            node = child;
        }
        return node.place();
    }
}
