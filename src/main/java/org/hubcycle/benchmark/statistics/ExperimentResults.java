package org.hubcycle.benchmark.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.hubcycle.benchmark.experiment.Contender;
import org.hubcycle.benchmark.experiment.Experiment;
import org.hubcycle.benchmark.experiment.GapReference;
import org.hubcycle.benchmark.experiment.ProblemInstance;
import org.hubcycle.benchmark.experiment.TrialResult;

/** The runs of an experiment by network and contender, and what can be said of the contenders. */
public final class ExperimentResults {
    /** With more contenders, only the best is tested against the others. */
    private static final int MOST_PAIRED_OFF = 6;

    public final Experiment experiment;
    private final Map<List<String>, List<TrialResult>> cells = new HashMap<>();

    public ExperimentResults(Experiment experiment, List<TrialResult> runs) {
        this.experiment = experiment;
        for (TrialResult run : runs) {
            cells.computeIfAbsent(key(run.instance(), run.contender()), absent -> new ArrayList<>())
                    .add(run);
        }
        cells.values().forEach(cell -> cell.sort(Comparator.comparingLong(TrialResult::seed)));
        if (experiment.designs()) {
            experiment.instances().forEach(this::measureAgainstBest);
        }
    }

    private void measureAgainstBest(ProblemInstance instance) {
        best(instance).ifPresent(best -> {
            GapReference reference = new GapReference(
                    best.totalCost(), Objects.requireNonNull(best.design()).revenue(), GapReference.Kind.BEST_FOUND);
            for (Contender contender : experiment.contenders()) {
                cells.computeIfPresent(
                        key(instance, contender),
                        (key, cell) ->
                                cell.stream().map(run -> run.against(reference)).toList());
            }
        });
    }

    /** The first of the solved runs that earn most, or cost least. */
    public Optional<TrialResult> best(ProblemInstance instance) {
        return experiment.contenders().stream()
                .flatMap(contender -> runs(instance, contender).stream())
                .filter(TrialResult::isSolved)
                .max(Comparator.comparingDouble(TrialResult::profit));
    }

    /** By network, contender and seed. */
    public List<TrialResult> runs() {
        return experiment.instances().stream()
                .flatMap(instance -> experiment.contenders().stream().map(contender -> runs(instance, contender)))
                .flatMap(List::stream)
                .toList();
    }

    public List<TrialResult> runs(ProblemInstance instance, Contender contender) {
        return cells.getOrDefault(key(instance, contender), List.of());
    }

    public List<TrialResult> runs(List<ProblemInstance> scope, Contender contender) {
        return scope.stream()
                .flatMap(instance -> runs(instance, contender).stream())
                .toList();
    }

    public long finishedCount() {
        return runs().stream()
                .filter(run -> run.status() != TrialResult.Status.INTERRUPTED)
                .count();
    }

    /** All networks together, and then each alone if there are several. */
    public List<List<ProblemInstance>> scopes() {
        List<List<ProblemInstance>> scopes = new ArrayList<>(List.of(experiment.instances()));
        if (experiment.instances().size() > 1) {
            experiment.instances().forEach(instance -> scopes.add(List.of(instance)));
        }
        return scopes;
    }

    public static String name(List<ProblemInstance> scope) {
        return scope.size() == 1 ? scope.get(0).name() : "all " + scope.size() + " networks";
    }

    /** Each network weighs the same; NaN without a solved run. */
    public double meanGap(List<ProblemInstance> scope, Contender contender) {
        return Mean.of(scope.stream()
                        .mapToDouble(instance -> Mean.of(Measure.GAP.of(runs(instance, contender)))
                                .getAsDouble())
                        .filter(Double::isFinite)
                        .toArray())
                .getAsDouble();
    }

    /** The contenders that ran, from the least mean gap up. */
    public List<Contender> ranking(List<ProblemInstance> scope) {
        Map<String, Double> gaps = new HashMap<>();
        experiment.contenders().forEach(contender -> gaps.put(contender.name(), meanGap(scope, contender)));
        return experiment.contenders().stream()
                .filter(contender -> !runs(scope, contender).isEmpty())
                .sorted(Comparator.comparing(contender -> Objects.requireNonNull(gaps.get(contender.name()))))
                .toList();
    }

    /** Tests of the gaps. On one network a pair is a seed; on several it is a network, with its mean gap. */
    public List<Comparison> comparisons(List<ProblemInstance> scope) {
        List<Contender> ranked = ranking(scope);
        List<Map<Object, Double>> samples =
                ranked.stream().map(contender -> sample(scope, contender)).toList();
        // One that was run once cannot be tested, so it must not stand in for the best.
        int[] testable = IntStream.range(0, ranked.size())
                .filter(index -> samples.get(index).size() > 1)
                .toArray();
        Map<List<String>, double[]> differences = new LinkedHashMap<>();
        int leaders = testable.length <= MOST_PAIRED_OFF ? testable.length : 1;
        for (int first = 0; first < leaders; first++) {
            for (int second : Arrays.copyOfRange(testable, first + 1, testable.length)) {
                Map<Object, Double> others = samples.get(second);
                differences.put(
                        List.of(
                                ranked.get(testable[first]).name(),
                                ranked.get(second).name()),
                        samples.get(testable[first]).entrySet().stream()
                                .mapToDouble(pair -> pair.getValue() - others.getOrDefault(pair.getKey(), Double.NaN))
                                .filter(Double::isFinite)
                                .toArray());
            }
        }
        // The best was picked by these same runs, so every pair counts towards the adjustment.
        return Comparison.family(differences, testable.length * (testable.length - 1) / 2);
    }

    private Map<Object, Double> sample(List<ProblemInstance> scope, Contender contender) {
        Map<Object, Double> sample = new LinkedHashMap<>();
        if (scope.size() == 1) {
            runs(scope, contender).stream()
                    .filter(TrialResult::isSolved)
                    .forEach(run -> sample.put(run.seed(), run.gap()));
        } else {
            scope.forEach(instance -> sample.put(instance.name(), meanGap(List.of(instance), contender)));
        }
        sample.values().removeIf(gap -> gap.isNaN());
        return sample;
    }

    private static List<String> key(ProblemInstance instance, Contender contender) {
        return List.of(instance.name(), contender.name());
    }
}
