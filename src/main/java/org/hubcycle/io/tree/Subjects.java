package org.hubcycle.io.tree;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.hubcycle.io.text.Names;
import org.hubcycle.network.Field;

/** Says in the planner's words which entries a field lies in: {@code routes[1].stops[0]} is route west, port Beta. */
final class Subjects {
    private static final Map<String, String> NOUNS = Map.of(
            "routes",
            "route",
            "stops",
            "port",
            "ports",
            "port",
            "vesselClasses",
            "class",
            "materials",
            "material",
            "cargo",
            "cargo",
            "distances",
            "distance");

    private Subjects() {}

    /** Empty if the field lies in none that has a name. */
    static String of(Field field, Node root) {
        List<Object> steps = field.steps();
        StringJoiner subjects = new StringJoiner(", ");
        Node node = root;
        for (int i = 0; i < steps.size() && node != null; i++) {
            node = node.child(steps.get(i));
            String noun = i == 0 ? null : NOUNS.get(steps.get(i - 1).toString());
            if (noun != null && node != null) {
                String name = name(node, i == steps.size() - 2 ? steps.get(i + 1) : "");
                if (!name.isEmpty()) {
                    subjects.add(noun + " " + name);
                }
            }
        }
        return subjects.toString();
    }

    /** Not by the key at fault, whose value the message quotes already. */
    private static String name(Node entry, Object faultyKey) {
        for (String key : List.of("name", "id", "port")) {
            if (!text(entry, key).isEmpty() && !key.equals(faultyKey)) {
                return text(entry, key);
            }
        }
        String from = text(entry, "from");
        String to = text(entry, "to");
        return from.isEmpty() || to.isEmpty() ? "" : "from " + from + " to " + to;
    }

    private static String text(Node entry, String key) {
        return entry.child(key) instanceof Node.Scalar value && value.kind() != Node.Kind.NULL
                ? Names.shorten(value.text())
                : "";
    }
}
