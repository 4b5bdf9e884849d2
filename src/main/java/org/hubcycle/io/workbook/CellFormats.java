package org.hubcycle.io.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** The number formats of a workbook, as far as they change what a cell means. */
final class CellFormats {
    /** Excel allows 65,490. */
    private static final int MOST_STYLES = 100_000;

    private static final int LONGEST_CODE = 255;
    /** The built-in dates and times, East Asian and Thai ones included. */
    private static final Pattern DATE_ID = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");

    private static final Pattern LITERALS = Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[^0#?]*[dmyhs].*");

    /** @param digits how many a whole number is padded to, as when port 1 shows as 001 */
    record Format(boolean isDate, int digits) {
        static final Format PLAIN = new Format(false, 0);
    }

    private final List<Format> styles = new ArrayList<>();

    void read(XmlPart part) throws XMLStreamException {
        Map<String, Format> custom = new HashMap<>();
        while (part.next()) {
            if (part.is("numFmt") && custom.size() < MOST_STYLES) {
                custom.put(part.attribute("numFmtId"), parse(part.attribute("formatCode")));
            } else if (part.is("cellXfs")) {
                while (part.nextWithin("cellXfs")) {
                    if (part.is("xf") && styles.size() < MOST_STYLES) {
                        String id = part.attribute("numFmtId");
                        styles.add(custom.getOrDefault(
                                id, new Format(DATE_ID.matcher(id).matches(), 0)));
                    }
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
        return new Format(
                DATE_CODE.matcher(LITERALS.matcher(code).replaceAll("")).matches(),
                code.matches("0+") ? code.length() : 0);
    }
}
