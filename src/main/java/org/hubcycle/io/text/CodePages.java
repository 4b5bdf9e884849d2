package org.hubcycle.io.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of bytes that are not UTF-8. A network holds a few short names, too little for statistics,
 * so the two likeliest pages are tried by their shape before the detector is asked.
 */
final class CodePages {
    private static final String BIG5 = "x-windows-950";
    private static final String WINDOWS = "windows-1252";
    private static final double RARE_SHARE = 0.25;
    private static final int SAMPLE = 1 << 20;
    private static final int ENOUGH_CHARACTERS = 12;
    private static final Map<String, String> DETECTED = Map.of(
            "BIG5", BIG5,
            "GB18030", "GB18030",
            "SHIFT_JIS", "windows-31j",
            "EUC-KR", "x-windows-949",
            "WINDOWS-1251", "windows-1251",
            "WINDOWS-1253", "windows-1253");
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7F]+");
    /** Accented letters come in ones and twos, and signs singly. */
    private static final Pattern WESTERN =
            Pattern.compile("[\u00A0‘’“”„«»¿¡]{0,2}(?:[À-ÿŠšŽžŒœŸ]{0,3}|[–—…•€£¥°º§·©®™²³½´µ±])[\u00A0‘’“”«»…]{0,2}");

    private CodePages() {}

    static @Nullable Charset guess(byte[] bytes) {
        int start = 0;
        while (start < bytes.length && bytes[start] >= 0) {
            start++;
        }
        byte[] sample = Arrays.copyOfRange(bytes, Math.max(0, start - 1), Math.min(bytes.length, start + SAMPLE));
        String name;
        if (isMostlyUtf8(sample)) {
            // A few characters of Big5 can look like it by chance.
            name = isBig5(sample, 0) ? BIG5 : null;
        } else {
            name = isWestern(sample) ? WINDOWS : isBig5(sample, RARE_SHARE) ? BIG5 : detect(sample);
        }
        Charset charset = name == null || !Charset.isSupported(name) ? null : Charset.forName(name);
        return charset != null && Encodings.firstInvalid(bytes, charset) < 0 ? charset : null;
    }

    /** The name that a planner's Save As dialog shows. */
    static String describe(Charset charset) {
        return switch (charset.name()) {
            case BIG5 -> "Big5";
            case "windows-31j" -> "Shift JIS";
            case "x-windows-949" -> "EUC-KR";
            default -> charset.name().replace("windows", "Windows");
        };
    }

    /** Such a file was damaged, or pasted together from two encodings. */
    private static boolean isMostlyUtf8(byte[] sample) {
        String text = new String(sample, StandardCharsets.UTF_8);
        long broken = text.chars().filter(next -> next == '\uFFFD').count();
        return text.chars().filter(next -> next > 127).count() >= 2 * broken;
    }

    private static boolean isWestern(byte[] sample) {
        String text = new String(sample, Charset.forName(WINDOWS));
        Matcher run = NOT_ASCII.matcher(text);
        while (run.find()) {
            boolean inWord = isLetterAt(text, run.start() - 1) || isLetterAt(text, run.end());
            boolean twoLetters = run.group().chars().filter(Character::isLetter).count() > 1;
            if (!WESTERN.matcher(run.group()).matches() || (twoLetters && !inWord)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isLetterAt(String text, int index) {
        return index >= 0 && index < text.length() && Character.isLetter(text.charAt(index));
    }

    /**
     * Big5 keeps its punctuation and its 5,401 everyday characters under the first lead bytes. Two in five of them end
     * in a byte below 128, which simplified Chinese and Korean never do.
     */
    private static boolean isBig5(byte[] sample, double rareShare) {
        Set<Integer> common = new HashSet<>();
        Set<Integer> rare = new HashSet<>();
        boolean lowEnd = false;
        int at = 0;
        while (at + 1 < sample.length) {
            int lead = sample[at] & 0xFF;
            if (lead > 127) {
                (lead >= 0xA1 && lead <= 0xC6 ? common : rare).add(lead << 8 | (sample[at + 1] & 0xFF));
                lowEnd |= sample[at + 1] >= 0;
            }
            at += lead > 127 ? 2 : 1;
        }
        return rare.size() <= rareShare * common.size() && (lowEnd || common.size() < ENOUGH_CHARACTERS);
    }

    private static @Nullable String detect(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        return name == null ? null : DETECTED.get(name);
    }
}
