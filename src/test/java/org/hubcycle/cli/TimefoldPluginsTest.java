package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example of docs/timefold.md as a stranger would, and the other kinds of class that the page invites. */
class TimefoldPluginsTest {
    private static final String NETWORK = "data/eight-routes.json";
    private static final String OWN_CLASSES = """
            package example;

            import ai.timefold.solver.core.api.score.director.ScoreDirector;
            import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
            import ai.timefold.solver.core.impl.heuristic.selector.common.decorator.SelectionFilter;
            import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveListFactory;
            import java.util.List;
            import org.hubcycle.solver.timefold.*;

            public class Own implements MoveListFactory<PlanSolution> {
                public List<Hasten> createMoveList(PlanSolution plan) {
                    return plan.routes().stream().map(Hasten::new).toList();
                }

                public static class Hasten extends AbstractMove<PlanSolution> {
                    final RouteEntity route;

                    Hasten(RouteEntity route) {
                        this.route = route;
                    }

                    public boolean isMoveDoable(ScoreDirector<PlanSolution> director) {
                        return !route.choice().equals(route.choices().get(0));
                    }

                    protected void doMoveOnGenuineVariables(ScoreDirector<PlanSolution> director) {
                        route.change(director, route.choices().get(0));
                    }
                }

                public static class OnlyFirst implements SelectionFilter<PlanSolution, Hasten> {
                    public boolean accept(ScoreDirector<PlanSolution> director, Hasten move) {
                        return move.route.index() == 0;
                    }
                }
            }
            """;

    @TempDir
    static Path folder;

    private static String example;
    private static String xml;
    private static Path jar;

    @BeforeAll
    static void buildTheExample() throws IOException {
        example = Plugins.excerpt("docs/timefold.md", Plugins.JAVA_EXAMPLE);
        xml = Plugins.excerpt("docs/timefold.md", "^<solver.*?^</solver>");
        jar = folder.resolve("follow.jar");
        Plugins.tool("jar", "--create", "--file", jar, "-C", Plugins.compile(folder, "FollowTheLeader", example), ".");
    }

    private static Cli solve(Path plugin, String config, Object... more) {
        Stream<Object> usual = Stream.of(
                "solve", NETWORK, "--json", "--plugins", plugin, "--config", Examples.write(folder, "own.xml", config));
        return Cli.run(Stream.concat(usual, Stream.of(more)).toArray());
    }

    /** From a plan in which the first route, and the others, sail every so many eighths of a year. */
    private static JsonNode solveFrom(int first, int others, Path plugin, String config) throws IOException {
        StringBuilder plan = new StringBuilder("id,interval\n");
        CostModel model = Examples.model("eight-routes");
        for (int route = 0; route < model.routeCount(); route++) {
            plan.append(model.routeId(route) + "," + (route == 0 ? first : others) / 8.0 + "\n");
        }
        Cli run = solve(
                plugin,
                config,
                "--base-period",
                "0.125",
                "--start",
                Examples.write(folder, "start.csv", plan.toString()));
        assertThat(run.code()).as(run.err()).isZero();
        return run.json();
    }

    @Test
    void theExampleFindsTheOptimum() throws IOException {
        assertThat(solve(jar, xml).json().get("totalCost").asDouble()).isCloseTo(285_137.84, withinPercentage(1e-5));
    }

    @Test
    void theExamplesMoveAloneBringsRoutesIntoStep() throws IOException {
        JsonNode result =
                solveFrom(2, 64, jar, xml.replace("<changeMoveSelector/>", "").replace("5000", "100"));
        assertThat(result.findValuesAsText("multiplier").stream().filter("2"::equals))
                .hasSizeGreaterThan(1);
    }

    @Test
    void aMoveClassAndAFilterNeedOnlyThePublicModel() throws IOException {
        JsonNode result = solveFrom(128, 8, Plugins.compile(folder, "Own", OWN_CLASSES), """
                <solver><environmentMode>FULL_ASSERT</environmentMode><localSearch>
                  <termination><stepCountLimit>2</stepCountLimit></termination>
                  <moveListFactory>
                    <filterClass>example.Own$OnlyFirst</filterClass>
                    <moveListFactoryClass>example.Own</moveListFactoryClass>
                  </moveListFactory>
                </localSearch></solver>""");
        assertThat(result.findValuesAsText("multiplier")).containsExactly("2", "8", "8", "8", "8", "8", "8", "8");
    }

    @Test
    void aFaultInThePluginsCodeNamesItsElement() throws IOException {
        Cli run = solve(Plugins.compile(folder, "FollowTheLeader", example.replace("choices.add(choice);", "")), xml);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("own.xml:7: moveListFactoryClass", "Got 0 choices");
    }
}
