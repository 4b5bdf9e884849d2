package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.Component;
import net.fortuna.ical4j.model.component.VEvent;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimetableCommandTest {
    private static final String NETWORK = """
            format: 1
            name: pair
            timeUnit: day
            materials: [{id: ore, transitCost: 1}, {id: oil, transitCost: 1}]
            hub: {port: Hub, supplies: [oil], holdingCost: 1, handlingCost: 1}
            routes:
              - id: mine
                hubCallCost: 100
                stops: [{port: Pit, sailingTime: 2, callCost: 1, supplies: [ore], holdingCost: 1, handlingCost: 1}]
              - id: mill
                hubCallCost: 100
                capacity: 100
                stops:
                  - {port: Works, sailingTime: 36h, callCost: 1, demand: {ore: 3, oil: 2}, holdingCost: 1, handlingCost: 1}
            """;

    @TempDir
    Path folder;

    private Path network;
    private Path plan;

    @BeforeEach
    void writeInputs() {
        network = Examples.write(folder, "pair.yaml", NETWORK);
        plan = plan(7, 14);
    }

    @Test
    void theTerminalShowsCallsAndOpeningStock() {
        assertThat(timetable().out().replaceAll(" +", " ").lines())
                .containsSubsequence(
                        "pair: 6 calls from 2027-01-04 to 2027-01-17; the plan repeats every 14.0 days",
                        "Mon 2027-01-04 00:00 mine 1 Hub - 21.0 - -",
                        "Mon 2027-01-04 00:00 mill 1 Hub 11.0 - 70.0 70.0",
                        "Tue 2027-01-05 12:00 mill 1 Works - 70.0 - -",
                        "Sat 2027-01-09 00:00 mine 1 Pit 3.0 - 21.0 21.0",
                        "Hub (hub) mill oil 28.0",
                        "Hub (hub) mill ore 21.0",
                        "Pit mine ore 6.0",
                        "Works mill oil 3.0",
                        "Vessel 1, bound for Hub mine ore 21.0");
    }

    @Test
    void csvListsTheChosenCallsByMaterialThroughTheLastDay() throws IOException {
        Path calls = folder.resolve("calls.csv");
        Path stock = folder.resolve("stock.csv");
        timetable(
                "--until",
                "2027-01-19",
                "--port",
                "Works",
                "--by-material",
                "--output",
                calls,
                "--opening-stock",
                stock);

        assertThat(Files.readAllLines(calls))
                .containsExactly(
                        "arrival,departure,route,vessel,vesselClass,voyage,port,waitDays,material,discharged,loaded",
                        "2027-01-05 12:00,2027-01-05 12:00,mill,1,,1,Works,0,ore,42,0",
                        "2027-01-05 12:00,2027-01-05 12:00,mill,1,,1,Works,0,oil,28,0",
                        "2027-01-19 12:00,2027-01-19 12:00,mill,1,,2,Works,0,ore,42,0",
                        "2027-01-19 12:00,2027-01-19 12:00,mill,1,,2,Works,0,oil,28,0");
        assertThat(Files.readAllLines(stock))
                .containsExactly(
                        "where,route,vessel,port,material,quantity",
                        "port,mill,,Works,oil,3",
                        "port,mill,,Works,ore,4.5");
        assertThat(timetable("--until", "2027-01-17").out()).startsWith("pair: 6 calls");
        assertThat(timetable("--until", "2027-01-18").out()).startsWith("pair: 8 calls");
    }

    @Test
    void aFleetsWorkbookHasDatesClassesAndPortStays() throws IOException {
        Path file = folder.resolve("calls.xlsx");
        assertThat(Cli.run("timetable", "data/feeders.yaml", "--from", "2027-01-04T08:00", "--output", file)
                        .code())
                .isZero();

        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            List<Row> calls = workbook.getFirstSheet().read();
            assertThat(calls.get(1).getCellAsDate(0)).contains(LocalDateTime.of(2027, 1, 3, 8, 0));
            assertThat(calls.get(1).getCellAsDate(1)).contains(LocalDateTime.of(2027, 1, 4, 8, 0));
            assertThat(calls.get(1).getCellText(4)).isIn("small", "large");
            // Over a whole cycle, all that is loaded is discharged.
            assertThat(sum(calls, 8)).isPositive().isCloseTo(sum(calls, 9), within(1e-6));
            assertThat(workbook.findSheet("opening stock").orElseThrow().read()).hasSizeGreaterThan(10);
        }
    }

    @Test
    void namesStayTextInEveryFormat() throws IOException, ParserException {
        String name = "=1+1; a,b\\n\nEND:VEVENT\nBEGIN:VALARM " + "高雄🚢".repeat(20);
        String quoted = '"' + name.replace("\\", "\\\\").replace("\n", "\\n") + '"';
        network = Examples.write(folder, "odd.yaml", NETWORK.replace("Works", quoted));
        Path ics = folder.resolve("calls.ics");
        Path csv = folder.resolve("calls.csv");
        Path xlsx = folder.resolve("calls.xlsx");
        timetable("--output", ics, "--output", csv, "--output", xlsx);

        List<VEvent> events = events(ics);
        assertThat(events).hasSize(6);
        assertThat(value(events.get(2), "LOCATION")).isEqualTo(name);
        assertThat(value(events.get(2), "DTSTART")).isEqualTo("20270105T120000");
        assertThat(value(events.get(2), "DESCRIPTION")).contains("Discharge: 70 (42 ore, 28 oil)\nLoad: nothing");
        assertThat(Files.readString(ics).split("\r\n", -1))
                .allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75 && !line.contains("\n"));
        assertThat(Files.readString(csv)).contains(",\"'=1+1;");
        try (ReadableWorkbook workbook = new ReadableWorkbook(xlsx.toFile())) {
            Row row = workbook.getFirstSheet().read().get(3);
            assertThat(row.getCell(6).getType()).isEqualTo(CellType.STRING);
            assertThat(row.getCellText(6)).isEqualTo(name);
        }
    }

    @Test
    void calendarEventsKeepTheirIdentityAndLastAsLongAsThePortStay() throws IOException, ParserException {
        Path month = folder.resolve("month.ics");
        Path year = folder.resolve("year.ics");
        Cli.run("timetable", "data/feeders.yaml", "--from", "2027-01-04", "--until", "2027-01-31", "--output", month);
        Cli.run("timetable", "data/feeders.yaml", "--from", "2027-01-04", "--until", "2027-12-31", "--output", year);

        assertThat(events(year).stream().map(event -> value(event, "UID")))
                .doesNotHaveDuplicates()
                .containsAll(
                        events(month).stream().map(event -> value(event, "UID")).toList());
        assertThat(value(events(month).get(0), "DTSTART")).isEqualTo("20270103T000000");
        assertThat(value(events(month).get(0), "DTEND")).isEqualTo("20270104T000000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --until 04/01/2027               | is not a date
            --until 2027-02-30               | is not a date
            --until 2026-12-31               | is before --from
            --until 2200-01-01               | limit of 100 years
            --route mlil                     | Did you mean 'mill'?
            --port Pit --route mill          | has no call
            --output calls.pdf               | ics
            --opening-stock stock.ics        | xlsx
            """)
    void badArgumentsAreRefused(String arguments, String message) {
        Cli run = timetable((Object[]) arguments.split(" ", -1));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void anEndlessTimetableIsRefusedWithoutBeingListed() {
        network = Examples.write(folder, "instant.yaml", NETWORK.replaceAll("sailingTime: \\w+", "sailingTime: 0"));
        plan = plan(1e-6, 1e-6);
        Cli run = timetable("--until", "2027-12-31", "--output", folder.resolve("calls.csv"));

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("would have 1,447,99", "the limit is 200,000", "earlier --until");
        assertThat(folder.resolve("calls.csv")).doesNotExist();
    }

    @Test
    void anOpeningStockPastTheLimitStillLeavesTheCalls() {
        // Each of 100,000 ships has two materials aboard.
        String loop = NETWORK.replace("capacity: 100", "vessels: 100000\n    returnTime: 0")
                .replace("36h", "1400000");
        network = Examples.write(folder, "armada.yaml", loop);
        assertThat(timetable("--until", "2027-01-31").err()).contains("opening stock", "limit of 200,000");
        assertThat(timetable("--until", "2027-01-31", "--output", folder.resolve("calls.csv"))
                        .code())
                .isZero();
    }

    @Test
    void brokenLimitsWarnUnlessTheShipsCannotKeepUp() {
        plan = plan(7, 28);
        assertThat(timetable().code()).isZero();
        assertThat(timetable().err()).contains("Warning", "mill");
        plan = plan(3.5, 7);
        assertThat(timetable().code()).isEqualTo(2);
        assertThat(timetable().err()).contains("Route mine has no timetable");
    }

    @Test
    void noOutputOverwritesAnInput() throws IOException {
        Path tables = folder.resolve("tables");
        assertThat(Cli.run("convert", network, tables).code()).isZero();
        network = tables;
        String routes = Files.readString(tables.resolve("routes.csv"));
        String intervals = Files.readString(plan);
        Path link = Files.createSymbolicLink(folder.resolve("plan.html"), plan);

        assertThat(List.of(
                        timetable("--output", plan),
                        timetable("--opening-stock", plan),
                        timetable("--output", tables.resolve("routes.csv")),
                        Cli.run("evaluate", network, "--plan", plan, "--report", link),
                        Cli.run("solve", network, "--start", plan, "--report", link)))
                .allSatisfy(run -> assertThat(run.err()).contains("input"))
                .allMatch(run -> run.code() == 2);
        assertThat(plan).hasContent(intervals);
        assertThat(tables.resolve("routes.csv")).hasContent(routes);
    }

    private Path plan(double mine, double mill) {
        return Examples.write(folder, "plan.csv", "id,interval\nmine," + mine + "\nmill," + mill + "\n");
    }

    private Cli timetable(Object... more) {
        return Cli.run(
                Stream.concat(Stream.of("timetable", network, "--plan", plan, "--from", "2027-01-04"), Stream.of(more))
                        .toArray());
    }

    private static double sum(List<Row> rows, int column) {
        return rows.stream()
                .skip(1)
                .mapToDouble(row -> row.getCellAsNumber(column).orElseThrow().doubleValue())
                .sum();
    }

    private static List<VEvent> events(Path file) throws IOException, ParserException {
        try (InputStream in = Files.newInputStream(file)) {
            Calendar calendar = new CalendarBuilder().build(in);
            assertThat(calendar.validate().getEntries()).isEmpty();
            return calendar.getComponents(Component.VEVENT);
        }
    }

    private static String value(VEvent event, String property) {
        return event.getRequiredProperty(property).getValue();
    }
}
