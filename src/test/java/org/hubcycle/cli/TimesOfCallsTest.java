package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.Component;
import net.fortuna.ical4j.model.component.VEvent;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesOfCallsTest {
    /** At 10 knots the round trip to Dublin takes 144 hours, and that to Oslo 120. */
    private static final String TRADE = """
            name: two
            timeUnit: week
            fuelPrice: 600
            vesselClasses:
              - {id: ship, capacity: 900, charterPerDay: 9000, minSpeed: 10, maxSpeed: 15, designSpeed: 10, seaFuelPerDay: 12, portFuelPerDay: 0}
            ports:
              - {id: NLRTM, name: Rotterdam, portTime: 12h, callCost: 0, handlingCost: 0, holdingCost: 168, berths: 1, timeZone: Europe/Amsterdam}
              - {id: IEDUB, name: Dublin, portTime: 12h, callCost: 0, handlingCost: 0, timeZone: Europe/Dublin}
              - {id: NOOSL, name: Oslo, portTime: 12h, callCost: 0, handlingCost: 0}
            cargo:
              - {from: Dublin, to: Oslo, volume: 10}
            distances:
              - {from: NLRTM, to: IEDUB, miles: 600}
              - {from: NLRTM, to: NOOSL, miles: 480}
            routes:
              - {id: ireland, calls: [NLRTM, IEDUB], vessels: 1, leaves: [Rotterdam Mon 18:00]}
              - {id: norway, calls: [NLRTM, NOOSL], vessels: 1}
            """;

    @TempDir
    Path folder;

    @Test
    void tiesThatAskForAnotherStayFitOnceItIsStated() throws IOException {
        Path tied = Path.of("src/test/resources/voyages/two-stays.yaml");
        Cli refused = Cli.run("timetable", tied);
        assertThat(refused.code()).isEqualTo(3);
        assertThat(refused.out().replaceAll("\\s+", " "))
                .contains("a stay of 12 h at Rotterdam (call 3 of loop)", "'stays'");

        Path stated = Files.writeString(
                folder.resolve("stated.yaml"),
                Files.readString(tied).replace("vessels: 2,", "vessels: 2, stays: [20h, 12h, 12h, 12h],"));
        Cli run = Cli.run("timetable", stated);
        assertThat(run.code()).isZero();
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("Rotterdam Mon 06:00 Tue 02:00", "Rotterdam Mon 10:00 Mon 22:00");
    }

    @Test
    void delaysEmptiesAndBoughtSlotsShowInTheTables() throws IOException {
        // Dublin's boxes come back from Oslo. Those for Bergen are not the line's.
        Path trade = Files.writeString(
                folder.resolve("voyages.yaml"),
                TRADE.replace(
                                        "volume: 10}",
                                        "volume: 10, returnsEmpty: true}\n  - {from: Dublin, to: Bergen, volume: 7}")
                                .replace(
                                        "cargo:",
                                        "  - {id: NOBGO, name: Bergen, portTime: 12h, callCost: 0, handlingCost: 0}\ncargo:")
                                .replace("miles: 480", "miles: 480, canal: kiel")
                                .replace("portFuelPerDay: 0", "portFuelPerDay: 0, canalFees: {kiel: 0}")
                        + "canals: [{id: kiel, delay: 8h}]\nslots: [{from: Rotterdam, to: Bergen, price: 50, transitTime: 2d}]\n");
        Cli run = Cli.run("timetable", trade, "--from", "2027-01-04");
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains(
                        "Canals (h)",
                        "then bought slots from Rotterdam after 7 d",
                        "Empties",
                        "empty boxes",
                        "Bound for Bergen bought slots Dublin to Bergen 2.0");

        Path calls = folder.resolve("calls.csv");
        Path events = folder.resolve("calls.ics");
        Path proForma = folder.resolve("pro-forma.csv");
        Cli.run(
                "timetable",
                trade,
                "--from",
                "2027-01-04",
                "--output",
                calls,
                "--output",
                events,
                "--pro-forma",
                proForma);
        assertThat(Files.readAllLines(calls))
                .anyMatch(line ->
                        line.endsWith(",discharged,loaded,aboard,emptiesDischarged,emptiesLoaded,emptiesAboard"))
                .anyMatch(line -> line.contains(",Dublin,") && line.endsWith(",0,17,17,10,0,0"))
                .anyMatch(line -> line.contains(",Oslo,") && line.endsWith(",10,0,0,0,10,10"));
        assertThat(Files.readString(events).replace("\r\n ", "")).contains("Empty boxes besides: 10 off");
        assertThat(Files.readAllLines(proForma)).anyMatch(line -> line.matches("norway,7,Oslo,.*,10,[\\d.]+,8"));
    }

    @Test
    void theSecondShipTakesTheBerthAsTheFirstLeavesIt() throws IOException {
        Path plan = folder.resolve("plan.csv");
        Path page = folder.resolve("plan.html");
        Cli run = Cli.run(
                "timetable",
                trade(),
                "--save-plan",
                plan,
                "--report",
                page,
                "--pro-forma",
                folder.resolve("calls.csv"),
                "--transit-times",
                folder.resolve("ways.csv"),
                "--berths",
                folder.resolve("berths.csv"));

        assertThat(run.code()).isZero();
        // Ten units wait 12 hours at 1 an hour. The ships wait while they are empty.
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains(
                        "120.00 waiting for connections, 0.00 for faster legs",
                        "Dublin Oslo 10.0 5.5 ireland, then norway from Rotterdam after 12 h",
                        "ireland ..####...",
                        "norway ......####...");
        assertThat(Files.readAllLines(folder.resolve("calls.csv")))
                .containsExactly(
                        "route,intervalDays,port,arrives,leaves,week,timeZone,knots,waitHours",
                        "ireland,7,Rotterdam,Mon 06:00,Mon 18:00,1,Europe/Amsterdam,10,0",
                        "ireland,7,Dublin,Fri 05:00,Fri 17:00,1,Europe/Dublin,10,24",
                        "norway,7,Rotterdam,Mon 18:00,Tue 06:00,1,Europe/Amsterdam,10,48",
                        "norway,7,Oslo,Thu 06:00,Thu 18:00,1,Europe/Oslo,10,0");
        assertThat(Files.readString(folder.resolve("ways.csv"))).contains("Dublin,Oslo,10,Fri 17:00,5.5,,1,");
        assertThat(Files.readString(folder.resolve("berths.csv")))
                .contains("Rotterdam,1,norway,1,Mon 18:00,Tue 06:00,1");
        assertThat(Files.readString(page))
                .contains("The pro forma", "Berths at Rotterdam", "after 12 h")
                .doesNotContain("do not yet include");
        assertThat(Cli.run("evaluate", trade(), "--plan", plan).out()).contains("keeps every limit", "costs 120.00");
        assertThat(Cli.run("solve", trade(), "--start", plan).out()).contains("not yet in this cost");
    }

    @Test
    void aLegIsSailedFasterToMakeAWindowAndItsFuelIsPaid() {
        // In summer the stay must end by 03:00 on the winter's clock: 45 hours at sea for 60, at 16/9 of the 30 tons.
        Cli run = Cli.run(
                "timetable",
                trade("timeZone: Europe/Dublin", "timeZone: Europe/Dublin, windows: [Wed 00:00-Thu 03:00]"));

        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("14,000.00 for faster legs", "Dublin Wed 14:00 Thu 02:00 1 *13.3");
    }

    @Test
    void editedTimesArePricedAndEachFaultIsListed() {
        Path trade = trade("timeZone: Europe/Dublin", "timeZone: Europe/Dublin, windows: [Mon-Fri 06:00-22:00]");
        Path plan = plan("Mon 20:00; Fri 22:00", "Tue 01:00; Tue 20:00");

        assertThat(Cli.run("evaluate", trade, "--plan", plan).out().replaceAll("\\s+", " "))
                .contains(
                        "breaks 4 limits",
                        "Route ireland leaves Rotterdam on Mon 20:00, but is tied to Mon 18:00.",
                        "Route ireland lies at Dublin from Fri 11:00 to Fri 23:00 in summer time, and misses its windows",
                        "Route norway needs 44 h from leaving Rotterdam to leaving Oslo, and has 25 h less.",
                        "Rotterdam has 1 berth, but 2 ships lie there from Mon 13:00 for 7 h: ireland, norway.");
        assertThat(Cli.run("timetable", trade, "--plan", plan).err()).contains("needs 44 h", "--retime");
        assertThat(Cli.run("timetable", trade, "--plan", plan, "--retime").code())
                .isZero();
        assertThat(Cli.run("evaluate", trade, "--plan", plan("Mon 18:00", "")).err())
                .contains("plan.csv", "has 1 time for 2 calls", "is missing, though");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            name: Oslo,         | name: Oslo, windows: [Mon 06:00-18:00],               | No window of Oslo holds route norway's stay of 12 h in both winter and summer time
            berths: 1           | berths: 1, windows: [Tue 00:00-Fri 00:00]             | Route ireland is tied to Mon 18:00 at Rotterdam, and no window then holds
            berths: 1           | berths: 1, windows: [Mon 05:00-Tue 04:00]             | its windows then hold 1 stay a week all year, and ireland, norway need 2
            Mon 18:00]          | Mon 18:00, Dublin Tue 09:00]                          | Route ireland cannot keep its windows and ties at Rotterdam, Dublin
            Mon 18:00]          | Mon 18:00], arrives: Rotterdam Mon 09:00              | tied to an arrival and a departure at Rotterdam that do not fit
            NOOSL], vessels: 1  | NOOSL], vessels: 1, arrives: NLRTM Mon 12:00          | ties and windows put 2 ships of ireland, norway there on Mon 12:00
            Rotterdam, portTime: 12h | Rotterdam, portTime: 5h, windows: [Mon 12:00-19:00, Tue 00:00-06:00, Wed 00:00-03:00] | ""
            """)
    void whatCannotFitIsProvenAndStillShown(String old, String typed, String proof) {
        Cli run = Cli.run("timetable", trade(old, typed));

        assertThat(run.code()).isEqualTo(proof.isEmpty() ? 0 : 3);
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains(proof, "norway: every 7 days", proof.isEmpty() ? "a timetable that fits" : "(proven)");
    }

    @Test
    void aConflictWithoutAProofIsNotCalledProven() {
        Cli run = Cli.run(
                "timetable",
                trade(
                        "volume: 10",
                        "volume: 10, maxTransitTime: 6d",
                        "NOOSL], vessels: 1",
                        "NOOSL], vessels: 1, leaves: NLRTM Sun 18:00"));

        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("it is not proven that none does", "The nearest timetable")
                .doesNotContain("(proven)", "connectionWait");
    }

    @Test
    void cargoThatMustBeCarriedAndIsLateForItsConnectionIsAConflict() throws IOException {
        Path page = folder.resolve("plan.html");
        Cli run = Cli.run(
                "timetable",
                trade("volume: 10", "volume: 10, maxTransitTime: 6d"),
                "--plan",
                plan("Mon 18:00; Fri 17:00", "Sun 06:00; Tue 18:00 week 2"),
                "--report",
                page);

        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("every way is too slow", "Run design")
                .doesNotContain("a timetable that fits");
        assertThat(Files.readString(page)).contains("Run design");
    }

    @Test
    void secondsOverALimitAreNoConflictAndGetNoRemedy() throws IOException {
        Path page = folder.resolve("plan.html");
        // The way takes 5.5 days, which is 9 seconds more.
        Cli run = Cli.run("timetable", trade("volume: 10", "volume: 10, maxTransitTime: 5.4999d"), "--report", page);

        assertThat(run.code()).isZero();
        assertThat(Files.readString(page).contains("Run design")).isFalse();
    }

    @Test
    void bothChangesOfTheClockMoveLocalTimesAndNoShip() throws IOException, ParserException {
        Path csv = folder.resolve("calls.csv");
        Path ics = folder.resolve("calls.ics");
        // The clocks change at 01:00 UTC on 28 March and 31 October 2027, and this ship leaves at 01:30 UTC.
        Cli run = Cli.run(
                "timetable",
                trade(", leaves: [Rotterdam Mon 18:00]", ""),
                "--plan",
                plan("Sun 02:30; Wed 02:00 week 2", "Tue 06:00; Thu 18:00"),
                "--from",
                "2027-03-17",
                "--until",
                "2027-11-07",
                "--route",
                "ireland",
                "--port",
                "NLRTM",
                "--output",
                csv,
                "--output",
                ics);

        assertThat(run.code()).isZero();
        assertThat(Files.readAllLines(csv).stream().map(line -> line.split(",ireland", -1)[0]))
                .contains(
                        "2027-03-20 14:30,2027-03-21 02:30",
                        "2027-03-27 14:30,2027-03-28 03:30",
                        "2027-04-03 15:30,2027-04-04 03:30",
                        "2027-10-30 15:30,2027-10-31 02:30",
                        "2027-11-06 14:30,2027-11-07 02:30");
        assertThat(Files.readString(ics))
                .contains(
                        "DTSTART;TZID=Europe/Amsterdam:20270403T153000",
                        "DTEND:20271031T013000Z",
                        "BEGIN:DAYLIGHT\r\nDTSTART:20270328T020000");
        List<VEvent> events = events(ics);
        assertThat(events).hasSize(34);
        for (int week = 0; week < events.size(); week++) {
            Instant leaves = Instant.parse("2027-03-21T01:30:00Z").plus(Duration.ofDays(7L * week));
            assertThat(Instant.from(events.get(week).getDateTimeEnd().getDate()))
                    .isEqualTo(leaves);
            assertThat(Instant.from(events.get(week).getDateTimeStart().getDate()))
                    .isEqualTo(leaves.minus(Duration.ofHours(12)));
        }
    }

    @Test
    void aMovedEventUpdatesTheOldOne() throws IOException, ParserException {
        Path trade = trade("Europe/Amsterdam", "UTC+1");
        List<VEvent> versions = new ArrayList<>();
        for (String times : List.of("Tue 06:00; Thu 18:00", "Wed 06:00; Fri 18:00")) {
            Path file = folder.resolve(versions.size() + ".ics");
            Cli.run(
                    "timetable",
                    trade,
                    "--plan",
                    plan("Mon 18:00; Fri 17:00", times),
                    "--from",
                    "2027-01-04",
                    "--port",
                    "Oslo",
                    "--output",
                    file);
            versions.add(events(file).get(0));
        }

        assertThat(versions.get(1).getUid()).isEqualTo(versions.get(0).getUid());
        assertThat(Instant.from(versions.get(1).getDateTimeEnd().getDate())).isEqualTo("2027-01-08T17:00:00Z");
        assertThat(versions.get(1).getSequence().getSequenceNo())
                .isGreaterThan(versions.get(0).getSequence().getSequenceNo());
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy.json", "copy.yaml", "copy.xlsx", "tables"})
    void theFieldsSurviveEveryFormat(String name) {
        Path trade = trade(
                "berths: 1",
                "berths: 1, windows: [Mon-Wed 06:00-22:00, Sat 22:00-Mon 02:00]",
                "vessels: 1, leaves",
                "buffer: 6h, arrives: Dublin Fri 05:00, leaves",
                "volume: 10",
                "volume: 100",
                "fuelPrice: 600",
                "fuelPrice: 600\nrules: {buffer: 3h, connectionWait: 2d}");
        for (Path file : List.of(trade, hubNetwork())) {
            Path copy = folder.resolve((file.equals(trade) ? "trade-" : "hub-") + name);
            assertThat(Cli.run("convert", file, copy).err()).isEmpty();
            assertThat(NetworkFiles.readAny(copy, warning -> {})).isEqualTo(NetworkFiles.readAny(file, warning -> {}));
        }
    }

    @Test
    void aHubNetworkWithoutAFleetGetsTimesToo() {
        Path plan = folder.resolve("plan.json");
        Cli run = Cli.run("timetable", hubNetwork(), "--from", "2027-01-06", "--save-plan", plan);

        assertThat(run.code()).isZero();
        assertThat(run.out())
                .contains(
                        "Kaohsiung: 1 berth, at most 1 ship alongside",
                        "Mon 06:00  Tue 06:00",
                        "06:00+08",
                        "Opening stock");
        assertThat(Cli.run("evaluate", hubNetwork(), "--plan", plan).out())
                .contains("keeps every limit", "both are included");
        assertThat(Cli.run("timetable", "data/tyres.yaml").err()).contains("--from", "is missing");
    }

    @Test
    void withOnlyAZoneAllShipsStillMeetAtTheHubAndCostNoMore() {
        Path network = Examples.write(
                folder,
                "zone.yaml",
                Sample.replace(Sample.YAML, "port: Kaohsiung,", "port: Kaohsiung, timeZone: Asia/Taipei,"));

        assertThat(Cli.run("timetable", network, "--base-period", "1w", "--port", "Kaohsiung")
                        .out()
                        .replaceAll("\\s+", " "))
                .contains(
                        ": 0.00 waiting for connections",
                        "Kaohsiung Mon 06:00 Mon 06:00 1",
                        "at most 2 ships alongside",
                        "north .#...");
    }

    @Test
    void aFreeBasePeriodIsRoundedToTheMinute() {
        Path network = Examples.write(
                folder,
                "free.yaml",
                Sample.replace(Sample.YAML, "port: Kaohsiung,", "port: Kaohsiung, transferTime: 1d,"));
        Path plan = folder.resolve("plan.xlsx");
        String cost = Cli.run("timetable", network, "--save-plan", plan)
                .out()
                .lines()
                .findFirst()
                .orElseThrow()
                .replaceAll(".*cost ", "");

        assertThat(Cli.run("evaluate", network, "--plan", plan).out()).contains("keeps every limit, " + cost);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            berths: 1           | berths: 0                     | ports[0].berths
            berths: 1           | windows: [Mon 6 to 9]         | Write each like Mon 06:00-Fri 22:00
            berths: 1           | windows: [Mon 06:00-25:00]    | cannot be read
            Europe/Dublin       | Dublin                        | Did you mean 'Europe/Dublin'?
            Rotterdam Mon 18:00 | Mon 18:00                     | Write each like Rotterdam Fri 18:00
            Rotterdam Mon 18:00 | Oslo Mon 18:00                | at which the route does not call
            Mon 18:00]          | Mon 18:00, NLRTM Tue 18:00]   | one more than the route's calls
            vessels: 1, leaves  | buffer: -1h, leaves           | routes[0].buffer
            """)
    void badFieldsAreRefusedWithTheirLine(String old, String typed, String message) {
        Cli run = Cli.run("timetable", trade(old, typed));

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message).containsPattern("two.yaml\\D+\\d");
    }

    private Path trade(String... replacements) {
        String text = TRADE;
        for (int index = 0; index < replacements.length; index += 2) {
            text = Sample.replace(text, replacements[index], replacements[index + 1]);
        }
        return Examples.write(folder, "two.yaml", text);
    }

    private Path hubNetwork() {
        String text = Sample.replace(
                Sample.YAML,
                "port: Kaohsiung,",
                "port: Kaohsiung, berths: 1, portTime: 1d, transferTime: 6h, timeZone: Asia/Taipei, windows: Mon 06:00-Fri 22:00,");
        return Examples.write(
                folder,
                "hub.yaml",
                Sample.replace(
                        text,
                        "hubCallCost: 910",
                        "hubCallCost: 910\n    buffer: 2d\n    arrives: Kaohsiung Mon 06:00"));
    }

    private Path plan(String ireland, String norway) {
        return Examples.write(
                folder,
                "plan.csv",
                "id,interval,speed,departures\nireland,1,10," + ireland + "\nnorway,1,10," + norway + "\n");
    }

    private static List<VEvent> events(Path file) throws IOException, ParserException {
        try (InputStream in = Files.newInputStream(file)) {
            Calendar calendar = new CalendarBuilder().build(in);
            assertThat(calendar.validate().getEntries()).isEmpty();
            return calendar.getComponents(Component.VEVENT);
        }
    }
}
