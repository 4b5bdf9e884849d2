package org.hubcycle.cost.traffic;

import java.util.List;
import java.util.function.Consumer;
import org.hubcycle.network.Operation;

/** Routes and the cargo that rides on them. The cost model, the timetable and the replay read nothing else. */
public interface Traffic {
    Operation operation();

    List<Cycle> cycles();

    /** Visits the flows, of which a large network has too many to keep. */
    void forEachChain(Consumer<Chain> visitor);

    /** Per ton of fuel burnt where carbon is charged in full. */
    default double carbonCostOfFuel() {
        return 0;
    }

    /** The least time from discharge to the next ship's loading. */
    default double transferTime() {
        return 0;
    }

    /** What the cargo that is left behind costs, per time unit. */
    default double penalties() {
        return 0;
    }
}
