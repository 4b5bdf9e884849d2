package org.hubcycle.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.report.chart.Calendars.Calendar;
import org.hubcycle.report.html.Markup;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;

class CalendarsTest {
    @Test
    void eachCalendarCostsWhatASolveOnItsBasePeriodDoes() {
        int compared = 0;
        for (double own : new double[] {0.5, 5.0 / 7, 1}) {
            CostModel model = Examples.model("feeders.yaml");
            Result result = Hubcycle.solve(Problem.of(model, Policy.POWER_OF_TWO, own), SolveOptions.defaults());
            for (Calendar calendar : new Calendars(result, new Markup()).calendars()) {
                Problem problem = Problem.of(model, Policy.POWER_OF_TWO, calendar.base());
                if (Double.isInfinite(calendar.cost())) {
                    assertThatThrownBy(() -> Hubcycle.solve(problem, SolveOptions.defaults()))
                            .isInstanceOf(NoPlanException.class);
                } else {
                    assertThat(calendar.cost())
                            .isCloseTo(
                                    Hubcycle.solve(problem, SolveOptions.defaults())
                                            .totalCost(),
                                    withinPercentage(1e-7));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(5);
    }
}
