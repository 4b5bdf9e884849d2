package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.List;
import java.util.Objects;
import org.hubcycle.solver.timefold.value.Choice;
import org.jspecify.annotations.Nullable;

/** Gives some routes new choices, all at once. */
public final class PlanMove extends AbstractMove<PlanSolution> {
    private final String kind;
    private final List<RouteEntity> routes;
    private final List<Choice> choices;

    /** Each route gets the choice at its position. {@code kind} names the move in Timefold's logs and statistics. */
    public PlanMove(String kind, List<RouteEntity> routes, List<Choice> choices) {
        if (routes.size() != choices.size()) {
            throw new IllegalArgumentException("Got " + choices.size() + " choices for " + routes.size() + " routes.");
        }
        this.kind = kind;
        this.routes = List.copyOf(routes);
        this.choices = List.copyOf(choices);
    }

    /** A move of one route. */
    public static PlanMove of(String kind, RouteEntity route, Choice choice) {
        return new PlanMove(kind, List.of(route), List.of(choice));
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<PlanSolution> director) {
        for (int i = 0; i < routes.size(); i++) {
            if (!choices.get(i).equals(routes.get(i).choice())) {
                return true;
            }
        }
        return false;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<PlanSolution> director) {
        for (int i = 0; i < routes.size(); i++) {
            routes.get(i).change(director, choices.get(i));
        }
    }

    @Override
    public List<RouteEntity> getPlanningEntities() {
        return routes;
    }

    @Override
    public List<Choice> getPlanningValues() {
        return choices;
    }

    @Override
    public String getSimpleMoveTypeDescription() {
        return kind;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlanMove move && routes.equals(move.routes) && choices.equals(move.choices);
    }

    @Override
    public int hashCode() {
        return Objects.hash(routes, choices);
    }

    @Override
    public String toString() {
        return kind + " " + routes + " -> " + choices;
    }
}
