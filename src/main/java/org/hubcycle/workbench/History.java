package org.hubcycle.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The plans that the screen has shown, for undo and redo. */
final class History {
    private static final int MOST_STEPS = 100;

    private final List<Step> steps = new ArrayList<>();
    private int position;

    /** A plan, and the change that led to it. */
    private record Step(Scenario scenario, String description) {}

    History(Scenario first) {
        steps.add(new Step(first, ""));
    }

    Scenario current() {
        return steps.get(position).scenario();
    }

    void add(Scenario next, String description) {
        steps.subList(position + 1, steps.size()).clear();
        steps.add(new Step(next, description));
        if (steps.size() > MOST_STEPS + 1) {
            steps.remove(0);
        }
        position = steps.size() - 1;
    }

    /** The change that an undo would take back; empty if there is none. */
    String undoable() {
        return position == 0 ? "" : steps.get(position).description();
    }

    String redoable() {
        return position + 1 == steps.size() ? "" : steps.get(position + 1).description();
    }

    /** Goes so many steps forward, to that plan as {@code update} gives it. If that throws, nothing changes. */
    void move(int by, UnaryOperator<Scenario> update) {
        Step step = steps.get(position + by);
        steps.set(position + by, new Step(update.apply(step.scenario()), step.description()));
        position += by;
    }
}
