package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.exhaustivesearch.ExhaustiveSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.io.jaxb.SolverConfigIO;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.Search;
import org.jspecify.annotations.Nullable;

/** A user's native Timefold solver configuration, checked and ready to run. */
final class SolverXml {
    private static final long MOVES_PER_ROUTE = 2000;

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
    static SolverXml read(Path path) {
        XmlFile file = XmlFile.read(path, KIND);
        SolverXml xml = new SolverXml(
                path,
                file,
                SolverConfigs.complete(file.config(SolverConfig::createFromXmlReader, new SolverConfigIO())));
        if (!PlanSolution.class.equals(xml.given.getSolutionClass())) {
            throw new InvalidInputException(file.fault(
                    file.line(element -> element.name().equals("solutionClass"), 0),
                    "solutionClass",
                    null,
                    "is not Hubcycle's planning solution",
                    "Remove it, or name " + PlanSolution.class.getName() + "."));
        }
        try {
            SolverFactory.create(xml.config(1, Optional.empty(), 1)).buildSolver();
        } catch (RuntimeException e) {
            throw file.rejected(e);
        }
        return xml;
    }

    String run(Search search) {
        Deadline deadline = Deadline.of(search, !isEndless(given));
        SearchSpace space = SearchSpace.of(search.problem());
        if (space.hasOnePlan()) {
            return Rounds.offerOnlyPlan(search, space);
        }
        SolverConfig config = config(search.seed(), search.timeLimit(), space.routeCount());
        Random random = Construction.random(Objects.requireNonNullElse(config.getRandomSeed(), search.seed()));
        PhaseConfig<?> first = SolverConfigs.phases(config).get(0);
        boolean constructs =
                first instanceof ConstructionHeuristicPhaseConfig || first instanceof ExhaustiveSearchPhaseConfig;
        Choice[] start = search.start()
                .map(space::choicesOf)
                .orElseGet(() -> constructs ? new Choice[space.routeCount()] : Construction.plan(space, random));
        try {
            new Session(search, SolverFactory.create(config), deadline)
                    .offeringPlans()
                    .solve(new PlanSolution(space, start));
        } catch (IllegalArgumentException | IllegalStateException | UnsupportedOperationException e) {
            // Timefold finds some faults of a configuration only when it runs.
            throw file.rejected(e);
        }
        if (search.start().isEmpty()) {
            // The file's own construction was cut short, or left a limit broken.
            search.offer(new PlanSolution(space, Construction.plan(space, random)).scorer());
        }
        return deadline.reasonOr("the phases of " + path.getFileName() + " ended");
    }

    private SolverConfig config(long seed, Optional<Duration> timeLimit, int routes) {
        SolverConfig config = given.copyConfig();
        // A daemon would wait for changes to the problem forever.
        config.setDaemon(false);
        if (config.getMonitoringConfig() == null) {
            config.setMonitoringConfig(SolverConfigs.noMetrics());
        }
        if (given.getRandomFactoryClass() == null) {
            config.setRandomSeed(Objects.requireNonNullElse(given.getRandomSeed(), 1L) + seed - 1);
        }
        if (isEndless(config)) {
            // Annealing cools along its termination, so Timefold must know of the time limit too.
            config.setTerminationConfig(timeLimit
                    .map(limit -> new TerminationConfig().withMillisecondsSpentLimit(millis(limit)))
                    .orElseGet(() -> new TerminationConfig().withMoveCountLimit(MOVES_PER_ROUTE * routes)));
        }
        return config;
    }

    private static long millis(Duration limit) {
        return limit.toSeconds() < Integer.MAX_VALUE ? limit.toMillis() + 1 : Long.MAX_VALUE;
    }

    private static boolean isEndless(SolverConfig config) {
        return !ends(config.getTerminationConfig())
                && SolverConfigs.phases(config).stream()
                        .anyMatch(phase ->
                                phase instanceof LocalSearchPhaseConfig && !ends(phase.getTerminationConfig()));
    }

    private static boolean ends(@Nullable TerminationConfig termination) {
        return termination != null && termination.isConfigured();
    }
}
