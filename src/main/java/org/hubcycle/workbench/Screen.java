package org.hubcycle.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hubcycle.deployment.Alternative;
import org.hubcycle.solver.PlanComparison;
import org.jspecify.annotations.Nullable;

/**
 * What the page shows at one moment.
 *
 * @param revision grows with any change
 * @param edition grows when another plan is shown, so that an edit made on an older one can be refused
 * @param undoable the change that an undo would take back; empty if there is none, as is {@code redoable}
 * @param unfit by name, why a kept plan does not fit the file
 */
public record Screen(
        long revision,
        int edition,
        Scenario shown,
        Scenario today,
        Set<String> locks,
        String undoable,
        String redoable,
        Map<String, Scenario> kept,
        Map<String, String> unfit,
        @Nullable Improvement improvement,
        Notices notices) {

    /**
     * What the page has to say. Any text may be empty.
     *
     * @param last what the last action did
     * @param isReading whether the file has been saved, and is being read and solved again
     * @param fault why the file as last saved is not in use
     * @param failure what went wrong in the background
     */
    public record Notices(String last, boolean isReading, String fault, String failure, List<String> warnings) {}

    public PlanComparison againstToday() {
        return shown.against(today);
    }

    /** Whether the figures of {@link #againstToday} are final. */
    public boolean isTimed() {
        return shown.isTimed() && today.isTimed();
    }

    /** In the order in which they get their times. */
    Stream<Scenario> scenarios() {
        return Stream.concat(Stream.of(today, shown), kept.values().stream());
    }

    boolean has(Scenario scenario) {
        return today.equals(scenario) || shown.equals(scenario) || kept.containsValue(scenario);
    }

    /** Today's plan, the kept ones, and the screen's if it is none of those. None has its times until all do. */
    public List<Alternative> sideBySide() {
        boolean timed = scenarios().allMatch(Scenario::isTimed);
        List<Map.Entry<String, Scenario>> named = new ArrayList<>(kept.entrySet());
        named.add(0, Map.entry("Today", today));
        if (named.stream().noneMatch(each -> each.getValue().equals(shown))) {
            named.add(Map.entry("On the screen", shown));
        }
        return named.stream()
                .map(each -> Alternative.of(
                        each.getKey(),
                        timed ? each.getValue().result() : each.getValue().untimed(),
                        () -> false))
                .toList();
    }
}
