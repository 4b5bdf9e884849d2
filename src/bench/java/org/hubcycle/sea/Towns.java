package org.hubcycle.sea;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcycle.network.Position;

/** GeoNames' towns of a thousand people or more. */
final class Towns {
    /** A town abroad tells a place's time zone only if it is this much nearer than any at home. */
    private static final double BORDER_MILES = 30;

    /** @param state GeoNames' code, such as US.OR */
    record Town(String name, Position position, String country, String state, long people, String timeZone) {}

    private final List<Town> all = new ArrayList<>();
    private final Map<Long, List<Town>> byLatitude = new HashMap<>();
    private final Map<String, List<Town>> byName = new HashMap<>();
    private final Map<String, List<Town>> byOtherName = new HashMap<>();

    Towns(Path cities1000) throws IOException {
        for (String line : Files.readAllLines(cities1000)) {
            List<String> cells = List.of(line.split("\t", -1));
            Town town = new Town(
                    cells.get(1),
                    new Position(Double.parseDouble(cells.get(4)), Double.parseDouble(cells.get(5))),
                    cells.get(8),
                    cells.get(8) + "." + cells.get(10),
                    Long.parseLong(cells.get(14)),
                    cells.get(17));
            all.add(town);
            byLatitude
                    .computeIfAbsent(Math.round(town.position.lat()), none -> new ArrayList<>())
                    .add(town);
            index(town, Stream.of(cells.get(1), cells.get(2)), byName);
            index(town, Stream.of(cells.get(3).split(",")), byOtherName);
        }
    }

    private static void index(Town town, Stream<String> names, Map<String, List<Town>> index) {
        names.map(name -> town.country + Spelling.key(name))
                .distinct()
                .forEach(key ->
                        index.computeIfAbsent(key, none -> new ArrayList<>()).add(town));
    }

    /** The country's towns that bear one of the names today. */
    List<Town> named(String country, Collection<String> names) {
        return find(byName, country, names);
    }

    /** The country's towns that bear one of the names, or did so, or do so in another language. */
    List<Town> everNamed(String country, Collection<String> names) {
        return Stream.concat(named(country, names).stream(), find(byOtherName, country, names).stream())
                .distinct()
                .toList();
    }

    private static List<Town> find(Map<String, List<Town>> index, String country, Collection<String> names) {
        return names.stream()
                .flatMap(name -> index.getOrDefault(country + Spelling.key(name), List.of()).stream())
                .distinct()
                .toList();
    }

    Town nearest(String country, Position position) {
        List<Town> near = Stream.of(-1, 0, 1)
                .flatMap(step -> byLatitude.getOrDefault(Math.round(position.lat()) + step, List.of()).stream())
                .filter(town -> Math.abs(town.position.lon() - position.lon()) < 2)
                .toList();
        return Collections.min(
                near.isEmpty() ? all : near,
                Comparator.comparingDouble(
                        town -> town.position.milesTo(position) + (town.country.equals(country) ? 0 : BORDER_MILES)));
    }
}
