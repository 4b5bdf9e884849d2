package org.hubcycle.network;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a typed name stands for: as it is written, or else in another letter case if only one thing can be meant.
 * An index of ports also passes over accents and punctuation.
 */
@Internal
public final class NameIndex {
    private static final Pattern LOCODE = Pattern.compile("[a-z]{2} ?[a-z2-9]{3}");

    /** The letters that Unicode does not take apart, as they are typed without them. */
    private static final Map<Character, String> PLAIN =
            Map.of('ø', "o", 'ł', "l", 'đ', "d", 'ð', "d", 'ħ', "h", 'æ', "ae", 'œ', "oe", 'þ', "th");

    /** Each to itself, so that all mentions share one string and later look-ups are quick. */
    private final Map<String, String> ids = new LinkedHashMap<>();

    private final Map<String, Set<String>> byName = new LinkedHashMap<>();
    private final Map<String, Set<String>> byAnyCase = new HashMap<>();

    /** Empty unless this is an index of ports. */
    private final Map<String, Set<String>> byLetters = new HashMap<>();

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

    /** Adds a port, which exports also spell as Constanța for Constanta, GR PIR, Piraeus (GRPIR) or Piraeus, GR. */
    public void addPort(String id, @Nullable String name) {
        add(id, name);
        String code = letters(id);
        List<String> codes = new ArrayList<>(List.of(code));
        boolean isLocode = LOCODE.matcher(code).matches();
        if (isLocode) {
            String place = code.substring(code.length() - 3);
            codes = List.of(code.substring(0, 2) + place, code.substring(0, 2) + " " + place);
        }
        List<String> spellings = new ArrayList<>(codes);
        if (name != null) {
            String words = letters(name);
            spellings.add(words);
            codes.forEach(each -> spellings.addAll(List.of(each + " " + words, words + " " + each)));
            if (isLocode) {
                spellings.add(words + " " + code.substring(0, 2));
            }
        }
        spellings.stream().filter(text -> !text.isBlank()).forEach(text -> link(byLetters, text, id));
    }

    /** The ids of all that the text could mean. */
    public Set<String> candidates(String typed) {
        Set<String> meant = candidatesAsSpelt(typed);
        // A figure is no port: -1 is not the port 1.
        return meant.isEmpty() && !byLetters.isEmpty() && typed.chars().anyMatch(Character::isLetter)
                ? byLetters.getOrDefault(letters(typed), Set.of())
                : meant;
    }

    /** Those that differ from the text at most in letter case. */
    public Set<String> candidatesAsSpelt(String typed) {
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

    /** In lower case, without accents or apostrophes, and with one space for any other punctuation. */
    private static String letters(String text) {
        String lower = anyCase(text);
        String apart = Words.isAscii(lower) ? lower : Normalizer.normalize(lower, Normalizer.Form.NFD);
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < apart.length(); i++) {
            char next = apart.charAt(i);
            if (" -–—_.,/()[]".indexOf(next) >= 0 || Character.isWhitespace(next)) {
                letters.append(letters.isEmpty() || letters.charAt(letters.length() - 1) == ' ' ? "" : " ");
            } else if ((next < '\u0300' || next > '\u036F') && next != '\'' && next != '’') {
                letters.append(PLAIN.getOrDefault(next, String.valueOf(next)));
            }
        }
        return letters.toString().strip();
    }
}
