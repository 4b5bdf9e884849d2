package org.hubcycle.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hubcycle.testing.Examples.plainNetwork;
import static org.hubcycle.testing.Examples.plainRoute;

import java.util.List;
import java.util.Map;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.Network;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Stop;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.Examples;
import org.hubcycle.whatif.Scaling.Figure;
import org.junit.jupiter.api.Test;

class WhatIfTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults();

    @Test
    void findsTheTextbookPointAtWhichAnIntervalHalves() {
        // 16/t + f*t is the same at 4 and 2 days when f = 2, and at 8 and 4 days when f = 0.5.
        Problem problem = Problem.of(
                CostModel.of(plainNetwork(plainRoute("A", 16, 1), plainRoute("B", 1, 1))), Policy.POWER_OF_TWO, 1.0);
        Sensitivity sensitivity = Sensitivity.of(
                problem,
                OPTIONS,
                Hubcycle.solve(problem, OPTIONS).plan(),
                new Scaling(Figure.DEMAND, "A", null, null),
                List.of(0.3, 1.0, 3.0));

        assertThat(sensitivity.changes())
                .extracting(Sensitivity.Change::description)
                .containsExactly("A from 8.0 days to 4.0 days", "A from 4.0 days to 2.0 days");
        assertThat(sensitivity.changes().get(0).from()).isCloseTo(0.5, within(0.001));
        assertThat(sensitivity.changes().get(1).from()).isCloseTo(2, within(0.003));
        assertThat(sensitivity.steps().get(2).best().totalCost()).isEqualTo(8 + 6 + 2);
        assertThat(sensitivity.steps().get(2).kept().totalCost()).isEqualTo(4 + 12 + 2);
    }

    @Test
    void eachFigureScalesItsOwnTermsAndThePartsAddUpToTheWhole() {
        CostModel model = Examples.model("general-12");
        Network network = model.network();
        Plan plan = Hubcycle.solve(network).plan();
        Costs before = model.evaluate(plan).costs();
        Map<Figure, List<CostTerm>> doubled = Map.of(
                Figure.CALL_COSTS,
                List.of(CostTerm.PORT_CALLS),
                Figure.HOLDING_COSTS,
                List.of(CostTerm.PORT_HOLDING, CostTerm.HUB_HOLDING),
                Figure.SAILING_TIMES,
                List.of(CostTerm.IN_TRANSIT),
                Figure.DEMAND,
                List.of(
                        CostTerm.HANDLING,
                        CostTerm.PORT_HOLDING,
                        CostTerm.HUB_HOLDING,
                        CostTerm.IN_TRANSIT,
                        CostTerm.WAITING));
        doubled.forEach((figure, terms) -> {
            Network whole = Scaling.of(figure).apply(network, 2);
            Costs after = CostModel.of(whole).evaluate(plan).costs();
            assertThat(before.terms())
                    .filteredOn(term -> figure != Figure.SAILING_TIMES || term != CostTerm.WAITING)
                    .allSatisfy(term -> assertThat(after.get(term))
                            .as("%s, %s", figure, term)
                            .isCloseTo(before.get(term) * (terms.contains(term) ? 2 : 1), withinPercentage(1e-9)));
            Network byPort = new Scaling(figure, null, "Hub", null).apply(network, 2);
            for (Stop stop : network.routes().stream()
                    .flatMap(route -> route.stops().stream())
                    .toList()) {
                byPort = new Scaling(figure, null, stop.place().port(), null).apply(byPort, 2);
            }
            assertThat(byPort).isEqualTo(whole);
        });
    }

    @Test
    void aMaterialsHoldingCostScalesEvenWhereOneRateCoversAll() {
        Network network = new Scaling(Figure.HOLDING_COSTS, null, "Manila", "rubber")
                .apply(Examples.model("tyres.yaml").network(), 2);
        Rates rates = network.routes().get(0).stops().get(0).place().holdingCost();
        assertThat(rates.get("rubber")).isEqualTo(2 * rates.get("tyre-cord"));
    }

    @Test
    void aLimitCostsWhatItsRemovalSaves() {
        Result best = Hubcycle.solve(
                plainNetwork(plainRoute("A", 16, 1).maxInterval(2.0).minInterval(1.0), plainRoute("B", 4, 1)));
        assertThat(LimitCost.of(best, OPTIONS)).singleElement().satisfies(cost -> {
            assertThat(cost.limit()).isEqualTo(Limit.MAX_INTERVAL);
            assertThat(cost.savingPerYear().orElseThrow()).isCloseTo((10 - 8) * 365, within(1e-6));
        });
    }

    @Test
    void aFactorWithoutAPlanSaysWhyAndTheRestGoOn() {
        Problem problem = Examples.problem("tyres.yaml");
        Sensitivity sensitivity = Sensitivity.of(
                problem,
                OPTIONS,
                Hubcycle.solve(problem, OPTIONS).plan(),
                Scaling.of(Figure.DEMAND),
                List.of(1.0, 2.0));
        assertThat(sensitivity.steps().get(0).best()).isNotNull();
        assertThat(sensitivity.steps().get(1).failure()).contains("japan-russia", "capacity");
        assertThat(sensitivity.steps().get(1).kept().brokenLimits())
                .extracting(BrokenLimit::limit)
                .containsExactly(Limit.CAPACITY);
    }
}
