package org.hubcycle.solver.timefold;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.io.SolverConfigFiles;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.exact.ExactSolver;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.FleetBruteForce;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomNetworks.Flavour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverXmlTest {
    private static final String ASSERTED = """
            <environmentMode>FULL_ASSERT</environmentMode>
            <termination><moveCountLimit>600</moveCountLimit></termination>
            """;

    @TempDir
    Path folder;

    private Solver read(String text) {
        return SolverConfigFiles.read(Examples.write(folder, "own.xml", text)).solver();
    }

    /** The body starts on line 2. */
    private Solver solver(String body) {
        return read("<solver xmlns=\"https://timefold.ai/xsd/solver\">\n" + body + "\n</solver>");
    }

    private static Result solve(Problem problem, Solver solver) {
        return Hubcycle.solve(problem, solver, SolveOptions.defaults());
    }

    /** The first seeded network in which the fleet makes the routes compete. */
    private static Problem tightFleet() {
        return LongStream.range(0, 100)
                .mapToObj(seed -> Problem.of(RandomNetworks.fleetModel(seed, 4)))
                .filter(problem -> new ExactSolver().refusal(problem).isPresent())
                .filter(problem -> Double.isFinite(
                        new FleetBruteForce(problem.model().network(), problem.policy(), 1).optimum(false)))
                .findFirst()
                .orElseThrow();
    }

    private static double optimum(Problem problem) {
        return Hubcycle.solve(problem, SolveOptions.defaults()).totalCost();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tabu-search.xml", "late-acceptance.xml", "simulated-annealing.xml", "timefold.yaml"})
    void eachPresetFindsTheOptimum(String name) {
        Problem problem = Examples.problem("eight-routes");
        Solver preset = SolverConfigFiles.read(Path.of("solver-config", name)).solver();
        assertThat(solve(problem, preset).totalCost()).isCloseTo(285_137.84, withinPercentage(1e-5));
    }

    @Test
    void passesFullAssertOnEveryKindOfProblem() {
        Solver asserted = solver(ASSERTED);
        List<Flavour> flavours = List.of(Flavour.values());
        long moves = 0;
        for (int seed = 0; seed < 3 * flavours.size(); seed++) {
            Flavour flavour = flavours.get(seed / 3);
            Policy policy = seed % 3 == 0 ? Policy.INTEGER : Policy.POWER_OF_TWO;
            for (Problem problem : List.of(
                    Problem.of(RandomNetworks.model(seed, 6, flavour), policy, seed % 3 == 1 ? 0.5 : null),
                    Problem.of(RandomNetworks.fleetModel(seed, 4), policy, null))) {
                try {
                    moves += solve(problem, asserted).run().evaluations();
                } catch (NoPlanException e) {
                    assertThat(e).hasMessageContaining("No feasible plan");
                }
            }
        }
        assertThat(moves).isGreaterThan(10_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<constructionHeuristic/><localSearch/>",
                "<constructionHeuristic><constructionHeuristicType>FIRST_FIT_DECREASING</constructionHeuristicType></constructionHeuristic><localSearch/>",
                "<constructionHeuristic><constructionHeuristicType>WEAKEST_FIT</constructionHeuristicType></constructionHeuristic><localSearch/>",
                "<localSearch><localSearchType>GREAT_DELUGE</localSearchType></localSearch>",
                "<localSearch><acceptor><valueTabuSize>1</valueTabuSize><moveTabuSize>3</moveTabuSize></acceptor><forager><acceptedCountLimit>9</acceptedCountLimit></forager></localSearch>",
                "<localSearch><unionMoveSelector><changeMoveSelector/><swapMoveSelector/><pillarChangeMoveSelector/><pillarSwapMoveSelector/></unionMoveSelector></localSearch>",
                "<localSearch><ruinRecreateMoveSelector><minimumRuinedCount>2</minimumRuinedCount></ruinRecreateMoveSelector></localSearch>",
                "<localSearch><localSearchType>VARIABLE_NEIGHBORHOOD_DESCENT</localSearchType></localSearch>"
            })
    void timefoldsOwnPhasesAndMovesWork(String phases) {
        Solver own = solver(ASSERTED + phases);
        for (Problem problem : List.of(Examples.problem("eight-routes"), tightFleet())) {
            Result result = solve(problem, own);
            assertThat(result.run().evaluations()).isPositive();
            assertThat(result.totalCost()).isCloseTo(optimum(problem), withinPercentage(1));
        }
    }

    @Test
    void exhaustiveSearchOfTheRangesFindsTheOptimum() {
        Solver own =
                solver("<exhaustiveSearch><exhaustiveSearchType>BRUTE_FORCE</exhaustiveSearchType></exhaustiveSearch>");
        for (int seed = 0; seed < 10; seed++) {
            Problem problem = Problem.of(RandomNetworks.model(seed, 3, Flavour.PLAIN));
            assertThat(solve(problem, own).totalCost()).isCloseTo(optimum(problem), withinPercentage(1e-8));
        }
    }

    @Test
    void leavesAStartingChoiceThatIsInNoRange() {
        Problem problem = Problem.of(
                CostModel.of(Examples.plainNetwork(Examples.plainRoute("A", 16, 1), Examples.plainRoute("B", 4, 1))),
                Policy.INTEGER,
                1.0);
        SolveOptions start =
                SolveOptions.defaults().withStart(Plan.of(problem.model().network(), 90, 70));
        assertThat(Hubcycle.solve(problem, solver(ASSERTED), start).totalCost()).isEqualTo(2 * 4 + 2 * 2);
        Problem coupled = Problem.of(Examples.model("eight-routes"), Policy.POWER_OF_TWO, 0.125);
        start = SolveOptions.defaults().withStart(Plan.of(coupled.model().network(), 64, 64, 64, 64, 64, 64, 64, 64));
        assertThat(Hubcycle.solve(coupled, solver(ASSERTED), start).totalCost())
                .isCloseTo(optimum(coupled), withinPercentage(1e-8));
    }

    @Test
    void aFileWithoutATerminationEndsByItselfOrAtTheTimeLimit() {
        Problem problem = Examples.problem("eight-routes");
        Solver endless = read("<solver/>");
        assertThat(solve(problem, endless).run().evaluations()).isEqualTo(8 * 2000);
        SolveOptions limited = SolveOptions.defaults().withTimeLimit(Duration.ofMillis(100));
        assertThat(Hubcycle.solve(problem, endless, limited).run().stopReason()).isEqualTo("time limit reached");
        Solver patient = solver("<termination><hoursSpentLimit>1</hoursSpentLimit></termination>");
        assertThat(Hubcycle.solve(problem, patient, limited).run().stopReason()).isEqualTo("time limit reached");
    }

    @Test
    void theSeedAddsToTheFilesOwn() {
        Problem problem = Problem.of(Examples.model("mixed-50"), Policy.INTEGER, null);
        String brief = "<termination><moveCountLimit>5</moveCountLimit></termination>";
        Solver seven = solver("<randomSeed>7</randomSeed>" + brief);
        Result eight = solve(problem, solver("<randomSeed>8</randomSeed>" + brief));
        assertThat(Hubcycle.solve(problem, seven, SolveOptions.defaults().withSeed(2))
                        .plan())
                .isEqualTo(eight.plan());
        assertThat(solve(problem, seven).plan()).isNotEqualTo(eight.plan());
    }

    @Test
    void readsUtf16AndAnyOrderWithoutANamespace() throws IOException {
        String text = "<solver><localSearch/><termination><moveCountLimit>70</moveCountLimit></termination></solver>";
        Solver own = SolverConfigFiles.read(Files.writeString(folder.resolve("wide.xml"), text, UTF_16))
                .solver();
        assertThat(read("\uFEFF" + text).name()).isEqualTo("timefold");
        assertThat(solve(Examples.problem("eight-routes"), own).run().evaluations())
                .isEqualTo(70);
    }

    @ParameterizedTest
    @CsvSource({"<localSerch/>, localSerch", "<localSearch/><acceptor/>, acceptor"})
    void withoutANamespaceNoElementIsSkippedInSilence(String body, String skipped) {
        assertThatThrownBy(() -> read("<solver>\n" + body + "</solver>"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(":2", skipped, "would be ignored");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <localSerch/>                                             | localSerch
            <environmentMode>FAST</environmentMode>                   | FULL_ASSERT
            <randomSeed>seven</randomSeed>                            | seven
            <solutionClass>org.acme.Timetable</solutionClass>         | is not a known class
            <solutionClass>java.lang.String</solutionClass>           | is not Hubcycle's planning solution
            <moveThreadCount>4</moveThreadCount>                      | Enterprise
            <localSearch></termination>                               | Mend the XML
            <termination><secondsSpentLimit>-1</secondsSpentLimit></termination> | secondsSpentLimit
            <localSearch><acceptor><simulatedAnnealingStartingTemperature>hot</simulatedAnnealingStartingTemperature></acceptor></localSearch> | hot
            """)
    void aFaultIsFoundBeforeSolvingAndPlacedOnItsLine(String body, String words) {
        assertThatThrownBy(() -> solver(body))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("own.xml:2", words);
    }

    @Test
    void refusesOtherFilesAndSettingsThatWouldHaveNoEffect() {
        assertThatThrownBy(() -> read("<plannerBenchmark/>"))
                .hasMessageContaining("is not a Timefold solver configuration");
        assertThatThrownBy(() -> SolverConfigFiles.read(folder.resolve("absent.xml")))
                .hasMessageContaining("no such file");
        assertThatThrownBy(() -> solver(" ".repeat(1 << 20))).hasMessageContaining("larger than 1 MB");
        assertThatThrownBy(() -> solver("<localSearch>" + "<unionMoveSelector>".repeat(20_000)))
                .hasMessageContaining("nested more than 50 deep");
        assertThatThrownBy(
                        () -> SolverConfigFiles.read(Path.of("solver-config/tabu-search.xml"), Map.of("patience", "3")))
                .hasMessageContainingAll("patience", "has no effect together with xml");
    }

    @Test
    void readsNothingOutsideTheFile() {
        String secret =
                Examples.write(folder, "other.txt", "private words").toUri().toString();
        for (String text : List.of(
                "<!DOCTYPE solver [<!ENTITY e SYSTEM '%s'>]><solver><randomSeed>&e;</randomSeed></solver>",
                "<!DOCTYPE solver SYSTEM '%s'><solver/>")) {
            assertThatThrownBy(() -> read(text.replace("%s", secret)))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("a DOCTYPE is not allowed")
                    .hasMessageNotContaining("private words");
        }
        assertThatThrownBy(
                        () -> solver("<randomSeed><include xmlns='http://www.w3.org/2001/XInclude' parse='text' href='"
                                + secret + "'/></randomSeed>"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageNotContaining("private words");
        // The other file is no schema, so to follow the hint would fail.
        Solver hinted = read(
                "<solver xmlns='https://timefold.ai/xsd/solver' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                        + " xsi:schemaLocation='https://timefold.ai/xsd/solver " + secret + "'/>");
        assertThat(hinted.name()).isEqualTo("timefold");
    }

    @Test
    void aFileIsNeverCreditedWithAPlanThatItDidNotFind() {
        Solver fromQueue = solver(
                "<constructionHeuristic><constructionHeuristicType>ALLOCATE_TO_VALUE_FROM_QUEUE</constructionHeuristicType></constructionHeuristic>");
        assertThatThrownBy(() -> solve(Examples.problem("general-12"), fromQueue))
                .isInstanceOfSatisfying(
                        NoPlanException.class,
                        none -> assertThat(none.isProven()).isFalse());
        Solver cutShort = solver(
                "<constructionHeuristic><termination><stepCountLimit>1</stepCountLimit></termination></constructionHeuristic>");
        for (String network : List.of("eight-routes", "feeders.yaml")) {
            assertThatThrownBy(() -> solve(Examples.problem(network), cutShort)).isInstanceOf(NoPlanException.class);
        }
    }

    @Test
    void aLocalSearchSaysWhenItsPlanIsOnlyTheGreedyStart() {
        assertThat(solve(Examples.problem("feeders.yaml"), solver(ASSERTED))
                        .run()
                        .stopReason())
                .isEqualTo("the phases of own.xml ended, with no gain on Hubcycle's greedy start");
        assertThat(solve(Examples.problem("mixed-50"), solver(ASSERTED)).run().stopReason())
                .isEqualTo("the phases of own.xml ended");
    }

    /** The culprit stands alone on line 3. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <constructionHeuristic><termination> | <unimprovedSecondsSpentLimit>1</unimprovedSecondsSpentLimit> | </termination></constructionHeuristic><localSearch/> | unimprovedSecondsSpentLimit: Timefold rejects it: this kind of phase cannot end on it
            <localSearch><acceptor><entityTabuSize>2</entityTabuSize> | <valueTabuRatio>0.02</valueTabuRatio> | </acceptor></localSearch> | valueTabuRatio: Timefold rejects it: it does not support this
            <localSearch><termination><stepCountLimit>1</stepCountLimit></termination><acceptor><lateAcceptanceSize>9</lateAcceptanceSize></acceptor></localSearch><localSearch> | <acceptor/> | </localSearch> | acceptor: Timefold rejects it
            """)
    void timefoldsComplaintNamesTheUsersElement(String before, String culprit, String after, String words) {
        assertThatThrownBy(() -> solver(before + "\n" + culprit + "\n" + after))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("own.xml:3: " + words)
                .hasMessageNotContainingAny("Bridge", "Plumbing", "Exception");
    }
}
