package org.hubcycle.io.booking;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A kind of container, as lines abbreviate it: 20', 40HC, D20, 40' reefer, or an ISO 6346 code such as 45G1.
 *
 * @param type in lower case; empty for a dry box of the usual height
 */
record Box(int feet, String type) {
    private static final String TYPE =
            "(dc|dv|dry|gp|st|std|sd|standard|hc|hq|dh|high ?cubes?|hcpw|pw|rf|rh|rq|re|hr|rhc|hcrf|reefers?|nor|ot|open ?top|fr|fl|flat ?rack|flat|tk|tank|[drh])";
    private static final String FEET = "(?:'|’|′|`|-? ?(?:ft|foot|feet|footers?)\\.?)?";
    private static final Pattern ISO = Pattern.compile("(?<![a-z\\d])([24l])[0-9e][grutpvbh]\\d(?![a-z\\d])");
    private static final Pattern SIZE_FIRST = Pattern.compile(
            "(?<![a-z\\d.])(20|40|45)" + FEET + "(?:s\\b)?(?:[-/ ]?" + TYPE + "(?: " + TYPE + ")?)?(?![a-z\\d.])");
    private static final Pattern TYPE_FIRST =
            Pattern.compile("(?<![a-z\\d])" + TYPE + "[- ]?(20|40|45)" + FEET + "(?![a-z\\d])");
    private static final Pattern HIGH_CUBE = Pattern.compile("\\b(?:hc|hq|high ?cubes?)\\b");
    private static final Pattern COUNTED = Pattern.compile("(\\d{1,6}) ?[x×*] ?(.+)|(.+?) ?[x×*] ?(\\d{1,6})");
    private static final int LONGEST = 200;

    /** A box that a text names, and the rest of the text. */
    record Found(Box box, String rest) {}

    /** By its length, so a high cube counts as any other 40' box. */
    double teu() {
        return feet / 20.0;
    }

    /** A non-operating reefer, NOR, needs no plug. */
    boolean isReefer() {
        return type.matches("rf|rh|rq|hr|rhc|..[rh]\\d|.*(rf|reefers?)|(rf|reefers?).*");
    }

    /** Null if the text, in lower case, names none. */
    static @Nullable Found in(String text) {
        Matcher found = ISO.matcher(text);
        Box box;
        if (found.find()) {
            // The first character alone is the length: 45G1 is 40 feet long.
            box = new Box(
                    switch (found.group(1)) {
                        case "2" -> 20;
                        case "4" -> 40;
                        default -> 45;
                    },
                    found.group());
        } else if (found.reset().usePattern(TYPE_FIRST).find()) {
            box = of(found.group(2), found.group(1));
        } else if (found.reset().usePattern(SIZE_FIRST).find()) {
            box = of(
                    found.group(1),
                    Objects.requireNonNullElse(found.group(2), "") + Objects.requireNonNullElse(found.group(3), ""));
        } else if (found.reset().usePattern(HIGH_CUBE).find()) {
            box = of("40", "hc");
        } else {
            return null;
        }
        return new Found(box, text.substring(0, found.start()) + " " + text.substring(found.end()));
    }

    /** How many of each kind a cell lists, as in "40HC" or "2x20DC + 1x40HC"; empty if it is no such list. */
    static Map<Box, Integer> listedIn(String cell) {
        Map<Box, Integer> boxes = new LinkedHashMap<>();
        if (cell.length() > LONGEST) {
            return boxes;
        }
        for (String part : cell.toLowerCase(Locale.ROOT).split("[+,;&\\n]", -1)) {
            Matcher counted = COUNTED.matcher(part.strip());
            boolean hasCount = counted.matches();
            Found found = in(!hasCount ? part : Objects.requireNonNullElse(counted.group(2), counted.group(3)));
            if (found == null || !found.rest().isBlank()) {
                return Map.of();
            }
            boxes.merge(
                    found.box(),
                    hasCount ? Integer.parseInt(Objects.requireNonNullElse(counted.group(1), counted.group(4))) : 1,
                    Integer::sum);
        }
        return boxes;
    }

    private static Box of(String feet, String type) {
        return new Box(
                Integer.parseInt(feet),
                type.replaceAll("^(dc|dv|dry|gp|st|std|sd|standard|d)$", "")
                        .replaceAll("^(hq|dh|h|high ?cubes?)$", "hc")
                        .replaceAll("^(re|r|reefers?)$", "rf"));
    }
}
