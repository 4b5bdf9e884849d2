package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.model.Component;
import net.fortuna.ical4j.model.component.VEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A calendar that is written again from a later day must update its events, not double them. */
class RollingCalendarTest {
    private static final Path STORED = Path.of("src/test/resources/release-2");

    @TempDir
    Path folder;

    private String warnings = "";

    /** By UID, the given properties of each event. */
    private Map<String, String> export(Path file, String arguments, String... properties)
            throws IOException, ParserException {
        Path calendar = folder.resolve("calls.ics");
        List<Object> all = new ArrayList<>(List.of("timetable", file, "--until", "2027-04-30", "--output", calendar));
        all.addAll(List.of(arguments.split(" ", -1)));
        if (file.startsWith(STORED)) {
            all.addAll(List.of("--plan", file.resolveSibling("plan.json")));
        }
        Cli run = Cli.run(all.toArray());
        assertThat(run.code()).as(run.err()).isZero();
        warnings = run.err();
        Map<String, String> events = new HashMap<>();
        try (InputStream in = Files.newInputStream(calendar)) {
            for (VEvent event : new CalendarBuilder().build(in).<VEvent>getComponents(Component.VEVENT)) {
                String shown = Stream.of(properties)
                        .map(name -> event.getRequiredProperty(name).getValue())
                        .collect(Collectors.joining(" "));
                assertThat(events.put(event.getRequiredProperty("UID").getValue(), shown))
                        .isNull();
            }
        }
        return events;
    }

    @ParameterizedTest
    @CsvSource({
        "src/test/resources/cases/tanger.yaml, 2027-01-11",
        "src/test/resources/cases/tie-week.yaml, 2027-03-31",
        "src/test/resources/release-2/trade/network.yaml, 2027-01-20",
        "data/feeders.yaml, 2027-03-01"
    })
    void theSameCallHasTheSameIdentity(Path file, String later) throws IOException, ParserException {
        Map<String, String> first = export(file, "--from 2027-01-04", "LOCATION", "DTSTART");

        assertThat(first).containsAllEntriesOf(export(file, "--from " + later, "LOCATION", "DTSTART"));
    }

    /** Each has fortnightly routes, and most have routes with several ships. */
    @ParameterizedTest
    @ValueSource(strings = {"trade", "hub", "hub-no-zones"})
    void weekOneKeepsWeeksShipsAndVoyages(String sample) throws IOException, ParserException {
        Path file = STORED.resolve(sample + "/network.yaml");
        String[] shown = {"SUMMARY", "DTSTART", "DESCRIPTION"};
        Map<String, String> first = export(file, "--from 2027-01-06", shown);
        assertThat(warnings).contains("add --week-one 2027-01-06");

        for (String later : List.of("2027-01-11", "2027-02-25T13:00")) {
            Map<String, String> next = export(file, "--from " + later + " --week-one 2027-01-06", shown);
            assertThat(first).containsAllEntriesOf(next).hasSizeGreaterThan(next.size());
            assertThat(warnings).doesNotContain("--week-one");
        }
    }

    @Test
    void aFortnightlyRouteThatChangesItsWeeksIsMovedAndNotDoubled() throws IOException, ParserException {
        Path file = STORED.resolve("trade/network.yaml");
        Map<String, String> events = export(file, "--from 2027-01-04 --route south", "LOCATION");
        int before = events.size();
        events.putAll(export(file, "--from 2027-01-11 --route south", "LOCATION"));

        // Each of its three calls may reach into one more fortnight, at either end.
        assertThat(events.size()).isBetween(before, before + 3);
    }

    @Test
    void aRetimedCallKeepsItsIdentity() throws IOException, ParserException {
        Path tanger = Path.of("src/test/resources/cases/tanger.yaml");
        Path later = Files.writeString(
                folder.resolve("later.yaml"), Files.readString(tanger).replace("Tue 18:00", "Tue 21:00"));
        Map<String, String> first = export(tanger, "--from 2027-01-04", "DTSTART");

        assertThat(export(later, "--from 2027-01-04", "DTSTART"))
                .containsOnlyKeys(first.keySet())
                .isNotEqualTo(first);
    }

    @Test
    void theOpeningStockNamesTheShipsAsTheCallsDo() throws IOException {
        Path sample = STORED.resolve("hub");
        Path calls = folder.resolve("calls.csv");
        Path stock = folder.resolve("stock.csv");
        Cli.run(
                "timetable",
                sample.resolve("network.yaml"),
                "--plan",
                sample.resolve("plan.json"),
                "--from",
                "2027-01-11",
                "--week-one",
                "2027-01-04",
                "--output",
                calls,
                "--opening-stock",
                stock);

        List<String> bound = Files.readAllLines(stock).stream()
                .filter(row -> row.startsWith("aboard,bengal"))
                .toList();
        assertThat(bound).isNotEmpty();
        for (String row : bound) {
            List<String> cells = List.of(row.split(",", -1));
            assertThat(Files.readAllLines(calls).stream()
                            .filter(call -> call.contains(",bengal," + cells.get(2) + ","))
                            .findFirst()
                            .orElseThrow())
                    .contains("," + cells.get(3) + ",");
        }
    }

    @Test
    void weekOneNeedsTimesOfCalls() {
        Cli run = Cli.run("timetable", "data/feeders.yaml", "--from", "2027-01-11", "--week-one", "2027-01-04");

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("needs times of calls");
    }
}
