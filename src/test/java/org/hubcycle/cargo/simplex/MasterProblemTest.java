package org.hubcycle.cargo.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.api.Test;

/** Random programmes with real coefficients of either sign, inequalities and equations, against Commons Math. */
class MasterProblemTest {
    private static final double SCALE = 1000;

    private static final class Programme implements Pricing {
        final Random random;
        final double[] volumes;
        final boolean[] equations;
        final List<Column> columns = new ArrayList<>();
        final MasterProblem master;
        double[] limits;
        private double[] prices;

        Programme(int seed) {
            random = new Random(new SplittableRandom(seed).nextLong());
            volumes = random.doubles(3 + random.nextInt(12), 5, 100).toArray();
            equations = new boolean[2 + random.nextInt(9)];
            for (int row = 0; row < equations.length; row++) {
                equations[row] = random.nextInt(3) == 0;
            }
            master = new MasterProblem(SCALE, Arrays.stream(volumes).sum());
            drawLimits(new double[equations.length]);
            for (int set = 0; set < volumes.length; set++) {
                master.defineSet(volumes[set], new Column(set, 0), 2, List.of());
                for (int count = 1 + random.nextInt(6); count > 0; count--) {
                    columns.add(draw(set));
                }
            }
        }

        void drawLimits(double[] guess) {
            limits = IntStream.range(0, equations.length)
                    .mapToDouble(row -> equations[row] ? 0 : 10 + random.nextInt(150))
                    .toArray();
            master.setRows(limits, equations, guess);
        }

        Column draw(int set) {
            int[] rows = random.ints(1 + random.nextInt(4), 0, equations.length).toArray();
            double[] coefficients = Arrays.stream(rows)
                    .mapToDouble(row -> (random.nextBoolean() ? 1 : 0.1 + 3 * random.nextDouble())
                            * (random.nextInt(equations[row] ? 2 : 8) == 0 ? -1 : 1))
                    .toArray();
            return new Column(set, random.nextInt(1000) - 200, rows, coefficients, SCALE);
        }

        @Override
        public void setPrices(double[] newPrices) {
            prices = newPrices;
        }

        @Override
        public Column best(int set, double floor) {
            return columns.stream()
                    .filter(column -> column.set == set && column.reducedProfit(prices) > floor)
                    .max(Comparator.comparingDouble(column -> column.reducedProfit(prices)))
                    .orElse(null);
        }

        double peer() {
            List<LinearConstraint> rows = new ArrayList<>();
            IntStream.range(0, limits.length)
                    .forEach(row -> rows.add(new LinearConstraint(
                            each(column -> column.coefficient(row)),
                            equations[row] ? Relationship.EQ : Relationship.LEQ,
                            limits[row])));
            IntStream.range(0, volumes.length)
                    .forEach(set -> rows.add(new LinearConstraint(
                            each(column -> column.set == set ? 1 : 0), Relationship.LEQ, volumes[set])));
            return new SimplexSolver()
                    .optimize(
                            new MaxIter(100_000),
                            new LinearObjectiveFunction(each(column -> column.profit), 0),
                            new LinearConstraintSet(rows),
                            GoalType.MAXIMIZE,
                            new NonNegativeConstraint(true))
                    .getValue();
        }

        private double[] each(ToDoubleFunction<Column> figure) {
            return columns.stream().mapToDouble(figure).toArray();
        }

        /** The flows keep every row and meet the bound from their prices, which is a proof by itself. */
        void assertProven(int seed) {
            double[] activities = new double[limits.length];
            master.forEachFlow((column, flow) -> column.addTo(activities, flow));
            double[] exact = master.exactPrices();
            double bound = 0;
            for (int row = 0; row < limits.length; row++) {
                assertThat(activities[row])
                        .as("seed %d", seed)
                        .isBetween(equations[row] ? -1e-6 : -1e9, limits[row] + 1e-6);
                assertThat(equations[row] ? 0 : exact[row]).isGreaterThan(-1e-5);
                bound += exact[row] * limits[row];
            }
            double[] best = new double[volumes.length];
            columns.forEach(column -> best[column.set] = Math.max(best[column.set], column.profit - column.dot(exact)));
            bound += IntStream.range(0, best.length)
                    .mapToDouble(set -> best[set] * volumes[set])
                    .sum();
            assertThat(master.value()).as("seed %d", seed).isCloseTo(bound, within(0.01));
        }
    }

    @Test
    void equalsAnotherSimplex() {
        int negativePrices = 0;
        for (int seed = 0; seed < 400; seed++) {
            Programme programme = new Programme(seed);
            assertThat(programme.master.solve(programme, Double.NEGATIVE_INFINITY, () -> false))
                    .isTrue();
            assertThat(programme.master.value()).as("seed %d", seed).isCloseTo(programme.peer(), within(0.01));
            programme.assertProven(seed);
            negativePrices += Arrays.stream(programme.master.exactPrices()).anyMatch(price -> price < -1) ? 1 : 0;
        }
        assertThat(negativePrices).isGreaterThan(100);
    }

    @Test
    void startsFromAnyPricesAfterRowsAndColumnsChange() {
        for (int seed = 0; seed < 400; seed++) {
            Programme programme = new Programme(seed);
            for (int change = 0; change < 8; change++) {
                double[] guess = programme.master.prices().clone();
                int row = programme.random.nextInt(programme.limits.length);
                guess[row] = programme.random.nextInt(3) * (programme.equations[row] ? -150 : 150);
                programme.drawLimits(guess);
                int index = programme.random.nextInt(programme.columns.size());
                Column old = programme.columns.get(index);
                Column revised = programme.draw(old.set);
                programme.columns.set(index, revised);
                BitSet rows = new BitSet();
                old.rows().forEach(rows::set);
                programme.master.revise(rows, column -> column.equals(old) ? revised : column);

                assertThat(programme.master.solve(programme, Double.NEGATIVE_INFINITY, () -> false))
                        .isTrue();
                programme.assertProven(seed);
            }
        }
    }

    @Test
    void givesUpOnlyWhereTheOptimumFallsShort() {
        for (int seed = 0; seed < 200; seed++) {
            double optimum = new Programme(seed).peer();
            Programme modest = new Programme(seed);
            assertThat(modest.master.solve(modest, optimum - 0.1, () -> false))
                    .as("seed %d", seed)
                    .isTrue();
            Programme greedy = new Programme(seed);
            assertThat(greedy.master.solve(greedy, optimum + 0.1, () -> false) && greedy.master.value() > optimum + 0.1)
                    .isFalse();
        }
    }
}
