package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hubcycle.solver.timefold.space.ChoiceRange;
import org.hubcycle.solver.timefold.value.Choice;
import org.jspecify.annotations.Nullable;

/** The planning entity: one route. Its one variable, {@code choice}, holds its multiplier and its ships. */
@PlanningEntity(comparatorClass = RouteEntity.Difficulty.class)
public final class RouteEntity {
    private int index;
    private ChoiceRange range;

    @PlanningVariable(comparatorClass = Strength.class)
    private @Nullable Choice choice;

    /** For Timefold's sorted construction heuristics: a route with fewer choices is harder to place. */
    public static final class Difficulty implements Comparator<RouteEntity> {
        @Override
        public int compare(RouteEntity one, RouteEntity other) {
            int byChoices = Integer.compare(other.range.size(), one.range.size());
            return byChoices != 0 ? byChoices : Integer.compare(other.index, one.index);
        }
    }

    /** Likewise: a choice is stronger if it takes more ships, or else sails more often. */
    public static final class Strength implements Comparator<Choice> {
        @Override
        public int compare(Choice one, Choice other) {
            int byShips = Integer.compare(one.vessels(), other.vessels());
            return byShips != 0 ? byShips : Long.compare(other.multiplier(), one.multiplier());
        }
    }

    @SuppressWarnings({"NullAway.Init", "unused"}) // Timefold fills the fields of a clone.
    private RouteEntity() {}

    RouteEntity(int index, ChoiceRange range, @Nullable Choice choice) {
        this.index = index;
        this.range = range;
        this.choice = choice;
    }

    /** The route's number in the network, the cost model and a scorer. */
    public int index() {
        return index;
    }

    /** Until a construction heuristic has assigned the route, it counts as having its first choice. */
    public Choice choice() {
        return choice != null ? choice : range.choices.get(0);
    }

    boolean isAssigned() {
        return choice != null;
    }

    /**
     * The choices worth trying, and the route's present choice if that came from elsewhere, such as a starting plan.
     */
    @ValueRangeProvider
    public List<Choice> choices() {
        return range.choices.contains(choice())
                ? range.choices
                : Stream.concat(range.choices.stream(), Stream.of(choice())).toList();
    }

    /** Sets the variable and tells the director, as a move of your own or a custom phase must. */
    public void change(ScoreDirector<PlanSolution> director, Choice value) {
        director.beforeVariableChanged(this, "choice");
        choice = value;
        director.afterVariableChanged(this, "choice");
    }

    @Override
    public String toString() {
        return "route " + index;
    }
}
