package org.azar.ml.data;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.azar.api.input.Wording;

/** Reads the IDX files of MNIST and its kin, gzipped or not. Each method throws {@link IllegalArgumentException} if the file is not whole. */
public final class Idx {
    private static final int UNSIGNED_BYTES = 0x08;

    private Idx() {}

    /** The images, as a column named {@code image}. */
    public static Column.Images images(byte[] file) {
        int[] sizes = new int[3];
        byte[] pixels = read(file, sizes, "images");
        return new Column.Images("image", sizes[1], sizes[2], pixels);
    }

    /** The labels, as a column named {@code label}. */
    public static Column.Labels labels(byte[] file) {
        byte[] codes = read(file, new int[1], "labels");
        List<String> names = IntStream.range(0, 256).mapToObj(Integer::toString).toList();
        Stream<String> labels = IntStream.range(0, codes.length).mapToObj(i -> names.get(codes[i] & 0xFF));
        return new Column.Labels("label", labels.toList());
    }

    private static byte[] read(byte[] file, int[] sizes, String what) {
        boolean zipped = file.length > 2 && file[0] == 0x1F && file[1] == (byte) 0x8B;
        var bytes = new ByteArrayInputStream(file);
        try (var in = new DataInputStream(zipped ? new GZIPInputStream(bytes, 1 << 16) : bytes)) {
            if (in.readInt() != (UNSIGNED_BYTES << 8 | sizes.length)) {
                throw new IllegalArgumentException("it is not an IDX file of " + what
                        + " in unsigned bytes; the images and labels may be swapped");
            }
            double total = 1;
            for (int i = 0; i < sizes.length; i++) {
                sizes[i] = in.readInt();
                total *= Math.max(0, sizes[i]);
            }
            double most = Math.min(1 << 30, (double) Runtime.getRuntime().maxMemory() / 8);
            if (total == 0 || total > most) {
                throw new IllegalArgumentException("it declares " + Wording.number(total)
                        + " bytes, and the limit for this much memory is from 1 to " + Wording.count((long) most));
            }
            byte[] contents = in.readNBytes((int) total);
            if (contents.length < total) {
                throw new EOFException();
            }
            if (in.read() >= 0) {
                throw new IllegalArgumentException("it has more bytes than its header declares");
            }
            return contents;
        } catch (EOFException cut) {
            throw new IllegalArgumentException("it is truncated; fetch it again", cut);
        } catch (IOException damaged) {
            throw new IllegalArgumentException("it is damaged; fetch it again", damaged);
        }
    }
}
