package org.hubcycle.io;

import static org.hubcycle.io.ProFormaFiles.rounded;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.text.OutputFiles;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.schedule.Call;
import org.hubcycle.schedule.DatedCalls;
import org.hubcycle.schedule.ProForma;
import org.hubcycle.schedule.Stock;
import org.hubcycle.schedule.Visit;
import org.jspecify.annotations.Nullable;

/** Writes a timetable as CSV, as a workbook or as an iCalendar file. */
public final class TimetableFiles {
    private static final List<String> ENDINGS = List.of("csv", "xlsx", "ics");

    private static final MathContext DIGITS = new MathContext(11);

    /** A row of a timetable: a call, or one material of it. */
    @Internal
    public record Line(Call call, Visit visit, @Nullable String material, double discharged, double loaded) {
        public static List<Line> of(DatedCalls timetable) {
            List<Line> lines = new ArrayList<>();
            for (Call call : timetable.calls()) {
                Visit visit = call.visit();
                if (timetable.selection().byMaterial() && !visit.lifts().isEmpty()) {
                    visit.lifts()
                            .forEach(lift -> lines.add(
                                    new Line(call, visit, lift.material(), lift.discharged(), lift.loaded())));
                } else {
                    lines.add(new Line(call, visit, null, visit.discharged(), visit.loaded()));
                }
            }
            return lines;
        }
    }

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
        TimeUnit unit = timetable.operation().timeUnit();
        boolean byMaterial = timetable.selection().byMaterial();
        OutputTable.Builder<Line> table = new OutputTable.Builder<>("calls", Line.of(timetable))
                .column("arrival", line -> timetable.arrival(line.call).toLocalDateTime())
                .column("departure", line -> timetable.departure(line.call).toLocalDateTime())
                .column("route", line -> line.call.service().id())
                .column("vessel", line -> line.call.vessel())
                .column("vesselClass", line -> line.call.service().vesselClass())
                .column("voyage", line -> line.call.voyage())
                .column("port", line -> line.visit.place().port())
                .column(
                        "waitDays",
                        line -> rounded(unit.toDays(line.visit.approach().waiting())));
        if (timetable.hasZones()) {
            table.column(
                            "timeZone",
                            line -> timetable.arrival(line.call).getZone().getId())
                    .column("arrivalUtc", line -> utc(timetable.arrival(line.call)))
                    .column("departureUtc", line -> utc(timetable.departure(line.call)));
        }
        if (byMaterial) {
            table.column("material", Line::material);
        }
        table.column("discharged", line -> tidy(line.discharged)).column("loaded", line -> tidy(line.loaded));
        if (!byMaterial) {
            table.column("aboard", line -> tidy(line.visit.aboard()));
        }
        if (!byMaterial && timetable.hasEmpties()) {
            table.column("emptiesDischarged", line -> tidy(line.visit.empties().discharged()))
                    .column("emptiesLoaded", line -> tidy(line.visit.empties().loaded()))
                    .column("emptiesAboard", line -> tidy(line.visit.emptiesAboard()));
        }
        return table.markEstimates(line -> line.visit.isEstimated()).build();
    }

    private static LocalDateTime utc(ZonedDateTime time) {
        return LocalDateTime.ofInstant(time.toInstant(), ZoneOffset.UTC);
    }

    /** Without the last digits, which are the rounding of the cargo's programme. */
    private static Double tidy(double quantity) {
        return BigDecimal.valueOf(quantity).round(DIGITS).doubleValue();
    }

    private static OutputTable openingStock(DatedCalls timetable) {
        return new OutputTable.Builder<>("opening stock", timetable.openingStock())
                .column("where", stock -> stock.where().name().toLowerCase(Locale.ROOT))
                .column("route", Stock::route)
                .column("vessel", Stock::vessel)
                .column("port", Stock::port)
                .column("material", Stock::material)
                .column("quantity", stock -> tidy(stock.quantity()))
                .build();
    }
}
