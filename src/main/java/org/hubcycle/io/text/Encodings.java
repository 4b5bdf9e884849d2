package org.hubcycle.io.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Tells which form of Unicode a file's bytes are in, if any. */
public final class Encodings {
    private static final int CHUNK = 1 << 13;

    private Encodings() {}

    /** The form of Unicode that the first bytes show: by a byte-order mark, or by the zeros beside plain letters. */
    public static @Nullable Charset marked(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        int pairs = Math.min(bytes.length, CHUNK) / 2;
        int lean = 0;
        for (int i = 0; i < pairs; i++) {
            lean += (bytes[2 * i] == 0 ? 1 : 0) - (bytes[2 * i + 1] == 0 ? 1 : 0);
        }
        if (Math.abs(lean) > pairs / 3) {
            return lean > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return null;
    }

    public static boolean startsWith(byte[] bytes, int... first) {
        for (int i = 0; i < first.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) first[i]) {
                return false;
            }
        }
        return true;
    }

    /** The offset of the first byte that the encoding forbids, or -1. */
    static int firstInvalid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(CHUNK);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }
}
