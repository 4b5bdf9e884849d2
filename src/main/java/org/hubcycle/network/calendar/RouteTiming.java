package org.hubcycle.network.calendar;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a route asks of its timetable.
 *
 * @param buffer the least time that its ships have to spare on each round trip; when absent, that of a trade's rules
 * @param ties arrivals first. A second of the same kind at a port ties the second call there
 */
public record RouteTiming(@Nullable Double buffer, List<Tie> ties) {
    /** Asks nothing. */
    public static final RouteTiming FREE = new RouteTiming(null, List.of());

    public RouteTiming {
        ties = ties.isEmpty()
                ? List.of()
                : ties.stream()
                        .sorted(Comparator.comparing(tie -> !tie.arrives()))
                        .toList();
    }

    public boolean isStated() {
        return buffer != null || !ties.isEmpty();
    }

    /** The same with each tie's port spelt as given. */
    public RouteTiming withPorts(UnaryOperator<String> spelling) {
        return new RouteTiming(
                buffer,
                ties.stream()
                        .map(tie -> new Tie(spelling.apply(tie.port()), tie.time(), tie.arrives(), tie.week()))
                        .toList());
    }
}
