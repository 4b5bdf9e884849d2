package org.hubcycle.network;

import java.util.ArrayList;
import java.util.List;

/**
 * The way to one value of an input, such as {@code routes[0].stops[1].callCost}.
 *
 * @param steps keys as strings and list positions as integers
 */
public record Field(List<Object> steps) {
    /** The input as a whole. */
    public static final Field ROOT = new Field(List.of());

    public Field {
        steps = List.copyOf(steps);
    }

    public static Field of(String key) {
        return ROOT.key(key);
    }

    /** A route of a network or a plan. */
    public static Field route(int index) {
        return of("routes").item(index);
    }

    public Field key(String key) {
        return then(key);
    }

    public Field item(int index) {
        return then(index);
    }

    private Field then(Object step) {
        List<Object> longer = new ArrayList<>(steps);
        longer.add(step);
        return new Field(longer);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Object step : steps) {
            text.append(step instanceof Integer ? "[" + step + "]" : (text.isEmpty() ? "" : ".") + step);
        }
        return text.toString();
    }
}
