package org.hubcycle.io.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The escapes that keep a user's text text, each with its inverse. */
public final class CellText {
    private static final Pattern FORMULA = Pattern.compile("'*+(?:[\\t\\r]|\\s*+[=+\\-@])");
    private static final Pattern NOT_FOR_XML =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4})");
    private static final Pattern XML_ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private CellText() {}

    /** Whether a spreadsheet would run this text, or would once its leading apostrophes are gone. */
    public static boolean looksLikeFormula(String text) {
        return FORMULA.matcher(text).lookingAt();
    }

    public static String toCsv(String text) {
        return looksLikeFormula(text) ? "'" + text : text;
    }

    public static String fromCsv(String cell) {
        return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    }

    /** XML cannot hold control characters, so workbooks spell them as _x000D_. */
    public static String toWorkbook(String text) {
        return NOT_FOR_XML
                .matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
    }

    public static String fromWorkbook(String cell) {
        return XML_ESCAPE
                .matcher(cell)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }
}
