package org.hubcycle.io.text;

import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;

/** The limits on one input, and the count of what it has used. Each is reached well within a heap of 512 MB. */
public final class InputLimits {
    static final int FILE_BYTES = 64 << 20;
    public static final long UNPACKED_BYTES = 400L << 20;
    /** A network nests five deep. */
    public static final int DEPTH = 32;
    /** What a spreadsheet's cell holds, so that every network converts. */
    public static final int TEXT_LENGTH = 32_767;

    public static final int COLUMNS = 1000;
    /** Enough for 1,000 routes with 300 materials at every stop. */
    static final int VALUES = 3_000_000;

    static final int ROWS = 1_500_000;
    static final int CELLS = 8_000_000;
    static final int CHARACTERS = 50_000_000;

    private static final String SHRINK =
            "Give rates as one number where they are the same for all materials, or split the network.";

    private long values;
    private long rows;
    private long cells;
    private long characters;

    public long values() {
        return values;
    }

    public void countValues(long count, Located at) {
        values += count;
        if (values > VALUES) {
            throw tooMany(at.place(), VALUES, "values, with aliases and shared rates written out");
        }
    }

    public void countRow(String place) {
        if (++rows > ROWS) {
            throw tooMany(place, ROWS, "rows");
        }
    }

    public void countCell(int length, String place) {
        characters += length;
        if (++cells > CELLS) {
            throw tooMany(place, CELLS, "cells");
        }
        if (characters > CHARACTERS) {
            throw tooMany(place, CHARACTERS, "characters in its cells");
        }
    }

    public static InvalidInputException tooLong(String place) {
        return new InvalidInputException(
                place,
                "a value is longer than the limit of " + Words.decimals(TEXT_LENGTH, 0) + " characters",
                "Shorten it, or look for a quotation mark that is not closed.");
    }

    public static InvalidInputException tooLarge(String place, String problem, long bytes) {
        return new InvalidInputException(
                place, problem + " the limit of " + (bytes >> 20) + " MB", "Check that it is the right file.");
    }

    private static InvalidInputException tooMany(String place, int most, String what) {
        return new InvalidInputException(
                place, "the input holds more than the limit of " + Words.decimals(most, 0) + " " + what, SHRINK);
    }
}
