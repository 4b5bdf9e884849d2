package org.hubcycle.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.text.OutputFiles;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.schedule.Call;
import org.hubcycle.schedule.DatedCalls;
import org.hubcycle.schedule.ProForma;
import org.hubcycle.schedule.Stock;
import org.hubcycle.schedule.Visit;
import org.jspecify.annotations.Nullable;

/** Writes a timetable as CSV, as a workbook or as an iCalendar file. */
public final class TimetableFiles {
    private static final List<String> ENDINGS = List.of("csv", "xlsx", "ics");
    private static final List<String> CALL_HEADERS =
            List.of("arrival", "departure", "route", "vessel", "vesselClass", "voyage", "port", "waitDays");
    private static final MathContext DIGITS = new MathContext(11);

    private TimetableFiles() {}

    /**
     * Checks, before the work starts, that the file's ending names a format for timetables.
     *
     * @throws InvalidInputException if not
     */
    public static void checkFormat(Path file) {
        FileNames.requireEnding(file, ENDINGS);
    }

    /**
     * Writes the calls. A workbook has the opening stock on a second sheet.
     *
     * @throws InvalidInputException if the file cannot be written; an earlier file of that name is then intact
     */
    public static void write(DatedCalls timetable, Path file) {
        write(timetable, null, file);
    }

    /** Likewise. A workbook also has the tables of the pro forma, if one is given. */
    public static void write(DatedCalls timetable, @Nullable ProForma proForma, Path file) {
        checkFormat(file);
        switch (FileNames.ending(file)) {
            case "ics" -> {
                long revision = CalendarWriter.nextRevision(file);
                OutputFiles.writeText(file, out -> new CalendarWriter(timetable, revision, out).write());
            }
            case "csv" -> TableFiles.write(file, List.of(calls(timetable)));
            default -> {
                List<OutputTable> tables = new ArrayList<>(List.of(calls(timetable), openingStock(timetable)));
                if (proForma != null) {
                    tables.addAll(ProFormaFiles.tables(proForma));
                }
                TableFiles.write(file, tables);
            }
        }
    }

    /** Writes the opening stock alone, as {@link TableFiles#write} does. */
    public static void writeOpeningStock(DatedCalls timetable, Path file) {
        TableFiles.write(file, List.of(openingStock(timetable)));
    }

    private static OutputTable calls(DatedCalls timetable) {
        boolean byMaterial = timetable.selection().byMaterial();
        List<String> headers = new ArrayList<>(CALL_HEADERS);
        headers.addAll(
                byMaterial ? List.of("material", "discharged", "loaded") : List.of("discharged", "loaded", "aboard"));
        boolean empties = !byMaterial && timetable.hasEmpties();
        if (empties) {
            headers.addAll(List.of("emptiesDischarged", "emptiesLoaded", "emptiesAboard"));
        }
        if (timetable.hasZones()) {
            headers.addAll(CALL_HEADERS.size(), List.of("timeZone", "arrivalUtc", "departureUtc"));
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        BitSet estimated = new BitSet();
        for (Call call : timetable.calls()) {
            Visit visit = call.visit();
            int firstRow = rows.size();
            List<@Nullable Object> local = Arrays.<@Nullable Object>asList(
                    timetable.arrival(call).toLocalDateTime(),
                    timetable.departure(call).toLocalDateTime(),
                    call.service().id(),
                    call.vessel(),
                    call.service().vesselClass(),
                    call.voyage(),
                    visit.place().port(),
                    Math.rint(timetable
                                            .operation()
                                            .timeUnit()
                                            .toDays(visit.approach().waiting())
                                    * 1000)
                            / 1000);
            List<@Nullable Object> start = timetable.hasZones()
                    ? row(
                            local,
                            timetable.arrival(call).getZone().getId(),
                            utc(timetable.arrival(call)),
                            utc(timetable.departure(call)))
                    : local;

            if (!byMaterial) {
                List<@Nullable Object> laden = row(start, visit.discharged(), visit.loaded(), visit.aboard());
                rows.add(
                        empties
                                ? row(
                                        laden,
                                        visit.empties().discharged(),
                                        visit.empties().loaded(),
                                        visit.emptiesAboard())
                                : laden);
            } else if (visit.lifts().isEmpty()) {
                rows.add(row(start, null, 0.0, 0.0));
            } else {
                visit.lifts()
                        .forEach(cargo -> rows.add(row(start, cargo.material(), cargo.discharged(), cargo.loaded())));
            }
            estimated.set(firstRow, rows.size(), visit.isEstimated());
        }
        return new OutputTable("calls", headers, rows).markingEstimates(estimated::get);
    }

    private static LocalDateTime utc(ZonedDateTime time) {
        return LocalDateTime.ofInstant(time.toInstant(), ZoneOffset.UTC);
    }

    private static List<@Nullable Object> row(List<@Nullable Object> start, @Nullable Object... rest) {
        List<@Nullable Object> row = new ArrayList<>(start.size() + rest.length);
        row.addAll(start);
        Arrays.stream(rest).forEach(cell -> row.add(cell instanceof Double quantity ? tidy(quantity) : cell));
        return row;
    }

    /** Without the last digits, which are the rounding of the cargo's programme. */
    private static Double tidy(double quantity) {
        return BigDecimal.valueOf(quantity).round(DIGITS).doubleValue();
    }

    private static OutputTable openingStock(DatedCalls timetable) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Stock stock : timetable.openingStock()) {
            rows.add(Arrays.<@Nullable Object>asList(
                    stock.where().name().toLowerCase(Locale.ROOT),
                    stock.route(),
                    stock.vessel(),
                    stock.port(),
                    stock.material(),
                    tidy(stock.quantity())));
        }
        return new OutputTable(
                "opening stock", List.of("where", "route", "vessel", "port", "material", "quantity"), rows);
    }
}
