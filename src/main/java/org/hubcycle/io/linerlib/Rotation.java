package org.hubcycle.io.linerlib;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hubcycle.cost.Deployment;

/**
 * A closed sequence of calls.
 *
 * @param line where it begins in its file
 * @param ships what a published solution sails it with
 */
record Rotation(String id, List<String> ports, Line line, Deployment ships) {

    /** The same cycle from its first call at the hub, or as it is if it has none. */
    Rotation startingAt(String hub) {
        List<String> turned = new ArrayList<>(ports);
        Collections.rotate(turned, -Math.max(0, ports.indexOf(hub)));
        return new Rotation(id, turned, line, ships);
    }

    boolean calls(String port) {
        return ports.contains(port);
    }

    /** The calls that load and discharge cargo between two of its ports, for the ride of fewest legs. */
    List<Integer> shortestRide(String from, String to) {
        for (int legs = 1; legs < ports.size(); legs++) {
            for (int call = 0; call < ports.size(); call++) {
                int end = (call + legs) % ports.size();
                if (ports.get(call).equals(from) && ports.get(end).equals(to)) {
                    return List.of(call, end);
                }
            }
        }
        throw line.error(
                "route",
                id,
                "is said to carry cargo from " + from + " to " + to + ", but does not call at both",
                "Check the file.");
    }
}
