package org.hubcycle.schedule;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.VesselClass;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomNetworks.Flavour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
    @ParameterizedTest
    @EnumSource(Flavour.class)
    void optimalPlansRunWithoutFaultAndCostWhatTheScorerSays(Flavour flavour) {
        int replayed = 0;
        for (int seed = 0; seed < 150; seed++) {
            CostModel model = RandomNetworks.model(seed, 1 + seed % 5, flavour);
            Evaluation plan;
            try {
                plan = Hubcycle.solve(model.network()).evaluation();
            } catch (NoPlanException e) {
                continue;
            }
            // Costs from 1e-6 to 1e12 can put the intervals a million sailings apart.
            Timetable timetable = Timetable.of(model.network(), plan);
            if (timetable.count(timetable.cycle().orElseThrow(), (rotation, visit) -> 1) < 5000) {
                assertThat(replayAndCompare(model, plan, "seed " + seed).faults())
                        .as("seed " + seed)
                        .isEmpty();
                replayed++;
            }
        }
        assertThat(replayed).isGreaterThan(60);
    }

    @Test
    void wholeMultiplesRunWithoutFault() {
        for (int seed = 0; seed < 400; seed++) {
            CostModel model = RandomNetworks.model(seed, 2 + seed % 3, Flavour.PLAIN);
            Evaluation plan = model.evaluate(wholeMultiples(model, new Random(seed)));
            assertThat(replayAndCompare(model, plan, "seed " + seed).faults())
                    .as("seed " + seed)
                    .isEmpty();
        }
    }

    @Test
    void fleetsPayCharterAndFuelAndAreOverfullJustWhenTheScorerSaysSo() {
        int overfull = 0;
        int clean = 0;
        for (int seed = 0; seed < 400; seed++) {
            CostModel model = RandomNetworks.fleetModel(seed, 1 + seed % 4);
            Random random = new Random(seed);
            List<Service> services = new ArrayList<>();
            for (int route = 0; route < model.routeCount(); route++) {
                VesselClass type = model.ships().vesselClass(random.nextInt(3));
                Deployment ships =
                        random.nextBoolean() ? Deployment.OPEN : new Deployment(type.id(), null, type.minSpeed() + 2);
                services.add(new Service(model.routeId(route), 0.5 * (1 + random.nextInt(6)), ships));
            }
            Evaluation plan = model.evaluate(new Plan(services));
            if (Timetable.exists(plan)) {
                List<String> faults =
                        replayAndCompare(model, plan, "seed " + seed).faults();
                boolean tooSmall = plan.brokenLimits().stream().anyMatch(broken -> broken.limit() == Limit.CAPACITY);
                assertThat(faults).as("seed " + seed).allMatch(fault -> fault.contains("room for"));
                assertThat(!faults.isEmpty()).as("seed " + seed).isEqualTo(tooSmall);
                overfull += tooSmall ? 1 : 0;
                clean += tooSmall ? 0 : 1;
            }
        }
        assertThat(overfull).isGreaterThan(20);
        assertThat(clean).isGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tyres.yaml", "feeders.yaml", "four-routes", "eight-routes", "general-12", "mixed-50"})
    void theExamplesRunWithoutFault(String name) {
        CostModel model = Examples.model(name);
        assertThat(replayAndCompare(model, Hubcycle.solve(model.network()).evaluation(), name)
                        .faults())
                .isEmpty();
    }

    @Test
    void anyLessOpeningStockRunsShort() {
        int tried = 0;
        for (int seed = 0; seed < 25; seed++) {
            CostModel model = RandomNetworks.model(seed, 3, Flavour.PLAIN);
            Timetable timetable =
                    Timetable.of(model.network(), model.evaluate(wholeMultiples(model, new Random(seed))));
            double span = 2 * timetable.cycle().orElseThrow();
            List<Call> calls = timetable.calls(span).toList();
            for (int flow = 0; flow < timetable.flows.size(); flow++) {
                for (int place = 0; place <= timetable.flows.get(flow).rides().size(); place++) {
                    Opening opening = new Opening(timetable);
                    if (opening.ashore[flow][place] > 0.01) {
                        opening.ashore[flow][place] -= 0.01;
                        assertThat(new Replay(timetable, opening, calls.stream(), span).faults())
                                .isNotEmpty()
                                .allMatch(fault -> fault.contains("runs 0.01 short"));
                        tried++;
                    }
                }
            }
        }
        assertThat(tried).isGreaterThan(300);
    }

    @Test
    void aMissedOrHurriedCallIsFound() {
        CostModel model = Examples.model("tyres.yaml");
        Timetable timetable =
                Timetable.of(model.network(), Hubcycle.solve(model.network()).evaluation());
        double span = 2 * timetable.cycle().orElseThrow();
        Call surabaya =
                timetable.calls(span).filter(call -> call.route() == 0).toList().get(4);
        Call manila =
                timetable.calls(span).filter(call -> call.route() == 0).toList().get(1);
        Call early = new Call(0, manila.service(), 1, 1, manila.visit(), manila.departure() - 1.0 / 365);

        Stream<Call> missed = timetable.calls(span).filter(call -> !call.equals(surabaya));
        assertThat(new Replay(timetable, new Opening(timetable), missed, span).faults())
                .anyMatch(fault -> fault.matches("ship 1 of indonesia lacks .* rubber to discharge at Kaohsiung"))
                .anyMatch(fault -> fault.matches("tyre-cord for Surabaya runs .* short at Surabaya"));
        Stream<Call> hurried = timetable.calls(span).map(call -> call.equals(manila) ? early : call);
        assertThat(new Replay(timetable, new Opening(timetable), hurried, span).faults())
                .contains("ship 1 of indonesia reaches Manila 1 day late");
    }

    @Test
    void theReplayUsesNothingOfTheScorer() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.hubcycle\\.(cost\\.(?!CostTerm$|RouteFigures$|traffic\\.).*|network\\.Voyage)")
                .check(new ClassFileImporter()
                        .importClasses(Replay.class, Ship.class, Ledger.class, HubStock.class, HarbourMaster.class));
    }

    /** Intervals up to four periods beyond the shortest that each route's ships can keep. */
    private static Plan wholeMultiples(CostModel model, Random random) {
        double base = 0.4 + random.nextDouble();
        double[] intervals = new double[model.routeCount()];
        for (int route = 0; route < intervals.length; route++) {
            intervals[route] = base * (Math.ceil(model.shortestInterval(route) / base) + random.nextInt(5));
        }
        return Plan.of(model.network(), intervals);
    }

    private static Replay replayAndCompare(CostModel model, Evaluation plan, String label) {
        Timetable timetable = Timetable.of(model.network(), plan);
        Replay replay = Replay.of(timetable, 2 * timetable.cycle().orElseThrow());
        for (CostTerm term : CostTerm.values()) {
            double priced = plan.costs().get(term);
            // The second part is for a term that is itself rounding dust, such as the wait of a ship that has none.
            assertThat(replay.cost(term))
                    .as("%s, %s", label, term)
                    .isCloseTo(priced, within(1e-9 * priced + 1e-14 * plan.totalCost()));
        }
        return replay;
    }
}
