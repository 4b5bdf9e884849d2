package org.hubcycle.io.linerlib;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hubcycle.network.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A closed sequence of calls.
 *
 * @param line where it begins in its file
 * @param ships absent unless it comes from a published log
 */
record PortRotation(
        String id,
        List<String> ports,
        SplitLine line,
        @Nullable LoggedShips ships) {
    /** A ride from the call that loads to the one that discharges. */
    record Span(int loading, int legs, int discharge) {}

    /** The same cycle from its first call at the hub, or as it is if it has none. */
    PortRotation startingAt(String hub) {
        List<String> turned = new ArrayList<>(ports);
        Collections.rotate(turned, -Math.max(0, ports.indexOf(hub)));
        return new PortRotation(id, turned, line, ships);
    }

    boolean calls(String port) {
        return ports.contains(port);
    }

    /** Calls count on into the next voyage. */
    String port(int call) {
        return ports.get(call % ports.size());
    }

    /** The ride of fewest legs between two of its ports. */
    Span shortestRide(String from, String to) {
        for (int legs = 1; legs < ports.size(); legs++) {
            for (int call = 0; call < ports.size(); call++) {
                if (port(call).equals(from) && port(call + legs).equals(to)) {
                    return new Span(call, legs, (call + legs) % ports.size());
                }
            }
        }
        throw error(
                "is said to carry cargo from " + from + " to " + to + ", but does not call at both", "Check the file.");
    }

    InvalidInputException error(String problem, String fix) {
        return line.error("route", id, problem, fix);
    }
}
