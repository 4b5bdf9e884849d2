package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.Sample;
import org.hubcycle.testing.Workbooks;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the clean file's network. */
class SavedFilesTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Network read(Path file) {
        return NetworkFiles.read(file, warnings::add).network();
    }

    private Network yaml(String text) {
        return read(Examples.write(folder, "sample.yaml", text));
    }

    private Network clean() {
        return yaml(Sample.YAML);
    }

    private static Named<Sample> all(String name, UnaryOperator<String> edit) {
        return Named.of(name, new Sample().editAll(edit));
    }

    private static String header(String text, UnaryOperator<String> edit) {
        return edit.apply(text.substring(0, text.indexOf('\n'))) + text.substring(text.indexOf('\n'));
    }

    private static String german(String text) {
        return text.replace(',', ';').replaceAll("\\.(\\d++)(?!d)", ",$1");
    }

    private static Sample exported() {
        Sample sample = new Sample();
        Stream.of("settings", "materials", "routes", "stops", "demand")
                .forEach(table -> sample.rename(table, "tyres - " + table));
        return sample;
    }

    @Test
    void aFolderOfExportedSheetsIsRewrittenUnderItsOwnNames() {
        Path tables = exported().saveCsv(folder);
        Network fleet = Examples.model("feeders.yaml").network();
        NetworkFiles.write(fleet, tables);
        assertThat(read(tables)).isEqualTo(fleet);
        assertThat(warnings).isEmpty();
    }

    static Stream<Named<Sample>> layouts() {
        return Stream.of(
                all("as it is", text -> text),
                all("upper case", text -> header(text, line -> line.toUpperCase(Locale.forLanguageTag("tr")))),
                all("words", text -> header(text, line -> line.replaceAll("[A-Z]", " $0"))),
                all("titles", text -> "Route plan, 2027\nexported,today\n\n" + text),
                all("empty rows", text -> text.replace("\n", "\n\n,,\n# a remark\n")),
                all("an empty first column", text -> text.replaceAll("(?m)^", ",")),
                all("padding", text -> text.replace(",", " ,\u00A0")),
                Named.of(
                        "other order and names",
                        new Sample().with("demand", "Quantity,Material,Port\n442,rubber,Kobe\n1419,rubber,Manila\n")),
                Named.of("exported names", exported()),
                Named.of("sorted stops", new Sample().with("stops", """
                        route,stop,port,Sailing time (days),callCost,supplies,holdingCost,handlingCost
                        north,1,Kobe,4,380,,1.59,0.26
                        south,20,Surabaya,144h,692,rubber,1.59,0.3
                        south,3,Manila,2.5,296,,1.125,0.39
                        """)));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void tablesAreFoundHoweverTheyAreLaidOut(Sample sample) {
        assertThat(read(sample.saveCsv(folder))).isEqualTo(clean());
        assertThat(read(sample.saveWorkbook(folder))).isEqualTo(clean());
        assertThat(warnings).isEmpty();
    }

    static Stream<Named<Sample>> dialects() {
        return Stream.of(
                all("CRLF", text -> text.replace("\n", "\r\n")),
                all("CR", text -> text.replace('\n', '\r')),
                all("no last line end", String::strip),
                all("tabs", text -> text.replace(',', '\t')),
                all("semicolons", text -> text.replace(',', ';')),
                all("decimal commas", SavedFilesTest::german),
                all("a declared separator", text -> "sep=;\n" + german(text)),
                all("quoted", text -> text.replaceAll("[^,\n]+", " \"$0\"")),
                all("kept as text", text -> text.replace("Kobe", "=\"Kobe\"")),
                all("a last separator", text -> text.replace("\n", ",\n")));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void everyCsvDialectIsRead(Sample sample) {
        assertThat(read(sample.saveCsv(folder))).isEqualTo(clean());
        assertThat(warnings).isEmpty();
    }

    @Test
    void anAccentIsTheSameHoweverItIsEncoded() {
        Sample sample = new Sample().edit("stops", "Kobe", "Kôbe").edit("demand", "Kobe", "Ko\u0302be");
        assertThat(read(sample.saveCsv(folder))).isEqualTo(yaml(Sample.YAML.replace("Kobe", "Ko\u0302be")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,797",
                "1,797.00",
                "1 797",
                "1\u202F797",
                "1’797",
                "1_797",
                "$1,797",
                "1797 €",
                "１７９７",
                "1.797E3"
            })
    void aNumberIsReadInAnySpellingInEveryFormat(String spelling) throws IOException {
        assertThat(yaml(Sample.YAML.replace("1797", spelling))).isEqualTo(clean());
        assertThat(read(new Sample()
                        .edit("routes", "1797", '"' + spelling + '"')
                        .saveCsv(folder)))
                .isEqualTo(clean());
        assertThat(read(new Sample()
                        .edit("routes", "1797", spelling.replace(',', '¸'))
                        .saveWorkbook(folder)))
                .isEqualTo(clean());
        Path json = folder.resolve("sample.json");
        NetworkFiles.write(clean(), json);
        assertThat(read(Files.writeString(json, Files.readString(json).replace("1797", '"' + spelling + '"'))))
                .isEqualTo(clean());
        assertThat(warnings).hasSize(spelling.endsWith(",797") ? 4 : 0);
    }

    @Test
    void theFolderShowsWhatAPointBetweenThousandsMeans() {
        Sample sample = new Sample().editAll(SavedFilesTest::german).edit("demand", "1419", "1.419");
        assertThat(read(sample.saveCsv(folder))).isEqualTo(clean());
        assertThat(warnings).singleElement().asString().contains("demand.csv, row 2, column D", "read as 1419");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "296 | <c><f>148*2</f><v>296</v></c>",
                "296 | <c t='str'><f>TRIM(A1)</f><v>296</v></c>",
                "296 | <c t='inlineStr'><is><t> 296 </t></is></c>",
                "296 | <c><v>2.96E2</v></c>",
                "4d | <c s='4'><v>4</v></c>",
                "4d | <c s='2'><v>4</v></c>",
                "0.39 | <c><v>0.39000000000000001</v></c>",
                "0.39 | 0¸39",
                "Kobe | <c t='s'><v>0</v></c>",
                "380,, | 380,<c t='str'><f>T(1)</f><v></v></c>,"
            })
    void aCellCountsAsWhatItShows(String old, String cell) {
        assertThat(read(new Sample().edit("stops", old, cell).saveWorkbook(folder)))
                .isEqualTo(clean());
    }

    @Test
    void aMergedCellHoldsForEveryRowThatItCovers() {
        Map<String, String> parts = new Sample()
                .edit("stops", "south,Surabaya", ",Surabaya")
                .edit("stops", ",,1.59", ",,")
                .workbookParts();
        parts.compute(
                "xl/stops.xml",
                (name, xml) -> xml.replace(
                        "</sheetData>",
                        "</sheetData><mergeCells><mergeCell ref='A2:A3'/><mergeCell ref='F3:F4'/></mergeCells>"));
        assertThat(read(Workbooks.zip(folder.resolve("merged.xlsx"), parts))).isEqualTo(clean());
    }

    @ParameterizedTest
    @ValueSource(strings = {"NO", "001", "1.10", "on", "2027-01-04"})
    void aYamlPortKeepsItsSpelling(String port) {
        Network network = yaml(Sample.YAML.replace("Kaohsiung", port));
        assertThat(network.hub().port()).isEqualTo(port);
    }

    @Test
    void aNumberShownWithLeadingZerosKeepsThemAsAName() {
        Path file = new Sample()
                .edit("settings", "Kaohsiung", "<c s='3'><v>1</v></c>")
                .saveWorkbook(folder);
        assertThat(read(file).hub().port()).isEqualTo("001");
    }

    @Test
    void whatIsNotUsedIsWarnedOf() {
        Sample sample = new Sample()
                .with("materials", "id,supplier,transitCost,\nrubber,Acme,8.4,x\n")
                .with("notes", "to do\n");
        assertThat(read(sample.saveWorkbook(folder))).isEqualTo(clean());
        assertThat(String.join("\n", warnings))
                .contains(
                        "sheet materials, row 1, column B: the column 'supplier' is not used",
                        "row 2, column D: the column has no header",
                        "the sheet 'notes' is not used");
    }

    @ParameterizedTest
    @ValueSource(strings = {"south,1797\nnorth,910,5000", "south,1797,,\nnorth,910,5000,"})
    void rowsThatMayHaveSlippedAreWarnedOf(String rows) {
        assertThat(read(new Sample()
                        .with("routes", "id,hubCallCost,capacity\n" + rows)
                        .saveCsv(folder)))
                .isEqualTo(clean());
        assertThat(warnings).singleElement().asString().contains("routes.csv, row 2", "and the header 3");
    }

    @Test
    void aRateForOneMaterialLeavesTheStopsRateForTheOthers() {
        Sample sample = new Sample()
                .edit("materials", "8.4\n", "8.4\ncord,1\n")
                .with("demand", "port,material,demand,holdingCost\nManila,rubber,1419,\nKobe,rubber,442,9\n");
        assertThat(read(sample.saveCsv(folder))
                        .routes()
                        .get(1)
                        .stops()
                        .get(0)
                        .place()
                        .holdingCost()
                        .byMaterial())
                .isEqualTo(Map.of("rubber", 9.0, "cord", 1.59));
    }

    @Test
    void yamlMayShareValuesByAliases() {
        assertThat(yaml(Sample.YAML
                        .replace("[rubber], holdingCost: 1.59", "[rubber], <<: &usual {holdingCost: 1.59}")
                        .replace("442}, holdingCost: 1.59", "442}, <<: *usual")))
                .isEqualTo(clean());
    }

    /** With a title, formulas, merged cells and formatted numbers. */
    @Test
    void aWorkbookSavedByLibreOfficeIsRead() {
        assertThat(read(Path.of("src/test/resources/libreoffice.xlsx"))).isEqualTo(clean());
    }

    @Test
    void aNumberThatTheFileLeavesOpenIsRefused() {
        Path csv = new Sample()
                .with("demand", "port;material;demand\nManila;rubber;1.419\nKobe;rubber;442\n")
                .saveCsv(folder);
        assertThatThrownBy(() -> read(csv))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("demand.csv, row 2, column C", "could mean 1419 or 1.419");
        assertThatThrownBy(() -> yaml(Sample.YAML.replace("910", "910,5")))
                .hasMessageContainingAll("sample.yaml:10", "could mean 1125 or 1.125", "both decimal marks");
    }
}
