package org.hubcycle.benchmark.config;

import ai.timefold.solver.benchmark.api.PlannerBenchmarkFactory;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.ProblemBenchmarksConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.benchmark.impl.DefaultPlannerBenchmark;
import ai.timefold.solver.benchmark.impl.io.PlannerBenchmarkConfigIO;
import ai.timefold.solver.benchmark.impl.result.PlannerBenchmarkResult;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.io.File;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hubcycle.benchmark.experiment.Contender;
import org.hubcycle.benchmark.experiment.Experiment;
import org.hubcycle.benchmark.experiment.ProblemInstance;
import org.hubcycle.benchmark.experiment.TrialPhase;
import org.hubcycle.cost.Problem;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.io.SolverConfigFiles;
import org.hubcycle.network.Fault;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Solvers;
import org.hubcycle.solver.timefold.PlanModel;
import org.hubcycle.solver.timefold.PlanSolution;
import org.hubcycle.solver.timefold.engine.SolverConfigs;
import org.hubcycle.solver.timefold.engine.XmlFile;
import org.jspecify.annotations.Nullable;

/** Binds a native Timefold benchmark configuration. */
final class ExperimentXml {
    private static final String ENTRY = "solverBenchmark";
    private static final String INPUT = "inputSolutionFile";
    private static final XmlFile.Kind KIND = new XmlFile.Kind(
            "benchmark",
            "plannerBenchmark",
            PlannerBenchmarkConfig.XML_NAMESPACE,
            Set.of("solutionFileIOClass", "threadFactoryClass", "randomFactoryClass"),
            "See benchmarks/timefold-native.xml for an example.");

    private final Path file;
    private final XmlFile xml;
    private final Consumer<String> warnings;
    private final Map<Path, ProblemInstance.Hub> instances = new LinkedHashMap<>();
    private final Map<String, Contender> contenders = new LinkedHashMap<>();
    private final List<Path> inputs = new ArrayList<>();

    /** A set, so that what every solverBenchmark inherits is told once. */
    private final Set<Fault> faults = new LinkedHashSet<>();

    private ExperimentXml(Path file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
        xml = XmlFile.read(file, KIND);
        inputs.add(file);
    }

    /** Throws {@link InvalidInputException} with every fault. */
    static Experiment read(Path file, String defaultName, Consumer<String> warnings) {
        return new ExperimentXml(file, warnings).bind(defaultName);
    }

    private Experiment bind(String defaultName) {
        PlannerBenchmarkConfig config =
                xml.config(PlannerBenchmarkConfig::createFromXmlReader, new PlannerBenchmarkConfigIO());
        List<SolverBenchmarkConfig> entries = new ArrayList<>(orNone(config.getSolverBenchmarkConfigList()));
        orNone(config.getSolverBenchmarkBluePrintConfigList()).stream()
                .filter(blueprint -> blueprint.getSolverBenchmarkBluePrintType() != null)
                .forEach(blueprint -> entries.addAll(blueprint.buildSolverBenchmarkConfigList()));
        if (entries.isEmpty() || entries.size() > Experiment.MOST_ENTRIES) {
            reject(1, ENTRY, null, "appears " + entries.size() + " times", "Give 1 to 1000.");
            InvalidInputException.throwIfAny(List.copyOf(faults));
        }
        for (int index = 0; index < entries.size(); index++) {
            int line = xml.line(element -> element.name().equals(ENTRY), index);
            try {
                SolverBenchmarkConfig entry = entries.get(index);
                Optional.ofNullable(config.getInheritedSolverBenchmarkConfig()).ifPresent(entry::inherit);
                add(entry, Objects.requireNonNullElse(entry.getName(), "Config_" + index), line);
            } catch (InvalidInputException e) {
                adopt(line, e);
            } catch (RuntimeException e) {
                int failed = index;
                faults.add(xml.locate(e, part -> buildSolver(part, failed)));
            }
        }
        InvalidInputException.throwIfAny(List.copyOf(faults));
        PlannerBenchmarkResult resolved = resolve(config);
        Experiment experiment = new Experiment(
                Objects.requireNonNullElse(config.getName(), defaultName),
                "",
                List.copyOf(instances.values()),
                List.copyOf(contenders.values()),
                List.of(),
                Duration.ofMillis(Math.max(0, resolved.getWarmUpTimeMillisSpentLimit())),
                resolved.getParallelBenchmarkCount(),
                inputs,
                config.getBenchmarkReportConfig());
        if (experiment.runCount() > Experiment.MOST_RUNS) {
            String fix = "Keep solvers x networks x subSingleCount to " + Experiment.MOST_RUNS + ".";
            reject(1, "plannerBenchmark", null, "asks for " + experiment.runCount() + " runs", fix);
        }
        InvalidInputException.throwIfAny(List.copyOf(faults));
        return experiment;
    }

    /** Lets Timefold work out the warm-up and the parallel count, and check the statistics asked for. */
    private PlannerBenchmarkResult resolve(PlannerBenchmarkConfig config) {
        config.setName(null);
        config.setInheritedSolverBenchmarkConfig(null);
        config.setSolverBenchmarkBluePrintConfigList(null);
        config.setSolverBenchmarkConfigList(contenders.values().stream()
                .map(contender -> contender.config().copyConfig())
                .toList());
        try {
            PlanSolution sample =
                    PlanSolution.of(instances.values().iterator().next().problem());
            return ((DefaultPlannerBenchmark)
                            PlannerBenchmarkFactory.create(config).buildPlannerBenchmark(sample))
                    .getPlannerBenchmarkResult();
        } catch (RuntimeException e) {
            throw new InvalidInputException(xml.complaint(1, KIND.root(), e));
        }
    }

    private void add(SolverBenchmarkConfig entry, String name, int line) {
        ProblemBenchmarksConfig problems =
                Objects.requireNonNullElseGet(entry.getProblemBenchmarksConfig(), ProblemBenchmarksConfig::new);
        if (orNone(problems.getInputSolutionFileList()).isEmpty()) {
            reject(line, ENTRY, name, "has no network", "Give it, or let it inherit, an <" + INPUT + ">.");
        }
        List<ProblemInstance> networks = orNone(problems.getInputSolutionFileList()).stream()
                .flatMap(input -> instance(input).stream())
                .distinct()
                .toList();
        problems.setInputSolutionFileList(null);
        SolverConfig solver = solverOf(entry);
        solver.setDaemon(false);
        List<Long> seeds = seeds(entry, solver, line);
        Optional<SolverConfigFiles.Configured<?>> foreign = Optional.empty();
        Optional<Duration> limit = Optional.empty();
        Optional<CustomPhaseConfig> phase = solverPhase(solver, line);
        if (phase.isPresent()) {
            Map<String, String> properties =
                    Objects.requireNonNullElse(phase.get().getCustomProperties(), Map.of());
            foreign = Optional.of(foreign(properties));
            limit = Stream.of(solver.getTerminationConfig(), phase.get().getTerminationConfig())
                    .filter(Objects::nonNull)
                    .map(TerminationConfig::calculateTimeMillisSpentLimit)
                    .filter(Objects::nonNull)
                    .min(Long::compare)
                    .map(Duration::ofMillis)
                    .or(foreign.get()::timeLimit);
            solver = TrialPhase.config(properties);
        } else {
            checkNative(solver, name, line);
        }
        Contender contender = new Contender(
                name,
                foreign.map(SolverConfigFiles.Configured::algorithm),
                limit,
                Map.of(),
                networks,
                seeds,
                new SolverBenchmarkConfig().withSolverConfig(solver).withProblemBenchmarksConfig(problems));
        if (contenders.putIfAbsent(name, contender) != null) {
            reject(line, "name", name, "is used twice", "Give each " + ENTRY + " its own name.");
        }
    }

    /** Timefold seeds its runs with 0, 1, 2 and so on, unless the solver has a seed. */
    private List<Long> seeds(SolverBenchmarkConfig entry, SolverConfig solver, int line) {
        int count = Objects.requireNonNullElse(entry.getSubSingleCount(), 1);
        if (count < 1 || count > Experiment.MOST_RUNS) {
            reject(line, "subSingleCount", "" + count, "is out of range", "Give 1 to " + Experiment.MOST_RUNS + ".");
            return List.of();
        }
        if (!solver.determineEnvironmentMode().isReproducible()) {
            reject(line, "environmentMode", "NON_REPRODUCIBLE", "leaves the runs without seeds", "Use NO_ASSERT.");
        }
        Long seed = solver.getRandomSeed();
        if (seed != null && count > 1) {
            reject(line, "randomSeed", "" + seed, "gives all " + count + " runs one seed", "Remove it.");
        }
        return seed != null ? List.of(seed) : LongStream.range(0, count).boxed().toList();
    }

    private Optional<CustomPhaseConfig> solverPhase(SolverConfig solver, int line) {
        List<PhaseConfig<?>> phases = SolverConfigs.phases(solver);
        for (PhaseConfig<?> phase : phases) {
            if (phase instanceof CustomPhaseConfig custom
                    && orNone(custom.getCustomPhaseCommandClassList()).stream()
                            .anyMatch(TrialPhase.class::isAssignableFrom)) {
                if (phases.size()
                                + orNone(custom.getCustomPhaseCommandClassList())
                                        .size()
                        > 2) {
                    String fix = "Give it a " + ENTRY + " of its own, with no inherited phase.";
                    reject(line, "customPhase", "SolverPhase", "cannot go with other phases or commands", fix);
                }
                return Optional.of(custom);
            }
        }
        return Optional.empty();
    }

    /** The property {@code solver} or {@code config} names the solver, and all others are its settings. */
    private SolverConfigFiles.Configured<Solver> foreign(Map<String, String> properties) {
        Map<String, String> settings = new LinkedHashMap<>(properties);
        String solver = settings.remove("solver");
        String config = settings.remove("config");
        if (config != null && solver == null) {
            Path path = file.resolveSibling(config);
            inputs.add(path);
            return SolverConfigFiles.read(path, Solvers.installed(), settings);
        }
        if (solver != null && config == null) {
            return SolverConfigFiles.Configured.of(Solvers.installed().named(solver), settings);
        }
        throw new InvalidInputException(
                "",
                "SolverPhase needs one of 'solver' and 'config'",
                "Add <property name=\"solver\" value=\"genetic\"/>.");
    }

    private void checkNative(SolverConfig solver, String name, int line) {
        if (!PlanSolution.class.equals(solver.getSolutionClass())) {
            reject(line, "solutionClass", null, "is not Hubcycle's planning solution", "Remove it.");
            return;
        }
        if (SolverConfigs.isEndless(solver)) {
            reject(line, ENTRY, name, "would never end", "Give its solver a <termination>.");
        } else {
            SolverConfigs.limitOpenPhases(solver);
            SolverFactory.create(solver.copyConfig()).buildSolver();
        }
    }

    /** Builds an entry's solver or, in a part of the file that ends before that entry, the one that it inherits. */
    private static void buildSolver(Reader text, int index) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        PlannerBenchmarkConfig part = PlannerBenchmarkConfig.createFromXmlReader(text, loader);
        List<SolverBenchmarkConfig> entries = orNone(part.getSolverBenchmarkConfigList());
        SolverBenchmarkConfig entry = index < entries.size() ? entries.get(index) : new SolverBenchmarkConfig();
        Optional.ofNullable(part.getInheritedSolverBenchmarkConfig()).ifPresent(entry::inherit);
        SolverFactory.create(solverOf(entry)).buildSolver();
    }

    private static SolverConfig solverOf(SolverBenchmarkConfig entry) {
        return PlanModel.DOMAIN.complete(Objects.requireNonNullElseGet(entry.getSolverConfig(), SolverConfig::new));
    }

    private Optional<ProblemInstance> instance(File input) {
        int line = xml.line(each -> each.name().equals(INPUT) && each.text().equals(input.getPath()), 0);
        try {
            Path path = file.resolveSibling(input.getPath().strip());
            if (!Files.exists(path)) {
                String fix = "Give its path relative to this config.";
                reject(line, INPUT, input.getPath(), "there is no file " + path, fix);
                return Optional.empty();
            }
            return Optional.of(instances.computeIfAbsent(path.toAbsolutePath().normalize(), key -> {
                Problem problem = Problem.of(NetworkFiles.read(path, warnings));
                String name = problem.model().network().name();
                inputs.add(path);
                boolean taken = instances.values().stream()
                        .anyMatch(other -> other.name().equals(name));
                return new ProblemInstance.Hub(taken ? input.getPath() : name, problem);
            }));
        } catch (InvalidPathException e) {
            reject(line, INPUT, input.getPath(), "is not a path", "Give a path relative to this config.");
        } catch (InvalidInputException e) {
            adopt(line, e);
        }
        return Optional.empty();
    }

    private void reject(int line, String element, @Nullable String value, String problem, String fix) {
        faults.add(xml.fault(line, element, value, problem, fix));
    }

    /** Notes the faults of a step, on this line unless they have a place of their own. */
    private void adopt(int line, InvalidInputException failure) {
        failure.faults().forEach(fault -> faults.add(fault.place().isEmpty() ? fault.at(xml.place(line)) : fault));
    }

    private static <T> List<T> orNone(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}
