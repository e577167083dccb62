package org.azar.rng;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.azar.rng.Vectors.LANES;
import static org.azar.rng.Vectors.Species.LONGS;
import static org.azar.rng.Vectors.Species.WIDTH;

import jdk.incubator.vector.LongVector;

/**
 * The vector twin of {@link Xoshiro}, for counts that are multiples of the lanes. A narrower processor takes the lanes
 * a few at a time. The step is written out twice because a vector that crosses a call is boxed.
 */
final class VectorXoshiro {
    private VectorXoshiro() {}

    static int uniforms(long[] state, double[] out, int count) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            uniforms(state, lane, out, count);
        }
        return count;
    }

    static int words(long[] state, long[] out, int count) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            words(state, lane, out, count);
        }
        return count;
    }

    private static void uniforms(long[] state, int lane, double[] out, int count) {
        LongVector s0 = LongVector.fromArray(LONGS, state, lane);
        LongVector s1 = LongVector.fromArray(LONGS, state, LANES + lane);
        LongVector s2 = LongVector.fromArray(LONGS, state, 2 * LANES + lane);
        LongVector s3 = LongVector.fromArray(LONGS, state, 3 * LANES + lane);
        for (int i = lane; i < count; i += LANES) {
            s0.add(s3)
                    .lanewise(LSHR, 12)
                    .or(Xoshiro.ONE_BITS)
                    .reinterpretAsDoubles()
                    .sub(Xoshiro.ALMOST_ONE)
                    .intoArray(out, i);
            LongVector shifted = s1.lanewise(LSHL, 17);
            s2 = s2.lanewise(XOR, s0);
            s3 = s3.lanewise(XOR, s1);
            s1 = s1.lanewise(XOR, s2);
            s0 = s0.lanewise(XOR, s3);
            s2 = s2.lanewise(XOR, shifted);
            s3 = s3.lanewise(LSHL, 45).or(s3.lanewise(LSHR, 19));
        }
        s0.intoArray(state, lane);
        s1.intoArray(state, LANES + lane);
        s2.intoArray(state, 2 * LANES + lane);
        s3.intoArray(state, 3 * LANES + lane);
    }

    private static void words(long[] state, int lane, long[] out, int count) {
        LongVector s0 = LongVector.fromArray(LONGS, state, lane);
        LongVector s1 = LongVector.fromArray(LONGS, state, LANES + lane);
        LongVector s2 = LongVector.fromArray(LONGS, state, 2 * LANES + lane);
        LongVector s3 = LongVector.fromArray(LONGS, state, 3 * LANES + lane);
        for (int i = lane; i < count; i += LANES) {
            LongVector sum = s0.add(s3);
            sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(s0).intoArray(out, i);
            LongVector shifted = s1.lanewise(LSHL, 17);
            s2 = s2.lanewise(XOR, s0);
            s3 = s3.lanewise(XOR, s1);
            s1 = s1.lanewise(XOR, s2);
            s0 = s0.lanewise(XOR, s3);
            s2 = s2.lanewise(XOR, shifted);
            s3 = s3.lanewise(LSHL, 45).or(s3.lanewise(LSHR, 19));
        }
        s0.intoArray(state, lane);
        s1.intoArray(state, LANES + lane);
        s2.intoArray(state, 2 * LANES + lane);
        s3.intoArray(state, 3 * LANES + lane);
    }
}
