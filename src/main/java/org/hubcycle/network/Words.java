package org.hubcycle.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Numbers, lists and suggestions as all messages and pages write them. */
@Internal
public final class Words {
    private static final MathContext SHOWN_DIGITS = new MathContext(6);
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 100;

    private Words() {}

    /** Six significant digits without trailing zeros, the same in every locale. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }

    /** A number with thousands separators and a fixed count of decimals, the same in every locale. */
    public static String decimals(double value, int count) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        // String.format would load the locale data, which takes longer than a solve.
        StringBuilder text = new StringBuilder(
                BigDecimal.valueOf(value).setScale(count, RoundingMode.HALF_UP).toPlainString());
        int firstDigit = text.charAt(0) == '-' ? 1 : 0;
        for (int at = text.length() - (count == 0 ? 3 : count + 4); at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** A quantity to the digits that a planner reads, such as 1,036, 6.5 or 0.0042. */
    public static String rounded(double value) {
        if (Math.abs(value) < 1) {
            return number(BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue());
        }
        String text = decimals(value, Math.abs(value) < 100 ? 2 : Math.abs(value) < 1000 ? 1 : 0);
        return text.contains(".") ? text.replaceFirst("\\.?0*$", "") : text;
    }

    /** A sum of money, such as 128,345.62. */
    public static String amount(double value) {
        return value != 0 && Math.abs(value) < 0.01 ? number(value) : decimals(value, 2);
    }

    /** A part of a whole, such as 3.77%. */
    public static String percent(double part, double whole) {
        return decimals(part == 0 ? 0 : 100 * part / whole, 2) + "%";
    }

    /** A count with its noun, such as "1 ship" or "1,200 calls". */
    public static String count(long count, String noun) {
        return decimals((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Reads a plain decimal number. Unlike {@link Double#parseDouble} it takes neither 6d nor NaN for one. */
    public static OptionalDouble parseNumber(String text) {
        String digits = text.strip();
        for (int i = 0; i < digits.length(); i++) {
            char next = digits.charAt(i);
            if ((next < '0' || next > '9') && ".eE+-".indexOf(next) < 0) {
                return OptionalDouble.empty();
            }
        }
        try {
            return OptionalDouble.of(Double.parseDouble(digits));
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    /** A comma-separated list that stays short however many names there are. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }

    /** The fix for an unknown name: the known one that is a typing slip away, or else the choices. */
    public static String suggest(String unknown, Collection<String> known) {
        String nearest = null;
        int least = Math.max(1, unknown.length() / 3) + 1;
        for (String name : known) {
            if (unknown.length() > LONGEST_COMPARED || Math.abs(name.length() - unknown.length()) >= least) {
                continue;
            }
            int slips = slips(unknown.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
            if (slips < least) {
                least = slips;
                nearest = name;
            }
        }
        if (nearest != null) {
            return "Did you mean '" + nearest + "'?";
        }
        return known.isEmpty() ? "Remove it." : "Use one of: " + list(known) + ".";
    }

    /** Edit distance in which two swapped letters count as one slip. */
    private static int slips(String typed, String meant) {
        int[][] distance = new int[typed.length() + 1][meant.length() + 1];
        for (int i = 0; i <= typed.length(); i++) {
            for (int j = 0; j <= meant.length(); j++) {
                if (i == 0 || j == 0) {
                    distance[i][j] = i + j;
                    continue;
                }
                int replace = distance[i - 1][j - 1] + (typed.charAt(i - 1) == meant.charAt(j - 1) ? 0 : 1);
                distance[i][j] = Math.min(replace, Math.min(distance[i - 1][j], distance[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && typed.charAt(i - 1) == meant.charAt(j - 2)
                        && typed.charAt(i - 2) == meant.charAt(j - 1)) {
                    distance[i][j] = Math.min(distance[i][j], distance[i - 2][j - 2] + 1);
                }
            }
        }
        return distance[typed.length()][meant.length()];
    }
}
