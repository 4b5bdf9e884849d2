package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.solver.Feasibility;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A message gives the real cause in the planner's terms, and a remedy that works. */
class MessagesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");
    private static final Path OVERLOADED = CASES.resolve("overloaded.xlsx");

    @TempDir
    Path folder;

    @Test
    void hoursTypedWithoutAUnitAreNamedAsTheCause() {
        Cli run = Cli.run("solve", CASES.resolve("bare-hours.xlsx"));
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err())
                .contains("The likely cause is the port time at Immingham", "like 14h")
                .doesNotContain("Raise 'available'");
        assertThat(Cli.run("evaluate", CASES.resolve("bare-hours.xlsx"), "--plan", CASES.resolve("today.csv"))
                        .out())
                .contains("The likely cause is the port time");
    }

    @Test
    void soTheyAreInATrade() throws IOException {
        String bare = Files.readString(Path.of("data/north-sea.yaml")).replaceAll("portTime: (\\d+)h", "portTime: $1");
        assertThat(Cli.run("solve", Examples.write(folder, "bare.yaml", bare)).err())
                .contains("The likely cause is the port time at Rotterdam");
    }

    @Test
    void anOverloadIsCountedInUnitsAndTracedToTheDraft() {
        assertThat(Cli.run("solve", OVERLOADED).err())
                .contains(
                        "1,115 from Rotterdam to Dublin",
                        "79 units too many",
                        "Class 1700 TEU would hold it",
                        "9.5 m at Dublin",
                        "--base-period 0.5w")
                .doesNotContainPattern("\\.\\d{3}");
    }

    @Test
    void theRemedyWorksAndItsProofIsStatedOnce() {
        assertThat(Cli.run("solve", OVERLOADED, "--base-period", "0.5w").out())
                .containsOnlyOnce("proven")
                .doesNotContain("above", "starting plan", "bound");
    }

    @Test
    void aPlanIsNotComparedWithABoundWhereNoPlanExists() {
        assertThat(Cli.run("evaluate", OVERLOADED, "--plan", CASES.resolve("today.csv"))
                        .out())
                .contains("No plan keeps the limits", "79 units too many")
                .doesNotContain("Infinity", "Lower bound");
    }

    @Test
    void shipsThatWouldSaveNothingDoNotBind() {
        assertThat(Cli.run("solve", "data/feeders.yaml").out()).doesNotContain("fleet size");
        assertThat(Cli.run("what-if", "data/feeders.yaml").out())
                .contains("No limit costs")
                .doesNotContain("fleet size");
    }

    @Test
    void theClassThatIsWantedIsNamedByBothCommands() {
        assertThat(Cli.run("solve", OVERLOADED, "--base-period", "0.5w").out())
                .contains("More ships of class 800 TEU would save money");
        assertThat(Cli.run("what-if", OVERLOADED, "--base-period", "0.5w").out())
                .containsPattern("800 TEU +fleet size +any number of ships +[1-9]")
                .doesNotContainPattern("1700 TEU +fleet size");
    }

    @Test
    void theNearestClassIsTheOneThatDrawsLeast() {
        assertThat(Cli.run("solve", CASES.resolve("nearest-class.yaml")).err())
                .contains("class small, which draws 7.5 m", "7.4 m at Shallow")
                .doesNotContain("large");
    }

    @Test
    void everyBasePeriodThatIsSuggestedWorks() {
        int suggested = 0;
        for (int seed = 0; seed < 300; seed++) {
            CostModel model = seed % 2 == 0
                    ? RandomNetworks.fleetModel(seed, 3)
                    : RandomNetworks.model(seed, 3, RandomNetworks.Flavour.LIMITS);
            String[] parts = Feasibility.obstacle(Problem.of(model, Policy.POWER_OF_TWO, 4.0))
                    .orElse("")
                    .split("--base-period ", -1);
            if (parts.length > 1) {
                double base = TimeUnit.WEEK
                        .parse(parts[1].substring(0, parts[1].length() - 1))
                        .orElseThrow();
                Result result = Hubcycle.solve(Problem.of(model, Policy.POWER_OF_TWO, base), SolveOptions.defaults());
                assertThat(result.evaluation().brokenLimits()).isEmpty();
                suggested++;
            }
        }
        assertThat(suggested).isGreaterThan(10);
    }

    @Test
    void theFirstExamplePrintsWhatItAlwaysHas() throws IOException {
        assertThat(Cli.run("solve", "data/tyres.yaml").out().replaceFirst("[\\d.]+ s, seed", "0 s, seed"))
                .isEqualToNormalizingNewlines(Files.readString(CASES.resolve("tyres.txt")));
    }
}
