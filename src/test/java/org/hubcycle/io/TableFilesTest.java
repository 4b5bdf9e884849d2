package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.hubcycle.io.table.CellText;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.network.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableFilesTest {
    private static final LocalDateTime NOON = LocalDateTime.of(2027, 1, 4, 12, 0);
    private static final OutputTable CALLS = new OutputTable(
            "calls",
            List.of("port", "load", "day", "time", "note"),
            List.of(
                    Arrays.asList("=1+1", -2.5, LocalDate.of(2027, 1, 4), NOON, null),
                    Arrays.asList("a;\"b\"", Double.NaN, null, null, "@x")));

    @TempDir
    Path folder;

    @Test
    void csvGuardsTextButNotNumbers() throws IOException {
        Path file = folder.resolve("calls.csv");
        TableFiles.write(file, List.of(CALLS));
        assertThat(Files.readAllLines(file))
                .containsExactly(
                        "port,load,day,time,note", "'=1+1,-2.5,2027-01-04,2027-01-04 12:00,", "\"a;\"\"b\"\"\",,,,'@x");
    }

    @Test
    void csvHasAByteOrderMarkOnlyWhereExcelNeedsOne() throws IOException {
        Path file = folder.resolve("ports.csv");
        TableFiles.write(file, List.of(new OutputTable("ports", List.of("port"), List.of(List.of("高雄")))));
        assertThat(Files.readString(file)).isEqualTo("\uFEFFport\n高雄\n");
    }

    @Test
    void aWorkbookHasASheetOfTypedCellsForEachTable() throws IOException {
        Path file = folder.resolve("calls.xlsx");
        List<List<Object>> many =
                IntStream.range(0, 2500).mapToObj(List::<Object>of).toList();
        TableFiles.write(file, List.of(CALLS, new OutputTable("many", List.of("n"), many)));
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            Row row = workbook.getFirstSheet().read().get(1);
            assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(row.getCellText(0)).isEqualTo("=1+1");
            assertThat(row.getCell(1).asNumber()).isEqualByComparingTo("-2.5");
            assertThat(row.getCell(3).asDate()).isEqualTo(NOON);
            assertThat(workbook.findSheet("many").orElseThrow().read()).hasSize(2501);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1", "'=1", "''+1", "'s-Hertogenbosch", " -1", "\tx", "a\rb\u0001", "_x000D_", "_x0041\r"})
    void escapesAreUndoneExactly(String text) {
        assertThat(CellText.fromCsv(CellText.toCsv(text))).isEqualTo(text);
        assertThat(CellText.fromWorkbook(CellText.toWorkbook(text))).isEqualTo(text);
    }

    @Test
    void otherEndingsAreRefused() {
        assertThatThrownBy(() -> TableFiles.checkFormat(Path.of("calls.xls")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(".csv, .xlsx");
    }
}
