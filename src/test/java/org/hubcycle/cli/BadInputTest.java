package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input ends in exit code 2, with file, line, field, value and fix; impossible limits end in 3. */
class BadInputTest {
    @TempDir
    Path folder;

    private String refusal(int code, String name, String text) {
        Path output = folder.resolve("result.json");
        Cli run = Cli.run("solve", Examples.write(folder, name, text), "--json", "--output", output);
        assertThat(run.code()).as(run.err()).isEqualTo(code);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).doesNotContain("Exception", "\tat ");
        assertThat(output).doesNotExist();
        return run.err();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            capacity: 5000       | capcity: 5000                | 14 | routes[1].capcity = '5000'                | Did you mean 'capacity'?
            capacity: 5000       | hubCallCost: 5               | 14 | routes[1].hubCallCost                     | duplicate of the key on line 13
            {rubber: 442}        | {rubber: 442, rubber: 1}     | 16 | demand.rubber                             | Keep one
            {rubber: 442}        | {ruber: 442}                 | 16 | demand.ruber                              | Did you mean 'rubber'?
            {rubber: 1419}       | {rubber: 1,419}              | 10 | demand.419                                | cut at its comma
            callCost: 296        | callCost: 2,960              | 10 | stops[0].960                              | cut at its comma
            callCost: 296        | callCost: -296               | 10 | routes[0].stops[0].callCost = '-296'      | Give 0 or more
            callCost: 296        | callCost: .nan               | 10 | callCost = '.nan'                         | not a finite number
            callCost: 296        | callCost: .inf               | 10 | callCost = '.inf'                         | not a finite number
            callCost: 296        | callCost: 1e999              | 10 | callCost = 'Infinity'                     | not a finite number
            callCost: 296        | callCost: [296]              | 10 | callCost                                  | not a finite number
            2.5d                 | -2.5                         | 10 | sailingTime = '-2.5'                      | is negative
            2.5d                 | 3 months                     | 10 | sailingTime = '3 months'                  | 36h
            capacity: 5000       | vessels: 1.5                 | 14 | vessels = '1.5'                           | whole number
            id: north            | id: south                    | 12 | routes[1].id = 'south'                    | its own id
            "supplies: [rubber], " | ""                         | 10 | demand.rubber = '1419'                    | nobody supplies rubber
            "port: Kobe,"        | "port: Kobe, supplies: rubber," | 16 | supplies[0] = 'rubber'                 | Surabaya
            "holdingCost: 1.125, " | ""                         | 10 | routes[0].stops[0].holdingCost            | 0 is allowed
            "holdingCost: 0.7, " | ""                           | 5  | hub.holdingCost                           | 0 is allowed
            {rubber: 442}        | {}                           | 12 | routes[1].id = 'north'                    | maxInterval
            timeUnit: year       | timeUnit: month              | 2  | timeUnit = 'month'                        | day, week or year
            name: sample         | format: 2                    | 1  | format = '2'                              | newer Hubcycle
            """)
    void eachFaultHasItsLineFieldValueAndFix(String old, String typed, int line, String field, String fix) {
        assertThat(refusal(2, "net.yaml", Sample.replace(Sample.YAML, old, typed))
                        .lines())
                .singleElement()
                .asString()
                .contains("net.yaml:" + line + ":", field, fix);
    }

    @Test
    void allFaultsComeAtOnceInJsonToo() {
        String errors = refusal(2, "net.json", """
                {"timeUnit": "year", "timeUnit": "day",
                 "materials": [{"id": "m", "transitCost": NaN}, {"id": "m", "transitCost": -1}],
                 "hub": {"port": "H", "holdingCots": 1},
                 "routes": [{"id": "a", "hubCallCost": Infinity, "stops": [
                   {"port": "P", "sailingTime": "2d", "callCost": 1, "demand": {"m": 5}}]}]}
                """);
        assertThat(errors.lines()).hasSize(7);
        assertThat(errors)
                .contains(
                        "net.json:1:22: timeUnit: is a duplicate",
                        "net.json:2:43: materials[0].transitCost = 'NaN'",
                        "materials[1].id = 'm': is a duplicate",
                        "materials[1].transitCost = '-1': is negative",
                        "Did you mean 'holdingCost'?",
                        "routes[0].hubCallCost = 'Infinity'",
                        "net.json:5:",
                        "nobody supplies m");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            net.json | ''              | the file is empty
            net.json | {"a": 1,}       | not valid JSON
            net.json | {} {}           | more follows
            net.json | [1]             | must hold keys and values
            net.yaml | a: [1           | not valid YAML
            net.yaml | a: *b           | has no finished anchor
            net.yaml | just words      | must hold keys and values
            """)
    void aFileThatIsNoDocumentIsPlacedToo(String name, String text, String cause) {
        assertThat(refusal(2, name, text)).contains(name + ":1:", cause);
    }

    @Test
    void aMissingFileIsNamed() {
        for (String name : new String[] {"none.yaml", "none.xlsx", "none.csv", "none"}) {
            Cli run = Cli.run("solve", folder.resolve(name));
            assertThat(run.code()).isEqualTo(2);
            assertThat(run.err()).contains(name + ": cannot be read: no such file");
        }
    }

    @Test
    void limitsThatAdmitNoPlanNameRouteLimitAndShortfall() {
        assertThat(refusal(3, "net.yaml", Sample.replace(Sample.YAML, "capacity: 5000", "maxInterval: 5d")))
                .contains("proven", "north", "maxInterval", "round trip", "3 days");
        assertThat(refusal(3, "net.yaml", Sample.replace(Sample.YAML, "capacity: 5000", "capacity: 2")))
                .contains("north", "capacity");
    }

    @Test
    void routesWhoseLimitsClashAreBothNamed() {
        String text = Sample.YAML
                .replace("capacity: 5000", "minInterval: 30d\n    maxInterval: 30d")
                .replace("hubCallCost: 1797", "hubCallCost: 1797\n    minInterval: 40d\n    maxInterval: 41d");
        assertThat(refusal(3, "net.yaml", text)).contains("proven", "north", "south", "days");
    }
}
