package org.hubcycle.io;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.schedule.BerthChart;
import org.hubcycle.schedule.ProForma;
import org.hubcycle.schedule.Transit;
import org.jspecify.annotations.Nullable;

/** Writes the tables of a pro forma as CSV or as a workbook. */
public final class ProFormaFiles {
    private static final List<String> CALL_HEADERS = List.of(
            "route",
            "intervalDays",
            "port",
            "arrives",
            "leaves",
            "week",
            "timeZone",
            "knots",
            "waitHours",
            "delayHours");

    private ProFormaFiles() {}

    /**
     * Writes each call's weekday and local time. A workbook has the transit times and the berths too.
     *
     * @throws InvalidInputException if the file cannot be written; an earlier file of that name is then intact
     */
    public static void write(ProForma proForma, Path file) {
        TableFiles.write(file, tables(proForma));
    }

    /** Writes the transit times alone. */
    public static void writeTransitTimes(ProForma proForma, Path file) {
        TableFiles.write(file, List.of(transits(proForma)));
    }

    /** Writes the stays at each busy port alone. */
    public static void writeBerths(ProForma proForma, Path file) {
        TableFiles.write(file, List.of(berths(proForma)));
    }

    static List<OutputTable> tables(ProForma proForma) {
        return List.of(calls(proForma), transits(proForma), berths(proForma));
    }

    private static OutputTable calls(ProForma proForma) {
        TimeUnit unit = proForma.operation().timeUnit();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        List<ProForma.Entry> calls = proForma.calls();
        int columns = CALL_HEADERS.size() - (proForma.hasDelays() ? 0 : 1);
        for (ProForma.Entry call : calls) {
            ZoneId zone = call.zone();
            rows.add(Arrays.<@Nullable Object>asList(
                            call.route().id(),
                            rounded(unit.toDays(call.route().interval())),
                            call.port(),
                            call.arrives().weekdayAndTime(),
                            call.leaves().weekdayAndTime(),
                            call.leaves().week(),
                            zone == null ? null : zone.getId(),
                            rounded(call.approach().speed()),
                            rounded(24 * unit.toDays(call.approach().waiting())),
                            rounded(24 * unit.toDays(call.delay())))
                    .subList(0, columns));
        }
        return new OutputTable("pro forma", CALL_HEADERS.subList(0, columns), rows)
                .markingEstimates(row -> calls.get(row).estimated());
    }

    private static OutputTable transits(ProForma proForma) {
        TimeUnit unit = proForma.operation().timeUnit();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        List<Transit> ways = proForma.transits().stream()
                .sorted(Comparator.comparing(Transit::from).thenComparing(Transit::to))
                .toList();
        ways.forEach(way -> rows.add(Arrays.<@Nullable Object>asList(
                way.from(),
                way.to(),
                way.volume(),
                way.describeDeparture(),
                rounded(unit.toDays(way.time())),
                rounded(unit.toDays(way.limit())),
                way.changes().size(),
                way.describeWay(unit))));
        return new OutputTable(
                        "transit times",
                        List.of("from", "to", "volume", "leaves", "transitDays", "maxTransitDays", "changes", "way"),
                        rows)
                .markingEstimates(row -> ways.get(row).estimated());
    }

    private static OutputTable berths(ProForma proForma) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (BerthChart chart : proForma.berths()) {
            for (BerthChart.Stay stay : chart.stays()) {
                // One that began before week 1 stands again at the end.
                if (stay.from() >= 0) {
                    WeekTime from = new WeekTime(stay.from());
                    rows.add(Arrays.<@Nullable Object>asList(
                            chart.port(),
                            chart.berths(),
                            stay.routeId(),
                            from.week(),
                            from.weekdayAndTime(),
                            new WeekTime(stay.until()).weekdayAndTime(),
                            chart.ships(stay.from(), stay.until())));
                }
            }
        }
        return new OutputTable(
                "berths", List.of("port", "berths", "route", "week", "arrives", "leaves", "shipsAlongside"), rows);
    }

    private static @Nullable Double rounded(@Nullable Double figure) {
        return figure == null || !Double.isFinite(figure) ? null : Math.rint(figure * 1000) / 1000;
    }
}
