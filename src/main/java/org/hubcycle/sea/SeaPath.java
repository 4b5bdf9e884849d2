package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A line over water.
 *
 * @param miles with the allowance for keeping off the coast
 * @param corners both ends included
 * @param passages the names of its canals and straits, in sailing order
 */
record SeaPath(double miles, List<Vector> corners, List<String> passages) {
    static final SeaPath NONE = new SeaPath(Double.POSITIVE_INFINITY, List.of(), List.of());

    SeaPath then(SeaPath next) {
        return new SeaPath(miles + next.miles, joined(corners, next.corners), joined(passages, next.passages));
    }

    List<Canal> canals() {
        return passages.stream()
                .flatMap(name ->
                        Stream.of(Canal.values()).filter(canal -> canal.key().equals(name)))
                .toList();
    }

    SeaPath reversed() {
        return new SeaPath(miles, reversed(corners), reversed(passages));
    }

    private static <T> List<T> reversed(List<T> list) {
        List<T> back = new ArrayList<>(list);
        Collections.reverse(back);
        return back;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
