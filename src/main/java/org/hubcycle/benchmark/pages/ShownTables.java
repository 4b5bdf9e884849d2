package org.hubcycle.benchmark.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Median;
import org.hubcycle.benchmark.experiment.Contender;
import org.hubcycle.benchmark.experiment.GapReference;
import org.hubcycle.benchmark.experiment.ProblemInstance;
import org.hubcycle.benchmark.experiment.TrialResult;
import org.hubcycle.benchmark.statistics.Comparison;
import org.hubcycle.benchmark.statistics.ExperimentResults;
import org.hubcycle.benchmark.statistics.FactorEffects;
import org.hubcycle.benchmark.statistics.Measure;
import org.hubcycle.benchmark.statistics.PairedTest;
import org.hubcycle.io.Table;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** Results as text, rounded for a reader. */
public final class ShownTables {
    private static final List<String> TEST_HEADERS = List.of("Pairs", "t", "p", "Holm p", "Wilcoxon p");
    private static final double LEAST_P = 0.001;
    private static final DoubleFunction<String> GAP = Measure.GAP.format(DoubleStream.empty());
    private static final DoubleFunction<String> COUNT = Measure.EVALUATIONS.format(DoubleStream.empty());

    private ShownTables() {}

    /** A row for each contender, best first. */
    public static Table summary(ExperimentResults results, List<ProblemInstance> scope) {
        // A mean over trades would mix their sizes and currencies.
        boolean withProfit = results.experiment.designs() && scope.size() == 1;
        DoubleFunction<String> seconds = seconds(results, scope);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Contender contender : results.ranking(scope)) {
            List<TrialResult> runs = results.runs(scope, contender);
            double[] gaps = Measure.GAP.of(runs);

            List<@Nullable Object> row = new ArrayList<>(List.of(
                    contender.name(),
                    String.valueOf(runs.stream().filter(TrialResult::isSolved).count()),
                    String.valueOf(Arrays.stream(gaps).filter(gap -> gap == 0).count()),
                    GAP.apply(results.meanGap(scope, contender)),
                    GAP.apply(Arrays.stream(gaps).max().orElse(Double.NaN)),
                    seconds.apply(median(Measure.SECONDS, runs)),
                    COUNT.apply(median(Measure.EVALUATIONS, runs)),
                    unsolved(runs)));
            if (withProfit) {
                row.addAll(
                        2,
                        List.of(
                                amount(profits(runs).average()),
                                amount(profits(runs).max())));
            }
            rows.add(row);
        }
        List<String> headers = new ArrayList<>(List.of(
                kind(results), "Solved", "No gap", "Mean gap", "Worst gap", "Seconds", "Evaluations", "Other runs"));
        headers.addAll(2, withProfit ? List.of("Mean profit", "Best profit") : List.of());
        return new Table(ExperimentResults.name(scope), headers, rows);
    }

    static Table profits(ExperimentResults results) {
        return byNetwork(
                results,
                (instance, contender) ->
                        amount(profits(results.runs(instance, contender)).average()));
    }

    private static DoubleStream profits(List<TrialResult> runs) {
        return runs.stream().filter(TrialResult::isSolved).mapToDouble(TrialResult::profit);
    }

    private static String amount(OptionalDouble money) {
        return money.isPresent() ? Words.amount(money.getAsDouble()) : "-";
    }

    private static String kind(ExperimentResults results) {
        return results.experiment.designs() ? "Designer" : "Solver";
    }

    static Table gaps(ExperimentResults results) {
        return byNetwork(results, (instance, contender) -> GAP.apply(results.meanGap(List.of(instance), contender)));
    }

    static Table times(ExperimentResults results) {
        Map<String, DoubleFunction<String>> columns = new HashMap<>();
        for (ProblemInstance instance : results.experiment.instances()) {
            columns.put(instance.name(), seconds(results, List.of(instance)));
        }
        return byNetwork(
                results,
                (instance, contender) -> Objects.requireNonNull(columns.get(instance.name()))
                        .apply(median(Measure.SECONDS, results.runs(instance, contender))));
    }

    /** For a column of each contender's median. */
    private static DoubleFunction<String> seconds(ExperimentResults results, List<ProblemInstance> scope) {
        return Measure.SECONDS.format(results.experiment.contenders().stream()
                .mapToDouble(each -> median(Measure.SECONDS, results.runs(scope, each))));
    }

    static Table networks(ExperimentResults results, Map<String, GapReference> references) {
        boolean designs = results.experiment.designs();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (ProblemInstance instance : results.experiment.instances()) {
            Optional<TrialResult> best = results.best(instance).filter(run -> designs);
            GapReference reference = best.map(TrialResult::reference)
                    .orElse(references.getOrDefault(instance.name(), GapReference.NONE));
            rows.add(List.of(
                    instance.name(),
                    Words.decimals(best.map(TrialResult::routeCount).orElse(instance.routeCount()), 0),
                    Double.isNaN(reference.cost())
                            ? "-"
                            : Words.amount(designs ? reference.profit() : reference.cost()),
                    reference.kind().phrase));
        }
        return new Table("networks", List.of("Network", "Routes", designs ? "Profit" : "Cost", "Gaps are to"), rows);
    }

    /** The runs that did not solve their network, with like ones counted together. */
    public static Table failures(ExperimentResults results) {
        Map<List<String>, Integer> counts = new LinkedHashMap<>();
        for (TrialResult run : results.runs()) {
            if (!run.isSolved()) {
                String status = run.status().key();
                counts.merge(
                        List.of(run.contender().name(), run.instance().name(), status, run.note()), 1, Integer::sum);
            }
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        counts.forEach(
                (like, count) -> rows.add(List.of(like.get(0), like.get(1), like.get(2), "" + count, like.get(3))));
        return new Table("failures", List.of(kind(results), "Network", "Status", "Runs", "Why"), rows);
    }

    static Table comparisons(List<Comparison> family, Measure measure) {
        DoubleFunction<String> mean = means(family, measure);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Comparison each : family) {
            String lower = each.test().mean() < 0 ? "first" : "second";
            rows.add(row(each, mean, each.isSignificant() ? lower : "unclear"));
        }
        return new Table("comparisons", testHeaders(List.of("First", "Second", "Difference"), "Lower"), rows);
    }

    static Table effects(FactorEffects factors) {
        List<Comparison> effects = factors.effects();
        DoubleFunction<String> mean = means(effects, factors.measure);
        List<List<@Nullable Object>> rows = effects.stream()
                .map(each -> row(each, mean, each.isSignificant() ? "yes" : "unclear"))
                .toList();
        return new Table(
                "effects", testHeaders(List.of("Term", "Effect on " + factors.measure.key()), "Matters"), rows);
    }

    private static DoubleFunction<String> means(List<Comparison> family, Measure measure) {
        return measure.format(family.stream().mapToDouble(each -> each.test().mean()));
    }

    private static List<@Nullable Object> row(Comparison each, DoubleFunction<String> mean, String verdict) {
        PairedTest test = each.test();
        List<@Nullable Object> row = new ArrayList<>(each.sides());
        row.addAll(List.of(
                mean.apply(test.mean()),
                String.valueOf(test.pairs()),
                Double.isNaN(test.t()) ? "-" : Words.decimals(test.t(), 2),
                probability(test.p()),
                probability(each.holmP()),
                probability(test.wilcoxonP()),
                verdict));
        return row;
    }

    private static List<String> testHeaders(List<String> before, String verdict) {
        return Stream.of(before, TEST_HEADERS, List.of(verdict))
                .flatMap(List::stream)
                .toList();
    }

    private static Table byNetwork(ExperimentResults results, BiFunction<ProblemInstance, Contender, String> figure) {
        List<ProblemInstance> instances = results.experiment.instances();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Contender contender : results.ranking(instances)) {
            List<@Nullable Object> row = new ArrayList<>(List.of(contender.name()));
            for (ProblemInstance instance : instances) {
                List<TrialResult> runs = results.runs(instance, contender);
                boolean none = !runs.isEmpty() && runs.stream().noneMatch(TrialResult::isSolved);
                row.add(none ? runs.get(0).status().key() : figure.apply(instance, contender));
            }
            rows.add(row);
        }
        Stream<String> names = instances.stream().map(ProblemInstance::name);
        return new Table(
                "by network", Stream.concat(Stream.of(kind(results)), names).toList(), rows);
    }

    /** Such as "2 refused, 1 failed". */
    private static String unsolved(List<TrialResult> runs) {
        return runs.stream()
                .filter(run -> !run.isSolved())
                .collect(Collectors.groupingBy(TrialResult::status, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + count.getKey().key())
                .collect(Collectors.joining(", "));
    }

    private static String probability(double p) {
        return p < LEAST_P ? "<" + LEAST_P : Words.decimals(p, 3);
    }

    private static double median(Measure measure, List<TrialResult> runs) {
        return Median.withDefaults().evaluate(measure.of(runs));
    }
}
