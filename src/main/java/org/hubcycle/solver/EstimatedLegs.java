package org.hubcycle.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.network.Internal;
import org.hubcycle.network.Words;

/** Tells which legs of a result rest on distances that the planner did not state. */
@Internal
public final class EstimatedLegs {
    private static final int MOST_NAMED = 3;

    private EstimatedLegs() {}

    /** Those of one route, each as "Rotterdam to Dublin". */
    public static List<String> of(Cycle route) {
        List<String> legs = new ArrayList<>();
        for (int leg = 0; leg < route.size(); leg++) {
            if (route.passage(leg).estimated()) {
                legs.add(route.call(leg).label() + " to " + route.call(leg + 1).label());
            }
        }
        return legs;
    }

    /** What to tell a reader; empty if no distance that is sailed is an estimate. */
    public static Optional<String> note(Result result) {
        List<String> legs = new ArrayList<>();
        int all = 0;
        for (Cycle route : result.problem().model().traffic().cycles()) {
            legs.addAll(of(route));
            all += route.size();
        }
        if (legs.isEmpty()) {
            return Optional.empty();
        }
        String which = legs.size() == all
                ? "all " + all + " legs"
                : legs.size() + " of " + all + " legs"
                        + (legs.size() <= MOST_NAMED ? " (" + Words.list(legs) + ")" : "");
        return Optional.of("The miles of " + which
                + " are estimated from the coastline. To check them, write them out with 'convert --fill'.");
    }
}
