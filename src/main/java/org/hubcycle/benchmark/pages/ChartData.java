package org.hubcycle.benchmark.pages;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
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

    private ChartData() {}

    /** A box of gaps, a box of seconds and a curve for each contender, in each of the results' scopes. */
    static String scopes(ExperimentResults results) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartArray();
            for (List<ProblemInstance> scope : results.scopes()) {
                json.writeStartArray();
                for (Contender contender : results.ranking(scope)) {
                    List<TrialResult> runs = results.runs(scope, contender).stream()
                            .filter(run -> run.isSolved() && Double.isFinite(run.gap()))
                            .toList();
                    if (!runs.isEmpty()) {
                        write(contender, results.experiment.contenders().indexOf(contender), runs, json);
                    }
                }
                json.writeEndArray();
            }
            json.writeEndArray();
        }
        return text.toString();
    }

    /** The mean at each level of a setting. */
    static String levels(FactorEffects factors, String factor) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            List<String> levels = factors.levels(factor);
            json.writeStartObject();
            json.writeStringField("factor", factor);
            json.writeStringField("measure", factors.measure.key());
            json.writeFieldName("levels");
            json.writeArray(levels.toArray(String[]::new), 0, levels.size());
            write(
                    "means",
                    levels.stream()
                            .mapToDouble(level -> factors.mean(factor, level))
                            .toArray(),
                    json);
            json.writeEndObject();
        }
        return text.toString();
    }

    private static void write(Contender contender, int colour, List<TrialResult> runs, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("name", contender.name());
        json.writeNumberField("colour", colour);
        for (Measure measure : List.of(Measure.GAP, Measure.SECONDS)) {
            double[] values = measure.of(runs);
            double[] box = Arrays.copyOf(Quantile.withDefaults().evaluate(values, 0, 0.25, 0.5, 0.75, 1), 6);
            box[5] = Mean.of(values).getAsDouble();
            write(measure.key(), box, json);
        }
        double[] times = times(runs);
        write("times", times, json);
        write(
                "gaps",
                Arrays.stream(times)
                        .map(time -> runs.stream()
                                .mapToDouble(run -> run.gapAt(time))
                                .average()
                                .orElseThrow())
                        .toArray(),
                json);
        json.writeEndObject();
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
    private static void write(String name, double[] values, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(name);
        for (double value : values) {
            json.writeNumber((float) value);
        }
        json.writeEndArray();
    }
}
