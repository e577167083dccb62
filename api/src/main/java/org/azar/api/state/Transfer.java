package org.azar.api.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.azar.api.result.RunFailedException;

/**
 * A passage of numbers to or from bytes. Each method takes a field's present value and returns what the field should now hold: the
 * same when saving, and the saved one when restoring.
 *
 * <pre>{@code
 * count = transfer.of(count);
 * transfer.over(sums);
 * }</pre>
 */
public final class Transfer {
    private final boolean restoring;
    private ByteBuffer bytes;

    private Transfer(boolean restoring, byte[] array) {
        this.restoring = restoring;
        bytes = ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The bytes of a state. */
    public static byte[] save(Stateful state) {
        var transfer = new Transfer(false, new byte[256]);
        state.transfer(transfer);
        return Arrays.copyOf(transfer.bytes.array(), transfer.bytes.position());
    }

    /** Throws {@link IllegalArgumentException} if the bytes are too few or too many, after which the state is of no use. */
    public static void restore(byte[] saved, Stateful state) {
        var transfer = new Transfer(true, saved);
        state.transfer(transfer);
        require(!transfer.bytes.hasRemaining());
    }

    /** Whether values are being read, rather than written. */
    public boolean isRestoring() {
        return restoring;
    }

    /** Saving, it writes the value and returns it. Restoring, it returns the value that was written. */
    public long of(long value) {
        ByteBuffer place = room(Long.BYTES);
        if (restoring) {
            return place.getLong();
        }
        place.putLong(value);
        return value;
    }

    /** As {@link #of(long)}. */
    public int of(int value) {
        long passed = of((long) value);
        require(passed == (int) passed);
        return (int) passed;
    }

    /** As {@link #of(long)}. */
    public double of(double value) {
        return Double.longBitsToDouble(of(Double.doubleToRawLongBits(value)));
    }

    /** As {@link #of(long)}. */
    public boolean of(boolean value) {
        return of(value ? 1 : 0) != 0;
    }

    /** As {@link #of(long)}. */
    public String of(String text) {
        return new String(of(text.getBytes(UTF_8)), UTF_8);
    }

    /** An array whose length may change. */
    public byte[] of(byte[] values) {
        int length = length(values.length);
        byte[] passed = length == values.length ? values : new byte[length];
        over(passed);
        return passed;
    }

    /** An array whose length may change. */
    public double[] of(double[] values) {
        int length = length(values.length);
        double[] passed = length == values.length ? values : new double[length];
        over(passed);
        return passed;
    }

    /** A list whose length may change, which is changed in place. The function passes an item, for which a blank stands when restoring. */
    public <T> void over(List<T> items, Supplier<T> blank, UnaryOperator<T> pass) {
        int length = length(items.size());
        if (restoring) {
            items.clear();
            IntStream.range(0, length).forEach(any -> items.add(pass.apply(blank.get())));
        } else {
            items.forEach(item -> requireNonNull(pass.apply(item)));
        }
    }

    /** The number of items that follow, each of at least one byte. */
    public int length(int value) {
        int length = of(value);
        require(!restoring || (length >= 0 && length <= bytes.remaining()));
        return length;
    }

    /** Passes an array in place, as the other methods of this name do. */
    public void over(double[] values) {
        over(values, values.length);
    }

    /** Passes the first places of an array. */
    public void over(double[] values, int count) {
        require(count <= values.length);
        var place = slice((long) Double.BYTES * count).asDoubleBuffer();
        either(() -> place.put(values, 0, count), () -> place.get(values, 0, count));
    }

    /** As {@link #over(double[])}. */
    public void over(float[] values) {
        var place = slice((long) Float.BYTES * values.length).asFloatBuffer();
        either(() -> place.put(values), () -> place.get(values));
    }

    /** As {@link #over(double[])}. */
    public void over(long[] values) {
        var place = slice((long) Long.BYTES * values.length).asLongBuffer();
        either(() -> place.put(values), () -> place.get(values));
    }

    /** As {@link #over(double[])}. */
    public void over(int[] values) {
        var place = slice((long) Integer.BYTES * values.length).asIntBuffer();
        either(() -> place.put(values), () -> place.get(values));
    }

    /** As {@link #over(double[])}. */
    public void over(byte[] values) {
        ByteBuffer place = slice(values.length);
        either(() -> place.put(values), () -> place.get(values));
    }

    private void either(Runnable save, Runnable restore) {
        (restoring ? restore : save).run();
    }

    /** The next bytes, which are then behind. */
    private ByteBuffer slice(long size) {
        ByteBuffer place = room(size).slice().order(bytes.order());
        bytes.position(bytes.position() + (int) size);
        return place;
    }

    private ByteBuffer room(long size) {
        require(size >= 0 && (!restoring || size <= bytes.remaining()));
        if (size > bytes.remaining()) {
            long needed = bytes.position() + size;
            if (needed > Integer.MAX_VALUE - 16) {
                throw new RunFailedException("the state of the run passes 2 GB, the limit of what can be saved");
            }
            int capacity = (int) Math.min(Integer.MAX_VALUE - 16, Math.max(needed, 2L * bytes.capacity()));
            bytes = ByteBuffer.wrap(Arrays.copyOf(bytes.array(), capacity))
                    .order(bytes.order())
                    .position(bytes.position());
        }
        return bytes;
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("its contents do not fit this run");
        }
    }
}
