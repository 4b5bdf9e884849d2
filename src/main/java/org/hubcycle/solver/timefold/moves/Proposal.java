package org.hubcycle.solver.timefold.moves;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.solver.timefold.value.Choice;

/**
 * New choices for some routes, by the routes' numbers. {@code kind} names the move in Timefold's logs and statistics.
 */
public record Proposal(String kind, List<Integer> routes, List<Choice> choices) {
    /** Starts empty. */
    Proposal(String kind) {
        this(kind, new ArrayList<>(), new ArrayList<>());
    }

    static Proposal ofOneRoute(int route, Choice choice) {
        return new Proposal("one route", List.of(route), List.of(choice));
    }

    void add(int route, Choice choice) {
        routes.add(route);
        choices.add(choice);
    }
}
