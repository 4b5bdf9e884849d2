package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which clock a port keeps, and which a plan's departures are on. */
class PortClocksTest {
    private static final Path CASES = Path.of("src/test/resources/cases");
    private static final Path STORED = Path.of("src/test/resources/release-2");
    private static final String ATHENS = ", timeZone: Europe/Athens";
    private static final String NAPLES = "id: ITNAP, name: Naples";

    @TempDir
    Path folder;

    private record Dated(Cli run, List<List<String>> rows) {
        List<String> column(String port, String header) {
            return rows.stream()
                    .filter(row -> row.get(6).equals(port))
                    .map(row -> row.get(rows.get(0).indexOf(header)))
                    .toList();
        }

        String said() {
            return (run.out() + run.err()).replaceAll("\\s+", " ");
        }
    }

    private Dated dated(Path file, String from, Object... more) throws IOException {
        Path calls = folder.resolve("calls.csv");
        List<Object> arguments = new ArrayList<>(List.of("timetable", file, "--from", from, "--output", calls));
        arguments.addAll(List.of(more));
        Cli run = Cli.run(arguments.toArray());
        assertThat(run.code()).as(run.err()).isNotEqualTo(2);
        return new Dated(
                run,
                Files.readAllLines(calls).stream()
                        .map(line -> List.of(line.split(",", -1)))
                        .toList());
    }

    private Path edited(String name, String... swaps) throws IOException {
        String text = Files.readString(CASES.resolve(name));
        for (int swap = 0; swap < swaps.length; swap += 2) {
            assertThat(text).contains(swaps[swap]);
            text = text.replace(swaps[swap], swaps[swap + 1]);
        }
        return Files.writeString(folder.resolve(name), text);
    }

    private Path plan(String times) throws IOException {
        return Files.writeString(folder.resolve("typed.yaml"), "routes: [{id: A, interval: 1w, " + times + "}]");
    }

    private static LocalTime time(String dated) {
        return LocalDateTime.parse(dated.replace(' ', 'T')).toLocalTime();
    }

    @ParameterizedTest
    @CsvSource({"true, the clock of Europe/Athens", "false, one clock for all ports"})
    void aListedPortKeepsItsOwnTime(boolean athensIsStated, String before) throws IOException {
        Path file = edited("time-zone.yaml", ATHENS, athensIsStated ? ATHENS : "");

        for (String from : List.of("2027-01-04", "2027-07-05")) {
            Dated calls = dated(file, from);
            assertThat(calls.run().code()).isZero();
            assertThat(calls.column("Piraeus", "timeZone")).containsExactly("Europe/Athens");
            assertThat(calls.column("Naples", "timeZone")).containsExactly("Europe/Rome");
            assertThat(time(calls.column("Naples", "arrival").get(0))).isAfterOrEqualTo("06:00");
            assertThat(time(calls.column("Naples", "departure").get(0))).isBetween("20:00", "22:00");
            assertThat(calls.said()).contains("Naples (Europe/Rome)", "they were read on " + before);
        }
    }

    @Test
    void aStatedZoneComesBeforeTheLists() throws IOException {
        Dated calls = dated(edited("time-zone.yaml", NAPLES, NAPLES + ", timeZone: UTC"), "2027-01-04");

        assertThat(calls.column("Naples", "timeZone")).containsExactly("UTC");
        assertThat(calls.said()).doesNotContain("release 2");
    }

    /** The second lies in Sardinia, so it is not the listed port of its name. */
    @ParameterizedTest
    @CsvSource({"Salt Pier, 40.8, 14.2", "Rotterdam, 39.1, 9.2"})
    void windowsOnAnotherPortsClockAreDoubted(String name, double lat, double lon) throws IOException {
        String port = "id: pier, name: " + name + ", lat: " + lat + ", lon: " + lon;
        Dated calls = dated(edited("time-zone.yaml", NAPLES, port, "ITNAP", "pier"), "2027-01-04");

        assertThat(calls.column(name, "timeZone")).containsExactly("Europe/Athens");
        assertThat(calls.run().err()).contains("time-zone.yaml:7", "the time zone of " + name, "State a timeZone");

        Path open = edited("time-zone.yaml", NAPLES, port, "ITNAP", "pier", ", windows: [Thu 06:00-Thu 22:00]", "");
        calls = dated(open, "2027-01-04");
        assertThat(calls.run().err()).doesNotContain("time zone");
        assertThat(calls.said()).contains("times at " + name + " are those of Europe/Athens");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tue 06:00, Thu 21:00]                                      | 19:00 | true
            Tue 06:00, Thu 21:00], clocks: [UTC+2, UTC+1]              | 20:00 | false
            Tue 06:00, Thu 21:00], clocks: local                       | 20:00 | false
            Tue 04:00, Thu 20:00], clocks: UTC                         | 20:00 | false
            Tue 06:00, Thu 22:00], clocks: Europe/Athens               | 20:00 | false
            Mon 18:00, Thu 10:00], clocks: UTC-10:00                   | 20:00 | false
            """)
    void departuresAreOnTheClocksThatThePlanNames(String times, String naplesInUtc, boolean warns) throws IOException {
        Dated calls = dated(CASES.resolve("time-zone.yaml"), "2027-01-04", "--plan", plan("departures: [" + times));

        assertThat(calls.column("Piraeus", "departureUtc")).containsExactly("2027-01-05 04:00");
        assertThat(calls.column("Naples", "departureUtc")).containsExactly("2027-01-07 " + naplesInUtc);
        assertThat(calls.run().err().contains("1 h earlier at Naples (Europe/Rome)"))
                .isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clocks: [UTC, UTC, UTC] | has 3 clocks for 2 departures
            clocks: [UTC, Naples]   | not a time zone
            clocks: {a: UTC}        | must be a list
            clokcs: UTC             | Did you mean 'clocks'?
            """)
    void clocksThatCannotBeReadAreRefused(String clocks, String message) throws IOException {
        Cli run = Cli.run(
                "evaluate",
                CASES.resolve("time-zone.yaml"),
                "--plan",
                plan("departures: [Tue 06:00, Thu 21:00], " + clocks));

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("typed.yaml:1", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml", "csv", "xlsx"})
    void aNewPlanKeepsItsMomentsEvenIfAZoneIsCorrected(String format) throws IOException {
        Path plan = folder.resolve("plan." + format);
        Dated chosen = dated(CASES.resolve("time-zone.yaml"), "2027-01-04", "--save-plan", plan);
        Dated read = dated(CASES.resolve("time-zone.yaml"), "2027-01-04", "--plan", plan);
        Dated moved =
                dated(edited("time-zone.yaml", NAPLES, NAPLES + ", timeZone: UTC+5"), "2027-01-04", "--plan", plan);

        assertThat(read.rows()).isEqualTo(chosen.rows());
        assertThat(read.run().err()).doesNotContain("clock");
        assertThat(moved.column("Naples", "departureUtc")).isEqualTo(chosen.column("Naples", "departureUtc"));
    }

    @ParameterizedTest
    @CsvSource({
        "trade, 1 h earlier at Naples (Europe/Rome)",
        "hub, 1 h earlier at Jakarta (Asia/Jakarta)",
        "trade-no-zones, all read on one clock",
        "hub-no-zones, all read on one clock"
    })
    void aStoredPlanSaysHowItWasReadAndCanBeSavedAgain(String sample, String warning) throws IOException {
        Path network = STORED.resolve(sample + "/network.yaml");
        Path again = folder.resolve("again.csv");
        Dated stored =
                dated(network, "2027-01-04", "--plan", STORED.resolve(sample + "/plan.xlsx"), "--save-plan", again);

        assertThat(stored.run().code()).isZero();
        assertThat(stored.run().err()).contains(warning, "clocks: local");
        assertThat(dated(network, "2027-01-04", "--plan", again).rows()).isEqualTo(stored.rows());
        assertThat(dated(network, "2027-01-04", "--plan", again, "--retime")
                        .rows()
                        .get(0))
                .contains("timeZone");
    }

    @ParameterizedTest
    @CsvSource({
        "Africa/Casablanca, 2027-01-04, 18:00",
        "Africa/Casablanca, 2027-07-05, 18:00",
        "Africa/El_Aaiun, 2027-11-01, 18:00",
        "Europe/Dublin, 2027-01-04, 18:00",
        "Europe/Dublin, 2027-07-05, 19:00",
        "Australia/Sydney, 2027-07-05, 18:00",
        "Australia/Sydney, 2027-01-04, 19:00",
        "Australia/Lord_Howe, 2027-01-04, 18:30",
        "America/Santiago, 2027-07-05, 18:00"
    })
    void aTieHoldsInThePortsWinter(String zone, String from, String leaves) throws IOException {
        Dated calls = dated(edited("tanger.yaml", "Africa/Casablanca", zone), from);

        assertThat(time(calls.column("Tanger Med", "departure").get(0))).isEqualTo(leaves);
    }

    @Test
    void moroccosWindowsAreKeptInRamadanToo() throws IOException {
        Path file = edited(
                "tanger.yaml",
                "Africa/Casablanca",
                "Africa/Casablanca, windows: [Tue 06:00-19:00]",
                ", leaves: [Tanger Med Tue 18:00]",
                "");

        for (String from : List.of("2027-01-04", "2027-02-15")) {
            Dated calls = dated(file, from);
            assertThat(calls.run().code()).isZero();
            assertThat(time(calls.column("Tanger Med", "arrival").get(0))).isBetween("06:00", "07:00");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Busan Mon 12:00, Oakland Mon 08:00 week 3         | 2027-01-18 08:00
            Busan Mon 12:00, Oakland Monday 8:00 (wk 4)       | 2027-01-25 08:00
            Busan Mon 12:00 week 1, Oakland Mon 08:00 W5      | 2027-02-01 08:00
            Busan Mon 12:00 week 2, Oakland Sun 24:00 week 3  | 2027-01-18 00:00
            """)
    void aTieMayNameItsWeek(String ties, String firstVoyageLeaves) throws IOException {
        Dated calls = dated(edited("tie-week.yaml", "Busan Mon 12:00, Oakland Mon 08:00 week 3", ties), "2027-01-04");

        assertThat(calls.run().code()).isZero();
        assertThat(calls.column("Oakland", "departure")
                        .get(calls.column("Oakland", "voyage").indexOf("1")))
                .isEqualTo(firstVoyageLeaves);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            week 2   | 3 | even at full speed
            week 9   | 3 | do not fit one round trip
            week 500 | 2 | names a week outside 0 to 104
            week x   | 2 | Oakland Fri 18:00 week 3
            """)
    void aWeekThatCannotBeKeptIsExplained(String week, int code, String reason) throws IOException {
        Cli run = Cli.run("timetable", edited("tie-week.yaml", "week 3", week));

        assertThat(run.code()).isEqualTo(code);
        assertThat((run.out() + run.err()).replaceAll("\\s+", " ")).contains(reason);
    }

    @Test
    void aTiesWeekSurvivesAWorkbook() throws IOException {
        Path book = folder.resolve("trade.xlsx");
        Path back = folder.resolve("back.yaml");
        Cli.run("convert", edited("tie-week.yaml", "Mon 12:00", "Mon 12:00 week 1"), book);
        Cli.run("convert", book, back);

        assertThat(back).content().contains("Busan Mon 12:00 week 1", "Oakland Mon 08:00 week 3");
    }
}
