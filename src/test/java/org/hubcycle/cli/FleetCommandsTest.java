package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FleetCommandsTest {
    private static final Path TOY = Path.of("src/test/resources/linerlib");

    @TempDir
    Path folder;

    private Path feeders(int small, int large) throws IOException {
        return Examples.write(
                folder,
                "fleet.yaml",
                Files.readString(Path.of("data/feeders.yaml"))
                        .replace("700, available: 3,", "700, available: #" + small + ",")
                        .replace("1700, available: #" + small + ",", "1700, available: #" + large + ",")
                        .replace("available: #", "available: "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--seed=1", "--solver=exact", "--policy=integer"})
    void aFleetThatIsTooSmallNamesTheClassAndTheShortfall(String option) throws IOException {
        Cli run = Cli.run("solve", feeders(1, 3), option);
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err()).contains("proven", "class small", "thailand", "borneo", "2 short");
    }

    @Test
    void aSolverThatCannotTakeAFleetNamesOneThatCan() {
        Cli run = Cli.run("solve", "data/feeders.yaml", "--solver", "heuristic");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("cannot choose ships", "exact", "timefold");
    }

    @Test
    void anImportedLogGivesANetworkAndAPlanToStartFrom() throws IOException {
        Path network = folder.resolve("toy.yaml");
        Path plan = folder.resolve("toy-plan.json");
        Cli imported = Cli.run(
                "import",
                "linerlib",
                TOY,
                "--instance",
                "Toy",
                "--hub",
                "XXHUB",
                "--services",
                TOY.resolve("toy.log"),
                "--output",
                network);
        assertThat(imported.out()).contains("Wrote " + network, "Wrote " + plan, "Left out or approximated");
        JsonNode published =
                Cli.run("evaluate", network, "--plan", plan, "--json").json();
        JsonNode best = Cli.run("solve", network, "--start", plan, "--json").json();
        assertThat(published.get("status").asText()).isEqualTo("feasible");
        assertThat(best.get("totalCost").asDouble())
                .isPositive()
                .isLessThanOrEqualTo(published.get("totalCost").asDouble());
    }

    @Test
    void aResultWithShipsIsAPlanThatCostsTheSame() throws IOException {
        Path plan = folder.resolve("plan.json");
        JsonNode solved = Cli.run("solve", "data/feeders.yaml", "--base-period", "0.5w", "--json", "--output", plan)
                .json();
        assertThat(Cli.run("evaluate", "data/feeders.yaml", "--plan", plan, "--json")
                        .json()
                        .get("costs"))
                .isEqualTo(solved.get("costs"));
    }
}
