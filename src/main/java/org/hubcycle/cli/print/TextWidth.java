package org.hubcycle.cli.print;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** How many of a terminal's columns a text takes, in any script. */
final class TextWidth {
    private static final int FIRST_MARK = 0x300;
    private static final String WIDE_SIGNS = "⌚⌛⏰⏳☔☕⚓⚡⚪⚫⚽⚾⛄⛅⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓❔❕❗➕➖➗⬛⬜⭐⭕";

    private TextWidth() {}

    /** Breaks at spaces, and within a word only if it is longer than a line. */
    static List<String> wrap(String text, int most) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        int used = 0;
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            used += of(point);
            if (used > most && at > start) {
                int space = text.lastIndexOf(' ', at);
                // A word that is too long, such as a solver's setting, still has its joints.
                int joint = 1 + Math.max(text.lastIndexOf('=', at - 1), text.lastIndexOf('-', at - 1));
                int end = space > start ? space : joint > start + 1 ? joint : at;
                lines.add(text.substring(start, end));
                start = space > start ? end + 1 : end;
                at = start;
                used = 0;
            } else {
                at += Character.charCount(point);
            }
        }
        lines.add(text.substring(start));
        return lines;
    }

    static int of(String text) {
        return text.codePoints().map(TextWidth::of).sum();
    }

    /** The library's table dates from Unicode 5, so Java is asked about the marks and emoji that came later. */
    private static int of(int point) {
        if (point < FIRST_MARK) {
            return 1;
        }
        int type = Character.getType(point);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        return isEmoji(point) ? 2 : Math.max(0, WCWidth.wcwidth(point));
    }

    private static boolean isEmoji(int point) {
        return (point >= 0x1F300 && point <= 0x1F64F)
                || (point >= 0x1F680 && point <= 0x1F6FF)
                || (point >= 0x1F7E0 && point <= 0x1F7FF)
                || (point >= 0x1F900 && point <= 0x1FAFF)
                || WIDE_SIGNS.indexOf(point) >= 0;
    }
}
