package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.Operation;
import org.hubcycle.network.trade.Trade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyFormatHoldsTheSameAndSolvesInSilence(boolean hub) {
        List<String> warnings = new ArrayList<>();
        List<Operation> read = Stream.of("a.xlsx", "a.yaml", "a.json", "a")
                .map(name -> NetworkFiles.readAny(create(name, hub), warnings::add))
                .toList();
        assertThat(warnings).isEmpty();
        assertThat(read).containsOnly(read.get(0));
        assertThat(read.get(0) instanceof Trade).isEqualTo(!hub);
        Cli run = Cli.run("solve", folder.resolve("a.xlsx"));
        assertThat(run.code()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("estimated");
    }

    @Test
    void anExistingFileIsKept() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.xlsx"), "mine");
        Cli run = Cli.run("new", file);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("mine.xlsx", "exists already");
        assertThat(file).hasContent("mine");
    }

    @Test
    void theWorkbookHasUnitsHintsAndLists() throws IOException {
        Path file = create("a.xlsx", false);
        List<Row> ports = rows(file, "ports");
        assertThat(ports.get(0).getCellText(5)).isEqualTo("portTime (hours)");
        assertThat(ports.get(1).getCell(5).asNumber()).isEqualByComparingTo("20");
        assertThat(ports.get(1).getCellText(2)).isEmpty();
        assertThat(rows(file, "distances")).hasSize(1);
        assertThat(rows(file, "cargo").get(0).getCellText(2)).isEqualTo("volume (units per week)");
        assertThat(part(file, "worksheets/sheet1")).contains("day", "week", "sqref=\"B5");
        assertThat(part(file, "worksheets/sheet3")).contains("yes,no", "frozen");
        assertThat(part(file, "worksheets/sheet4")).contains("vesselClasses!$A$2:$A$2000");
        assertThat(part(file, "worksheets/sheet5")).contains("ports!$A$2:$A$2000");
        assertThat(part(file, "comments3").split("<comment ", -1))
                .hasSize(ports.get(0).getCellCount() + 1);
    }

    @Test
    void aResultShowsFewDigitsAndKeepsAll() throws IOException {
        Path file = folder.resolve("plan.xlsx");
        double interval = Cli.run("solve", "data/tyres.yaml", "--json", "--output", file)
                .json()
                .at("/routes/0/interval")
                .asDouble();
        List<Row> plan = rows(file, "plan");
        int column = plan.get(0).stream().map(Cell::getText).toList().indexOf("interval (years)");
        assertThat(plan.get(1).getCell(column).getDataFormatString()).isEqualTo("#,##0.0000");
        assertThat(plan.get(1).getCell(column).asNumber().doubleValue()).isEqualTo(interval);
    }

    @Test
    void aColumnHasOnePrecisionAndItsHeaderStandsAboveItsFigures() throws IOException {
        Path file = folder.resolve("plan.xlsx");
        Cli.run("solve", "data/north-sea.yaml", "--output", file);

        assertThat(rows(file, "costs").stream()
                        .skip(1)
                        .map(row -> row.getCell(1).getDataFormatString()))
                .hasSizeGreaterThan(9)
                .containsOnly("#,##0.00");
        String[] styles = part(file, "styles").replaceFirst(".*<cellXfs", "").split("<xf ", -1);
        Matcher header = Pattern.compile("<c r=\"([AB])1\" s=\"(\\d+)\"").matcher(part(file, "worksheets/sheet3"));
        assertThat(header.results()
                        .map(cell -> cell.group(1) + " "
                                + styles[1 + Integer.parseInt(cell.group(2))].contains("horizontal=\"right\"")))
                .containsExactly("A false", "B true");
    }

    private Path create(String name, boolean hub) {
        Path file = folder.resolve(name);
        assertThat((hub ? Cli.run("new", file, "--hub") : Cli.run("new", file)).err())
                .isEmpty();
        return file;
    }

    private static List<Row> rows(Path file, String sheet) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                ReadableWorkbook book = new ReadableWorkbook(in, new ReadingOptions(true, false))) {
            return book.findSheet(sheet).orElseThrow().read();
        }
    }

    private static String part(Path file, String name) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new String(
                    zip.getInputStream(zip.getEntry("xl/" + name + ".xml")).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
