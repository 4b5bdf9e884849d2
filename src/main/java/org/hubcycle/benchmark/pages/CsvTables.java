package org.hubcycle.benchmark.pages;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.benchmark.experiment.ProblemInstance;
import org.hubcycle.benchmark.experiment.SettingsGrid;
import org.hubcycle.benchmark.experiment.TrialResult;
import org.hubcycle.benchmark.statistics.Comparison;
import org.hubcycle.benchmark.statistics.ExperimentResults;
import org.hubcycle.benchmark.statistics.FactorEffects;
import org.hubcycle.benchmark.statistics.Measure;
import org.hubcycle.benchmark.statistics.PairedTest;
import org.hubcycle.io.table.OutputTable;
import org.jspecify.annotations.Nullable;

/** Results at full precision, for scripts. Gaps are shares: 0.01 is 1%. */
public final class CsvTables {
    private static final List<String> RUN_HEADERS = List.of(
            "network",
            "solver",
            "seed",
            "status",
            "totalCost",
            "gap",
            "seconds",
            "evaluations",
            "gapTo",
            "referenceCost",
            "routes",
            "note");
    private static final List<String> TEST_HEADERS = List.of(
            "kind", "scope", "factor", "measure", "first", "second", "pairs", "mean", "t", "p", "holmP", "wilcoxonP");

    private CsvTables() {}

    /** A row for each run, with a column for each setting that a grid varies. */
    public static OutputTable runs(ExperimentResults results) {
        List<String> factors = results.experiment.contenders().stream()
                .flatMap(contender -> contender.levels().keySet().stream())
                .distinct()
                .toList();
        boolean designs = results.experiment.designs();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (TrialResult run : results.runs()) {
            List<@Nullable Object> row = new ArrayList<>(List.of(
                    run.instance().name(),
                    run.contender().name(),
                    run.seed(),
                    run.status().key(),
                    run.totalCost(),
                    run.gap(),
                    run.seconds(),
                    run.evaluations(),
                    run.reference().kind().key,
                    run.reference().cost(),
                    run.routeCount(),
                    run.note()));
            if (designs) {
                row.addAll(List.of(run.profit(), run.reference().profit()));
            }
            factors.forEach(factor -> row.add(run.contender().levels().getOrDefault(factor, "")));
            rows.add(row);
        }
        List<String> headers = new ArrayList<>(RUN_HEADERS);
        headers.addAll(designs ? List.of("profit", "referenceProfit") : List.of());
        factors.forEach(factor -> headers.add("settings." + factor));
        return new OutputTable("results", headers, rows);
    }

    /** A row for each test on the page. */
    public static OutputTable tests(ExperimentResults results) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (List<ProblemInstance> scope : results.scopes()) {
            add(
                    rows,
                    List.of("solvers", ExperimentResults.name(scope), "", Measure.GAP.key()),
                    results.comparisons(scope));
        }
        for (SettingsGrid grid : results.experiment.grids()) {
            for (Measure measure : Measure.values()) {
                FactorEffects factors = new FactorEffects(results, grid, measure);
                add(rows, List.of("effect", grid.name(), "", measure.key()), factors.effects());
                for (String factor : factors.names()) {
                    add(rows, List.of("levels", grid.name(), factor, measure.key()), factors.comparisons(factor));
                }
            }
        }
        return new OutputTable("tests", TEST_HEADERS, rows);
    }

    private static void add(List<List<@Nullable Object>> rows, List<String> subject, List<Comparison> family) {
        for (Comparison each : family) {
            PairedTest test = each.test();
            List<@Nullable Object> row = new ArrayList<>(subject);
            // Spreadsheets and scripts alike do better with ASCII.
            row.add(each.sides().get(0).replace(" × ", " x "));
            row.add(each.sides().size() > 1 ? each.sides().get(1) : "");
            row.addAll(List.of(test.pairs(), test.mean(), test.t(), test.p(), each.holmP(), test.wilcoxonP()));
            rows.add(row);
        }
    }
}
