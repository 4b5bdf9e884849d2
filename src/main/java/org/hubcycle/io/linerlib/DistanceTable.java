package org.hubcycle.io.linerlib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Distance;

/** The ways by water of dist_dense.csv. A pair has a row for each choice of canals. */
final class DistanceTable {
    /** In the order of their columns, here and among the fees of fleet_data.csv. */
    static final List<String> CANALS = List.of("panama", "suez");

    private final Map<String, List<SplitLine>> rows = new HashMap<>();

    DistanceTable(Path file) {
        for (SplitLine row : SplitLine.rows(file)) {
            rows.computeIfAbsent(DemandRow.pair(row.text(0), row.text(1)), pair -> new ArrayList<>())
                    .add(row);
        }
    }

    /** Every row between these ports, but only one direction of a pair whose two agree. */
    List<Distance> among(List<String> ports) {
        List<Distance> all = new ArrayList<>();
        for (int i = 0; i < ports.size(); i++) {
            String from = ports.get(i);
            for (String to : ports.subList(i + 1, ports.size())) {
                List<Distance> out = ways(from, to);
                List<Distance> back = ways(to, from);
                all.addAll(out);
                if (!Set.copyOf(out).equals(Set.copyOf(asWays(from, to, rowsOf(to, from))))) {
                    all.addAll(back);
                }
            }
        }
        return all;
    }

    /**
     * The ways of each leg of a rotation, shortest first.
     *
     * @throws InvalidInputException if a leg has none
     */
    List<List<Distance>> legs(PortRotation rotation) {
        List<List<Distance>> legs = new ArrayList<>();
        for (int call = 0; call < rotation.ports().size(); call++) {
            String from = rotation.port(call);
            String to = rotation.port(call + 1);
            legs.add(ways(from, to));
            if (legs.get(call).isEmpty()) {
                throw rotation.error(
                        "dist_dense.csv has no distance from " + from + " to " + to,
                        "Change the sequence, or add the distance.");
            }
        }
        return legs;
    }

    /** The way that the logs take on each leg: the shortest that the class fits, whatever its fees. */
    List<Distance> sailedBy(VesselClass ship, PortRotation rotation) {
        return legs(rotation).stream()
                .map(ways -> ways.stream()
                        .filter(way -> ship.canTake(way.canals(), way.draft()))
                        .findFirst()
                        .orElseThrow(() -> rotation.error(
                                "class " + ship.id() + " can take no way from "
                                        + ways.get(0).from() + " to "
                                        + ways.get(0).to(),
                                "Check its draft and its canal fees in fleet_data.csv.")))
                .toList();
    }

    private List<Distance> ways(String from, String to) {
        return asWays(from, to, rowsOf(from, to));
    }

    private List<SplitLine> rowsOf(String from, String to) {
        return rows.getOrDefault(DemandRow.pair(from, to), rows.getOrDefault(DemandRow.pair(to, from), List.of()));
    }

    private static List<Distance> asWays(String from, String to, List<SplitLine> rows) {
        return rows.stream()
                .map(row ->
                        new Distance(from, to, row.amount(2, "Distance"), canals(row), row.optionalNumber(3, "Draft")))
                .sorted(Comparator.comparingDouble(Distance::miles))
                .toList();
    }

    private static List<String> canals(SplitLine row) {
        return CANALS.stream()
                .filter(canal -> row.text(4 + CANALS.indexOf(canal)).equals("1"))
                .toList();
    }
}
