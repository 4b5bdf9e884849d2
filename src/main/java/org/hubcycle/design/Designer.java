package org.hubcycle.design;

import org.hubcycle.solver.Algorithm;
import org.hubcycle.solver.Settings;

/**
 * An algorithm that chooses a trade's routes. To add one, implement this with a public no-argument constructor and name
 * the class in {@code META-INF/services/org.hubcycle.design.Designer}.
 *
 * <p>A designer holds settings but no run state, so one instance can serve many runs at once.
 */
public interface Designer extends Algorithm<Designer> {
    /** By default it has no settings. */
    @Override
    default Designer configure(Settings settings) {
        return this;
    }

    /**
     * Searches, hands designs to {@link DesignSearch#offer}, and returns soon after {@link DesignSearch#shouldStop}
     * turns true.
     *
     * @return why it stopped, such as "200,000 moves tried"
     */
    String design(DesignSearch search);
}
