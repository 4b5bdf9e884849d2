package org.hubcycle.benchmark.experiment;

import ai.timefold.solver.benchmark.api.PlannerBenchmarkFactory;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.ProblemBenchmarksConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.benchmark.config.statistic.ProblemStatisticType;
import ai.timefold.solver.benchmark.impl.DefaultPlannerBenchmark;
import ai.timefold.solver.benchmark.impl.SubSingleBenchmarkRunner;
import ai.timefold.solver.benchmark.impl.loader.InstanceProblemProvider;
import ai.timefold.solver.benchmark.impl.result.BenchmarkResultIO;
import ai.timefold.solver.benchmark.impl.result.PlannerBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.ProblemBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SingleBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SubSingleBenchmarkResult;
import ai.timefold.solver.benchmark.impl.statistic.SubSingleStatistic;
import ai.timefold.solver.benchmark.impl.statistic.bestscore.BestScoreStatisticPoint;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.impl.domain.solution.descriptor.SolutionDescriptor;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Scorer;
import org.hubcycle.io.ResultFiles;
import org.hubcycle.solver.Progress;
import org.hubcycle.solver.timefold.PlanModel;
import org.hubcycle.solver.timefold.PlanSolution;
import org.hubcycle.solver.timefold.engine.SolverConfigs;

/**
 * Timefold's benchmarker, driven one run at a time. Its own loop can neither be stopped nor say which run is on, and it
 * fails the benchmark for one failed run. This is the only class that reaches into its runners and results.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // Its results are raw types.
public final class TimefoldBenchmarker {
    private static final int LONGEST_NAME = 80;

    /** A run as Timefold saw it; the plan is absent unless it is whole and feasible. */
    record Finish(Optional<Plan> plan, boolean isGreedyStart, double seconds, long evaluations, List<Progress> curve) {}

    private final Experiment experiment;
    private final DefaultPlannerBenchmark benchmark;
    private final PlannerBenchmarkResult results;
    private final SolutionDescriptor<PlanSolution> descriptor;
    private final Map<String, PlanSolution> greedy = new HashMap<>();
    private final Map<List<String>, SingleBenchmarkResult> singles = new HashMap<>();
    private final Map<SubSingleBenchmarkResult, PlanSolution> bestSolutions = new ConcurrentHashMap<>();

    /** Makes a folder for this benchmark, named after the time, in {@code folder}. */
    public TimefoldBenchmarker(Experiment experiment, Path folder) {
        this.experiment = experiment;
        descriptor = new DefaultSolverFactory<PlanSolution>(TrialPhase.config(Map.of())).getSolutionDescriptor();
        List<ProblemInstance> instances = experiment.instances();
        instances.forEach(
                instance -> greedy.put(instance.name(), PlanSolution.of(((ProblemInstance.Hub) instance).problem())));
        Set<String> solverNames = new HashSet<>();
        PlannerBenchmarkConfig config = new PlannerBenchmarkConfig()
                .withName(folderName(experiment.name(), new HashSet<>()))
                .withBenchmarkDirectory(folder.toFile())
                .withSolverBenchmarkConfigList(experiment.contenders().stream()
                        .map(contender -> configOf(contender, folderName(contender.name(), solverNames)))
                        .toList());
        config.setBenchmarkReportConfig(experiment.reportConfig());
        benchmark = (DefaultPlannerBenchmark) PlannerBenchmarkFactory.create(config)
                .buildPlannerBenchmark(instances.stream()
                        .map(instance -> greedy.get(instance.name()))
                        .toArray());
        results = benchmark.getPlannerBenchmarkResult();
        results.setWarmUpTimeMillisSpentLimit(experiment.warmUp().toMillis());
        Set<String> problemNames = new HashSet<>();
        for (int index = 0; index < instances.size(); index++) {
            adopt(
                    instances.get(index),
                    results.getUnifiedProblemBenchmarkResultList().get(index),
                    problemNames);
        }
        benchmark.benchmarkingStarted();
        // With a count of 1 it collects all garbage before each run, which takes far longer than most of ours.
        results.setParallelBenchmarkCount(null);
    }

    /**
     * The solution that a contender starts from. Only a local search gets the greedy plan: Timefold never reports worse
     * than its start, which would flatter any other solver.
     */
    PlanSolution start(Contender contender, ProblemInstance instance) {
        PlanSolution start = Objects.requireNonNull(greedy.get(instance.name()));
        return startsGreedy(contender)
                ? descriptor.getSolutionCloner().cloneSolution(start)
                : PlanModel.unassigned(start);
    }

    private static boolean startsGreedy(Contender contender) {
        return contender.solver().isEmpty() && !SolverConfigs.constructs(contender.solverConfig());
    }

    /** Runs the {@linkplain Trial#current current} trial. Interrupting the thread ends a native solver. */
    Finish run(Trial trial) {
        SubSingleBenchmarkResult slot = slot(trial);
        new SubSingleBenchmarkRunner<PlanSolution>(slot, false).call();
        PlanSolution best = Objects.requireNonNull(bestSolutions.remove(slot));
        Optional<Plan> plan = Optional.of(best.scorer())
                .filter(scorer -> slot.isInitialized() && scorer.isFeasible())
                .map(Scorer::plan);
        ProblemBenchmarksConfig problems = trial.contender.config().getProblemBenchmarksConfig();
        if (plan.isPresent() && problems != null && Boolean.TRUE.equals(problems.getWriteOutputSolutionEnabled())) {
            ResultFiles.write(
                    Hubcycle.evaluate(best.problem(), plan.get()),
                    slot.getResultDirectory().toPath().resolve("plan.json"));
        }
        List<Progress> curve = new ArrayList<>();
        bestScores(slot).ifPresent(statistic -> {
            statistic.unhibernatePointList();
            for (BestScoreStatisticPoint point : statistic.getPointList()) {
                if (point.isInitialized()
                        && point.getScore() instanceof HardSoftLongScore score
                        && score.isFeasible()) {
                    curve.add(
                            new Progress(point.getTimeMillisSpent() / 1e3, -score.softScore() / best.scoreScale(), 0));
                }
            }
            statistic.setPointList(null);
        });
        boolean isGreedyStart = startsGreedy(trial.contender)
                && PlanModel.isUnbeaten(
                        start(trial.contender, trial.instance).scorer(),
                        best.scorer().cost());
        return new Finish(plan, isGreedyStart, slot.getTimeMillisSpent() / 1e3, slot.getMoveEvaluationCount(), curve);
    }

    /**
     * Enters a run that has ended. To Timefold a {@link TrialPhase} is one step, so it is told the effort and curve.
     */
    void record(Trial trial, TrialResult run) {
        SubSingleBenchmarkResult slot = slot(trial);
        if (run.isSolved() && run.contender().solver().isPresent()) {
            slot.setMoveEvaluationCount(run.evaluations());
            slot.setScoreCalculationCount(run.evaluations());
            double scale =
                    Objects.requireNonNull(greedy.get(run.instance().name())).scoreScale();
            bestScores(slot).ifPresent(statistic -> {
                statistic.setPointList(run.curve().stream()
                        .map(point -> new BestScoreStatisticPoint(
                                Math.round(1e3 * point.seconds()),
                                HardSoftLongScore.ofSoft(-Math.round(point.bestCost() * scale)),
                                true))
                        .toList());
                statistic.hibernatePointList();
            });
        }
        // Its report divides by the slowest speed, in whole evaluations a second.
        long least = slot.getTimeMillisSpent() / 1000 + 1;
        slot.setScoreCalculationCount(Math.max(least, slot.getScoreCalculationCount()));
        slot.setMoveEvaluationCount(Math.max(least, slot.getMoveEvaluationCount()));
        if (run.status() != TrialResult.Status.INTERRUPTED) {
            slot.setSucceeded(run.isSolved());
        }
    }

    /** Writes Timefold's report of the runs that were entered, and returns its page. */
    public Path writeReport() {
        for (SingleBenchmarkResult single : singles.values()) {
            single.getSubSingleBenchmarkResultList().removeIf(slot -> slot.getSucceeded() == null);
            if (single.getSubSingleBenchmarkResultList().isEmpty()) {
                single.getSolverBenchmarkResult().getSingleBenchmarkResultList().remove(single);
                single.getProblemBenchmarkResult()
                        .getSingleBenchmarkResultList()
                        .remove(single);
            }
        }
        results.getSolverBenchmarkResultList()
                .removeIf(solver -> solver.getSingleBenchmarkResultList().isEmpty());
        results.getUnifiedProblemBenchmarkResultList()
                .removeIf(problem -> problem.getSingleBenchmarkResultList().isEmpty());
        for (ProblemBenchmarkResult problem : results.getUnifiedProblemBenchmarkResultList()) {
            // Its XML file knows only its own kinds of provider.
            problem.setProblemProvider(new InstanceProblemProvider(problem.getName(), descriptor, null));
        }
        results.setParallelBenchmarkCount(experiment.parallel());
        results.setBenchmarkTimeMillisSpent(benchmark.calculateTimeMillisSpent());
        new BenchmarkResultIO().writePlannerBenchmarkResult(results.getBenchmarkReportDirectory(), results);
        benchmark.getBenchmarkReport().writeReport();
        return benchmark.getBenchmarkReport().getHtmlOverviewFile().toPath();
    }

    private static SolverBenchmarkConfig configOf(Contender contender, String name) {
        return contender
                .config()
                .copyConfig()
                .withName(name)
                .withSubSingleCount(contender.seeds().size());
    }

    private void adopt(ProblemInstance instance, ProblemBenchmarkResult<PlanSolution> problem, Set<String> names) {
        problem.setName(folderName(instance.name(), names));
        problem.setWriteOutputSolutionEnabled(true);
        problem.setProblemProvider(new InstanceProblemProvider<>() {
            @Override
            public PlanSolution readProblem() {
                return start(Trial.current().contender, instance);
            }

            @Override
            public void writeSolution(PlanSolution solution, SubSingleBenchmarkResult slot) {
                bestSolutions.put(slot, solution);
            }
        });
        for (int index = 0; index < experiment.contenders().size(); index++) {
            singles.put(
                    List.of(instance.name(), experiment.contenders().get(index).name()),
                    problem.getSingleBenchmarkResultList().get(index));
        }
    }

    private SubSingleBenchmarkResult slot(Trial trial) {
        return Objects.requireNonNull(singles.get(List.of(trial.instance.name(), trial.contender.name())))
                .getSubSingleBenchmarkResultList()
                .get(trial.repeat);
    }

    private static Optional<SubSingleStatistic<PlanSolution, BestScoreStatisticPoint>> bestScores(
            SubSingleBenchmarkResult slot) {
        return Optional.ofNullable(slot.getSubSingleStatistic(ProblemStatisticType.BEST_SCORE));
    }

    /** A name fit for a file, and unlike those taken. Timefold makes folders and script variables of its names. */
    public static String folderName(String name, Set<String> taken) {
        String plain = name.replaceAll("[^\\w .()-]+", "-").replaceAll("^[ .]+", "");
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceAll("[ .]+$", "");
        String unique = stem.isEmpty() ? "unnamed" : stem;
        for (int count = 2; !taken.add(unique.toLowerCase(Locale.ROOT).replaceAll("\\W", "_")); count++) {
            unique = (stem + " (" + count + ")").strip();
        }
        return unique;
    }
}
