package org.hubcycle.design.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.domain.valuerange.AbstractCountableValueRange;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignedRoute;
import org.jspecify.annotations.Nullable;

/** The planning entity: a slot of a design. Its one variable, {@code content}, holds a route or none. */
@PlanningEntity
public final class SlotEntity {
    /** The planning value. A route is made for its slot, whose limits it keeps. */
    record Content(int slot, @Nullable DesignedRoute route) {}

    /** Routes are too many to list, so Timefold's own change move can only drop one, or bring back the starting one. */
    private static final class Contents extends AbstractCountableValueRange<Content> {
        private final List<Content> listed;

        Contents(Content first) {
            listed = List.of(first, new Content(first.slot(), null));
        }

        @Override
        public long getSize() {
            return listed.size();
        }

        @Override
        public Content get(long position) {
            return listed.get((int) position);
        }

        @Override
        public boolean contains(@Nullable Content content) {
            return content != null && content.slot() == listed.get(0).slot();
        }

        @Override
        public Iterator<Content> createOriginalIterator() {
            return listed.iterator();
        }

        @Override
        public Iterator<Content> createRandomIterator(Random random) {
            return Stream.generate(() -> listed.get(random.nextInt(listed.size())))
                    .iterator();
        }
    }

    private int index;
    private Content first;

    @PlanningVariable
    private Content content;

    @SuppressWarnings({"NullAway.Init", "unused"}) // Timefold fills the fields of a clone.
    private SlotEntity() {}

    SlotEntity(int index, @Nullable DesignedRoute route, @Nullable DesignedRoute first) {
        this.index = index;
        content = new Content(index, route);
        this.first = new Content(index, first);
    }

    @ValueRangeProvider
    CountableValueRange<Content> contents() {
        return new Contents(first);
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isAsIn(Design design) {
        return design.route(index) == content.route();
    }

    Design applyTo(Design design) {
        return isAsIn(design) ? design : design.put(index, content.route());
    }

    Content in(Design design) {
        return new Content(index, design.route(index));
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
