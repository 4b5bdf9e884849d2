package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Network;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as a planner made them, each of which stands for a kind of slip or habit. */
class PlannersFilesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");
    private static final double TYRES = 40_001_162.76;
    private static final double ROTTERDAM = 2_991_925.44;

    private final List<String> warnings = new ArrayList<>();

    private CostModel read(String name) {
        return NetworkFiles.read(CASES.resolve(name), warnings::add);
    }

    static Stream<Arguments> totals() {
        return Stream.of(
                Arguments.of("limit-in-format", 2_993_491.40, 0.01),
                Arguments.of("demand-per-week", TYRES, 0.01),
                Arguments.of("days-in-format", TYRES, 0.01),
                Arguments.of("part-name-case", TYRES, 0.01),
                // Its kilometres are rounded to whole ones.
                Arguments.of("header-km", ROTTERDAM, 100),
                Arguments.of("header-nm", ROTTERDAM, 0.01),
                Arguments.of("typed-kn", ROTTERDAM, 0.01),
                Arguments.of("typed-nm", ROTTERDAM, 0.01),
                Arguments.of("typed-hours", ROTTERDAM, 0.01),
                Arguments.of("typed-elapsed", ROTTERDAM, 0.01),
                Arguments.of("typed-upper", ROTTERDAM, 0.01));
    }

    @ParameterizedTest
    @MethodSource("totals")
    void aWorkbookCostsWhatItsCleanCopyDoesInSilence(String name, double total, double tolerance) {
        assertThat(Hubcycle.solve(read(name + ".xlsx").network()).totalCost()).isCloseTo(total, within(tolerance));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        typed-teu    | '1,036 TEU' is read as 1036
        typed-totals | sheet demand, row 41: the row of totals is not used
        """)
    void whatIsAssumedIsSaid(String name, String warning) {
        assertThat(read(name + ".xlsx").network())
                .isEqualTo(read("rotterdam.xlsx").network());
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        uncalculated.xlsx | sheet routes, row 2, column C | Open the workbook in a spreadsheet
        percent.xlsx      | sheet stops, row 2, column G  | '25%': is a percentage
        misquoted.yaml    | misquoted.yaml:               | '180.00001': is not between -180 and 180
        no-id.yaml        | routes[1].stops[0].callCost   | is missing (route west, port Beta)
        """)
    void aRefusalNamesThePlaceAndTheCause(String name, String place, String cause) {
        assertThatThrownBy(() -> read(name)).hasMessageContainingAll(place, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ends-at-hub     | 1 | row 11, column B: route Norway ends at the hub | give its distance as the route's returnDistance
        distance-typo   | 1 | row 2, column C: 65 nm from Rotterdam to Dublin | is too short
        lat-lon-swapped | 1 | sheet stops, row 2, column H                    | lat and lon seem to be swapped
        bare-hours      | 3 | row 2, column D: each call at Dublin takes 98 days | write 14h
        """)
    void aFigureThatCannotBeRightIsWarnedOf(String name, int count, String place, String advice) {
        read(name + ".xlsx");
        assertThat(warnings).hasSize(count).first().asString().contains(place, advice);
    }

    @Test
    void aPlanMaySayWeekly() {
        assertThat(PlanFiles.read(CASES.resolve("plan-weekly.csv"), read("rotterdam.xlsx"), warnings::add)
                        .services())
                .extracting(Service::interval)
                .containsExactly(1.0, 2.0, 1.0, 1.0, 1.0, 1.0);
    }

    @Test
    void anEditedResultSaysWhichCellsToClear() {
        PlanFiles.read(CASES.resolve("edited-plan.xlsx"), read("rotterdam.xlsx"), warnings::add);
        assertThat(warnings)
                .last()
                .asString()
                .contains("ships of Iberia stay", "clear vesselClass (E7), vessels (F7), speed (G7)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"aliaskey", "keyanchor", "hex"})
    void anyValidYamlIsRead(String name) {
        assertThat(read(name + ".yaml").network())
                .isEqualTo(read("nullcap.yaml").network());
    }

    @Test
    void aSlashMayBeEscaped() {
        assertThat(read("slash.yaml")
                        .network()
                        .routes()
                        .get(0)
                        .stops()
                        .get(0)
                        .place()
                        .port())
                .isEqualTo("Ma/nila");
    }

    @Test
    void aTagMakesNullAName() {
        assertThat(read("strnull.yaml").routeId(0)).isEqualTo("null");
    }

    @Test
    void yamlKeepsABackslashOutsideDoubleQuotesAndQuotesWhatOthersWouldType(@TempDir Path folder) throws IOException {
        String text = Sample.YAML
                .replace("Kaohsiung", "a\\/b")
                .replace("Manila", "\"c\\\\/d\\/\"")
                .replace("Kobe", "=")
                .replace("5000", "1e20");
        Network network = NetworkFiles.read(Examples.write(folder, "in.yaml", text), warnings::add)
                .network();
        assertThat(network.hub().port()).isEqualTo("a\\/b");
        assertThat(network.routes().get(0).stops().get(0).place().port()).isEqualTo("c\\/d/");
        NetworkFiles.write(network, folder.resolve("out.yaml"));
        assertThat(Files.readString(folder.resolve("out.yaml"))).contains("port: \"=\"", "1.0E+20");
    }
}
