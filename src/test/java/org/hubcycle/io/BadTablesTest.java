package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.Sample;
import org.hubcycle.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fault in a table is told by sheet, row, column and cause. */
class BadTablesTest {
    @TempDir
    Path folder;

    private static InvalidInputException refusal(Path file) {
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> NetworkFiles.read(file, warning -> {}));
        assertThat(refusal).as("the refusal of %s", file).isNotNull();
        return refusal;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stops    | 296           | -296               | row 2, column D | is negative
            stops    | 296           | about 296          | row 2, column D | is not a finite number
            stops    | 296           | 29.6%              | row 2, column D | is a percentage
            stops    | 296           |                    | row 2, column D | is missing
            stops    | 2.5d          | 2.5 months         | row 2, column C | is not a duration
            stops    | north,Kobe    | nroth,Kobe         | row 4, column A | Did you mean 'north'?
            stops    | north,Kobe    | ,Kobe              | row 4, column A | Name the route in every row
            stops    | 380,,1.59     | 380,rubber,1.59    | row 4, column E | already supplies
            stops    | 380,,1.59     | 380,,              | row 4, column F | no rate is given for rubber
            stops    | sailingTime   | sailingTime (nm)   | row 1, column C | is not a time unit
            stops    | handlingCost  | Holding cost       | row 1, column G | repeats the header of column F
            routes   | capacity      | capacty            | row 1, column C | Did you mean 'capacity'?
            routes   | hubCallCost   | dues               | row 1           | has no column 'hubCallCost'
            routes   | north         | south              | row 3, column A | duplicate of an earlier id
            demand   | Kobe          | Kobee              | row 3, column B | Did you mean 'Kobe'?
            demand   | Kobe,rubber   | Kobe,ruber         | row 3, column C | Did you mean 'rubber'?
            demand   | north,Kobe    | south,Manila       | row 3, column D | row 2 gives it for the same place
            demand   | north,Kobe    | north,Kaohsiung    | row 3, column A | Leave it empty for the hub
            demand   | 442           |                    | row 3, column D | is empty
            settings | timeUnit,year | timeUnit,month     | row 3, column B | Use day, week or year
            settings | name,         | nmae,              | row 2, column A | Did you mean 'name'?
            settings | name,sample   | Time unit,day      | row 3, column A | duplicate of row 2
            """)
    void bothFormatsNameTheCell(String table, String old, String typed, String cell, String cause) {
        Sample sample = new Sample().edit(table, old, typed == null ? "" : typed);
        assertThat(refusal(sample.saveCsv(folder)).getMessage().lines())
                .anySatisfy(line -> assertThat(line).contains(table + ".csv, " + cell + ":", cause));
        assertThat(refusal(sample.saveWorkbook(folder)).getMessage().lines())
                .anySatisfy(
                        line -> assertThat(line).contains("sample.xlsx, sheet " + table + ", " + cell + ":", cause));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <c s='1'><v>45413</v></c>                      | is a date or a time
            <c s='2'><v>1.5</v></c>                        | is a date or a time
            <c t='d'><v>2027-01-04</v></c>                 | is a date or a time
            <c t='e'><f>1/0</f><v>#DIV/0!</v></c>          | '#DIV/0!': is a formula that failed
            <c><f>2*2500</f></c>                           | '=2*2500': is a formula whose result was not saved
            <c><f>2*2500</f><v></v></c>                    | result was not saved
            <c t='b'><v>1</v></c>                          | is not a finite number
            <c t='inlineStr'><is><t>5.000</t></is></c>     | could mean 5000 or 5.000
            """)
    void aCellThatHoldsNoNumberIsNeverTakenForOneOrForNone(String cell, String cause) {
        Path file = new Sample().edit("routes", "5000", cell).saveWorkbook(folder);
        assertThat(refusal(file).faults()).singleElement().asString().contains("sheet routes, row 3, column C", cause);
    }

    @Test
    void allFaultsComeAtOnce() {
        Sample sample = new Sample()
                .edit("materials", "8.4", "x")
                .edit("routes", "910", "-1")
                .edit("demand", "Kobe", "Kobee");
        assertThat(refusal(sample.saveWorkbook(folder)).faults()).hasSize(3);
    }

    @Test
    void anUnquotedCommaDoesNotShiftValuesIntoOtherColumns() {
        assertThat(refusal(new Sample().edit("routes", "1797", "1,797").saveCsv(folder)))
                .hasMessageContainingAll("routes.csv, row 2", "has 4 cells, and the header 3");
    }

    @Test
    void anOpenQuotationMarkIsPlaced() {
        assertThat(refusal(new Sample().edit("stops", "Kobe", "\"Kobe").saveCsv(folder)))
                .hasMessageContainingAll("stops.csv, row 4, column B", "quotation mark");
    }

    @Test
    void twoCurrenciesAreNotAddedUp() {
        Sample sample = new Sample().edit("stops", "296", "$296").edit("stops", "380", "¥380");
        assertThat(refusal(sample.saveCsv(folder))).hasMessageContainingAll("row 4, column D", "one currency");
    }

    @Test
    void aDemandThatFitsSeveralStopsIsRefused() {
        Sample twice = new Sample().edit("stops", "Surabaya", "Manila");
        assertThat(refusal(twice.saveCsv(folder))).hasMessageContainingAll("which call at Manila", "one of: 1, 2");
        Sample shared = new Sample().edit("stops", "Surabaya", "Kobe").edit("demand", "north,", ",");
        assertThat(refusal(shared.saveCsv(folder))).hasMessageContainingAll("row 3, column A", "south, north");
    }

    @Test
    void aMissingOrDoubledTableIsNamed() {
        assertThat(refusal(new Sample().rename("demand", "old-demand").saveWorkbook(folder)))
                .hasMessageContaining("has no sheet named demand");
        assertThat(refusal(new Sample().with("stop", "route").saveCsv(folder)))
                .hasMessageContaining("stops more than once");
    }

    @Test
    void aFileOfTheWrongKindIsToldApart() throws IOException {
        Path workbook = new Sample().saveWorkbook(folder);
        assertThat(refusal(Files.copy(workbook, folder.resolve("a.yaml")))).hasMessageContaining("ending .xlsx");
        assertThat(refusal(Files.copy(workbook, folder.resolve("a.ods")))).hasMessageContaining("Save it as an Excel");
        assertThat(refusal(Examples.write(folder, "a.xlsx", Sample.YAML))).hasMessageContaining("is not a workbook");
        assertThat(refusal(new Sample().saveCsv(folder).resolve("stops.csv"))).hasMessageContaining("Give the folder");
        byte[] locked = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
        assertThat(refusal(Files.write(workbook, locked))).hasMessageContaining("password");
    }

    @Test
    void aWorkbookResolvesNoEntity() {
        Path other = Examples.write(folder, "other.txt", "Kaohsiung");
        Map<String, String> parts =
                new Sample().edit("settings", "Kaohsiung", "&port;").workbookParts();
        parts.compute(
                "xl/settings.xml",
                (name, xml) -> "<!DOCTYPE worksheet [<!ENTITY port SYSTEM '" + other.toUri() + "'>]>" + xml);
        Path file = Workbooks.zip(folder.resolve("entity.xlsx"), parts);
        assertThatThrownBy(() -> NetworkFiles.read(file, warning -> {})).hasMessageContaining("damaged");
    }
}
