package org.azar.app.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Decodes text without being told its encoding. */
public final class Encodings {
    private static final int SNIFFED = 4096;

    private Encodings() {}

    /**
     * Follows a byte-order mark. Without one, many zero bytes mean UTF-16, and what is not valid UTF-8 is Windows-1252.
     * Marks are dropped, and every kind of line end becomes a line feed.
     */
    public static String decode(byte[] bytes) {
        String text = wideCharset(bytes).map(wide -> new String(bytes, wide)).orElseGet(() -> narrow(bytes));
        return text.replace("\uFEFF", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static Optional<Charset> wideCharset(byte[] bytes) {
        int mark = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
        if (mark == 0xFFFE0000 || mark == 0x0000FEFF) {
            return Optional.of(Charset.forName(mark < 0 ? "UTF-32LE" : "UTF-32BE"));
        }
        int length = Math.min(bytes.length, SNIFFED);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (mark >>> 16 == 0xFFFE || (zeros[1] > length / 4 && zeros[0] < zeros[1] / 4 + 1)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return mark >>> 16 == 0xFEFF || (zeros[0] > length / 4 && zeros[1] < zeros[0] / 4 + 1)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    private static String narrow(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
