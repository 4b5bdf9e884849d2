package org.hubcycle.io.text;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How one file writes its numbers. Most spellings have one meaning; 1,500 and 1.500 take theirs from the others, so
 * every figure is {@linkplain #observe observed} before any is read.
 */
public final class NumberStyle {
    /** What the kind of file says of its decimal mark. */
    public enum Habit {
        /** JSON and YAML. */
        POINT,
        /** Values between commas. */
        USUALLY_POINT,
        /** Text among typed numbers: 1,500 was pasted in, but 1.500 may be either. */
        WORKBOOK,
        UNKNOWN
    }

    private final Habit habit;
    private boolean pointSeen;
    private boolean commaSeen;
    private boolean warnedOfThousands;
    private boolean warnedOfMix;

    public NumberStyle(Habit habit) {
        this.habit = habit;
        pointSeen = habit == Habit.POINT;
    }

    public void observe(String text) {
        if (isBare(text) && (pointSeen || text.indexOf('.') < 0)) {
            return;
        }
        Numeral figure = Numeral.of(text);
        // A spreadsheet respells its numbers when it saves, but leaves 2.5d as it was typed.
        if (figure != null && figure.unit().isEmpty()) {
            pointSeen |= figure.withComma() == null;
            commaSeen |= figure.withPoint() == null;
        }
    }

    /** Whether the text, if it is a figure, is one with a decimal point and no separators. */
    public boolean isClear(String text) {
        return isBare(text) && ((pointSeen && !commaSeen) || text.indexOf('.') < 0);
    }

    /**
     * Respells a figure's number with a decimal point and no separators.
     *
     * @param isTime whether it is a duration, which with a unit of its own does not run into thousands
     * @param reject hears the problem and the fix, if the figure is in doubt
     * @return null if it is
     */
    public @Nullable String digits(
            Numeral figure,
            boolean isTime,
            String text,
            Located at,
            Consumer<String> warnings,
            BiConsumer<String, String> reject) {
        String withPoint = figure.withPoint();
        String withComma = figure.withComma();
        if (withPoint == null) {
            if (pointSeen && !warnedOfMix) {
                warnedOfMix = true;
                warnings.accept(readAs(text, at, withComma) + ", though the file's other decimals have points.");
            }
            return withComma;
        }
        if (withComma == null || withComma.equals(withPoint)) {
            return withPoint;
        }
        boolean hasPoint = withPoint.contains(".");
        // Nobody means 1,125 days by 1.125d.
        boolean small = isTime && !figure.unit().isEmpty();
        boolean pointSpeaks = pointSeen || (hasPoint && small);
        boolean usual = habit == Habit.USUALLY_POINT || (habit == Habit.WORKBOOK && !hasPoint && !small);
        if (pointSpeaks == commaSeen && (commaSeen || !usual)) {
            String decimal = hasPoint ? withPoint : withComma;
            String thousands = decimal.replace(".", "");
            reject.accept(
                    "could mean " + thousands + " or " + decimal + ", since the file's numbers "
                            + (commaSeen ? "use both decimal marks" : "do not show its decimal mark"),
                    "Write it as " + thousands + " or as " + decimal + "0.");
            return null;
        }
        String chosen = commaSeen ? withComma : withPoint;
        if (!chosen.contains(".") && !warnedOfThousands) {
            warnedOfThousands = true;
            warnings.accept(readAs(text, at, chosen) + ", and so are others like it: the mark separates thousands.");
        }
        return chosen;
    }

    private static String readAs(String text, Located at, @Nullable String reading) {
        return at.place() + ": '" + text + "' is read as " + reading;
    }

    /** Digits, letters and at most one point: nearly every figure, and quick to tell. */
    private static boolean isBare(String text) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '.') {
                points++;
            } else if (next != '-' && (next < '0' || next > '9') && (next < 'a' || next > 'z')) {
                return false;
            }
        }
        return points <= 1;
    }
}
