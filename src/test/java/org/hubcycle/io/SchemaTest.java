package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcycle.io.format.Forms;
import org.hubcycle.io.format.HubLayouts;
import org.hubcycle.io.format.TradeLayouts;
import org.hubcycle.io.plan.PlanLayout;
import org.hubcycle.io.table.Column;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.Sample;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SchemaTest {
    private static final Path FILE = Path.of("docs/network.schema.json");
    private static final Path SAMPLES = Path.of("src/test/resources/format-1");
    private static Schema schema;

    @TempDir
    Path folder;

    @BeforeAll
    static void load() throws IOException {
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Files.readString(FILE), InputFormat.JSON);
    }

    private static Path sample(String name) {
        return (name.equals("trade") ? TradeFormatTest.SAMPLES : SAMPLES).resolve(name + ".yaml");
    }

    static Stream<Path> networks() throws IOException {
        return Stream.concat(
                RoundTripTest.examples(),
                Stream.of(
                        SAMPLES.resolve("plain.yaml"),
                        SAMPLES.resolve("fleet.yaml"),
                        sample("trade"),
                        Path.of("src/test/resources/voyages/typed.yaml")));
    }

    @ParameterizedTest
    @MethodSource("networks")
    void everyExampleIsValidAsTypedAndAsWritten(Path file) throws IOException {
        InputFormat format = FileNames.ending(file).equals("json") ? InputFormat.JSON : InputFormat.YAML;
        assertThat(schema.validate(Files.readString(file), format)).isEmpty();
        Path written = folder.resolve("written.json");
        RoundTripTest.write(NetworkFiles.readAny(file, warning -> {}), written);
        assertThat(schema.validate(Files.readString(written), InputFormat.JSON)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plain | format: 1                | format: 2
            plain | timeUnit: week           | timeUnit: month
            plain | timeUnit: week           | ''
            plain | basePeriod: 3.5d         | fuelPrice: 600
            plain | capacity: 900            | capcity: 900
            plain | capacity: 900            | capacity: 0
            plain | vessels: 2               | vessels: 1.5
            plain | callCost: 380            | callCost: -1
            plain | sailingTime: 4d          | sailingTime: soon
            plain | sailingTime: 4d          | distance: 400
            plain | {rubber: 44}             | {rubber: many}
            plain | lat: 22.57               | lat: 122.57
            plain | lat: 22.57               | ''
            fleet | fuelPrice: 600           | ''
            fleet | distance: 530            | sailingTime: 2d
            fleet | returnDistance: 540      | returnTime: 2d
            fleet | designSpeed: 16          | maxSpeed: 16
            plain | basePeriod: 3.5d         | basePeriod: 0
            plain | basePeriod: 3.5d         | basePeriod: 0.0d
            plain | sailingTime: 4d          | sailingTime: 4d, portTime: 1d
            plain | sailingTime: 4d          | sailingTime: null
            plain | sailingTime: 4d          | sailingTime: 4d, callCostPerCapacity: 1
            plain | lat: 22.57               | lat: null
            fleet | fuelPrice: 600           | fuelPrice: null
            trade | fuelPrice: 600           | hub: {port: Kiel}
            trade | volume: 420              | volume: -420
            trade | volume: 420              | volum: 420
            trade | miles: 650               | miles: 0
            trade | ets: true                | ets: perhaps
            trade | maxCalls: 8              | maxCalls: 1
            trade | portTime: 14h            | portTime: null
            trade | [NLRTM, IEDUB]           | [NLRTM]
            trade | kiel: 4500               | kiel: -1
            """)
    void theSchemaAndTheReaderRefuseAlike(String name, String old, String typed) throws IOException {
        String text = Sample.replace(Files.readString(sample(name)), old, typed);
        assertThat(schema.validate(text, InputFormat.YAML)).isNotEmpty();
        Path file = Examples.write(folder, "bad.yaml", text);
        assertThatThrownBy(() -> NetworkFiles.readAny(file, warning -> {})).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plain | capacity: 900    | capacity: null
            plain | basePeriod: 3.5d | fuelPrice: null
            plain | sailingTime: 4d  | sailingTime: 4d, portTime: 0h, distance: null
            trade | revenue: 650     | revenue: null
            trade | [NLRTM, IEDUB]   | Rotterdam - Dublin
            """)
    void theSchemaAndTheReaderAcceptAlike(String name, String old, String typed) throws IOException {
        String text = Sample.replace(Files.readString(sample(name)), old, typed);
        assertThat(schema.validate(text, InputFormat.YAML)).isEmpty();
        assertThat(NetworkFiles.readAny(Examples.write(folder, "good.yaml", text), warning -> {})
                        .name())
                .isNotEmpty();
    }

    @Test
    void everyColumnOfFiguresHasADimension() {
        assertThat(layouts().flatMap(layout -> layout.columns.stream()))
                .filteredOn(column -> column.dimension() == Dimension.NUMBER)
                .extracting(Column::key)
                .containsOnly("format");
    }

    @Test
    void everyColumnAndSettingOfAFormHasAHint() {
        Node.Mapping document = new MappingBuilder().text("timeUnit", "week").build();
        for (List<Layout> kind : List.of(HubLayouts.ALL, TradeLayouts.ALL)) {
            Layout settings = kind.equals(HubLayouts.ALL) ? HubLayouts.SETTING_ROWS : TradeLayouts.SETTING_ROWS;
            Map<Layout, OutputTable> tables = new LinkedHashMap<>();
            for (Layout layout : kind) {
                tables.put(
                        layout,
                        layout.title().equals(settings.title())
                                ? new OutputTable(
                                        layout.title(),
                                        List.of("setting", "value"),
                                        settings.keys().stream()
                                                .map(key -> Arrays.<Object>asList(key, null))
                                                .toList())
                                : new OutputTable(layout.title(), layout.keys(), List.of()));
            }
            for (OutputTable form : Forms.of(tables, document)) {
                assertThat(form.guides())
                        .as(form.name())
                        .hasSize(form.headers().size() + form.rows().size())
                        .noneMatch(guide -> guide.hint().isEmpty());
            }
        }
    }

    private static Stream<Layout> layouts() {
        return Stream.of(
                        HubLayouts.ALL,
                        TradeLayouts.ALL,
                        List.of(HubLayouts.SETTING_ROWS, TradeLayouts.SETTING_ROWS, PlanLayout.ROUTES))
                .flatMap(List::stream);
    }

    @Test
    void theSchemaTheTablesAndTheManualListTheSameFields() throws IOException {
        JsonNode root = new ObjectMapper().readTree(FILE.toFile());
        assertThat(keys(root, "material")).containsExactlyInAnyOrderElementsOf(HubLayouts.MATERIALS.keys());
        assertThat(keys(root, "vesselClass")).containsExactlyInAnyOrderElementsOf(HubLayouts.VESSEL_CLASSES.keys());
        assertThat(keys(root, "route", "stops")).containsExactlyInAnyOrderElementsOf(HubLayouts.ROUTES.keys());
        assertThat(Stream.concat(keys(root, "stop", "demand").stream(), Stream.of("route", "stop")))
                .containsExactlyInAnyOrderElementsOf(HubLayouts.STOPS.keys());
        Map.of(
                        "port",
                        TradeLayouts.PORTS,
                        "cargo",
                        TradeLayouts.CARGO,
                        "distance",
                        TradeLayouts.DISTANCES,
                        "canal",
                        TradeLayouts.CANALS,
                        "slots",
                        TradeLayouts.SLOTS,
                        "tradeRoute",
                        TradeLayouts.ROUTES)
                .forEach((definition, layout) ->
                        assertThat(keys(root, definition)).containsExactlyInAnyOrderElementsOf(layout.keys()));
        String manual = Files.readString(Path.of("docs/network-format.md"));
        layouts()
                .flatMap(layout -> layout.keys().stream())
                .forEach(key -> assertThat(manual).contains("`" + key + "`"));
    }

    private static List<String> keys(JsonNode root, String definition, String... except) {
        List<String> keys = new ArrayList<>();
        root.at("/definitions/" + definition + "/properties").fieldNames().forEachRemaining(keys::add);
        keys.removeAll(List.of(except));
        return keys;
    }
}
