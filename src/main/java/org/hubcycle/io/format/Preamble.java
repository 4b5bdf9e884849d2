package org.hubcycle.io.format;

import org.hubcycle.io.text.Names;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What every network and trade begins with. */
public record Preamble(
        String name,
        String description,
        TimeUnit unit,
        @Nullable Double basePeriod) {
    public static final int FORMAT = 1;

    public static Preamble bind(Section top, String defaultName) {
        top.require("timeUnit").get("$schema");
        TimeUnit unit = timeUnit(top, TimeUnit.YEAR);
        top.ratesPer(unit);
        String name = top.text("name", "");
        return new Preamble(
                name.isEmpty() ? Names.clean(defaultName) : name,
                top.text("description", ""),
                unit,
                top.duration("basePeriod", unit));
    }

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
}
