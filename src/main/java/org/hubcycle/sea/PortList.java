package org.hubcycle.sea;

import java.text.Normalizer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hubcycle.network.Position;
import org.jspecify.annotations.Nullable;

/** The bundled ports, by UN/LOCODE and by name. */
public final class PortList {
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern CODE = Pattern.compile("[A-Z]{2} ?[A-Z2-9]{3}");
    /** Entries of one name and country that lie this close are one port under two codes. */
    private static final double SAME_PORT_MILES = 15;

    private static final PortList BUNDLED = new PortList(Resources.lines("ports.tsv"));

    /**
     * A port. One whose position failed the checks has none, and is listed only so that its namesakes are not taken for
     * it.
     */
    public record Entry(
            String code,
            String name,
            String country,
            ZoneId timeZone,
            @Nullable Position position) {
        @Override
        public String toString() {
            return code + " (" + name + ", " + country + ")";
        }
    }

    private final Map<String, Entry> byCode = new HashMap<>();
    private final Map<String, List<Entry>> byName = new HashMap<>();
    private final Set<String> countries = new HashSet<>();

    private PortList(List<String> lines) {
        for (String line : lines) {
            List<String> cells = List.of(line.split("\t", -1));
            Entry entry = new Entry(
                    cells.get(0),
                    cells.get(5),
                    cells.get(4),
                    ZoneId.of(cells.get(3)),
                    cells.get(1).isEmpty()
                            ? null
                            : new Position(Double.parseDouble(cells.get(1)), Double.parseDouble(cells.get(2)), true));
            byCode.put(key(entry.code), entry);
            countries.add(entry.code.substring(0, 2));
            for (String name : cells.subList(5, cells.size())) {
                add(name, entry);
                add(name + entry.country, entry);
            }
        }
    }

    private void add(String name, Entry entry) {
        List<Entry> namesakes = byName.computeIfAbsent(key(name), key -> new ArrayList<>());
        if (namesakes.stream().noneMatch(other -> isSamePort(entry, other))) {
            namesakes.add(entry);
        }
    }

    private static boolean isSamePort(Entry one, Entry other) {
        return one.equals(other)
                || (one.country.equals(other.country)
                        && one.position != null
                        && other.position != null
                        && one.position.milesTo(other.position) < SAME_PORT_MILES);
    }

    public static PortList bundled() {
        return BUNDLED;
    }

    /** Null unless the id or the name means one port, and that has a position. */
    public @Nullable Position position(String id, @Nullable String name) {
        List<Entry> meant = find(id, name);
        return meant.size() == 1 ? meant.get(0).position : null;
    }

    /** The ports that may be meant: by a code, or else by a name. Letter case, accents and punctuation do not count. */
    public List<Entry> find(String id, @Nullable String name) {
        List<String> texts = name == null ? List.of(id) : List.of(name, id);
        for (String text : name == null ? texts : List.of(id, name)) {
            Entry coded = byCode.get(key(text));
            if (coded != null && (CODE.matcher(text).matches() || !byName.containsKey(key(text)))) {
                return List.of(coded);
            }
        }
        // A code that is not listed still tells the country.
        boolean isCode =
                CODE.matcher(id).matches() && countries.contains(id.substring(0, 2)) && !byName.containsKey(key(id));
        for (String text : texts) {
            List<Entry> named = byName.getOrDefault(key(text), List.of()).stream()
                    .filter(entry -> !isCode || entry.code.startsWith(id.substring(0, 2)))
                    .toList();
            if (!named.isEmpty()) {
                return named;
            }
        }
        return List.of();
    }

    Collection<Entry> entries() {
        return byCode.values();
    }

    private static String key(String text) {
        return NOT_A_LETTER
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
