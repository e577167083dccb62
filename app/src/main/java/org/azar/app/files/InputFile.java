package org.azar.app.files;

import com.google.common.hash.Hashing;
import java.nio.file.Path;

/**
 * A file that a run has read.
 *
 * @param name as the scenario wrote it
 * @param digest the SHA-256 of its bytes, in hexadecimal
 */
public record InputFile(String name, Path path, String digest) {
    public static String digestOf(byte[] bytes) {
        return Hashing.sha256().hashBytes(bytes).toString();
    }
}
