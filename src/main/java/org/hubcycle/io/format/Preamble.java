package org.hubcycle.io.format;

import org.hubcycle.io.text.Names;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.Field;
import org.hubcycle.network.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The keys that every document begins with. */
public final class Preamble {
    public static final int FORMAT = 1;

    private Preamble() {}

    /** A newer format's keys would only give a flood of wrong advice, so its number ends the reading. */
    public static void requireFormat(Section top, Faults faults) {
        Integer format = top.wholeNumber("format");
        if (format != null && format != FORMAT) {
            top.reject(
                    "format",
                    "is not a format that this version reads",
                    "Use format " + FORMAT + ", or a newer Hubcycle.");
            throw faults.toException();
        }
    }

    public static TimeUnit timeUnit(Section top, TimeUnit fallback) {
        String key = Names.fold(top.text("timeUnit", fallback.key()));
        for (TimeUnit unit : TimeUnit.values()) {
            if (key.equals(unit.key()) || key.equals(unit.key() + "s")) {
                return unit;
            }
        }
        top.reject("timeUnit", "is not a time unit", "Use day, week or year.");
        return fallback;
    }

    /** That of a document that is not being bound, so that a wrong one is no fault here. */
    static TimeUnit timeUnit(@Nullable Node document) {
        return document == null
                ? TimeUnit.WEEK
                : timeUnit(new Section(document, Field.ROOT, new Faults()), TimeUnit.WEEK);
    }
}
