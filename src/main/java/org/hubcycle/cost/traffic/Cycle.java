package org.hubcycle.cost.traffic;

import java.util.List;
import java.util.stream.Stream;
import org.hubcycle.network.calendar.Tie;
import org.jspecify.annotations.Nullable;

/**
 * A route as a cycle of calls. Leg {@code i} leads from call {@code i} to the next.
 *
 * @param legs for each leg, the passages that a ship may choose from
 * @param idleLeg the leg on which ships wait; when absent, the one where that costs least
 */
public record Cycle(
        String id,
        List<PortCall> calls,
        List<List<Passage>> legs,
        double voyageCost,
        RouteLimits limits,
        @Nullable Integer idleLeg) {
    /** The number of calls, and of legs. */
    public int size() {
        return calls.size();
    }

    /** Calls count on into the next voyage. */
    public PortCall call(int index) {
        return calls.get(index < calls.size() ? index : index % calls.size());
    }

    /** The passage of a leg that leaves no choice. */
    public Passage passage(int leg) {
        return legs.get(leg).get(0);
    }

    /** The part of a leg's time that no speed changes: a stated sailing time, and the stay at its end. */
    public double fixedTime(int leg) {
        return passage(leg).time() + call(leg + 1).stay();
    }

    /** The ties of a call. A route's second of one kind at a port belongs to its second call there. */
    public List<Tie> ties(int index) {
        if (limits.ties().isEmpty()) {
            return List.of();
        }
        String port = call(index).port();
        long earlier = calls.subList(0, index).stream()
                .filter(call -> call.port().equals(port))
                .count();
        return Stream.of(true, false)
                .flatMap(arrives -> limits.ties().stream()
                        .filter(tie -> tie.arrives() == arrives && tie.port().equals(port))
                        .skip(earlier)
                        .limit(1))
                .toList();
    }

    /** The same route with each leg's passage chosen, and the leg on which its ships wait. */
    public Cycle settled(List<Passage> passages, int waitingLeg) {
        return new Cycle(id, calls, passages.stream().map(List::of).toList(), voyageCost, limits, waitingLeg);
    }
}
