package org.hubcycle.sea;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hubcycle.network.Position;
import org.hubcycle.sea.PortList.Rank;
import org.hubcycle.sea.PortSources.Label;
import org.hubcycle.sea.PortSources.Location;
import org.hubcycle.sea.PortSources.SeaPort;
import org.hubcycle.sea.Towns.Town;
import org.jspecify.annotations.Nullable;

/**
 * Writes ports.tsv and regions.tsv. A port's position is its label's, or else that of sea-ports, or else that of the town
 * that bears UN/LOCODE's name for it. Each disagreement between these, and each port left out, is printed.
 */
public final class PortSurvey {
    private static final double MOST_MILES_INLAND = 13.5;
    /** Positions this close may be a town's and its harbour's. */
    private static final double AGREEING_MILES = 20;
    /** A town with so many times the people of each namesake is the one meant. */
    private static final int DOMINANCE = 10;

    /** These codes have gone to other places since the edition of UN/LOCODE that is read. */
    private static final Set<String> REASSIGNED = Set.of("CNDAL", "CNHUD", "CNQIN", "CNSHG", "CNZNG");

    private static final Position MID_ATLANTIC = new Position(30, -40);

    private final SeaRouter router = new SeaRouter();
    private final PortSources sources;
    private final Set<String> regions = new TreeSet<>();

    private PortSurvey(PortSources sources) {
        this.sources = sources;
    }

    /** Takes the folder of the sources and the folder to write to. */
    public static void main(String[] args) throws IOException {
        PortSurvey survey = new PortSurvey(new PortSources(Path.of(args[0])));
        Files.write(Path.of(args[1], "ports.tsv"), survey.ports());
        Files.write(Path.of(args[1], "regions.tsv"), survey.regions());
    }

    private List<String> ports() {
        Set<String> codes = new TreeSet<>(sources.labels.keySet());
        codes.addAll(sources.seaPorts.keySet());
        codes.addAll(sources.atTheirTown);
        List<String> lines = new ArrayList<>(
                List.of(
                        "# Written by PortSurvey; see ports.LICENSE. Codes, lat, lon, time zone, rank, state, then the names."));
        for (String code : codes) {
            Label label = sources.labels.getOrDefault(code, new Label(List.of(code), null, null, List.of(), ""));
            if (label.codes().get(0).equals(code)) {
                line(code, label).ifPresent(lines::add);
            }
        }
        return lines;
    }

    private List<String> regions() {
        List<String> lines = new ArrayList<>(
                List.of("# Written by PortSurvey; see ports.LICENSE. The code of a country or state, then its names."));
        regions.forEach(code -> lines.add(code + "\t" + String.join("\t", distinct(sources.regionNames(code)))));
        return lines;
    }

    private Optional<String> line(String code, Label label) {
        Set<String> names = names(label);
        if (names.isEmpty()) {
            throw new IllegalStateException(code + " has no name in any source");
        }
        List<Town> namesakes = sources.towns.everNamed(country(code), names);
        Position position = position(code, label, names, namesakes);
        if (position == null) {
            return Optional.empty();
        }
        // Across a river or a strait the nearest town may lie in another state or time zone.
        Town town = namesakes.stream()
                .filter(each -> each.position().milesTo(position) <= AGREEING_MILES)
                .min(Comparator.comparingDouble(each -> each.position().milesTo(position)))
                .orElseGet(() -> sources.towns.nearest(country(code), position));
        boolean tellsState = town.country().equals(country(code))
                && !sources.regionNames(town.state()).isEmpty();
        regions.add(country(code));
        if (tellsState) {
            regions.add(town.state());
        }
        Rank found = sources.seaPorts.containsKey(code) ? Rank.KNOWN : Rank.MINOR;
        return Optional.of(String.format(
                Locale.ROOT,
                "%s\t%.2f\t%.2f\t%s\t%s\t%s\t%s",
                String.join(" ", label.codes()),
                position.lat(),
                position.lon(),
                label.timeZone().isEmpty() ? town.timeZone() : label.timeZone(),
                Objects.requireNonNullElse(label.rank(), found),
                tellsState ? town.state() : "",
                String.join("\t", distinct(names))));
    }

    private Set<String> names(Label label) {
        Set<String> names = new LinkedHashSet<>(label.names());
        for (String code : label.codes()) {
            Optional.ofNullable(sources.seaPorts.get(code)).ifPresent(port -> names.addAll(port.names()));
        }
        for (String code : label.codes()) {
            Location location = sources.locations.get(code);
            if (location != null && !REASSIGNED.contains(code)) {
                if (!names.isEmpty() && !sharesName(names, location.names())) {
                    System.out.println(code + " " + names + ": UN/LOCODE calls it " + location.names());
                }
                names.addAll(location.names());
            }
        }
        for (String name : List.copyOf(names)) {
            names.add(withoutUmlauts(name));
        }
        return names;
    }

    private static boolean sharesName(Set<String> some, Set<String> others) {
        return some.stream()
                .map(Spelling::key)
                .anyMatch(key -> others.stream().map(Spelling::key).anyMatch(key::equals));
    }

    private static String withoutUmlauts(String name) {
        return name.replace("ä", "ae")
                .replaceAll("[öøÖØ]", "oe")
                .replace("ü", "ue")
                .replaceAll("[åÅ]", "aa");
    }

    private static Collection<String> distinct(Collection<String> names) {
        Map<String, String> byKey = new LinkedHashMap<>();
        names.forEach(name -> byKey.putIfAbsent(Spelling.key(name), name));
        return byKey.values();
    }

    private @Nullable Position position(String code, Label label, Set<String> names, List<Town> namesakes) {
        String port = code + " " + names.iterator().next();
        Position labelled = label.position();
        if (labelled != null) {
            compare(port + ": the label", labelled, namesakes);
            if (router.ways(MID_ATLANTIC, labelled).isEmpty()) {
                System.out.println(port + ": the label has no way to the sea");
            }
            return labelled;
        }
        SeaPort seaPort = sources.seaPorts.get(code);
        Position listed = seaPort == null ? null : seaPort.position();
        if (listed != null && isOnTheSea(listed) && isInItsCountry(code, listed)) {
            compare(port + ": sea-ports", listed, namesakes);
            return listed;
        }
        Location location = sources.locations.get(code);
        Position town = location != null && location.isPort() ? townMeant(code, location) : null;
        if (town == null) {
            System.out.println(port + ": left out" + (seaPort == null ? ", though labelled" : ""));
        }
        return town;
    }

    private static void compare(String claim, Position position, List<Town> namesakes) {
        namesakes.stream()
                .min(Comparator.comparingDouble(town -> town.position().milesTo(position)))
                .filter(town -> town.position().milesTo(position) > AGREEING_MILES)
                .ifPresent(town -> System.out.printf(
                        Locale.ROOT,
                        "%s has %.2f %.2f, %.0f nm from the town %s at %.2f %.2f%n",
                        claim,
                        position.lat(),
                        position.lon(),
                        town.position().milesTo(position),
                        town.name(),
                        town.position().lat(),
                        town.position().lon()));
    }

    private boolean isInItsCountry(String code, Position position) {
        return sources.towns.nearest(country(code), position).country().equals(country(code));
    }

    /** Null unless the name means one town, which lies on the sea. */
    private @Nullable Position townMeant(String code, Location location) {
        List<Town> towns = sources.towns.everNamed(country(code), location.names());
        return towns.stream()
                .max(Comparator.comparingLong(Town::people))
                .filter(largest -> towns.stream()
                        .allMatch(other -> other.position().milesTo(largest.position()) <= AGREEING_MILES
                                || DOMINANCE * Math.max(1000, other.people()) < largest.people()))
                .map(Town::position)
                .filter(this::isOnTheSea)
                .orElse(null);
    }

    private boolean isOnTheSea(Position position) {
        return router.milesInland(position) <= MOST_MILES_INLAND
                && !router.ways(MID_ATLANTIC, position).isEmpty();
    }

    private static String country(String code) {
        return code.substring(0, 2);
    }
}
