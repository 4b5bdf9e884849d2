package org.hubcycle.solver.timefold.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.hubcycle.solver.timefold.PlanModel;
import org.hubcycle.solver.timefold.PlanSolution;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With a hundredth of a second for the minute. */
@Timeout(60)
class DefaultLimitTest {
    @TempDir
    Path folder;

    private final LongAdder moves = new LongAdder();

    private String run(String phases) {
        Path file = Examples.write(folder, "own.xml", "<solver>" + phases + "</solver>");
        SolverXml<PlanSolution> xml = SolverXml.read(file, PlanModel.DOMAIN);
        PlanSolution greedy = PlanSolution.of(Examples.problem("mixed-50"));
        return xml.solve(
                xml.constructs() ? PlanModel.unassigned(greedy) : greedy,
                new SolverXml.Budget(1, Optional.empty(), Long.MAX_VALUE, () -> false, moves::add),
                best -> {},
                new Deadline(() -> false, Duration.ofMillis(10).toNanos()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<exhaustiveSearch><exhaustiveSearchType>BRANCH_AND_BOUND</exhaustiveSearchType></exhaustiveSearch>",
                "<exhaustiveSearch><exhaustiveSearchType>BRUTE_FORCE</exhaustiveSearchType></exhaustiveSearch>",
                "<localSearch><termination><stepCountLimit>1</stepCountLimit></termination></localSearch><localSearch/>"
            })
    void aPhaseThatNothingEndsIsStopped(String phases) {
        assertThat(run(phases)).startsWith("a minute passed");
    }

    @Test
    void aPhaseWithAnEndOfItsOwnKeepsIt() {
        assertThat(run("<localSearch><termination><moveCountLimit>20000</moveCountLimit></termination></localSearch>"))
                .isEqualTo("the phases of own.xml ended");
        assertThat(moves.sum()).isEqualTo(20_000);
    }
}
