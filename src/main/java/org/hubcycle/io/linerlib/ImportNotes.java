package org.hubcycle.io.linerlib;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubcycle.network.Words;

/** What an import has to tell. Things of one kind share a sentence, so that a large log does not bury the rest. */
final class ImportNotes {
    private final Map<String, Set<String>> notes = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    void add(String sentence) {
        notes.putIfAbsent(sentence, Set.of());
    }

    /** Adds an item to the list that follows a heading. */
    void add(String heading, String item) {
        notes.computeIfAbsent(heading, key -> new LinkedHashSet<>()).add(item);
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    List<String> all() {
        List<String> all = new ArrayList<>(warnings);
        notes.forEach(
                (heading, items) -> all.add(items.isEmpty() ? heading : heading + ": " + Words.list(items) + "."));
        return List.copyOf(all);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
