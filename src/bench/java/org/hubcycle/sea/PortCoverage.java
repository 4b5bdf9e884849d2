package org.hubcycle.sea;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hubcycle.network.Position;

/**
 * Measures the list against the World Port Index. It prints counts and never a port, so that nothing of the index finds
 * its way into the list.
 */
public final class PortCoverage {
    private static final double MOST_MILES_OFF = 50;

    /** @param milesOff NaN if the list lacks the code */
    private record Row(String code, String size, double milesOff) {
        String country() {
            return code.substring(0, 2);
        }
    }

    private PortCoverage() {}

    /** Takes a CSV file with the columns code, name, otherName, country, size, lat and lon. */
    public static void main(String[] args) throws IOException {
        Map<String, Position> listed = new HashMap<>();
        PortList.bundled().entries().forEach(port -> port.codes().forEach(code -> listed.put(code, port.position())));
        List<Row> rows = Files.readAllLines(Path.of(args[0])).stream()
                .skip(1)
                .map(line -> row(List.of(line.split(",", -1)), listed))
                .toList();
        // The index gives some codes to two places, and a list can hold only one of them.
        List<Row> codes = List.copyOf(rows.stream()
                .collect(Collectors.toMap(
                        Row::code, row -> row, (one, other) -> other.milesOff < one.milesOff ? other : one))
                .values());
        System.out.println("Ports | In the index | Placed | Share | Over 50 nm off | Share | Median nm off");
        print("Large", rows, "Large"::equals);
        print("Large and medium", rows, Set.of("Large", "Medium")::contains);
        print("All", rows, size -> true);
        print("All, a repeated code once", codes, size -> true);
        System.out.println("Large ports not placed: "
                + byCountry(rows, row -> row.size.equals("Large") && Double.isNaN(row.milesOff)));
        System.out.println("Over 50 nm off: " + byCountry(codes, row -> row.milesOff > MOST_MILES_OFF));
    }

    private static Map<String, Long> byCountry(List<Row> rows, Predicate<Row> which) {
        return rows.stream()
                .filter(which)
                .collect(Collectors.groupingBy(Row::country, TreeMap::new, Collectors.counting()));
    }

    /** Names may hold commas, so the last cells are counted from the end. */
    private static Row row(List<String> cells, Map<String, Position> listed) {
        List<String> last = cells.subList(cells.size() - 3, cells.size());
        Position ours = listed.get(cells.get(0));
        Position theirs = new Position(Double.parseDouble(last.get(1)), Double.parseDouble(last.get(2)));
        return new Row(cells.get(0), last.get(0), ours == null ? Double.NaN : ours.milesTo(theirs));
    }

    private static void print(String title, List<Row> rows, Predicate<String> sizes) {
        List<Double> all = rows.stream()
                .filter(row -> sizes.test(row.size))
                .map(Row::milesOff)
                .toList();
        List<Double> placed =
                all.stream().filter(miles -> !miles.isNaN()).sorted().toList();
        long off = placed.stream().filter(miles -> miles > MOST_MILES_OFF).count();
        System.out.printf(
                Locale.ROOT,
                "%s | %d | %d | %.1f%% | %d | %.2f%% | %.1f%n",
                title,
                all.size(),
                placed.size(),
                100.0 * placed.size() / all.size(),
                off,
                100.0 * off / placed.size(),
                placed.get(placed.size() / 2));
    }
}
