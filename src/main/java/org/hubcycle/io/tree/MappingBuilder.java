package org.hubcycle.io.tree;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a mapping to write. Absent values are left out. */
public final class MappingBuilder {
    private static final double LARGEST_WHOLE = 1e15;

    private final Map<String, Node> entries = new LinkedHashMap<>();

    public static Node text(String value) {
        return scalar(value, Node.Kind.TEXT);
    }

    public static Node number(double value) {
        return Double.isFinite(value) ? scalar(digits(value), Node.Kind.NUMBER) : scalar("null", Node.Kind.NULL);
    }

    public static Node flag(boolean value) {
        return scalar(String.valueOf(value), Node.Kind.FLAG);
    }

    /** Every digit that a finite value needs, and no exponent where a person would write none. */
    public static String digits(double value) {
        boolean plain = value == 0 || (Math.abs(value) < LARGEST_WHOLE && Math.abs(value) > 1 / LARGEST_WHOLE);
        return plain ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }

    public static <T> Node list(List<T> items, Function<T, Node> toNode) {
        return new Node.Sequence(items.stream().map(toNode).toList(), Node.Source.NONE, 0, 0);
    }

    private static Node scalar(String text, Node.Kind kind) {
        return new Node.Scalar(text, kind, Node.Source.NONE, 0, 0);
    }

    public MappingBuilder put(String key, @Nullable Node value) {
        if (value != null) {
            entries.put(key, value);
        }
        return this;
    }

    public MappingBuilder text(String key, @Nullable String value) {
        return put(key, value == null ? null : text(value));
    }

    public MappingBuilder number(String key, @Nullable Double value) {
        return put(key, value == null ? null : number(value));
    }

    public MappingBuilder whole(String key, @Nullable Number value) {
        return put(key, value == null ? null : scalar(value.toString(), Node.Kind.NUMBER));
    }

    /** Left out when false. */
    public MappingBuilder flag(String key, boolean value) {
        return put(key, value ? flag(true) : null);
    }

    public Node.Mapping build() {
        return new Node.Mapping(entries, Node.Source.NONE, 0, 0);
    }
}
