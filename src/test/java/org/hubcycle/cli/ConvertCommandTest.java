package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubcycle.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"tyres.yaml", "feeders.yaml", "general-12.json"})
    void aChainThroughAllFormatsChangesNothing(String example) throws IOException {
        Path last = Path.of("data", example);
        for (String name : List.of("first.json", "book.XLSX", "tables", "text.yml", "last.json")) {
            Cli run = Cli.run("convert", last, folder.resolve(name));
            assertThat(run.err()).isEmpty();
            assertThat(run.out()).contains("Wrote", name);
            last = folder.resolve(name);
        }
        assertThat(Cli.run("solve", folder.resolve("tables"), "--json").json().get("costs"))
                .isEqualTo(Cli.run("solve", "data/" + example, "--json").json().get("costs"));
        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(last.toFile()))
                .isEqualTo(json.readTree(folder.resolve("first.json").toFile()));
    }

    @Test
    void anExampleGivesATemplateWithTheOptionalColumns() throws IOException {
        Cli.run("convert", "data/four-routes.json", folder);
        assertThat(Files.readAllLines(folder.resolve("routes.csv")).get(0))
                .isEqualTo(
                        "id,hubCallCost,voyageCost,vessels,capacity,minInterval,maxInterval,returnTime,buffer,arrives,leaves");
    }

    @Test
    void noOutputOverwritesAnInput() throws IOException {
        Path tables = new Sample().saveCsv(folder);
        Path workbook = new Sample().saveWorkbook(folder);
        String routes = Files.readString(tables.resolve("routes.csv"));
        Path link = Files.createLink(folder.resolve("link.csv"), tables.resolve("routes.csv"));
        for (Cli run : List.of(
                Cli.run("convert", tables, tables.resolve(".")),
                Cli.run("convert", workbook, folder.resolve("./sample.xlsx")),
                Cli.run("solve", tables, "--output", tables.resolve("routes.csv")),
                Cli.run("solve", tables, "--output", tables.resolve("vesselClasses.csv")),
                Cli.run("solve", tables, "--output", link),
                Cli.run("evaluate", workbook, "--plan", link, "--output", link))) {
            assertThat(run.code()).isEqualTo(2);
            assertThat(run.err()).contains("is an input");
        }
        assertThat(tables.resolve("routes.csv")).hasContent(routes);
        assertThat(Cli.run("solve", tables, "--output", tables.resolve("plan.csv"))
                        .code())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"net.csv", "net.xls", "absent/net.json", "absent/net"})
    void aBadOutputIsRefusedAndNothingIsLeft(String name) {
        Cli run = Cli.run("convert", "data/tyres.yaml", folder.resolve(name));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("folder");
        assertThat(folder).isEmptyDirectory();
    }
}
