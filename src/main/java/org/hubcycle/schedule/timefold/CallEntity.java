package org.hubcycle.schedule.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeFactory;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.director.ScoreDirector;

/**
 * The planning entity: one call. A route's phase is the time of its first call, and its slack lies between the others.
 */
@PlanningEntity
public final class CallEntity {
    private final int index;
    private final int latest;

    @PlanningVariable
    private Integer departure;

    CallEntity(int index, int latest, int departure) {
        this.index = index;
        this.latest = latest;
        this.departure = departure;
    }

    int index() {
        return index;
    }

    int departure() {
        return departure;
    }

    @ValueRangeProvider
    public CountableValueRange<Integer> departures() {
        return ValueRangeFactory.createIntValueRange(0, latest + 1);
    }

    void change(ScoreDirector<TimingSolution> director, int time) {
        director.beforeVariableChanged(this, "departure");
        departure = time;
        director.afterVariableChanged(this, "departure");
    }

    @Override
    public String toString() {
        return "call " + index;
    }
}
