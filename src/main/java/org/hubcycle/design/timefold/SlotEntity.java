package org.hubcycle.design.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.List;
import java.util.stream.Stream;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignedRoute;
import org.jspecify.annotations.Nullable;

/** The planning entity: a slot of a design. Its one variable, {@code content}, holds a route or none. */
@PlanningEntity
public final class SlotEntity {
    /** The planning value. Timefold skips a search whose entities have one value each, so even an empty slot has two. */
    record Content(@Nullable DesignedRoute route, boolean asAtStart) {}

    private int index;
    private Content first;

    @PlanningVariable
    private Content content;

    @SuppressWarnings({"NullAway.Init", "unused"}) // Timefold fills the fields of a clone.
    private SlotEntity() {}

    SlotEntity(int index, @Nullable DesignedRoute route, @Nullable DesignedRoute first) {
        this.index = index;
        content = new Content(route, false);
        this.first = new Content(first, true);
    }

    /** Routes are too many to list, so Timefold's own change move can only drop one, or bring back the starting one. */
    @ValueRangeProvider
    List<Content> contents() {
        return Stream.of(content, new Content(null, false), first).distinct().toList();
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isAsIn(Design design) {
        return design.route(index) == content.route();
    }

    Design applyTo(Design design) {
        return isAsIn(design) ? design : design.put(index, content.route());
    }

    Content in(Design design) {
        return new Content(design.route(index), false);
    }

    void change(ScoreDirector<DesignSolution> director, Design design) {
        director.beforeVariableChanged(this, "content");
        content = in(design);
        director.afterVariableChanged(this, "content");
    }

    @Override
    public String toString() {
        return "slot " + index;
    }
}
