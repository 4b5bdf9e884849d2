package org.hubcycle.io.linerlib;

import java.util.HashMap;
import java.util.Map;

/** Names cargo by its pair of ports, and numbers the later ones where a pair repeats. */
final class PairIds {
    private final Map<String, Integer> copies = new HashMap<>();

    String next(String pair) {
        int copy = copies.merge(pair, 1, Integer::sum);
        return copy == 1 ? pair : pair + "/" + copy;
    }
}
