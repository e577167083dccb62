package org.azar.app.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.azar.api.state.Transfer;
import org.azar.app.files.Refusal;

/**
 * What a checkpoint holds. Its file is a line that names the format and its version, the identity and the parts as {@link Transfer}
 * writes them, and the SHA-256 of all that.
 */
public record CheckpointFile(Identity identity, List<Part> parts) {
    private static final int VERSION = 1;
    private static final String FORMAT = "azar-checkpoint ";
    private static final Pattern HEADING = Pattern.compile(FORMAT + "(\\d{1,6})\n");
    private static final int CHECKSUM_BYTES = 32;
    private static final String ADVICE = ". It was left as it is; name another file to start afresh";

    /** The saved state of one part of a run. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Part(String name, long progress, byte[] state) {}

    /** Empty if there is no file, or an empty one. Throws a {@link Refusal} if it is anything but a sound checkpoint. */
    public static Optional<CheckpointFile> read(Path file) {
        try {
            if (!Files.exists(file) || (Files.isRegularFile(file) && Files.size(file) == 0)) {
                return Optional.empty();
            }
            if (!Files.isRegularFile(file)) {
                throw new IllegalArgumentException("is a folder or a device");
            }
            if (Files.size(file)
                    > Math.min(Integer.MAX_VALUE - 16, Runtime.getRuntime().maxMemory() / 3)) {
                throw new IllegalArgumentException(
                        "is too large for this much memory; allow more with AZAR_JAVA_OPTS=-Xmx8g");
            }
            return Optional.of(parse(Files.readAllBytes(file)));
        } catch (IOException failure) {
            throw new Refusal("cannot read the checkpoint " + file + ": " + Refusal.reason(file, failure), failure);
        } catch (IllegalArgumentException misfit) {
            throw refusal(file, String.valueOf(misfit.getMessage()));
        }
    }

    static Refusal refusal(Path file, String predicate) {
        return new Refusal("the checkpoint " + file + " " + predicate + ADVICE);
    }

    private static CheckpointFile parse(byte[] bytes) {
        Matcher heading =
                HEADING.matcher(new String(bytes, 0, Math.min(bytes.length, 32), StandardCharsets.ISO_8859_1));
        if (!heading.lookingAt()) {
            throw new IllegalArgumentException("is damaged, or is not a checkpoint of Azar's");
        }
        if (Integer.parseInt(heading.group(1)) != VERSION) {
            throw new IllegalArgumentException("has format version " + heading.group(1)
                    + ", and this Azar reads version " + VERSION + "; use a later release");
        }
        int end = bytes.length - CHECKSUM_BYTES;
        if (end < heading.end()
                || !Arrays.equals(
                        Hashing.sha256().hashBytes(bytes, 0, end).asBytes(),
                        Arrays.copyOfRange(bytes, end, bytes.length))) {
            throw new IllegalArgumentException("is damaged or cut short, as its checksum shows");
        }
        CheckpointFile[] read = {new CheckpointFile(Identity.BLANK, List.of())};
        try {
            Transfer.restore(
                    Arrays.copyOfRange(bytes, heading.end(), end), transfer -> read[0] = read[0].through(transfer));
        } catch (IllegalArgumentException misfit) {
            throw new IllegalArgumentException("is damaged", misfit);
        }
        return read[0];
    }

    private CheckpointFile through(Transfer transfer) {
        Identity owner = identity.through(transfer);
        List<Part> all = new ArrayList<>(parts);
        transfer.over(
                all,
                () -> new Part("", 0, new byte[0]),
                part -> new Part(transfer.of(part.name), transfer.of(part.progress), transfer.of(part.state)));
        return new CheckpointFile(owner, all);
    }

    void writeTo(OutputStream out) throws IOException {
        var summed = new HashingOutputStream(Hashing.sha256(), out);
        summed.write((FORMAT + VERSION + "\n").getBytes(UTF_8));
        summed.write(Transfer.save(this::through));
        out.write(summed.hash().asBytes());
    }
}
