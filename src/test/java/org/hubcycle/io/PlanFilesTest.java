package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.solver.Result;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.Sample;
import org.hubcycle.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanFilesTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private List<Double> intervals(Path file) {
        CostModel model = NetworkFiles.read(Examples.write(folder, "sample.yaml", Sample.YAML), warnings::add);
        return PlanFiles.read(file, model, warnings::add).services().stream()
                .map(Service::interval)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tyres.yaml", "feeders.yaml"})
    void resultsAndPlansReadBackInEveryFormat(String example) {
        CostModel model = Examples.model(example);
        Result result = Hubcycle.solve(model.network());
        for (String ending : PlanFiles.ENDINGS) {
            Path file = folder.resolve("result." + ending);
            ResultFiles.write(result, file);
            Plan plan = PlanFiles.read(file, model, warnings::add);
            assertThat(model.evaluate(plan).costs()).isEqualTo(result.costs());
            PlanFiles.write(plan, model.network(), file);
            assertThat(PlanFiles.read(file, model, warnings::add)).isEqualTo(plan);
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,interval\nsouth,24.5d\nnorth,7w",
                "Today's plan\n\nInterval (days);Route\n24,5;south\n49;north",
                "route\tinterval\ttime unit\nsouth\t3.5\tweeks\nnorth\t49\tday"
            })
    void aPlanIsTypedInAnyUnit(String text) {
        assertThat(intervals(Examples.write(folder, "plan.csv", text))).containsExactly(24.5 / 365, 49.0 / 365);
    }

    @Test
    void thePlanIsFoundAmongOtherSheets() {
        String plan = "route,interval\nsouth,0.25\nnorth,0.5";
        Path file = folder.resolve("plan.xlsx");
        assertThat(intervals(Workbooks.zip(file, Workbooks.parts(Map.of("notes", "route,x", "Sheet2", plan)))))
                .containsExactly(0.25, 0.5);
        Workbooks.zip(file, Workbooks.parts(Map.of("old", plan, "new", plan)));
        assertThatThrownBy(() -> intervals(file)).hasMessageContaining("several sheets");
    }

    @Test
    void anEditedFigureThatIsNotTheIntervalIsWarnedOf() {
        Path file = Examples.write(folder, "plan.csv", "id,interval,intervalDays\nsouth,4w,28\nnorth,4w,56");
        assertThat(intervals(file)).containsOnly(28.0 / 365);
        assertThat(warnings).singleElement().asString().contains("row 3, column C", "is not used", "28 days");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            plan.csv  | id,interval/south,4w/nroth,4w                  | plan.csv, row 3, column A | Did you mean 'north'?
            plan.csv  | id,interval/south,4w                           | plan.csv                  | no interval for north
            plan.csv  | id,interval/south,4w/north,0                   | row 3, column B           | above 0
            plan.csv  | id,interval/south,1,5/north,1,5                | row 2, column C           | has 3 cells
            plan.csv  | id,interval,unit/south,1,month/north,1,year    | row 2, column C           | is not a time unit
            plan.csv  | id,interval,unit/south,28,day/north,28,        | row 3, column C           | in every row
            plan.csv  | id,days/south,28/north,28                      | row 1                     | has no column 'interval'
            plan.yaml | routes:/- {id: south, interval: 1,5}/- {id: north, interval: 1} | plan.yaml:2 | cut at its comma
            plan.yaml | timeunit: day/routes: [{id: south, interval: 28}, {id: north, interval: 28}] | plan.yaml:1 | 'timeUnit'
            """)
    void aBadPlanIsPlaced(String name, String text, String place, String cause) {
        Path file = Examples.write(folder, name, text.replace('/', '\n'));
        assertThatThrownBy(() -> intervals(file)).hasMessageContainingAll(place, cause);
    }
}
