package org.hubcycle.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** Options that are drawn in proportion to their weights. */
final class WeightedChoice<T> {
    private final List<T> options = new ArrayList<>();

    WeightedChoice<T> add(int weight, T option) {
        options.addAll(Collections.nCopies(weight, option));
        return this;
    }

    T draw(RandomGenerator random) {
        return options.get(random.nextInt(options.size()));
    }
}
