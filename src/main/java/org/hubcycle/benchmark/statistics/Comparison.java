package org.hubcycle.benchmark.statistics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A test among its family, with the p-value that allows for their number.
 *
 * @param sides what is compared, as first less second; or the one term whose effect is tested
 */
public record Comparison(List<String> sides, PairedTest test, double holmP) {
    public static final double LEVEL = 0.05;

    /** Tests each series of differences that is long enough. */
    static List<Comparison> family(Map<List<String>, double[]> differences, int familySize) {
        Map<List<String>, PairedTest> tests = new LinkedHashMap<>();
        differences.forEach((sides, series) -> {
            if (series.length > 1) {
                tests.put(sides, PairedTest.of(series));
            }
        });
        double[] adjusted = PairedTest.holm(List.copyOf(tests.values()), familySize);
        List<Comparison> family = new ArrayList<>();
        tests.forEach((sides, test) -> family.add(new Comparison(sides, test, adjusted[family.size()])));
        return family;
    }

    public boolean isSignificant() {
        return holmP < LEVEL;
    }
}
