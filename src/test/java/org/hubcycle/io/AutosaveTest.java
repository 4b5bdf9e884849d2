package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hubcycle.Hubcycle;
import org.hubcycle.PlanningTask;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Draft;
import org.hubcycle.solver.History;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.hubcycle.testing.Designs;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutosaveTest {
    @TempDir
    Path folder;

    private final List<String> messages = new ArrayList<>();
    private final Trade trade = Hubcycle.readTrade(Path.of("data/north-sea.yaml"));
    private final Draft draft = new Draft(1, 0, Draft.Phase.FULL, Designs::northSea);

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theDraftOfEachPhaseIsAStartAndTheLastEarnsWhatItSaid(long seed) {
        Trade random = RandomTrades.trade(
                seed,
                5,
                2,
                seed % 2 == 0
                        ? EnumSet.of(
                                RandomTrades.Feature.TRANSIT_COSTS,
                                RandomTrades.Feature.HANDLING_RATES,
                                RandomTrades.Feature.EMPTIES)
                        : RandomTrades.someOf(RandomTrades.UNTIMED, seed));
        Map<Draft.Phase, Draft> last = new TreeMap<>();
        DesignProblem problem = DesignProblem.of(random);
        Result design = Hubcycle.design(
                problem,
                Settings.apply(Hubcycle.defaultDesigner(), Map.of("moves", "300", "threads", "1")),
                SolveOptions.defaults().withDrafts(each -> last.put(each.phase(), each)));
        Path file = folder.resolve(seed < 3 ? "plan.json" : "plan.xlsx");

        assertThat(last.containsKey(Draft.Phase.UNTIMED)).isEqualTo(problem.isTimed());
        assertThat(History.phases(design)).hasSameSizeAs(last.values());
        try (Autosave autosave = new Autosave(random, folder.resolve("trade.yaml"), List.of(file), messages::add)) {
            for (Draft each : last.values()) {
                autosave.accept(each);
                autosave.save();
                Result saved = Hubcycle.evaluate(random, PlanFiles.read(file, random, messages::add));

                assertThat(PlanningTask.of(saved).canStartFrom(saved)).isTrue();
                if (each.phase() == Draft.Phase.FULL) {
                    assertThat(saved.plan().hasTimes()).isEqualTo(problem.isTimed());
                    assertThat(saved.profit()).isCloseTo(each.profit(), within(1e-3 * saved.totalCost()));
                }
            }
        }
        assertThat(messages).singleElement().asString().contains("--start " + file);
    }

    @Test
    void withoutAnOutputItTakesAFreeNameWhichOnlyAnInterruptedRunKeeps() throws IOException {
        Path earlier = Examples.write(folder, "trade-draft.json", "an earlier run's");
        Path own = folder.resolve("trade-draft-2.json");
        Result result = Hubcycle.evaluate(trade, Designs.northSea());
        try (Autosave autosave = new Autosave(trade, folder.resolve("trade.yaml"), List.of(), messages::add)) {
            autosave.accept(draft);
            autosave.save();
            assertThat(own).content().contains("draft").doesNotContain("profit");

            autosave.finish(new Result(
                    result.problem(),
                    Status.INTERRUPTED,
                    result.evaluation(),
                    result.basePeriod(),
                    0,
                    0,
                    false,
                    result.run()));
            assertThat(own).content().contains("interrupted", "profit");

            autosave.finish(result);
        }
        assertThat(own).doesNotExist();
        assertThat(earlier).hasContent("an earlier run's");
    }

    @Test
    void aFailedSaveWarnsOnceAndIsTriedAgainUntilTheRunEnds() throws IOException {
        Path file = folder.resolve("gone/plan.json");
        Autosave autosave = new Autosave(trade, folder.resolve("trade.yaml"), List.of(file), messages::add);
        autosave.accept(draft);
        autosave.save();
        autosave.save();
        assertThat(messages).singleElement().asString().contains("could not be saved", "plan.json");

        Files.createDirectory(folder.resolve("gone"));
        autosave.save();
        assertThat(PlanFiles.read(file, trade, messages::add)).isEqualTo(Designs.northSea());

        autosave.accept(draft);
        autosave.close();
        Files.writeString(file, "the result");
        autosave.save();
        assertThat(file).hasContent("the result");
    }
}
