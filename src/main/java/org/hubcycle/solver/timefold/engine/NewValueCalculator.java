package org.hubcycle.solver.timefold.engine;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;

/** A score calculator that hears only of new values. It knows the old ones, and its entities never come or go. */
public interface NewValueCalculator<S, P extends Score<P>> extends IncrementalScoreCalculator<S, P> {
    @Override
    default void beforeVariableChanged(Object entity, String variableName) {}

    @Override
    default void beforeEntityAdded(Object entity) {}

    @Override
    default void afterEntityAdded(Object entity) {}

    @Override
    default void beforeEntityRemoved(Object entity) {}

    @Override
    default void afterEntityRemoved(Object entity) {}
}
