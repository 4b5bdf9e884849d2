package org.hubcycle.benchmark.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.hubcycle.benchmark.experiment.SettingsGrid;
import org.hubcycle.benchmark.experiment.TrialResult;
import org.hubcycle.network.Words;

/**
 * What each setting of a grid does to one measure.
 *
 * <p>Runs with one seed on one network share their random numbers, so they are no independent sample. Each such block
 * yields one value of a contrast, and the values of all complete blocks are tested.
 */
public final class FactorEffects {
    final SettingsGrid grid;
    public final Measure measure;
    /** Each holds a value for every contender of the grid. */
    private final List<double[]> blocks;

    public FactorEffects(ExperimentResults results, SettingsGrid grid, Measure measure) {
        this.grid = grid;
        this.measure = measure;
        int size = grid.contenders().size();
        Map<List<Object>, double[]> found = new LinkedHashMap<>();
        for (int index = 0; index < size; index++) {
            for (TrialResult run : results.runs(
                    results.experiment.instances(), grid.contenders().get(index))) {
                double[] block = found.computeIfAbsent(List.of(run.instance().name(), run.seed()), absent -> {
                    double[] empty = new double[size];
                    Arrays.fill(empty, Double.NaN);
                    return empty;
                });
                block[index] = run.isSolved() ? measure.of(run) : Double.NaN;
            }
        }
        blocks = found.values().stream()
                .filter(block -> Arrays.stream(block).allMatch(Double::isFinite))
                .toList();
    }

    /** The settings that have more than one level. */
    public List<String> names() {
        return grid.factors().keySet().stream()
                .filter(factor -> levels(factor).size() > 1)
                .toList();
    }

    public List<String> levels(String factor) {
        return Objects.requireNonNull(grid.factors().get(factor));
    }

    public int blockCount() {
        return blocks.size();
    }

    public double mean(String factor, String level) {
        return Mean.of(contrast(weightsOf(factor, level))).getAsDouble();
    }

    /** Every two levels of a setting. */
    public List<Comparison> comparisons(String factor) {
        List<String> levels = levels(factor);
        Map<List<String>, double[]> differences = new LinkedHashMap<>();
        for (int first = 0; first < levels.size(); first++) {
            double[] one = contrast(weightsOf(factor, levels.get(first)));
            for (String level : levels.subList(first + 1, levels.size())) {
                double[] other = contrast(weightsOf(factor, level));
                Arrays.setAll(other, block -> one[block] - other[block]);
                differences.put(List.of(levels.get(first), level), other);
            }
        }
        return Comparison.family(differences, differences.size());
    }

    /**
     * Main effects and two-way interactions in coded units: twice the least-squares slope when a setting runs from -1
     * to 1. A setting has them if its levels are numbers, or just two.
     */
    public List<Comparison> effects() {
        Map<String, double[]> coded = new LinkedHashMap<>();
        names().forEach(factor -> coded(factor).ifPresent(column -> coded.put(factor, column)));
        Map<List<String>, double[]> effects = new LinkedHashMap<>();
        coded.forEach((factor, column) -> effects.put(List.of(factor), slope(column)));
        List<Map.Entry<String, double[]>> terms = new ArrayList<>(coded.entrySet());
        for (int first = 0; first < terms.size(); first++) {
            double[] one = terms.get(first).getValue();
            for (Map.Entry<String, double[]> other : terms.subList(first + 1, terms.size())) {
                double[] product = new double[one.length];
                Arrays.setAll(product, index -> one[index] * other.getValue()[index]);
                effects.put(List.of(terms.get(first).getKey() + " × " + other.getKey()), slope(product));
            }
        }
        return Comparison.family(effects, effects.size());
    }

    /** Centred, which makes the columns of a full grid orthogonal, so that each can be fitted alone. */
    private Optional<double[]> coded(String factor) {
        List<String> levels = levels(factor);
        double[] numbers = levels.stream()
                .mapToDouble(level -> Words.parseNumber(level).orElse(Double.NaN))
                .toArray();
        boolean numeric = Arrays.stream(numbers).allMatch(Double::isFinite);
        if (!numeric && levels.size() > 2) {
            return Optional.empty();
        }
        double[] values = numeric ? numbers : new double[] {-1, 1};
        double centre = Mean.of(values).getAsDouble();
        double span = Arrays.stream(values).max().orElseThrow()
                - Arrays.stream(values).min().orElseThrow();
        return Optional.of(grid.contenders().stream()
                        .mapToDouble(each -> values[levels.indexOf(each.levels().get(factor))])
                        .map(value -> 2 * (value - centre) / span)
                        .toArray())
                .filter(column -> span > 0);
    }

    private double[] slope(double[] column) {
        double squares = Arrays.stream(column).map(x -> x * x).sum();
        return contrast(Arrays.stream(column).map(x -> 2 * x / squares).toArray());
    }

    private double[] weightsOf(String factor, String level) {
        double weight = (double) levels(factor).size() / grid.contenders().size();
        return grid.contenders().stream()
                .mapToDouble(each -> level.equals(each.levels().get(factor)) ? weight : 0)
                .toArray();
    }

    private double[] contrast(double[] weights) {
        return blocks.stream()
                .mapToDouble(block -> IntStream.range(0, weights.length)
                        .mapToDouble(index -> weights[index] * block[index])
                        .sum())
                .toArray();
    }
}
