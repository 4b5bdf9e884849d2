package org.hubcycle.report.html;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds HTML and SVG. Every text and attribute value is escaped, so no name in a network can become markup. Attributes
 * are given as names and values in turn; a {@code Double} is a coordinate.
 */
public final class Markup {
    /** Of the page's text on a desk and in print, and on a phone. */
    private static final double DESK = 960;

    private static final double PHONE = 358;

    private static final int MOST_IN_AN_ALERT = 20;

    private final StringBuilder page = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();
    private final Map<String, String> headings = new LinkedHashMap<>();
    private double width = DESK;

    /** The pixels that a drawing has. */
    public double width() {
        return width;
    }

    public boolean isNarrow() {
        return width < DESK;
    }

    /**
     * Draws twice, and the style sheet shows the one that suits the screen. Scaled to a phone, no text could be read.
     */
    public Markup atBothWidths(Runnable draw) {
        open("div", "class", "desk");
        draw.run();
        close().open("div", "class", "phone");
        width = PHONE;
        draw.run();
        width = DESK;
        return close();
    }

    /** Of the sections so far, by their ids. */
    public Map<String, String> headings() {
        return Collections.unmodifiableMap(headings);
    }

    public Markup open(String tag, Object... attributes) {
        start(tag, attributes).append('>');
        open.push(tag);
        return this;
    }

    public Markup close() {
        page.append("</").append(open.pop()).append('>');
        return this;
    }

    /** An element that has no content and no end tag. */
    public Markup leaf(String tag, Object... attributes) {
        start(tag, attributes).append("/>");
        return this;
    }

    public Markup element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close();
    }

    public Markup text(String text) {
        page.append(escape(text));
        return this;
    }

    /** Safe as an element's text, and as an attribute's value in double quotes. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            switch (next) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.append(Character.isISOControl(next) ? ' ' : next);
            }
        }
        return escaped.toString();
    }

    /** Only for the product's own resources. */
    public Markup verbatim(String source) {
        page.append(source);
        return this;
    }

    /** Opens a section with its heading and a first sentence. */
    public Markup section(String id, String heading, String lead, boolean mayBreakAcrossPages) {
        headings.put(id, heading);
        return verbatim("\n")
                .open("section", "id", id, "class", mayBreakAcrossPages ? "flowing" : "whole")
                .element("h2", heading)
                .element("p", lead, "class", "lead");
    }

    public Markup note(String text) {
        return element("p", text, "class", "note");
    }

    /** A heading over the first items of a list. */
    public Markup alert(String heading, List<String> items) {
        open("div", "class", "alert").element("b", heading).open("ul");
        items.stream().limit(MOST_IN_AN_ALERT).forEach(item -> element("li", item));
        if (items.size() > MOST_IN_AN_ALERT) {
            element("li", "And " + (items.size() - MOST_IN_AN_ALERT) + " more.");
        }
        return close().close();
    }

    public Markup dot(String colour) {
        return element("span", "", "class", "dot", "style", "color:" + colour);
    }

    /** Opens a drawing as wide as the page, in two elements, both of which {@link #endDrawing} closes. */
    public Markup drawing(double height, String description) {
        return open("div", "class", "wide").svg(height, description);
    }

    public Markup endDrawing() {
        return close().close();
    }

    public Markup svg(double height, String description) {
        return svg(width, height, description);
    }

    public Markup svg(double across, double height, String description) {
        return open(
                "svg",
                "viewBox",
                "0 0 " + SvgPath.coordinate(across) + " " + SvgPath.coordinate(height),
                "role",
                "img",
                "aria-label",
                description);
    }

    public Markup path(String style, SvgPath trace) {
        return trace.isEmpty() ? this : leaf("path", "class", style, "d", trace);
    }

    public Markup track(SvgPath trace, double thickness) {
        return leaf("path", "class", "track", "d", trace, "stroke-width", thickness);
    }

    public Markup circle(String style, Point centre, double radius) {
        return leaf("circle", "class", style, "cx", centre.x(), "cy", centre.y(), "r", radius);
    }

    /** Text in a drawing, whose start, middle or end lies at a point. */
    public Markup label(String style, String anchor, double x, double y, String text) {
        return element("text", text, "class", style, "text-anchor", anchor, "x", x, "y", y);
    }

    /** An entry of a legend, whose sample {@code draw} puts in a box of 24 by 12. */
    public Markup legendEntry(String meaning, Runnable draw) {
        open("span").open("svg", "viewBox", "0 0 24 12", "color", "#566574", "aria-hidden", "true");
        draw.run();
        return close().text(meaning).close();
    }

    private StringBuilder start(String tag, Object[] attributes) {
        page.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            page.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1] instanceof Double value ? SvgPath.coordinate(value) : attributes[i + 1].toString());
            page.append('"');
        }
        return page;
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
