package org.hubcycle.solver.timefold.engine;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.io.jaxb.SolverConfigIO;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractPhaseScope;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.hubcycle.network.InvalidInputException;

/** A user's native Timefold solver configuration, checked and ready to run. */
public final class SolverXml<S> {
    /**
     * What one run may spend.
     *
     * @param defaultMoves how many moves it gets if neither the file nor a time limit ends it
     * @param shouldStop polled from another thread
     */
    public record Budget(
            long seed,
            Optional<Duration> timeLimit,
            long defaultMoves,
            BooleanSupplier shouldStop,
            LongConsumer countEvaluations) {}

    private static final XmlFile.Kind KIND = new XmlFile.Kind(
            "solver",
            "solver",
            SolverConfig.XML_NAMESPACE,
            Set.of(),
            "See the XML files in solver-config for examples.");

    private final Path path;
    private final XmlFile file;
    private final SolverConfig given;

    private SolverXml(Path path, XmlFile file, SolverConfig given) {
        this.path = path;
        this.file = file;
        this.given = given;
    }

    /** Throws {@link InvalidInputException} unless Timefold can build a solver from the file. */
    public static <S> SolverXml<S> read(Path path, PlanningDomain<S> domain) {
        XmlFile file = XmlFile.read(path, KIND);
        SolverXml<S> xml = new SolverXml<>(
                path, file, domain.complete(file.config(SolverConfig::createFromXmlReader, new SolverConfigIO())));
        if (!domain.solution().equals(xml.given.getSolutionClass())) {
            throw new InvalidInputException(file.fault(
                    file.line(element -> element.name().equals("solutionClass"), 0),
                    "solutionClass",
                    null,
                    "is not Hubcycle's planning solution",
                    "Remove it, or name " + domain.solution().getName() + "."));
        }
        try {
            build(xml.given);
        } catch (RuntimeException e) {
            ClassLoader loader = xml.given.getClassLoader();
            throw new InvalidInputException(
                    file.locate(e, part -> build(domain.complete(SolverConfig.createFromXmlReader(part, loader)))));
        }
        return xml;
    }

    /** Whether the file wants to start with nothing assigned. */
    public boolean constructs() {
        return SolverConfigs.constructs(given);
    }

    /** The file's seed on seed 1. Seed 2 adds one to it, and so on. */
    public long seed(long seed) {
        return Objects.requireNonNullElse(given.getRandomSeed(), 1L) + seed - 1;
    }

    /**
     * Runs the file's phases, and returns why they stopped.
     *
     * @param onBest hears of each new best solution
     * @throws InvalidInputException for a fault of the file that shows only now
     */
    public String solve(S start, Budget budget, Consumer<S> onBest) {
        return solve(
                start,
                budget,
                onBest,
                Deadline.of(budget.shouldStop(), budget.timeLimit().isPresent()));
    }

    String solve(S start, Budget budget, Consumer<S> onBest, Deadline deadline) {
        List<PhaseConfig<?>> phases = SolverConfigs.phases(given);
        // Setting the solver up counts with the first phase.
        deadline.startPhase(SolverConfigs.hasEnd(given, phases.get(0)));
        try {
            SolverFactory<S> factory =
                    SolverFactory.create(config(given, seed(budget.seed()), budget.timeLimit(), budget.defaultMoves()));
            new SolverSession<>(factory, deadline, budget.countEvaluations())
                    .listen(new PhaseLifecycleListenerAdapter<>() {
                        @Override
                        public void phaseStarted(AbstractPhaseScope<S> phase) {
                            deadline.startPhase(SolverConfigs.hasEnd(given, phases.get(phase.getPhaseIndex())));
                        }
                    })
                    .onBest(onBest)
                    .solve(start);
        } catch (IllegalArgumentException | IllegalStateException | UnsupportedOperationException e) {
            throw file.rejected(e);
        }
        return deadline.reasonOr("the phases of " + path.getFileName() + " ended");
    }

    private static void build(SolverConfig given) {
        SolverFactory.create(config(given, 1, Optional.empty(), 1)).buildSolver();
    }

    private static SolverConfig config(SolverConfig given, long seed, Optional<Duration> timeLimit, long defaultMoves) {
        SolverConfig config = given.copyConfig();
        // A daemon would wait for changes to the problem forever.
        config.setDaemon(false);
        if (config.getMonitoringConfig() == null) {
            config.setMonitoringConfig(SolverConfigs.noMetrics());
        }
        if (given.getRandomFactoryClass() == null) {
            config.setRandomSeed(seed);
        }
        if (SolverConfigs.isEndless(config)) {
            // Annealing cools along its termination, so Timefold must know of the time limit too.
            config.setTerminationConfig(timeLimit
                    .map(limit -> new TerminationConfig().withMillisecondsSpentLimit(millis(limit)))
                    .orElseGet(() -> new TerminationConfig().withMoveCountLimit(defaultMoves)));
        }
        return config;
    }

    private static long millis(Duration limit) {
        return limit.toSeconds() < Integer.MAX_VALUE ? limit.toMillis() + 1 : Long.MAX_VALUE;
    }
}
