package org.hubcycle.benchmark.pages;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Quantile;
import org.hubcycle.benchmark.experiment.Contender;
import org.hubcycle.benchmark.experiment.ProblemInstance;
import org.hubcycle.benchmark.experiment.TrialResult;
import org.hubcycle.benchmark.statistics.ExperimentResults;
import org.hubcycle.benchmark.statistics.FactorEffects;
import org.hubcycle.benchmark.statistics.Measure;

/** The numbers that the page's script draws, as JSON. */
final class ChartData {
    private static final int CURVE_POINTS = 80;
    private static final double LEAST_SECONDS = 1e-5;

    /** One contender's two boxes, and its curve of gaps over times. */
    record Series(String name, int colour, List<Float> gap, List<Float> seconds, List<Float> times, List<Float> gaps) {}

    record Levels(String factor, String measure, List<String> levels, List<Float> means) {}

    private ChartData() {}

    /** A box of gaps, a box of seconds and a curve for each contender, in each of the results' scopes. */
    static String scopes(ExperimentResults results) {
        return json(
                results.scopes().stream().map(scope -> series(results, scope)).toList());
    }

    /** The mean at each level of a setting. */
    static String levels(FactorEffects factors, String factor) {
        List<String> levels = factors.levels(factor);
        DoubleStream means = levels.stream().mapToDouble(level -> factors.mean(factor, level));
        return json(new Levels(factor, factors.measure.key(), levels, floats(means)));
    }

    private static String json(Object data) {
        return new ObjectMapper().valueToTree(data).toString();
    }

    private static List<Series> series(ExperimentResults results, List<ProblemInstance> scope) {
        List<Series> all = new ArrayList<>();
        for (Contender contender : results.ranking(scope)) {
            List<TrialResult> runs = results.runs(scope, contender).stream()
                    .filter(run -> run.isSolved() && Double.isFinite(run.gap()))
                    .toList();
            if (!runs.isEmpty()) {
                double[] times = times(runs);
                all.add(new Series(
                        contender.name(),
                        results.experiment.contenders().indexOf(contender),
                        box(Measure.GAP.of(runs)),
                        box(Measure.SECONDS.of(runs)),
                        floats(Arrays.stream(times)),
                        floats(Arrays.stream(times).map(time -> meanGapAt(time, runs)))));
            }
        }
        return all;
    }

    private static double meanGapAt(double time, List<TrialResult> runs) {
        return runs.stream().mapToDouble(run -> run.gapAt(time)).average().orElseThrow();
    }

    private static List<Float> box(double[] values) {
        double[] box = Arrays.copyOf(Quantile.withDefaults().evaluate(values, 0, 0.25, 0.5, 0.75, 1), 6);
        box[5] = Mean.of(values).getAsDouble();
        return floats(Arrays.stream(box));
    }

    /** Evenly on a log scale, from when most runs had a plan to when the last ended. */
    private static double[] times(List<TrialResult> runs) {
        double[] starts = runs.stream()
                .mapToDouble(run -> run.curve().isEmpty()
                        ? run.seconds()
                        : run.curve().get(0).seconds())
                .sorted()
                .toArray();
        double first = Math.max(LEAST_SECONDS, starts[starts.length / 2]);
        double last = runs.stream().mapToDouble(TrialResult::seconds).reduce(first, Math::max);
        double[] times = new double[CURVE_POINTS];
        for (int point = 0; point < CURVE_POINTS; point++) {
            times[point] = first * Math.pow(last / first, point / (CURVE_POINTS - 1.0));
        }
        times[CURVE_POINTS - 1] = last;
        return times;
    }

    /** Single precision halves the page, and is finer than a screen. */
    private static List<Float> floats(DoubleStream values) {
        return values.mapToObj(value -> (float) value).toList();
    }
}
