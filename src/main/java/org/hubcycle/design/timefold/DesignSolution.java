package org.hubcycle.design.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import java.util.ArrayList;
import java.util.List;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignScorer;
import org.hubcycle.design.annealing.Walk;
import org.hubcycle.solver.timefold.engine.PlanningDomain;
import org.jspecify.annotations.Nullable;

/**
 * The planning solution: a {@link Design}, with one {@link SlotEntity} for each of its slots. The hard score is -1 if
 * it is not {@linkplain Design#isAllowed allowed}. The soft score is the {@linkplain DesignScorer#score scorer's}, with
 * a million points for what an average ship is worth.
 */
@PlanningSolution
public final class DesignSolution {
    static final PlanningDomain<DesignSolution> DOMAIN = new PlanningDomain<>(
            DesignSolution.class, List.of(SlotEntity.class), DesignScoreCalculator.class, DesignMoveFactory.class);

    private Walk walk;
    private Proposals proposals;

    @PlanningEntityCollectionProperty
    private List<SlotEntity> slots;

    @PlanningScore
    @SuppressWarnings("unused") // Timefold's to read and write.
    private @Nullable HardSoftLongScore score;

    @SuppressWarnings({"NullAway.Init", "unused"}) // Timefold fills the fields of a clone.
    private DesignSolution() {}

    /** The source of {@link DesignMoveFactory}'s moves. */
    interface Proposals {
        /** Null when there are no more. */
        @Nullable
        Design next(double margin);
    }

    DesignSolution(Walk walk, Proposals proposals) {
        this.proposals = proposals;
        this.walk = walk;
        Design design = walk.scorer.design();
        slots = new ArrayList<>();
        for (int slot = 0; slot < design.slots(); slot++) {
            slots.add(
                    new SlotEntity(slot, design.route(slot), walk.search.start().route(slot)));
        }
    }

    /** The routes that the slots hold now. */
    public Design design() {
        Design design = walk.scorer.design();
        for (SlotEntity slot : slots) {
            design = slot.applyTo(design);
        }
        return design;
    }

    /** The move that turns this solution's design into another of the same run. */
    public Move<DesignSolution> moveTo(Design other) {
        return new DesignMove(slots.stream().filter(slot -> !slot.isAsIn(other)).toList(), other);
    }

    Proposals proposals() {
        return proposals;
    }

    Walk walk() {
        return walk;
    }

    /** On the solving thread, as a step ends. */
    void offer() {
        if (walk.scorer.moveTo(design(), Double.NEGATIVE_INFINITY)) {
            walk.search.offer(walk.scorer);
        }
    }
}
