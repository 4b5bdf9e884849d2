package org.hubcycle.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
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
        OutputTable.Builder<ProForma.Entry> table = new OutputTable.Builder<>("pro forma", proForma.calls())
                .column("route", call -> call.route().id())
                .column("intervalDays", call -> rounded(unit.toDays(call.route().interval())))
                .column("port", ProForma.Entry::port)
                .column("arrives", call -> call.arrives().weekdayAndTime())
                .column("leaves", call -> call.leaves().weekdayAndTime())
                .column("week", call -> call.leaves().week())
                .column("timeZone", call -> Objects.toString(call.zone(), null))
                .column("knots", call -> rounded(call.approach().speed()))
                .column(
                        "waitHours",
                        call -> rounded(24 * unit.toDays(call.approach().waiting())));
        if (proForma.hasDelays()) {
            table.column("delayHours", call -> rounded(24 * unit.toDays(call.delay())));
        }
        return table.markEstimates(ProForma.Entry::estimated).build();
    }

    private static OutputTable transits(ProForma proForma) {
        TimeUnit unit = proForma.operation().timeUnit();
        List<Transit> ways = proForma.transits().stream()
                .sorted(Comparator.comparing(Transit::from).thenComparing(Transit::to))
                .toList();
        return new OutputTable.Builder<>("transit times", ways)
                .column("from", Transit::from)
                .column("to", Transit::to)
                .column("volume", Transit::volume)
                .column("leaves", Transit::describeDeparture)
                .column("transitDays", way -> rounded(unit.toDays(way.time())))
                .column("maxTransitDays", way -> rounded(unit.toDays(way.limit())))
                .column("changes", way -> way.changes().size())
                .column("way", way -> way.describeWay(unit))
                .markEstimates(Transit::estimated)
                .build();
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

    static @Nullable Double rounded(@Nullable Double figure) {
        return figure == null || !Double.isFinite(figure) ? null : Math.rint(figure * 1000) / 1000;
    }
}
