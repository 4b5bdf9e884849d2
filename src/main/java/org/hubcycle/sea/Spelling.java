package org.hubcycle.sea;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reduces the name of a place to what its spellings share. Letter case, accents and punctuation do not count. */
final class Spelling {
    private Spelling() {}

    static String key(String text) {
        return String.join("", words(text));
    }

    static List<String> words(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT) + " ";
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (int at = 0; at < plain.length(); at++) {
            char letter = plain.charAt(at);
            if (Character.isLetterOrDigit(letter)) {
                append(letter, word);
            } else if (Character.getType(letter) != Character.NON_SPACING_MARK && !word.isEmpty()) {
                words.add(word.toString().equals("saint") ? "st" : word.toString());
                word.setLength(0);
            }
        }
        return words;
    }

    /** Unicode does not take these letters apart into a plain one and an accent. */
    private static void append(char letter, StringBuilder word) {
        switch (letter) {
            case 'ø' -> word.append('o');
            case 'ł' -> word.append('l');
            case 'ı' -> word.append('i');
            case 'đ', 'ð' -> word.append('d');
            case 'æ' -> word.append("ae");
            case 'œ' -> word.append("oe");
            case 'ß' -> word.append("ss");
            case 'þ' -> word.append("th");
            default -> word.append(letter);
        }
    }
}
