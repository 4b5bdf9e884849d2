package org.hubcycle.io.table;

import java.util.List;

/**
 * A column of a table, or a row of the settings.
 *
 * @param aliases other headers for it, folded
 */
public record Column(String key, Type type, Use use, List<String> aliases) {
    enum Type {
        NAME,
        NUMBER,
        DURATION
    }

    /** When a written table has the column although it is empty, so that it serves as a template. */
    public enum Use {
        /** A table without it cannot be read. */
        REQUIRED,
        ALWAYS,
        WITH_FLEET,
        WITHOUT_FLEET,
        NEVER,
        /** Not read either: it follows from the other columns. */
        DERIVED
    }

    public static Column name(String key, Use use, String... aliases) {
        return new Column(key, Type.NAME, use, List.of(aliases));
    }

    public static Column number(String key, Use use, String... aliases) {
        return new Column(key, Type.NUMBER, use, List.of(aliases));
    }

    public static Column duration(String key, Use use, String... aliases) {
        return new Column(key, Type.DURATION, use, List.of(aliases));
    }

    public boolean isInTemplate(boolean fleet) {
        return use == Use.REQUIRED || use == Use.ALWAYS || use == (fleet ? Use.WITH_FLEET : Use.WITHOUT_FLEET);
    }
}
