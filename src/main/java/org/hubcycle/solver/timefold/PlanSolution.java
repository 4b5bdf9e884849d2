package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.timefold.moves.GreedyConstruction;
import org.hubcycle.solver.timefold.moves.StaircaseMoves;
import org.hubcycle.solver.timefold.space.SearchSpace;
import org.hubcycle.solver.timefold.value.Choice;
import org.jspecify.annotations.Nullable;

/**
 * The planning solution: a plan for a {@link Problem}, with one {@link RouteEntity} for each route.
 *
 * <p>The hard score counts broken limits: missing ships, or thousandths of an octave between limits that leave no free
 * base period. The soft score is the cost, scaled so that -10<sup>12</sup> is what the routes would cost if each were
 * alone.
 */
@PlanningSolution
public final class PlanSolution {
    private SearchSpace space;
    /** If there is one, multipliers that rise along its ordering break a limit too. */
    private @Nullable StaircaseMoves staircase;

    @PlanningEntityCollectionProperty
    private List<RouteEntity> routes;

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    @SuppressWarnings({"NullAway.Init", "unused"}) // Timefold fills the fields of a clone.
    private PlanSolution() {}

    /** A null choice leaves its route to a construction heuristic. */
    PlanSolution(SearchSpace space, @Nullable Choice[] choices) {
        this.space = space;
        routes = new ArrayList<>(choices.length);
        for (int route = 0; route < choices.length; route++) {
            routes.add(new RouteEntity(route, space.ranges[route], choices[route]));
        }
    }

    PlanSolution(SearchSpace space, StaircaseMoves staircase) {
        this(space, staircase.start());
        this.staircase = staircase;
    }

    /** A greedy plan, the same on every call. It keeps all limits, except that a fleet may lack the ships. */
    public static PlanSolution of(Problem problem) {
        SearchSpace space = SearchSpace.of(problem);
        return new PlanSolution(space, GreedyConstruction.plan(space, GreedyConstruction.random(1)));
    }

    /** Sets a director's working solution to a scorer's plan, as a custom phase must. */
    public static void assign(ScoreDirector<PlanSolution> director, Scorer plan) {
        PlanSolution solution = director.getWorkingSolution();
        Choice[] choices = solution.space.choicesOf(plan);
        for (RouteEntity route : solution.routes) {
            route.change(director, choices[route.index()]);
        }
        director.triggerVariableListeners();
    }

    public Problem problem() {
        return space.problem;
    }

    /** A new scorer set to this plan. */
    public Scorer scorer() {
        Scorer scorer = problem().scorer();
        copyTo(scorer);
        return scorer;
    }

    /** The soft points for one unit of cost. */
    public double scoreScale() {
        return space.scale.pointsPerCost();
    }

    /** Changes only the routes that differ. */
    void copyTo(Scorer scorer) {
        for (RouteEntity route : routes) {
            if (!route.choice().equals(Choice.of(scorer, route.index()))) {
                route.choice().applyTo(scorer, route.index());
            }
        }
    }

    SearchSpace space() {
        return space;
    }

    @Nullable
    StaircaseMoves staircase() {
        return staircase;
    }

    /** Whether every route has been given a choice, as it has unless a construction is under way or has failed. */
    boolean isAssigned() {
        return routes.stream().allMatch(RouteEntity::isAssigned);
    }

    /** In the network's order. The list must not be changed. */
    public List<RouteEntity> routes() {
        return routes;
    }

    /** For a solution that Timefold has returned. */
    HardSoftLongScore score() {
        return Objects.requireNonNull(score);
    }
}
