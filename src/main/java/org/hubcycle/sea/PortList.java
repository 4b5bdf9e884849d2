package org.hubcycle.sea;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.network.Position;
import org.hubcycle.network.Resources;
import org.jspecify.annotations.Nullable;

/** The bundled ports, by UN/LOCODE and by name. {@link PortLookup} chooses among namesakes. */
public final class PortList {
    private static final Pattern CODE = Pattern.compile("[A-Z]{2} ?[A-Z2-9]{3}");
    /** Entries of one name and country that lie this close are one port under two codes. */
    private static final double SAME_PORT_MILES = 15;
    /** No name with its state and country has more, and the search is cubic in them. */
    private static final int MOST_WORDS = 16;

    /** These may stand before a name. */
    private static final Set<String> PREFIXES = Set.of(
            "portof", "theportof", "portde", "portdu", "portd", "puertode", "portode", "portodi", "portodo", "hafen");
    /** These may follow a name. */
    private static final Set<String> SUFFIXES =
            Set.of("port", "pt", "seaport", "harbour", "harbor", "terminal", "containerterminal", "the");

    private static final PortList BUNDLED =
            new PortList(Resources.lines(PortList.class, "ports.tsv"), Resources.lines(PortList.class, "regions.tsv"));

    /** How likely a bare name is to mean a port. */
    public enum Rank {
        /** A large container port. */
        MAIN,
        /** A port that liner ships call at. */
        KNOWN,
        /** Any other. It gives way to its namesakes. */
        MINOR
    }

    /**
     * A port. The first of each list is the usual one.
     *
     * @param codes its UN/LOCODE, and others that carriers use for it
     * @param stateNames empty if its state is not known
     */
    public record Entry(
            List<String> codes,
            List<String> names,
            List<String> stateNames,
            List<String> countryNames,
            Rank rank,
            ZoneId timeZone,
            Position position) {
        public String code() {
            return codes.get(0);
        }

        public String name() {
            return names.get(0);
        }

        public String country() {
            return countryNames.get(0);
        }

        /** With the state only where a namesake in the same country calls for it. */
        @Override
        public String toString() {
            boolean needsState = !stateNames.isEmpty()
                    && BUNDLED.named(Spelling.key(name())).stream()
                            .anyMatch(other -> other.country().equals(country()) && !isSamePort(other));
            return code() + " (" + name() + ", " + (needsState ? stateNames.get(0) + ", " : "") + country() + ")";
        }

        private boolean isSamePort(Entry other) {
            return country().equals(other.country()) && position.milesTo(other.position) < SAME_PORT_MILES;
        }
    }

    /**
     * The ports that may be meant, the higher ranks first.
     *
     * @param basis what they were found by
     */
    record Match(List<Entry> ports, Basis basis) {
        /** Without the minor ports, if there are others. */
        List<Entry> likely() {
            List<Entry> likely =
                    ports.stream().filter(port -> port.rank != Rank.MINOR).toList();
            return likely.isEmpty() ? ports : likely;
        }
    }

    enum Basis {
        CODE,
        /** A name with its country or state, or a code that is not written as one. */
        QUALIFIED_NAME,
        BARE_NAME
    }

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> byCode = new HashMap<>();
    private final Map<String, List<String>> regions = new HashMap<>();
    private final Map<String, List<Entry>> byName = new HashMap<>();

    private PortList(List<String> portLines, List<String> regionLines) {
        for (String line : regionLines) {
            List<String> cells = List.of(line.split("\t"));
            regions.put(cells.get(0), cells.subList(1, cells.size()));
        }
        Map<String, ZoneId> zones = new HashMap<>();
        for (String line : portLines) {
            List<String> cells = List.of(line.split("\t"));
            Entry entry = new Entry(
                    List.of(cells.get(0).split(" ")),
                    cells.subList(6, cells.size()),
                    regions.getOrDefault(cells.get(5), List.of()),
                    regions.getOrDefault(line.substring(0, 2), List.of()),
                    Rank.valueOf(cells.get(4)),
                    zones.computeIfAbsent(cells.get(3), ZoneId::of),
                    new Position(Double.parseDouble(cells.get(1)), Double.parseDouble(cells.get(2)), true));
            entries.add(entry);
            for (String code : entry.codes) {
                byCode.put(code, entry);
            }
            for (String name : entry.names) {
                byName.computeIfAbsent(Spelling.key(name), key -> new ArrayList<>(1))
                        .add(entry);
            }
        }
    }

    public static PortList bundled() {
        return BUNDLED;
    }

    /** The ports that are likely meant: by a code, or else by a name, which may carry a country or a state. */
    public List<Entry> find(String id, @Nullable String name) {
        return match(id, name).likely();
    }

    Match match(String id, @Nullable String name) {
        List<String> texts = name == null ? List.of(id) : List.of(name, id);
        for (String text : name == null ? texts : List.of(id, name)) {
            Entry coded = coded(text);
            if (coded != null && !isOverruled(coded, texts)) {
                boolean isPlain = CODE.matcher(text).matches() || !Character.isUpperCase(text.charAt(0));
                return new Match(List.of(coded), isPlain ? Basis.CODE : Basis.QUALIFIED_NAME);
            }
        }
        // A code that is not listed still tells the country.
        boolean isCode = CODE.matcher(id).matches()
                && regions.containsKey(id.substring(0, 2))
                && named(Spelling.key(id)).isEmpty();
        for (String text : texts) {
            Match match = matchName(text);
            List<Entry> ports = match.ports.stream()
                    .filter(entry -> !isCode || entry.code().startsWith(id.substring(0, 2)))
                    .toList();
            if (!ports.isEmpty()) {
                return new Match(distinct(ports), isCode ? Basis.QUALIFIED_NAME : match.basis);
            }
        }
        return new Match(List.of(), Basis.BARE_NAME);
    }

    /** Many words of five letters happen to be a minor port's code, so that one must be written as a code. */
    private @Nullable Entry coded(String text) {
        String key = Spelling.key(text);
        Entry entry = byCode.get(key.toUpperCase(Locale.ROOT));
        if (entry == null || CODE.matcher(text).matches()) {
            return entry;
        }
        boolean isWord = entry.rank == Rank.MINOR && Character.isUpperCase(text.charAt(0));
        return isWord || !named(key).isEmpty() ? null : entry;
    }

    /** A planner's own code may happen to be a minor port's. The name of a greater port beside it then decides. */
    private boolean isOverruled(Entry coded, List<String> texts) {
        for (String text : texts) {
            List<Entry> named = named(Spelling.key(text));
            boolean isTheCode = coded.codes.contains(text);
            if (coded.rank == Rank.MINOR
                    && named.stream().noneMatch(coded::isSamePort)
                    && named.stream()
                            .anyMatch(port -> port.rank != Rank.MINOR
                                    && (isTheCode || port.country().equals(coded.country())))) {
                return true;
            }
        }
        return false;
    }

    private List<Entry> named(String key) {
        return byName.getOrDefault(key, List.of());
    }

    /** A text that is no name as a whole must hold a port's name or code, and beside it only words that fit that port. */
    private Match matchName(String text) {
        List<String> words = Spelling.words(text);
        List<Entry> whole = named(String.join("", words));
        if (!whole.isEmpty() || words.size() > MOST_WORDS) {
            return new Match(whole, Basis.BARE_NAME);
        }
        Set<Entry> fitting = new LinkedHashSet<>();
        boolean isBare = false;
        for (int start = 0; start < words.size(); start++) {
            for (int end = start + 1; end <= words.size(); end++) {
                List<String> before = words.subList(0, start);
                List<String> after = words.subList(end, words.size());
                for (Entry port : namedOrCoded(String.join("", words.subList(start, end)), text)) {
                    Set<String> own = qualifiers(port);
                    if (consistOf(before, PREFIXES, own) && consistOf(after, SUFFIXES, own)) {
                        fitting.add(port);
                        isBare |= consistOf(before, PREFIXES, Set.of()) && consistOf(after, SUFFIXES, Set.of());
                    }
                }
            }
        }
        return new Match(List.copyOf(fitting), isBare ? Basis.BARE_NAME : Basis.QUALIFIED_NAME);
    }

    private List<Entry> namedOrCoded(String key, String text) {
        String code = key.toUpperCase(Locale.ROOT);
        Entry coded = byCode.get(code);
        return coded != null && text.contains(code) && named(key).isEmpty() ? List.of(coded) : named(key);
    }

    private static Set<String> qualifiers(Entry port) {
        Set<String> keys = new HashSet<>();
        Stream.of(
                        port.codes,
                        port.names,
                        port.stateNames,
                        port.countryNames,
                        List.of(port.code().substring(0, 2)))
                .flatMap(List::stream)
                .forEach(name -> keys.add(Spelling.key(name)));
        return keys;
    }

    /** Whether the words can be cut into runs that are each in one of the sets. */
    private static boolean consistOf(List<String> words, Set<String> common, Set<String> own) {
        boolean[] isCut = new boolean[words.size() + 1];
        isCut[0] = true;
        for (int start = 0; start < words.size(); start++) {
            for (int end = start + 1; isCut[start] && end <= words.size(); end++) {
                String run = String.join("", words.subList(start, end));
                isCut[end] |= common.contains(run) || own.contains(run);
            }
        }
        return isCut[words.size()];
    }

    private static List<Entry> distinct(List<Entry> ports) {
        List<Entry> distinct = new ArrayList<>();
        ports.stream()
                .sorted(Comparator.comparing(Entry::rank).thenComparing(Entry::code))
                .filter(port -> distinct.stream().noneMatch(port::isSamePort))
                .forEachOrdered(distinct::add);
        return distinct;
    }

    /** In the order of their codes. */
    List<Entry> entries() {
        return entries;
    }
}
