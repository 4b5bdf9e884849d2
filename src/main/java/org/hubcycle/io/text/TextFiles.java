package org.hubcycle.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.hubcycle.network.InvalidInputException;

/** The one place that turns a file into text. */
public final class TextFiles {
    private static final int SHOWN_LENGTH = 24;

    private TextFiles() {}

    /**
     * Reads a file as UTF-8, UTF-16 or UTF-32, or else in the code page that its bytes suggest.
     *
     * @param warnings hears which code page was assumed
     * @throws InvalidInputException if it is missing, unreadable, too large or no text
     */
    public static String read(Path file, Consumer<String> warnings) {
        // A pipe has no size until it is read.
        byte[] bytes = head(file, InputLimits.FILE_BYTES + 1);
        checkSize(file, bytes.length);
        if (Encodings.startsWith(bytes, 'P', 'K', 3, 4) || Encodings.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InvalidInputException(
                    file.toString(),
                    "is a workbook or an archive, not text",
                    "Save it as an Excel workbook, with the ending .xlsx.");
        }
        Charset marked = Encodings.marked(bytes);
        Charset unicode = marked == null ? StandardCharsets.UTF_8 : marked;
        int invalid = Encodings.firstInvalid(bytes, unicode);
        Charset charset = invalid < 0 ? unicode : marked == null ? CodePages.guess(bytes) : null;
        if (charset == null) {
            String before = new String(bytes, 0, invalid, unicode);
            throw new InvalidInputException(
                    lineOf(file, before, before.length()),
                    "is not " + unicode.name() + " text here, and its encoding cannot be told",
                    "Retype this line's special characters, and save the file as UTF-8.");
        }
        String text = new String(bytes, charset);
        if (text.indexOf(0) >= 0) {
            throw new InvalidInputException(
                    lineOf(file, text, text.indexOf(0)),
                    "holds a zero byte, so it is damaged or not text",
                    "Check that it is the right file, and save it as UTF-8.");
        }
        if (invalid >= 0) {
            warnings.accept(assumed(file, text, charset));
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String assumed(Path file, String text, Charset charset) {
        int first = 0;
        while (first < text.length() && text.charAt(first) < 128) {
            first++;
        }
        int start = first;
        while (start > 0 && first - start < SHOWN_LENGTH && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        String shown = text.substring(start, Math.min(text.length(), first + SHOWN_LENGTH))
                .split("[,;\"\\p{Cc}]", 2)[0];
        return lineOf(file, text, first) + ": the file is not UTF-8, and was read as " + CodePages.describe(charset)
                + ". If '" + shown + "' looks wrong, save it as UTF-8.";
    }

    private static String lineOf(Path file, String text, int index) {
        return file + ":"
                + (1 + text.chars().limit(index).filter(next -> next == '\n').count());
    }

    /** The first bytes of a file that is not too large. */
    public static byte[] head(Path file, int most) {
        try (InputStream in = Files.newInputStream(file)) {
            checkSize(file, Files.size(file));
            return in.readNBytes(most);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static void checkSize(Path file, long bytes) {
        if (bytes > InputLimits.FILE_BYTES) {
            throw InputLimits.tooLarge(file.toString(), "is larger than", InputLimits.FILE_BYTES);
        }
    }

    public static InvalidInputException unreadable(Path file, IOException e) {
        return new InvalidInputException(
                file.toString(), "cannot be read: " + cause(e), "Check the path and its permissions.");
    }

    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? e.getClass().getSimpleName() : reason;
    }
}
