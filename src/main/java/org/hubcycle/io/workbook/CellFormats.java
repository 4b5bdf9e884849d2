package org.hubcycle.io.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.hubcycle.io.text.Names;

/** The number formats of a workbook, as far as they change what a cell means. */
final class CellFormats {
    /** Excel allows 65,490. */
    private static final int MOST_STYLES = 100_000;

    private static final int LONGEST_CODE = 255;
    /** The built-in dates and times, East Asian and Thai ones included. */
    private static final Pattern DATE_ID = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");

    private static final Pattern CLOCK_ID = Pattern.compile("2[01]");
    /** What a code holds beside the number's own pattern. Groups 1 to 4 are text that is shown. */
    private static final Pattern LITERALS = Pattern.compile(
            "(?i)\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|(\\p{Sc}|°)|[_*].|\\[(?![hms]+])[^]]*]|general");

    private static final Pattern FIRST_SECTION = Pattern.compile("(?s)(?:\"[^\"]*\"|\\\\.|[^;])*+");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[^0#?]*[dmyhs].*");

    /** A CLOCK shows hours and minutes up to a day; ELAPSED goes on counting. */
    enum Look {
        NUMBER,
        PERCENT,
        DATE,
        CLOCK,
        ELAPSED
    }

    /**
     * One number format.
     *
     * @param digits how many a whole number is padded to, as when port 1 shows as 001
     * @param shown the words beside the number
     */
    record Format(Look look, int digits, String shown) {
        static final Format PLAIN = of(Look.NUMBER);

        static Format of(Look look) {
            return new Format(look, 0, "");
        }
    }

    private final Map<String, Format> custom = new HashMap<>();
    private final List<Format> styles = new ArrayList<>();

    /** Added to a date's number, where the workbook counts its days from 1904. */
    int dateOffset;

    void read(XmlPart part) throws XMLStreamException {
        if (part.is("numFmt") && custom.size() < MOST_STYLES) {
            custom.put(part.attribute("numFmtId"), parse(part.attribute("formatCode")));
        } else if (part.is("cellXfs")) {
            while (part.nextWithin("cellXfs")) {
                if (part.is("xf") && styles.size() < MOST_STYLES) {
                    String id = part.attribute("numFmtId");
                    styles.add(custom.getOrDefault(id, builtIn(id)));
                }
            }
        }
    }

    Format of(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index >= 0 && index < styles.size() ? styles.get(index) : Format.PLAIN;
    }

    private static Format parse(String code) {
        if (code.length() > LONGEST_CODE) {
            return Format.PLAIN;
        }
        Matcher section = FIRST_SECTION.matcher(code);
        // Later sections are for negative numbers, zero and text.
        Matcher literal = LITERALS.matcher(section.lookingAt() ? section.group() : code);
        StringBuilder shown = new StringBuilder();
        for (int end = 0; literal.find(); end = literal.end()) {
            shown.append(literal.start() > end ? " " : "");
            for (int group = 1; group <= literal.groupCount(); group++) {
                shown.append(Objects.requireNonNullElse(literal.group(group), ""));
            }
        }
        String pattern = literal.replaceAll("");
        if (DATE_CODE.matcher(pattern).matches()) {
            return Format.of(
                    pattern.contains("[")
                            ? Look.ELAPSED
                            : pattern.matches("(?i)hh?:mm(:ss)?") ? Look.CLOCK : Look.DATE);
        }
        if (pattern.contains("%")) {
            return Format.of(Look.PERCENT);
        }
        // Letters need no quotation marks where they mean nothing else.
        String words = shown + " " + pattern.replaceAll("(?i)e[-+]|\\P{L}", " ");
        if (pattern.matches(".*[0#],+(?![0#?,]).*")) {
            // Such a code shows 5000 as 5k, and the cell holds the whole number already.
            words = words.replaceAll(
                    "(?i)\\b(k|m|mn|mio|bn|thousands?|millions?)\\b|\\b[km](?=usd|eur|gbp|teu|ffe)", "");
        }
        words = Names.clean(words.replaceAll("\\s+", " "));
        return new Format(
                Look.NUMBER,
                code.matches("0+") ? code.length() : 0,
                words.matches(".*[\\p{L}\\p{Sc}%°].*") ? words : "");
    }

    private static Format builtIn(String id) {
        if (id.equals("9") || id.equals("10")) {
            return Format.of(Look.PERCENT);
        }
        if (id.equals("46")) {
            return Format.of(Look.ELAPSED);
        }
        return Format.of(
                CLOCK_ID.matcher(id).matches()
                        ? Look.CLOCK
                        : DATE_ID.matcher(id).matches() ? Look.DATE : Look.NUMBER);
    }
}
