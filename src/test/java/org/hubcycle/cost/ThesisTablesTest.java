package org.hubcycle.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hubcycle.cost.ship.RouteTerms;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThesisTablesTest {
    private final CostModel model = Examples.model("four-routes-as-computed");

    @ParameterizedTest
    @CsvSource({
        "0, 2605, 10023, 21465, 15236, 10701, 32368, 5178.8",
        "1, 3183, 8339.3, 17927, 16890, 13433, 30470, 6398.6",
        "2, 3345, 3354.9, 3303.9, 3789.2, 2296, 0, 0",
        "3, 2506, 8342.2, 7554.4, 14335, 11539, 30329, 4852.6"
    })
    void reproducesTables512And519(
            int route, double y1, double y2, double y3Ordered, double y3, double y4, double y5, double y6) {
        RouteTerms terms = model.terms(route);
        assertPrintsAs(model.perVoyage(route), y1);
        assertPrintsAs(terms.handling, y2);
        assertPrintsAs(new Ordering(model).slope(route) - terms.idleValue, y3Ordered);
        assertPrintsAs(model.slope(route) - terms.idleValue, y3);
        assertPrintsAs(terms.fixedTransit, y4);
        assertPrintsAs(terms.idleValue, y5);
        assertPrintsAs(terms.idleValue * terms.fixedTime, y6);
    }

    /** The thesis prints five significant digits. */
    private static void assertPrintsAs(double actual, double printed) {
        assertThat(actual).isCloseTo(printed, within(printed < 10_000 ? 0.050001 : 0.50001));
    }
}
