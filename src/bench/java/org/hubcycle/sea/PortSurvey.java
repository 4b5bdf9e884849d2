package org.hubcycle.sea;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubcycle.network.Position;
import org.jspecify.annotations.Nullable;

/**
 * Writes ports.tsv from lib/ports.json of the npm package sea-ports 0.0.9. That list was geocoded by name, so some of
 * its ports lie at a namesake, and many are inland towns. Each entry that fails a check is printed with the reason.
 */
public final class PortSurvey {
    private static final double MOST_MILES_INLAND = 13.5;
    private static final double COUNTRY_MILES = 600;
    private static final double PROVINCE_MILES = 200;
    private static final int FEWEST_TO_JUDGE_BY = 3;
    private static final Position MID_ATLANTIC = new Position(30, -40);
    private static final Pattern BRACKETS = Pattern.compile("\\((?:ex )?([^)]*)\\)");

    /** These lie at a namesake on their own country's coast, which no check here can tell. */
    private static final Set<String> AT_A_NAMESAKE = Set.of("PAMIT", "TRAMB");

    /** The source has the local names alone. */
    private static final Map<String, String> IN_ENGLISH = Map.ofEntries(
            Map.entry("BEANR", "Antwerp"),
            Map.entry("DKCPH", "Copenhagen"),
            Map.entry("SEGOT", "Gothenburg"),
            Map.entry("ITGOA", "Genoa"),
            Map.entry("ITNAP", "Naples"),
            Map.entry("ITVCE", "Venice"),
            Map.entry("PTLIS", "Lisbon"),
            Map.entry("ESSVQ", "Seville"),
            Map.entry("FRDKK", "Dunkirk"),
            Map.entry("RULED", "St Petersburg"),
            Map.entry("BDCGP", "Chattogram"),
            Map.entry("KHKOS", "Sihanoukville"));

    private record Source(
            String code,
            String name,
            String city,
            String country,
            String province,
            @Nullable Position position) {
        String nation() {
            return code.substring(0, 2);
        }
    }

    private final SeaRouter router = new SeaRouter();
    private final List<Source> all;

    private PortSurvey(List<Source> all) {
        this.all = all;
    }

    /** Takes the source and the file to write. */
    public static void main(String[] args) throws IOException {
        List<Source> all = new ArrayList<>();
        JsonNode ports = new ObjectMapper().readTree(Path.of(args[0]).toFile());
        ports.fieldNames().forEachRemaining(code -> all.add(source(code, ports.get(code))));
        all.sort(Comparator.comparing(Source::code));
        Files.write(Path.of(args[1]), new PortSurvey(all).lines());
    }

    private static Source source(String code, JsonNode port) {
        JsonNode at = port.path("coordinates");
        return new Source(
                code,
                port.path("name").asText(),
                port.path("city").asText(),
                port.path("country").asText(),
                port.path("province").asText(),
                at.size() == 2 ? new Position(round(at.get(1)), round(at.get(0))) : null);
    }

    private static double round(JsonNode degrees) {
        return Math.rint(degrees.asDouble() * 100) / 100;
    }

    private List<String> lines() {
        List<String> lines = new ArrayList<>(
                List.of(
                        "# From sea-ports 0.0.9; see ports.LICENSE. Written by PortSurvey. Code, lat, lon, country, then its names."));
        for (Source port : all) {
            Position position = port.position;
            String doubt = position == null ? "no position" : doubt(port, position);
            if (doubt == null && position != null && !isOnTheSea(position)) {
                System.out.println(port.code + " " + port.name + ": not on the sea, "
                        + Math.round(router.milesInland(position)) + " nm inland");
                continue;
            }
            if (doubt != null) {
                System.out.println(port.code + " " + port.name + ": " + doubt);
            }
            lines.add(String.join(
                    "\t",
                    port.code,
                    doubt != null || position == null ? "\t" : position.lat() + "\t" + position.lon(),
                    port.country,
                    String.join("\t", names(port))));
        }
        return lines;
    }

    private boolean isOnTheSea(Position position) {
        return router.milesInland(position) <= MOST_MILES_INLAND
                && !router.ways(MID_ATLANTIC, position).isEmpty();
    }

    /** Why the position is likely not this port's; null if nothing says so. */
    private @Nullable String doubt(Source port, Position position) {
        if (Math.abs(position.lat()) > 90 || AT_A_NAMESAKE.contains(port.code)) {
            return "misplaced";
        }
        double offshore = Lanes.BUNDLED.graph.shore().milesOffshore(Vector.of(position));
        double home = nearest(port, position, other -> other.nation().equals(port.nation()), 1);
        if (home > COUNTRY_MILES && 2 * nearest(port, position, other -> true, 1) < home) {
            return "among another country's ports, " + Math.round(home) + " nm from its own";
        }
        if (offshore > 2 * MOST_MILES_INLAND) {
            return Math.round(offshore) + " nm out at sea";
        }
        double province = nearest(
                port,
                position,
                other -> other.nation().equals(port.nation())
                        && !port.province.isEmpty()
                        && other.province.equals(port.province),
                FEWEST_TO_JUDGE_BY);
        return province > PROVINCE_MILES && 4 * home < province && router.milesInland(position) <= MOST_MILES_INLAND
                ? Math.round(province) + " nm from the other ports of " + port.province
                : null;
    }

    /** The miles to the nearest other port of a kind; NaN if there are too few of them. */
    private double nearest(Source port, Position position, Predicate<Source> kind, int fewest) {
        DoubleSummaryStatistics miles = all.stream()
                .filter(other -> !other.equals(port) && kind.test(other))
                .map(Source::position)
                .filter(Objects::nonNull)
                .mapToDouble(position::milesTo)
                .summaryStatistics();
        return miles.getCount() < fewest ? Double.NaN : miles.getMin();
    }

    /** Without a region after a comma or a slash; a former or second name in brackets stands by itself. */
    private static Set<String> names(Source port) {
        Set<String> names = new LinkedHashSet<>();
        for (String text : port.city.contains("ø") ? List.of(port.name, port.city) : List.of(port.name)) {
            String name = bare(BRACKETS.matcher(text).replaceAll(""));
            names.add(name);
            names.add(name.replaceAll("^Port of | Port$", ""));
            Matcher second = BRACKETS.matcher(text);
            if (second.find()) {
                names.add(bare(second.group(1)));
            }
        }
        Optional.ofNullable(IN_ENGLISH.get(port.code)).ifPresent(names::add);
        return names;
    }

    private static String bare(String name) {
        return name.replaceAll("[,/].*", "").replaceAll(" +", " ").strip();
    }
}
