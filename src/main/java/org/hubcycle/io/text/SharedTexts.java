package org.hubcycle.io.text;

import java.util.HashMap;
import java.util.Map;

/** Keeps one copy of each short text: large networks repeat the same keys and figures a million times. */
public final class SharedTexts {
    private static final int LONGEST = 24;
    private static final int MOST = 100_000;

    private final Map<String, String> texts = new HashMap<>();

    public String of(String text) {
        if (text.length() > LONGEST) {
            return text;
        }
        String earlier = texts.size() < MOST ? texts.putIfAbsent(text, text) : texts.get(text);
        return earlier == null ? text : earlier;
    }
}
