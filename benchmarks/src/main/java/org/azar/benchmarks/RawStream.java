package org.azar.benchmarks;

import java.nio.ByteBuffer;
import org.azar.rng.RandomStream;

/** Writes a stream's interleaved words to standard output without end, for test batteries such as dieharder. */
public final class RawStream {
    private RawStream() {}

    public static void main(String[] arguments) {
        RandomStream random = RandomStream.of(1, 0);
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        while (!System.out.checkError()) {
            for (buffer.clear(); buffer.hasRemaining(); ) {
                buffer.putLong(random.nextLong());
            }
            System.out.write(buffer.array(), 0, buffer.capacity());
        }
    }
}
