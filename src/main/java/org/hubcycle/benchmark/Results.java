package org.hubcycle.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;

/** The runs of an experiment by network and contender, and what can be said of the contenders. */
final class Results {
    /** With more contenders, only the best is tested against the others. */
    private static final int MOST_PAIRED_OFF = 6;

    final Experiment experiment;
    private final Map<List<String>, List<Run>> cells = new HashMap<>();

    Results(Experiment experiment, List<Run> runs) {
        this.experiment = experiment;
        for (Run run : runs) {
            cells.computeIfAbsent(key(run.instance(), run.contender()), absent -> new ArrayList<>())
                    .add(run);
        }
        cells.values().forEach(cell -> cell.sort(Comparator.comparingLong(Run::seed)));
    }

    /** By network, contender and seed. */
    List<Run> runs() {
        return experiment.instances().stream()
                .flatMap(instance -> experiment.contenders().stream().map(contender -> runs(instance, contender)))
                .flatMap(List::stream)
                .toList();
    }

    List<Run> runs(Instance instance, Contender contender) {
        return cells.getOrDefault(key(instance, contender), List.of());
    }

    List<Run> runs(List<Instance> scope, Contender contender) {
        return scope.stream()
                .flatMap(instance -> runs(instance, contender).stream())
                .toList();
    }

    long finishedCount() {
        return cells.values().stream()
                .flatMap(List::stream)
                .filter(run -> run.status() != Run.Status.INTERRUPTED)
                .count();
    }

    /** All networks together, and then each alone if there are several. */
    List<List<Instance>> scopes() {
        List<List<Instance>> scopes = new ArrayList<>(List.of(experiment.instances()));
        if (experiment.instances().size() > 1) {
            experiment.instances().forEach(instance -> scopes.add(List.of(instance)));
        }
        return scopes;
    }

    static String name(List<Instance> scope) {
        return scope.size() == 1 ? scope.get(0).name() : "all " + scope.size() + " networks";
    }

    /** Each network weighs the same; NaN without a solved run. */
    double meanGap(List<Instance> scope, Contender contender) {
        return Mean.of(scope.stream()
                        .mapToDouble(instance -> Mean.of(Measure.GAP.of(runs(instance, contender)))
                                .getAsDouble())
                        .filter(Double::isFinite)
                        .toArray())
                .getAsDouble();
    }

    /** The contenders that ran, from the least mean gap up. */
    List<Contender> ranking(List<Instance> scope) {
        Map<String, Double> gaps = new HashMap<>();
        experiment.contenders().forEach(contender -> gaps.put(contender.name(), meanGap(scope, contender)));
        return experiment.contenders().stream()
                .filter(contender -> !runs(scope, contender).isEmpty())
                .sorted(Comparator.comparing(contender -> Objects.requireNonNull(gaps.get(contender.name()))))
                .toList();
    }

    /** Tests of the gaps. On one network a pair is a seed; on several it is a network, with its mean gap. */
    List<Comparison> comparisons(List<Instance> scope) {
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

    private Map<Object, Double> sample(List<Instance> scope, Contender contender) {
        Map<Object, Double> sample = new LinkedHashMap<>();
        if (scope.size() == 1) {
            runs(scope, contender).stream().filter(Run::isSolved).forEach(run -> sample.put(run.seed(), run.gap()));
        } else {
            scope.forEach(instance -> sample.put(instance.name(), meanGap(List.of(instance), contender)));
        }
        sample.values().removeIf(gap -> gap.isNaN());
        return sample;
    }

    private static List<String> key(Instance instance, Contender contender) {
        return List.of(instance.name(), contender.name());
    }
}
