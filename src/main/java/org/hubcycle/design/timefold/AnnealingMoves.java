package org.hubcycle.design.timefold;

import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchStepScope;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractStepScope;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import java.util.Random;
import org.hubcycle.design.Design;
import org.hubcycle.design.annealing.Walk;

/**
 * The moves for Timefold's simulated annealing. Timefold scores a move before its acceptor decides, which takes far
 * longer than an estimate. So this draws the acceptor's random number in advance, and drops the moves that the acceptor
 * would refuse on it even at their estimate. They count towards the termination all the same.
 */
@SuppressWarnings("NullAway.Init") // A step starts before any move is asked for.
final class AnnealingMoves extends PhaseLifecycleListenerAdapter<DesignSolution> {
    /** Timefold cools only between steps, so after this many moves a step is offered the design as it is. */
    private static final int MOST_MOVES_PER_STEP = 100;

    private final Walk walk;
    private final double startingTemperature;
    private final boolean hops;
    private SolverScope<DesignSolution> solver;
    private double temperature;
    private double acceptorsDraw;
    private long stepStart;
    private int sinceHop;

    AnnealingMoves(Walk walk, double startingTemperature, boolean hops) {
        this.walk = walk;
        this.startingTemperature = startingTemperature;
        this.hops = hops;
    }

    @Override
    @SuppressWarnings("serial")
    public void stepStarted(AbstractStepScope<DesignSolution> step) {
        if (step.getStepIndex() == 0) {
            solver = step.getPhaseScope().getSolverScope();
            solver.setWorkingRandom(new Random(walk.search.seed()) {
                @Override
                public double nextDouble() {
                    return acceptorsDraw;
                }
            });
        }
        temperature = startingTemperature * (1 - ((LocalSearchStepScope<DesignSolution>) step).getTimeGradient());
        stepStart = walk.tried();
    }

    Design next() {
        long before = walk.tried();
        Design design = null;
        while (design == null && walk.tried() - stepStart < MOST_MOVES_PER_STEP && !walk.search.shouldStop()) {
            acceptorsDraw = 1 - walk.random.nextDouble();
            double threshold = walk.scorer.score() + temperature * Math.log(acceptorsDraw) * walk.search.shipWorth();
            design = hops && ++sinceHop % Walk.MOVES_BETWEEN_HOPS == 0 ? hop(threshold) : walk.neighbour(threshold);
        }
        // Timefold counts the one that it scores.
        solver.addMoveEvaluationCount(walk.tried() - before - 1);
        return design == null ? walk.scorer.design() : design;
    }

    /** A perturbation and a descent from it make one move, as in Timefold's own ruin and recreate. */
    private Design hop(double target) {
        Design origin = walk.scorer.design();
        Design perturbed = walk.perturbation();
        if (perturbed != null) {
            walk.localSearch(perturbed, target, 0);
        }
        Design reached = walk.scorer.design();
        walk.jumpTo(origin);
        return reached;
    }
}
