package org.hubcycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Optional;
import org.assertj.core.data.Offset;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The values in expected.json were computed independently of this code. */
class PublishedValuesTest {
    private static final Offset<Double> FOUR_DECIMALS = within(0.5e-4);
    private static final Offset<Double> EIGHT_DECIMALS = within(0.5e-8);

    @ParameterizedTest
    @ValueSource(strings = {"four-routes", "four-routes-as-computed", "eight-routes", "mixed-50", "general-12"})
    void reproducesEveryValueToItsPrintedDigits(String name) throws IOException {
        JsonNode expected = new ObjectMapper()
                .readTree(getClass().getResource("/expected.json").openStream())
                .get(name);
        Problem problem = Examples.problem(name);

        Result optimum = Hubcycle.solve(problem, SolveOptions.defaults());
        assertThat(optimum.status()).isEqualTo(Status.OPTIMAL);
        assertMatches(optimum, expected.get("optimum"));
        assertThat(optimum.anyIntervalsBound())
                .isCloseTo(expected.get("anyIntervalsBound").asDouble(), FOUR_DECIMALS);
        assertThat(optimum.costs().terms())
                .hasSize(7)
                .allSatisfy(term -> assertThat(optimum.costs().get(term))
                        .isCloseTo(
                                expected.at("/optimum/costs")
                                        .required(term.key())
                                        .asDouble(),
                                FOUR_DECIMALS));

        Optional<Result> common = Hubcycle.commonCycle(problem);
        assertThat(common.isEmpty()).isEqualTo(expected.get("commonCycle").isNull());
        common.ifPresent(result -> assertMatches(result, expected.get("commonCycle")));

        assertMatches(
                Hubcycle.solve(Problem.of(problem.model(), Policy.POWER_OF_TWO, 7.0 / 365), SolveOptions.defaults()),
                expected.get("weeklyBase"));
    }

    private static void assertMatches(Result result, JsonNode expected) {
        assertThat(result.totalCost()).isCloseTo(expected.get("totalCost").asDouble(), FOUR_DECIMALS);
        if (expected.has("basePeriod")) {
            assertThat(result.basePeriod().orElseThrow())
                    .isCloseTo(expected.get("basePeriod").asDouble(), EIGHT_DECIMALS);
        }
        for (int route = 0; route < expected.path("multipliers").size(); route++) {
            assertThat(result.multiplier(route))
                    .hasValue(expected.get("multipliers").get(route).asLong());
        }
    }
}
