package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EightyColumnsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve data/feeders.yaml",
                "solve data/north-sea.yaml",
                "solve data/mixed-50.json",
                "timetable data/tyres.yaml --from 2027-01-04",
                "timetable data/feeders.yaml --from 2027-01-04",
                "timetable data/feeders.yaml --from 2027-01-04 --by-material",
                "timetable data/north-sea.yaml --from 2027-01-04",
                "what-if data/tyres.yaml --scale demand",
                "what-if data/feeders.yaml --scale demand",
                "solvers"
            })
    void theCommandsTablesFitEightyColumns(String command) {
        Cli run = Cli.run((Object[]) command.split(" ", -1));
        assertThat(run.code()).as(run.err()).isZero();

        List<String> tables = Stream.of(run.out().split("\\R\\R", -1))
                .filter(block -> block.contains("---"))
                .toList();
        // Only the words of a binding limit may pass the edge, in the table of a network without a fleet.
        assertThat(tables)
                .isNotEmpty()
                .flatMap(table -> table.lines().toList())
                .allMatch(line -> line.length() <= 80
                        || (command.contains("mixed") && !line.substring(79).matches(".*\\d.*")));
    }
}
