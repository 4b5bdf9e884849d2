package org.hubcycle.io.linerlib;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.network.Words;

/**
 * Forty-foot containers a week from one port to another.
 *
 * @param line holds the figures that only a trade reads
 */
record DemandRow(String origin, String destination, double perWeek, SplitLine line) {

    /** The rows of an instance's demand, with the volumes of the corrected file if that is asked for. */
    static List<DemandRow> read(InstanceFiles files, ImportNotes notes) {
        List<DemandRow> rows = read(files.demand());
        if (files.fixedDemand()) {
            List<DemandRow> corrected = read(files.correctedDemand());
            return files.transitLimits() ? withVolumes(rows, corrected, files.correctedDemand()) : corrected;
        }
        List<DemandRow> truncated =
                rows.stream().filter(row -> row.perWeek % 1 != 0).toList();
        if (files.name().equals("WorldSmall") && !truncated.isEmpty()) {
            DemandRow first = truncated.get(0);
            notes.warn(files.demand() + " has a point in the thousands of " + truncated.size() + " of its demands, so "
                    + first.pair() + " is read as " + Words.number(first.perWeek) + " FFE for "
                    + Words.number(1000 * first.perWeek)
                    + ". The published logs use them so. Add --fixed-demand to take "
                    + files.correctedDemand().getFileName() + ".");
        }
        return rows;
    }

    static String pair(String origin, String destination) {
        return origin + ">" + destination;
    }

    String pair() {
        return pair(origin, destination);
    }

    double revenue() {
        return line.amount(3, "Revenue_1");
    }

    double transitDays() {
        return line.amount(4, "TransitTime");
    }

    private static List<DemandRow> read(Path file) {
        return SplitLine.rows(file).stream()
                .map(line -> new DemandRow(line.text(0), line.text(1), line.amount(2, "FFEPerWeek"), line))
                .toList();
    }

    /** No file has both the revised transit times and the corrected volumes. */
    private static List<DemandRow> withVolumes(List<DemandRow> rows, List<DemandRow> corrected, Path file) {
        Map<String, Deque<Double>> volumes = new HashMap<>();
        corrected.forEach(row ->
                volumes.computeIfAbsent(row.pair(), pair -> new ArrayDeque<>()).add(row.perWeek));
        List<DemandRow> joined = new ArrayList<>();
        for (DemandRow row : rows) {
            Double volume = volumes.getOrDefault(row.pair(), new ArrayDeque<>()).poll();
            if (volume == null) {
                throw row.line.error(
                        "demand", row.pair(), "has no row in " + file, "Use LINERLIB's files as published.");
            }
            joined.add(new DemandRow(row.origin, row.destination, volume, row.line));
        }
        return joined;
    }
}
