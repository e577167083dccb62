package org.azar.rng;

import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.azar.rng.Vectors.LANES;
import static org.azar.rng.Vectors.Species.DOUBLES;
import static org.azar.rng.Vectors.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link Columns}. Each kernel returns the index at which the scalar code must take over. */
final class VectorColumns {
    private VectorColumns() {}

    static int compare(double[] a, Relation relation, double[] b, double[] out, int count) {
        DoubleVector unknown = DoubleVector.broadcast(DOUBLES, Double.NaN);
        DoubleVector less = DoubleVector.broadcast(DOUBLES, relation.ifLess);
        DoubleVector equal = DoubleVector.broadcast(DOUBLES, relation.ifEqual);
        DoubleVector greater = DoubleVector.broadcast(DOUBLES, relation.ifGreater);
        int i = 0;
        for (; i <= count - WIDTH; i += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, b, i);
            unknown.blend(less, x.compare(LT, y))
                    .blend(equal, x.compare(EQ, y))
                    .blend(greater, x.compare(GT, y))
                    .intoArray(out, i);
        }
        return i;
    }

    static int select(double[] condition, double[] a, double[] b, double[] out, int count) {
        int i = 0;
        for (; i <= count - WIDTH; i += WIDTH) {
            DoubleVector c = DoubleVector.fromArray(DOUBLES, condition, i).abs();
            c.blend(DoubleVector.fromArray(DOUBLES, a, i), c.compare(GT, 0.0))
                    .blend(DoubleVector.fromArray(DOUBLES, b, i), c.compare(EQ, 0.0))
                    .intoArray(out, i);
        }
        return i;
    }

    static int and(double[] a, double[] b, double[] out, int count) {
        DoubleVector unknown = DoubleVector.broadcast(DOUBLES, Double.NaN);
        int i = 0;
        for (; i <= count - WIDTH; i += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i).abs();
            DoubleVector y = DoubleVector.fromArray(DOUBLES, b, i).abs();
            unknown.blend(1.0, x.compare(GT, 0.0).and(y.compare(GT, 0.0)))
                    .blend(0.0, x.compare(EQ, 0.0).or(y.compare(EQ, 0.0)))
                    .intoArray(out, i);
        }
        return i;
    }

    static int or(double[] a, double[] b, double[] out, int count) {
        DoubleVector unknown = DoubleVector.broadcast(DOUBLES, Double.NaN);
        int i = 0;
        for (; i <= count - WIDTH; i += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i).abs();
            DoubleVector y = DoubleVector.fromArray(DOUBLES, b, i).abs();
            unknown.blend(1.0, x.compare(GT, 0.0).or(y.compare(GT, 0.0)))
                    .blend(0.0, x.compare(EQ, 0.0).and(y.compare(EQ, 0.0)))
                    .intoArray(out, i);
        }
        return i;
    }

    static int skipWithin(double[] in, double low, double high, int from, int count) {
        int i = from;
        // Testing a mask costs more than making it, so four are tested as one.
        for (; i <= count - 4 * WIDTH; i += 4 * WIDTH) {
            DoubleVector a = DoubleVector.fromArray(DOUBLES, in, i);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, in, i + WIDTH);
            DoubleVector c = DoubleVector.fromArray(DOUBLES, in, i + 2 * WIDTH);
            DoubleVector d = DoubleVector.fromArray(DOUBLES, in, i + 3 * WIDTH);
            if (!a.compare(GE, low)
                    .and(a.compare(LE, high))
                    .and(b.compare(GE, low))
                    .and(b.compare(LE, high))
                    .and(c.compare(GE, low))
                    .and(c.compare(LE, high))
                    .and(d.compare(GE, low))
                    .and(d.compare(LE, high))
                    .allTrue()) {
                break;
            }
        }
        for (; i <= count - WIDTH; i += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, in, i);
            if (!x.compare(GE, low).and(x.compare(LE, high)).allTrue()) {
                break;
            }
        }
        return i;
    }

    /** The count is a multiple of the lanes, and each lane has its own partial sum. */
    static int sum(double[] in, double centre, double[] partial, int count) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector sum = DoubleVector.fromArray(DOUBLES, partial, lane);
            for (int i = lane; i < count; i += LANES) {
                sum = sum.add(DoubleVector.fromArray(DOUBLES, in, i).sub(centre));
            }
            sum.intoArray(partial, lane);
        }
        return count;
    }

    /** The count is a multiple of the lanes, and each lane has its own partial sum. */
    static int dot(double[] a, double centreA, double[] b, double centreB, double[] partial, int count) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector sum = DoubleVector.fromArray(DOUBLES, partial, lane);
            for (int i = lane; i < count; i += LANES) {
                DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i).sub(centreA);
                sum = sum.add(x.mul(DoubleVector.fromArray(DOUBLES, b, i).sub(centreB)));
            }
            sum.intoArray(partial, lane);
        }
        return count;
    }
}
