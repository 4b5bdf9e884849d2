package org.hubcycle.design.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.List;
import org.hubcycle.design.Design;
import org.jspecify.annotations.Nullable;

/** Gives some slots the routes that they have in another design. With no slots it is the move of staying put. */
final class DesignMove extends AbstractMove<DesignSolution> {
    private final List<SlotEntity> slots;
    private final Design design;

    DesignMove(List<SlotEntity> slots, Design design) {
        this.slots = slots;
        this.design = design;
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<DesignSolution> director) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<DesignSolution> director) {
        slots.forEach(slot -> slot.change(director, design));
    }

    @Override
    public List<SlotEntity> getPlanningEntities() {
        return slots;
    }

    @Override
    public List<SlotEntity.Content> getPlanningValues() {
        return slots.stream().map(slot -> slot.in(design)).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DesignMove move && design.equals(move.design);
    }

    @Override
    public int hashCode() {
        return design.hashCode();
    }

    @Override
    public String toString() {
        return slots + " -> " + getPlanningValues();
    }
}
