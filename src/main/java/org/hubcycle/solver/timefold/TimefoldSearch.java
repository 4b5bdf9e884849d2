package org.hubcycle.solver.timefold;

import java.util.function.Supplier;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.ordering.InnerSearch;

/**
 * The inner search {@code timefold}: local search on the multipliers, with the ordering as a hard constraint. Its one
 * setting, {@code innerMovesPerRoute}, says how many moves it tries on each ordering.
 */
public final class TimefoldSearch implements InnerSearch {
    private final int movesPerRoute;

    /** Loads no class of Timefold. */
    public TimefoldSearch() {
        this(3);
    }

    private TimefoldSearch(int movesPerRoute) {
        this.movesPerRoute = movesPerRoute;
    }

    @Override
    public String name() {
        return "timefold";
    }

    @Override
    public InnerSearch configure(Settings settings) {
        return new TimefoldSearch(settings.wholeNumber("innerMovesPerRoute", movesPerRoute, 1, 1_000_000));
    }

    @Override
    public Supplier<Chooser> prepare(Search search) {
        return new OrderedClimb(search, movesPerRoute);
    }
}
