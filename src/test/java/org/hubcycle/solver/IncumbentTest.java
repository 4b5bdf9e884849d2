package org.hubcycle.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class IncumbentTest {
    private final List<Double> reported = new ArrayList<>();
    private final Incumbent<String> best = new Incumbent<>(
            new RunClock(SolveOptions.defaults().withListener(progress -> reported.add(progress.bestCost()))),
            Comparator.<String>naturalOrder(),
            UnaryOperator.identity());

    @Test
    void lessShortfallComesBeforeProfitAndOnlyWholePlansAreReported() {
        assertThat(best.offer("rich", Merit.of(5, 900, 100))).isTrue();
        assertThat(best.offer("whole", Merit.of(0, 10, 100))).isTrue();
        assertThat(best.offer("richer", Merit.of(1, 1000, 100))).isFalse();
        assertThat(best.offer("best", Merit.of(0, 11, 100))).isTrue();
        assertThat(best.plan()).isEqualTo("best");
        assertThat(reported).containsExactly(-10.0, -11.0);
    }

    @Test
    void tiesGoToThePreferredPlanAndElseToTheLeast() {
        best.offer("b", Merit.of(0, 10, 100));
        assertThat(best.offer("a", Merit.of(0, 10 - 1e-12, 100))).isFalse();
        best.offer("c", Merit.of(0, 10 + 1e-12, 100));
        assertThat(best.plan()).isEqualTo("a");

        best.prefer("today", Merit.of(0, 10, 100));
        best.offer("a", Merit.of(0, 10 + 1e-12, 100));
        best.prefer("worse", Merit.of(0, 9, 100));
        assertThat(best.plan()).isEqualTo("today");
    }
}
