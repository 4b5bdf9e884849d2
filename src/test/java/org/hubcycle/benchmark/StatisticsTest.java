package org.hubcycle.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.hubcycle.benchmark.config.ExperimentFiles;
import org.hubcycle.benchmark.experiment.Contender;
import org.hubcycle.benchmark.experiment.Experiment;
import org.hubcycle.benchmark.experiment.GapReference;
import org.hubcycle.benchmark.experiment.TrialResult;
import org.hubcycle.benchmark.statistics.Comparison;
import org.hubcycle.benchmark.statistics.ExperimentResults;
import org.hubcycle.benchmark.statistics.FactorEffects;
import org.hubcycle.benchmark.statistics.Measure;
import org.hubcycle.benchmark.statistics.PairedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatisticsTest {
    /** Hours of sleep gained under two drugs by ten patients (Student, 1908). */
    private static final double[][] SLEEP = {
        {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0}, {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4}
    };
    /** Mean costs by crossover rate and then mutation rate. */
    private static final double[] TABLE_6_8 = {
        281701, 279381, 279772, 280557, 279307, 280883, 278753, 279099, 279744, 279388, 282303, 279208, 278675, 278990,
        277772, 279849, 279310, 278844, 279097, 279161, 279084, 278129, 279239, 278285, 278665
    };

    @TempDir
    Path folder;

    @Test
    void pairsSolversBySeedAsStudentDid() throws IOException {
        ExperimentResults results =
                results("[exact, heuristic]\nseeds: 10", (solver, repeat) -> 10 + SLEEP[solver][repeat]);

        Comparison only = results.comparisons(results.experiment.instances()).get(0);
        assertThat(only.sides()).containsExactly("exact", "heuristic");
        assertThat(only.test().mean()).isCloseTo(-1.58, within(1e-9));
        assertThat(only.test().t()).isCloseTo(-4.0621, within(1e-4));
        assertThat(only.test().p()).isCloseTo(0.002833, within(1e-6));
        assertThat(only.test().wilcoxonP()).isBetween(0.003, 0.01);
    }

    @Test
    void factorEffectsAreThoseOfTheThesisTables() throws IOException {
        String rates = "[0.2, 0.4, 0.6, 0.8, 1.0]";
        ExperimentResults results = results(
                "[{solver: genetic, grid: {crossoverRate: " + rates + ", mutationRate: " + rates + "}}]\nseeds: 2",
                (solver, repeat) -> TABLE_6_8[solver] + repeat);
        FactorEffects factors =
                new FactorEffects(results, results.experiment.grids().get(0), Measure.GAP);

        // Table 6.6, then tables 6.9 and 6.10.
        assertThat(factors.effects().stream()
                        .mapToDouble(effect -> effect.test().mean())
                        .toArray())
                .containsExactly(new double[] {-1299, -1373, 502}, within(1.0));
        assertThat(factors.mean("crossoverRate", "0.2")).isCloseTo(280_144, within(1.0));
        assertThat(factors.mean("mutationRate", "1.0")).isCloseTo(278_859, within(1.0));
        assertThat(factors.comparisons("mutationRate")).hasSize(10);
        assertThat(factors.comparisons("mutationRate").get(0).test().mean()).isCloseTo(280_764 - 278_956, within(1.0));
    }

    @Test
    void aSeedThatFailedOnceIsLeftOutOfEveryLevel() throws IOException {
        ExperimentResults results = results(
                "[{solver: genetic, grid: {crossover: [sx, pmx, lox]}}]\nseeds: 3",
                (solver, repeat) -> solver == 2 && repeat == 2 ? Double.NaN : solver + 10.0 * repeat);
        FactorEffects factors =
                new FactorEffects(results, results.experiment.grids().get(0), Measure.GAP);

        assertThat(factors.mean("crossover", "sx")).isEqualTo(5);
        assertThat(factors.mean("crossover", "lox")).isEqualTo(7);
        assertThat(factors.effects()).isEmpty();
    }

    @Test
    void holmStepsDownAndNeverFalls() {
        List<PairedTest> tests = DoubleStream.of(0.01, 0.04, 0.03, 0.005)
                .mapToObj(p -> new PairedTest(2, 0, 0, p, p))
                .toList();

        assertThat(PairedTest.holm(tests, 4)).containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
    }

    @Test
    void twoPairsAmongManyZerosProveNothing() {
        double[] differences = new double[30];
        differences[3] = 0.01;
        assertThat(PairedTest.of(differences).wilcoxonP()).isEqualTo(1);
        differences[7] = 0.02;
        // Two of the four ways to sign them are as extreme.
        assertThat(PairedTest.of(differences).wilcoxonP()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void differencesWithoutSpreadNeedNoT() {
        assertThat(PairedTest.of(new double[] {0, 1e-16, 0}).p()).isEqualTo(1);
        assertThat(PairedTest.of(new double[] {0.1, 0.1, 0.1}).p()).isZero();
    }

    /** Runs that have the given gaps, by the solver's and the seed's position; NaN is a failure. */
    private ExperimentResults results(String solvers, ToDoubleBiFunction<Integer, Integer> gaps) throws IOException {
        Path config = Configs.write(folder.resolve("b.yaml"), "networks: [DATA/four-routes.json]\nsolvers: " + solvers);
        Experiment experiment = ExperimentFiles.read(config, warning -> {});
        List<TrialResult> runs = new ArrayList<>();
        for (int solver = 0; solver < experiment.contenders().size(); solver++) {
            Contender contender = experiment.contenders().get(solver);
            for (int repeat = 0; repeat < contender.seeds().size(); repeat++) {
                double gap = gaps.applyAsDouble(solver, repeat);
                runs.add(new TrialResult(
                        contender,
                        experiment.instances().get(0),
                        contender.seeds().get(repeat),
                        Double.isNaN(gap) ? TrialResult.Status.FAILED : TrialResult.Status.FEASIBLE,
                        1 + gap,
                        new GapReference(1, true),
                        1,
                        1,
                        "",
                        List.of(),
                        null));
            }
        }
        return new ExperimentResults(experiment, runs);
    }
}
