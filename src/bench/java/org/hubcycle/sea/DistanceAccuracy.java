package org.hubcycle.sea;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hubcycle.network.Position;

/**
 * Sets the estimated distances beside LINERLIB's table, from the benchmark's own positions and from the bundled ones.
 */
public final class DistanceAccuracy {
    private static final List<String> REGIONS =
            List.of("Baltic", "WAF", "Mediterranean", "Pacific", "EuropeAsia", "WorldSmall");

    /** The error is a share of the table's miles; infinite where no way was found. */
    private record Miss(String from, String to, double error) {}

    private DistanceAccuracy() {}

    /** Takes the folder of LINERLIB's data. */
    public static void main(String[] args) throws IOException {
        Path data = Path.of(args[0]);
        Map<String, Position> theirs = new TreeMap<>();
        Map<String, Position> ours = new TreeMap<>();
        List<List<String>> table = rows(data.resolve("dist_dense.csv"));
        Set<String> codes = table.stream().map(row -> row.get(0)).collect(Collectors.toSet());
        for (List<String> port : rows(data.resolve("ports.csv"))) {
            if (codes.contains(port.get(0))
                    && !port.get(5).isBlank()
                    && !port.get(5).equals("NULL")) {
                theirs.put(port.get(0), new Position(Double.parseDouble(port.get(6)), Double.parseDouble(port.get(5))));
            }
        }
        codes.forEach(code -> ours.compute(code, (key, none) -> ListedPorts.position(code)));
        System.out.println(codes.size() + " ports in the table. More than 27 nm between the two positions: "
                + ours.keySet().stream()
                        .filter(code ->
                                theirs.containsKey(code) && ours.get(code).milesTo(theirs.get(code)) > 27)
                        .map(code -> code + " " + Math.round(ours.get(code).milesTo(theirs.get(code))))
                        .toList());
        for (Map<String, Position> positions : List.of(ours, theirs)) {
            System.out.printf(
                    "%n%s positions of %d ports%n", positions == ours ? "Bundled" : "LINERLIB's", positions.size());
            System.out.println("| Pairs of | Rows | No way | Median | 90th percentile | Median, signed |");
            List<Miss> misses = misses(table, positions);
            print("World", misses);
            for (String region : REGIONS) {
                Set<String> ports = rows(data.resolve("Demand_" + region + ".csv")).stream()
                        .flatMap(row -> row.stream().limit(2))
                        .collect(Collectors.toSet());
                print(
                        region,
                        misses.stream()
                                .filter(miss -> ports.contains(miss.from) && ports.contains(miss.to))
                                .toList());
            }
        }
    }

    /** Each row beside our shortest way through no other canals than the row's. The table has none through Kiel. */
    private static List<Miss> misses(List<List<String>> table, Map<String, Position> positions) {
        SeaRouter router = new SeaRouter();
        List<Miss> misses = new ArrayList<>();
        for (List<String> row : table) {
            Position from = positions.get(row.get(0));
            Position to = positions.get(row.get(1));
            if (from != null && to != null && row.get(0).compareTo(row.get(1)) < 0) {
                double miles = router.ways(from, to).stream()
                        .filter(way -> way.canals().stream()
                                .allMatch(canal -> canal != Canal.KIEL
                                        && row.get(canal == Canal.PANAMA ? 4 : 5)
                                                .equals("1")))
                        .mapToDouble(SeaRouter.Way::miles)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
                misses.add(new Miss(row.get(0), row.get(1), miles / Double.parseDouble(row.get(2)) - 1));
            }
        }
        return misses;
    }

    private static void print(String name, List<Miss> misses) {
        double[] signed = misses.stream().mapToDouble(Miss::error).sorted().toArray();
        double[] sizes = Arrays.stream(signed).map(Math::abs).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %d | %.1f%% | %.1f%% | %+.1f%% |%n",
                name,
                sizes.length,
                Arrays.stream(sizes).filter(Double::isInfinite).count(),
                100 * sizes[sizes.length / 2],
                100 * sizes[sizes.length * 9 / 10],
                100 * signed[signed.length / 2]);
    }

    private static List<List<String>> rows(Path file) throws IOException {
        return Files.readAllLines(file, java.nio.charset.StandardCharsets.ISO_8859_1).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.strip().split("\t", -1)))
                .toList();
    }
}
