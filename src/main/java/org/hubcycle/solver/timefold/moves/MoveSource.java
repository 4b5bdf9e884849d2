package org.hubcycle.solver.timefold.moves;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.hubcycle.solver.timefold.value.Choice;

/** A source of random moves for one phase. It only proposes: Timefold scores each move, and accepts or rejects it. */
public interface MoveSource {
    /** The moves of one step, from the choice that each route has now. A move may be empty. */
    Supplier<Proposal> from(IntFunction<Choice> plan);
}
