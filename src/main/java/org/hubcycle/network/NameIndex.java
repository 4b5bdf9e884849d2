package org.hubcycle.network;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a typed name stands for: as it is written, or else in another letter case if only one thing can be meant.
 */
@Internal
public final class NameIndex {
    /** Each to itself, so that all mentions share one string and later look-ups are quick. */
    private final Map<String, String> ids = new LinkedHashMap<>();

    private final Map<String, Set<String>> byName = new LinkedHashMap<>();
    private final Map<String, Set<String>> byAnyCase = new HashMap<>();

    public static NameIndex of(Collection<String> ids) {
        NameIndex index = new NameIndex();
        ids.forEach(id -> index.add(id, null));
        return index;
    }

    /** Adds a thing that goes by its id, and perhaps by a name that others share. */
    public void add(String id, @Nullable String name) {
        ids.putIfAbsent(id, id);
        link(byAnyCase, anyCase(id), id);
        if (name != null) {
            link(byName, name, id);
            link(byAnyCase, anyCase(name), id);
        }
    }

    /** The ids of all that the text could mean. */
    public Set<String> candidates(String typed) {
        String id = ids.get(typed);
        if (id != null) {
            return Set.of(id);
        }
        Set<String> named = byName.get(typed);
        return named != null ? named : byAnyCase.getOrDefault(anyCase(typed), Set.of());
    }

    /** The id of the one thing meant; otherwise the text as typed, for a message to quote. */
    public String resolve(String typed) {
        Set<String> meant = candidates(typed);
        return meant.size() == 1 ? meant.iterator().next() : typed;
    }

    public Set<String> ids() {
        return Collections.unmodifiableSet(ids.keySet());
    }

    /** The ids and the names. */
    public Set<String> spellings() {
        Set<String> all = new LinkedHashSet<>(ids.keySet());
        all.addAll(byName.keySet());
        return all;
    }

    private static void link(Map<String, Set<String>> links, String text, String id) {
        links.computeIfAbsent(text, key -> new LinkedHashSet<>()).add(id);
    }

    /**
     * Full-width letters as plain ones, and through capitals, in which ß is SS; a Turkish İ leaves its dot behind as a
     * mark.
     */
    private static String anyCase(String text) {
        // Loading the normaliser's tables would slow every start.
        return (Words.isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC))
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace("i\u0307", "i");
    }
}
