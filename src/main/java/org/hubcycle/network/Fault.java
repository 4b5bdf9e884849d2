package org.hubcycle.network;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with an input.
 *
 * @param place the file and line, or sheet and cell; empty for input that came from no file
 * @param value what stood there, if anything
 * @param problem what is wrong, without a closing full stop
 * @param fix what to do about it, as a sentence
 */
public record Fault(String place, Field field, @Nullable String value, String problem, String fix) {
    private static final int LONGEST_VALUE = 60;

    public static Fault of(Field field, @Nullable String value, String problem, String fix) {
        return new Fault("", field, value, problem, fix);
    }

    public Fault at(String newPlace) {
        return new Fault(newPlace, field, value, problem, fix);
    }

    @Override
    public String toString() {
        String subject = field.toString();
        if (value != null) {
            String shown = value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "..." : value;
            subject += (subject.isEmpty() ? "'" : " = '") + shown + "'";
        }
        String text = (place.isEmpty() ? "" : place + ": ") + (subject.isEmpty() ? "" : subject + ": ") + problem + ". "
                + fix;
        // A control character from the input would garble the terminal.
        return text.replaceAll("\\p{Cc}", " ");
    }
}
