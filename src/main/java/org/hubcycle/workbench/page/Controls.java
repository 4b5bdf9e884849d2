package org.hubcycle.workbench.page;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.hubcycle.report.html.Markup;

/**
 * Buttons and fields that carry their own request in {@code data-do}, so that the script need not know what they mean.
 */
final class Controls {
    private Controls() {}

    /** An action, and the names and values of its fields in turn. */
    static String request(String action, Object... fields) {
        StringBuilder query = new StringBuilder("action=").append(action);
        for (int i = 0; i < fields.length; i += 2) {
            query.append('&')
                    .append(fields[i])
                    .append('=')
                    .append(URLEncoder.encode(String.valueOf(fields[i + 1]), StandardCharsets.UTF_8));
        }
        return query.toString();
    }

    static void button(Markup page, String text, String request, Object... attributes) {
        page.element("button", text, join(attributes, "type", "button", "data-do", request));
    }

    /** With an attribute that has no value, such as {@code disabled}, if a condition holds. */
    static Object[] flagged(boolean condition, String flag, Object... attributes) {
        return condition ? join(attributes, flag, "") : attributes;
    }

    /** A text field that offers the trade's ports. */
    static void portField(Markup page, String name, String hint, String label) {
        page.leaf(
                "input",
                "name",
                name,
                "list",
                "ports",
                "placeholder",
                hint,
                "aria-label",
                label,
                "autocomplete",
                "off",
                "required",
                "");
    }

    private static Object[] join(Object[] first, Object... more) {
        return Stream.concat(Stream.of(first), Stream.of(more)).toArray();
    }
}
