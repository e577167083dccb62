package org.azar.rng;

import static org.azar.rng.Vectors.LANES;

import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.jspecify.annotations.Nullable;

/**
 * Eight xoshiro256 generators (Blackman and Vigna, 2021) whose outputs are interleaved. As the authors advise, whole
 * words take the ++ scrambler, and uniforms, which drop the low bits, the cheaper + scrambler.
 */
final class Xoshiro implements Stateful {
    static final long ONE_BITS = 0x3FF0000000000000L;

    /** Takes a double in [1, 2) to the middle of its cell in (0, 1), exactly. */
    static final double ALMOST_ONE = 1 - 0x1p-53;

    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    /** Word w of lane l is at w * LANES + l. */
    private final long[] state = new long[4 * LANES];

    /** Each word hashes both keys with its own place, so that no two pairs of keys share a lane. */
    Xoshiro(long seed, long block) {
        long counter = mix(seed);
        long spread = mix(block ^ GOLDEN_GAMMA);
        for (int i = 0; i < state.length; i++) {
            counter += GOLDEN_GAMMA;
            state[i] = mix(mix(counter) + spread);
        }
    }

    /** The output function of SplitMix64, a bijection. */
    static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    static double toUniform(long word) {
        return Double.longBitsToDouble((word >>> 12) | ONE_BITS) - ALMOST_ONE;
    }

    long[] stateOf(int lane) {
        return new long[] {state[lane], state[LANES + lane], state[2 * LANES + lane], state[3 * LANES + lane]};
    }

    void words(long[] out, int count) {
        int done = Vectors.use(count) ? VectorXoshiro.words(state, out, count - count % LANES) : 0;
        for (int lane = 0; lane < LANES && done < count; lane++) {
            run(lane, out, null, done, count);
        }
    }

    /** Advances a lane through its places among the words or the uniforms, whichever is not null. Its state stays in registers. */
    private void run(int lane, long @Nullable [] words, double @Nullable [] uniforms, int from, int count) {
        long s0 = state[lane];
        long s1 = state[LANES + lane];
        long s2 = state[2 * LANES + lane];
        long s3 = state[3 * LANES + lane];
        for (int i = from + lane; i < count; i += LANES) {
            if (words != null) {
                words[i] = Long.rotateLeft(s0 + s3, 23) + s0;
            } else if (uniforms != null) {
                uniforms[i] = toUniform(s0 + s3);
            }
            long shifted = s1 << 17;
            s2 ^= s0;
            s3 ^= s1;
            s1 ^= s2;
            s0 ^= s3;
            s2 ^= shifted;
            s3 = Long.rotateLeft(s3, 45);
        }
        state[lane] = s0;
        state[LANES + lane] = s1;
        state[2 * LANES + lane] = s2;
        state[3 * LANES + lane] = s3;
    }

    void uniforms(double[] out, int count) {
        int done = Vectors.use(count) ? VectorXoshiro.uniforms(state, out, count - count % LANES) : 0;
        for (int lane = 0; lane < LANES && done < count; lane++) {
            run(lane, null, out, done, count);
        }
    }

    @Override
    public void transfer(Transfer transfer) {
        transfer.over(state);
    }
}
