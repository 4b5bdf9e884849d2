package org.hubcycle.report;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds HTML and SVG. Every text and attribute value is escaped, so no name in a network can become markup. Attributes
 * are given as names and values in turn; a {@code Double} is a coordinate.
 */
final class Markup {
    private final StringBuilder page = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    Markup open(String tag, Object... attributes) {
        start(tag, attributes).append('>');
        open.push(tag);
        return this;
    }

    Markup close() {
        page.append("</").append(open.pop()).append('>');
        return this;
    }

    /** An element that has no content and no end tag. */
    Markup leaf(String tag, Object... attributes) {
        start(tag, attributes).append("/>");
        return this;
    }

    Markup element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close();
    }

    Markup text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            switch (next) {
                case '&' -> page.append("&amp;");
                case '<' -> page.append("&lt;");
                case '>' -> page.append("&gt;");
                case '"' -> page.append("&quot;");
                default -> page.append(Character.isISOControl(next) ? ' ' : next);
            }
        }
        return this;
    }

    /** Only for the product's own resources. */
    Markup verbatim(String source) {
        page.append(source);
        return this;
    }

    /** Opens a section with its heading and a first sentence. */
    Markup section(String id, String heading, String lead, boolean mayBreakAcrossPages) {
        return verbatim("\n")
                .open("section", "id", id, "class", mayBreakAcrossPages ? "flowing" : "whole")
                .element("h2", heading)
                .element("p", lead, "class", "lead");
    }

    Markup note(String text) {
        return element("p", text, "class", "note");
    }

    Markup dot(String colour) {
        return element("span", "", "class", "dot", "style", "color:" + colour);
    }

    /** Opens a drawing as wide as the page, in two elements, both of which {@link #endDrawing} closes. */
    Markup drawing(double height, String description) {
        return open("div", "class", "wide").svg(height, description);
    }

    Markup endDrawing() {
        return close().close();
    }

    Markup svg(double height, String description) {
        return open(
                "svg",
                "viewBox",
                "0 0 " + Trace.coordinate(Plot.WIDTH) + " " + Trace.coordinate(height),
                "role",
                "img",
                "aria-label",
                description);
    }

    Markup path(String style, Trace trace) {
        return trace.isEmpty() ? this : leaf("path", "class", style, "d", trace);
    }

    Markup circle(String style, Point centre, double radius) {
        return leaf("circle", "class", style, "cx", centre.x(), "cy", centre.y(), "r", radius);
    }

    /** Text in a drawing, whose start, middle or end lies at a point. */
    Markup label(String style, String anchor, double x, double y, String text) {
        return element("text", text, "class", style, "text-anchor", anchor, "x", x, "y", y);
    }

    /** An entry of a legend, whose sample {@code draw} puts in a box of 24 by 12. */
    Markup legendEntry(String meaning, Runnable draw) {
        open("span").open("svg", "viewBox", "0 0 24 12", "color", "#566574", "aria-hidden", "true");
        draw.run();
        return close().text(meaning).close();
    }

    private StringBuilder start(String tag, Object[] attributes) {
        page.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            page.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1] instanceof Double value ? Trace.coordinate(value) : attributes[i + 1].toString());
            page.append('"');
        }
        return page;
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
