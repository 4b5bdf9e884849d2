package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverOptionsTest {
    private static final String NETWORK = "data/four-routes.json";

    @TempDir
    Path folder;

    @Test
    void flagsWinOverTheConfig() throws IOException {
        Path config = Examples.write(
                folder, "ga.yaml", "{solver: genetic, seed: 7, timeLimit: 0.000001ms, settings: {maxGenerations: 2}}");
        JsonNode configured =
                Cli.run("solve", NETWORK, "--json", "--config", config).json();
        assertThat(configured.get("seed").asLong()).isEqualTo(7);
        assertThat(configured.get("stopReason").asText()).isEqualTo("time limit reached");
        JsonNode flagged = Cli.run(
                        "solve",
                        NETWORK,
                        "--json",
                        "--config",
                        config,
                        "--seed",
                        8,
                        "--time-limit",
                        "1h",
                        "--set",
                        "maxGenerations=3")
                .json();
        assertThat(flagged.get("seed").asLong()).isEqualTo(8);
        assertThat(flagged.get("stopReason").asText()).isEqualTo("3 generations bred");
    }

    @Test
    void nativeTimefoldXmlIsAConfigByItselfOrBesideAYamlFile() throws IOException {
        Path xml = Examples.write(
                folder, "Mine.XML", "<solver><termination><moveCountLimit>300</moveCountLimit></termination></solver>");
        Path yaml = Examples.write(folder, "mine.yaml", "{solver: timefold, settings: {xml: Mine.XML}}");
        for (Path config : List.of(xml, yaml)) {
            JsonNode result =
                    Cli.run("solve", NETWORK, "--json", "--config", config).json();
            assertThat(result.get("solver").asText()).isEqualTo("timefold");
            assertThat(result.get("stopReason").asText()).contains("Mine.XML");
            assertThat(result.get("evaluations").asLong()).isBetween(300L, 400L);
        }
    }

    @Test
    void aFaultInTheXmlIsPlacedThereAndFoundBeforeTheNetworkIsRead() {
        Path xml = Examples.write(
                folder, "bad.xml", "<solver xmlns='https://timefold.ai/xsd/solver'>\n<localSerch/>\n</solver>");
        Path yaml = Examples.write(folder, "bad.yaml", "{solver: timefold, settings: {xml: bad.xml}}");
        for (Path config : List.of(xml, yaml)) {
            Cli run = Cli.run("solve", "absent.json", "--config", config);
            assertThat(run.code()).isEqualTo(2);
            assertThat(run.err()).contains("bad.xml:2", "localSerch").doesNotContain("absent.json");
        }
    }

    @Test
    void noOutputOverwritesTheConfig() {
        Path config = Examples.write(folder, "ga.yaml", "solver: heuristic");
        assertThat(Cli.run("solve", NETWORK, "--config", config, "--output", config)
                        .code())
                .isEqualTo(2);
        assertThat(config).hasContent("solver: heuristic");
    }

    @ParameterizedTest
    @CsvSource({
        "--solver exact --config solver-config/genetic.yaml, Give one of the two",
        "--set inner=pooled, Add --solver",
        "--solver exact --set inner=pooled, is not a setting of exact",
        "--solver genetic-timefold --set inner=pooled, is not a setting of genetic-timefold",
        "--config absent.xml, no such file",
        "--config absent.yaml, no such file",
        "--config data/tyres.yaml, solver: is missing"
    })
    void badUsageIsExplained(String arguments, String message) {
        Cli run = Cli.run((Object[]) ("solve " + NETWORK + " " + arguments).split(" ", -1));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }
}
