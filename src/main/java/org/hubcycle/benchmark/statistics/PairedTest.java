package org.hubcycle.benchmark.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.inference.TTest;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/**
 * Two-sided tests of whether differences centre on zero. Gaps pile up at zero and have long tails, so Wilcoxon's signed
 * ranks stand beside Student's t.
 *
 * @param t NaN if all differences are the same
 */
public record PairedTest(int pairs, double mean, double t, double p, double wilcoxonP) {
    /** Differences that are this small are rounding. */
    private static final double NOISE = 1e-13;

    /** Needs two differences or more. */
    public static PairedTest of(double[] raw) {
        double[] differences = Arrays.stream(raw)
                .map(each -> Math.abs(each) < NOISE ? 0 : each)
                .toArray();
        // Wilcoxon drops the zeros. The library would rank them, and with many it finds significance in two pairs.
        double[] signed = Arrays.stream(differences).filter(each -> each != 0).toArray();
        if (signed.length == 0) {
            return new PairedTest(differences.length, 0, Double.NaN, 1, 1);
        }
        double mean = Mean.of(differences).getAsDouble();
        double wilcoxon = WilcoxonSignedRankTest.withDefaults().test(signed).getPValue();
        if (Arrays.stream(differences).allMatch(each -> Math.abs(each - mean) < NOISE)) {
            return new PairedTest(differences.length, mean, Double.NaN, 0, wilcoxon);
        }
        TTest.Result student = TTest.withDefaults().test(differences);
        return new PairedTest(differences.length, mean, student.getStatistic(), student.getPValue(), wilcoxon);
    }

    /** Holm's adjustment of the t-tests' p-values, as some of {@code familySize} tests that could have been picked. */
    public static double[] holm(List<PairedTest> tests, int familySize) {
        int[] rising = IntStream.range(0, tests.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> tests.get(index).p()))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] adjusted = new double[rising.length];
        double floor = 0;
        for (int rank = 0; rank < rising.length; rank++) {
            floor = Math.max(
                    floor, (familySize - rank) * tests.get(rising[rank]).p());
            adjusted[rising[rank]] = Math.min(1, floor);
        }
        return adjusted;
    }
}
