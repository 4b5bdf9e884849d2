package org.hubcycle.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PrecisionTest {
    private static List<String> column(double... figures) {
        return Arrays.stream(figures)
                .mapToObj(Precision.of(Arrays.stream(figures))::format)
                .toList();
    }

    @Test
    void theLargestFigureSetsTheDecimalsOfAll() {
        assertThat(column(1234.5, 42.42, 0)).containsExactly("1,235", "42", "0");
        assertThat(column(42.42, 3, 0.26)).containsExactly("42.4", "3.0", "0.3");
        assertThat(column(0.01234, 0.002)).containsExactly("0.0123", "0.0020");
        assertThat(column(42, 3)).containsExactly("42", "3");
    }

    @Test
    void aSmallAmountIsNotShownAsNothingButARoundingErrorIs() {
        assertThat(column(500.5, 0.3, 1e-11, -1e-11)).containsExactly("501", "<1", "0", "0");
    }

    @Test
    void timingsShareTheDecimalsThatShowTwoDigitsOfTheShortest() {
        Precision column = Precision.ofSeconds(DoubleStream.of(0.000810, 0.00354, 12, Double.NaN));
        assertThat(DoubleStream.of(0.000810, 0.00354, 12).mapToObj(column::format))
                .containsExactly("0.00081", "0.00354", "12.00000");
        assertThat(Precision.ofSeconds(DoubleStream.of(60.04, 120)).format(60.04))
                .isEqualTo("60.0");
        assertThat(Precision.ofSeconds(DoubleStream.of(2e-8, 1)).format(2e-8)).isEqualTo("<0.000001");
    }

    @Test
    void daysShowTheShortest() {
        assertThat(Precision.ofDays(DoubleStream.of(3.5, 7)).format(7)).isEqualTo("7.0");
        assertThat(Precision.ofDays(DoubleStream.of(0.04, 7)).format(0.04)).isEqualTo("0.04");
    }
}
