package org.hubcycle.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.hubcycle.network.InvalidInputException;

/** The one place that turns a file into text. */
public final class TextFiles {
    static final int MOST_BYTES = 64 << 20;

    private TextFiles() {}

    /**
     * Reads a file as UTF-8, or as the UTF-16 that its byte-order mark declares.
     *
     * @throws InvalidInputException if it is missing, unreadable, too large or no such text
     */
    public static String read(Path file) {
        byte[] bytes = readBytes(file);
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        try {
            String text = (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new InvalidInputException(file.toString(), "is not UTF-8 text", "Save it as UTF-8.");
        }
    }

    static byte[] readBytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InvalidInputException(
                        file.toString(),
                        "is larger than " + (MOST_BYTES >> 20) + " MB",
                        "Check that it is the right file.");
            }
            return bytes;
        } catch (IOException e) {
            throw new InvalidInputException(
                    file.toString(), "cannot be read: " + cause(e), "Check the path and its permissions.");
        }
    }

    static String cause(IOException e) {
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
