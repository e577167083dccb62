package org.azar.rng;

import java.util.Objects;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.api.state.Transfer;

/**
 * The random numbers of one (seed, block) pair: eight interleaved lanes of xoshiro256. Streams of different pairs are
 * independent, and each is the same on every processor. It is also a {@link java.util.random.RandomGenerator}.
 *
 * <p>Uniforms are the midpoints of 2<sup>52</sup> equal cells of (0, 1). Normals and exponentials come from ziggurats.
 * A stream belongs to one thread and is not for cryptography.
 */
public final class RandomStream implements RandomSource {
    private static final int BUFFER = 128;

    private final Xoshiro generator;
    private final long[] buffer = new long[BUFFER];
    private int used = BUFFER;
    private long[] words = {};

    private RandomStream(Xoshiro generator) {
        this.generator = generator;
    }

    /** The stream of a pair. Any two numbers will do, however close to another pair's. */
    public static RandomStream of(long seed, long block) {
        return new RandomStream(new Xoshiro(seed, block));
    }

    /** A seed unrelated to {@code seed} and to every other one derived from it, for a pilot or a second stream. */
    public static long deriveSeed(long seed, long purpose) {
        return Xoshiro.mix(Xoshiro.mix(~seed) + Xoshiro.mix(purpose + 1));
    }

    @Override
    public long nextLong() {
        if (used == BUFFER) {
            generator.words(buffer, BUFFER);
            used = 0;
        }
        return buffer[used++];
    }

    @Override
    public double nextUniform() {
        return Xoshiro.toUniform(nextLong());
    }

    @Override
    public double nextGaussian() {
        return Ziggurat.NORMAL.next(nextLong(), this);
    }

    @Override
    public double nextExponential() {
        return Ziggurat.EXPONENTIAL.next(nextLong(), this);
    }

    @Override
    public void uniforms(double[] column, int count) {
        Objects.checkFromIndexSize(0, count, column.length);
        generator.uniforms(column, count);
    }

    @Override
    public void normals(double[] column, int count) {
        fill(Ziggurat.NORMAL, column, count);
    }

    @Override
    public void exponentials(double[] column, int count) {
        fill(Ziggurat.EXPONENTIAL, column, count);
    }

    private void fill(Ziggurat ziggurat, double[] column, int count) {
        Objects.checkFromIndexSize(0, count, column.length);
        if (words.length < count) {
            words = new long[Math.max(count, Draws.CAPACITY)];
        }
        generator.words(words, count);
        ziggurat.fill(words, column, count, this);
    }

    @Override
    public void transfer(Transfer transfer) {
        generator.transfer(transfer);
        transfer.over(buffer);
        used = transfer.of(used);
    }
}
