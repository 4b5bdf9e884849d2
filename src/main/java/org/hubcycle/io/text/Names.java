package org.hubcycle.io.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.hubcycle.network.Words;

/** Compares and tidies what people type as names and headers. */
public final class Names {
    private static final int LONGEST_SHOWN = 60;

    private Names() {}

    /** Without padding, with one kind of line end, and with each accent joined to its letter. */
    public static String clean(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        String trimmed = text.substring(start, end);
        if (trimmed.indexOf('\r') >= 0) {
            trimmed = trimmed.replace("\r\n", "\n").replace('\r', '\n');
        }
        return Words.isAscii(trimmed) ? trimmed : Normalizer.normalize(trimmed, Normalizer.Form.NFC);
    }

    /** Letters and digits alone, in lower case: "Call cost" and CALL_COST are both callcost. */
    public static String fold(String header) {
        // Taken apart, a Turkish capital İ loses its dot with the other marks.
        String plain = Words.isAscii(header) ? header : Normalizer.normalize(header, Normalizer.Form.NFKD);
        StringBuilder folded = new StringBuilder();
        plain.codePoints().filter(Character::isLetterOrDigit).forEach(folded::appendCodePoint);
        return folded.toString().toLowerCase(Locale.ROOT);
    }

    /** Whether a word is a typing slip away from one of the known ones. */
    public static boolean isSlip(String word, List<String> known) {
        return Words.suggest(fold(word), known).startsWith("Did you mean");
    }

    /** Short enough for a warning. */
    public static String shorten(String text) {
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    }

    private static boolean isPadding(char next) {
        return Character.isISOControl(next) || Character.isSpaceChar(next) || next == '\u200B' || next == '\uFEFF';
    }
}
