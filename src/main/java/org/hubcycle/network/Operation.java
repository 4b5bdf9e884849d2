package org.hubcycle.network;

import org.jspecify.annotations.Nullable;

/** What a planner's file states: a hub {@link Network} or a trade. */
public interface Operation {
    String name();

    /** Free text, such as the source of the figures; may be empty. */
    String description();

    TimeUnit timeUnit();

    /** Absent only for a hub network whose routes state their own times and capacities. */
    @Nullable
    Fleet fleet();

    /** The period of which every interval is a multiple, if the file states one. */
    @Nullable
    Double basePeriod();
}
