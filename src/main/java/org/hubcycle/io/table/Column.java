package org.hubcycle.io.table;

import java.util.List;
import org.hubcycle.io.unit.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, or a row of the settings.
 *
 * @param dimension what its figures measure; null if it holds names
 * @param aliases other headers for it, folded
 */
public record Column(String key, @Nullable Dimension dimension, Use use, List<String> aliases) {
    /** When a written table has the column although it is empty, so that it serves as a template. */
    public enum Use {
        /** A table without it cannot be read. */
        REQUIRED,
        ALWAYS,
        WITH_FLEET,
        WITHOUT_FLEET,
        /** Only in the trade that is written to type over, since most files do without it. */
        IN_STARTER,
        NEVER,
        /** Not read either: it follows from the other columns. */
        DERIVED
    }

    public static Column name(String key, Use use, String... aliases) {
        return new Column(key, null, use, List.of(aliases));
    }

    public static Column number(String key, Use use, String... aliases) {
        return new Column(key, Dimension.of(key), use, List.of(aliases));
    }

    /** {@code template} is the use that sets this file apart, such as {@link Use#WITH_FLEET}. */
    public boolean isIn(Use template) {
        return use == Use.REQUIRED || use == Use.ALWAYS || use == template;
    }
}
