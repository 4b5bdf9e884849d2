package org.hubcycle.io.text;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a person or a spreadsheet spells it, read both ways. Each reading is a plain decimal number.
 *
 * @param withPoint its value if the point is the decimal mark; null if it cannot be
 * @param withComma likewise for the comma
 * @param unit the words after it
 */
public record Numeral(@Nullable String withPoint, @Nullable String withComma, String currency, String unit) {
    private static final int LONGEST = 64;
    private static final int TO_FULL_WIDTH = 0xFEE0;
    private static final Pattern PARTS = Pattern.compile("'?(?<sign>[-+]?)(?<before>[A-Z]{0,2}\\p{Sc}|[A-Z]{3})? *+"
            + "(?<digits>[-+]?[\\d.,][\\d.,'_ ]*?)(?<exponent>[eE][-+]?\\d++)? *+"
            + "(?<after>\\p{Sc})? *+(?<unit>(?:[\\p{L}%°/].*+)?)");
    /** In threes, or in the twos of lakhs and crores. */
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?(?:\\d*+|[1-9]\\d{0,2}([.,'_ ])\\d{3}(?:\\1\\d{3})*+|[1-9]\\d?(?:,\\d\\d)+,\\d{3})");

    /** Null unless the text is a number in some spelling. */
    public static @Nullable Numeral of(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        Matcher parts = PARTS.matcher(withLeadingSign(toAscii(text).strip()));
        if (!parts.matches()) {
            return null;
        }
        String withPoint = reading(parts, '.');
        String withComma = reading(parts, ',');
        return withPoint == null && withComma == null
                ? null
                : new Numeral(withPoint, withComma, part(parts, "before") + part(parts, "after"), part(parts, "unit"));
    }

    private static @Nullable String reading(Matcher parts, char mark) {
        String digits = parts.group("digits");
        int at = digits.indexOf(mark);
        String whole = at < 0 ? digits : digits.substring(0, at);
        String fraction = at < 0 ? "" : digits.substring(at + 1);
        String exponent = part(parts, "exponent");
        String bare = whole.replaceAll("[.,'_ ]", "");
        if (!GROUPED.matcher(whole).matches()
                || !fraction.chars().allMatch(Character::isDigit)
                || (!exponent.isEmpty() && !bare.equals(whole))) {
            return null;
        }
        return parts.group("sign") + bare + (at < 0 ? "" : "." + fraction) + exponent;
    }

    private static String part(Matcher parts, String name) {
        return Objects.requireNonNullElse(parts.group(name), "");
    }

    /** Accounts write a negative sum as (300) or 300-. */
    private static String withLeadingSign(String text) {
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1);
        }
        return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
    }

    /** Not by Unicode's compatibility forms, which would turn 10² into 102. */
    private static String toAscii(String text) {
        StringBuilder ascii = new StringBuilder(text);
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next >= '！' && next <= '～') {
                ascii.setCharAt(i, (char) (next - TO_FULL_WIDTH));
            } else if (Character.isSpaceChar(next)) {
                ascii.setCharAt(i, ' ');
            } else if (next == '−') {
                ascii.setCharAt(i, '-');
            } else if (next == '’') {
                ascii.setCharAt(i, '\'');
            }
        }
        return ascii.toString();
    }
}
