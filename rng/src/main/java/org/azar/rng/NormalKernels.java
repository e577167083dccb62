package org.azar.rng;

import java.util.Arrays;

/** The standard normal distribution function and its inverse, by columns. */
final class NormalKernels {
    /** The fit of the inverse holds for log(4p(1 - p)) down to this, which leaves out one p in a thousand. */
    private static final double INVERSE_REACH = -6.25;

    // The inverse over (p - 1/2), as a ratio of polynomials in -log(4p(1 - p)), highest power first.
    private static final double[] INVERSE_TOP = {
        1.4377118793373644e-7,
        4.69813597307876e-6,
        8.194062611104856e-5,
        9.75157337268503e-4,
        0.008629864510169089,
        0.057978630985272846,
        0.28896237623524607,
        1.052591110126682,
        2.506628274631001
    };
    private static final double[] INVERSE_BOTTOM = {
        2.952724137364242e-9,
        3.7351709565470916e-7,
        7.119110987986714e-6,
        1.1048996577614027e-4,
        0.0011757823673325882,
        0.007773688188776434,
        0.060850581899538056,
        0.15812371000508876,
        1
    };

    /** Beyond this the tail is below the smallest double. */
    private static final double TAIL_REACH = 39;

    // P(Z > a) exp(a^2 / 2) on [0, 39], as a ratio of polynomials in a, highest power first.
    private static final double[] TAIL_TOP = {
        0,
        1.38544878198998e-6,
        3.724858795397802e-5,
        4.903567756610628e-4,
        0.004088898236719721,
        0.023620482047831674,
        0.09769301628612485,
        0.28931856502613656,
        0.5940266193555481,
        0.7748604063292494,
        0.5
    };
    private static final double[] TAIL_BOTTOM = {
        3.472805089999485e-6,
        9.336836375338422e-5,
        0.0012326149638183638,
        0.010342716284809749,
        0.06042996513559801,
        0.25494267633712264,
        0.781998551580231,
        1.7143150182253313,
        2.5611713210540774,
        2.347605373461354,
        1
    };

    private NormalKernels() {}

    static void inverseCdf(double[] p, double[] out, Scratch scratch, int count) {
        double[] w = scratch.first();
        double[] top = scratch.second();
        double[] bottom = scratch.third();
        for (int i = 0; i < count; i++) {
            w[i] = 4 * p[i] * (1 - p[i]);
        }
        LogKernel.apply(w, w, top, count);
        Columns.affine(w, -1, 0, w, count);
        polynomial(INVERSE_TOP, w, top, count);
        polynomial(INVERSE_BOTTOM, w, bottom, count);
        for (int i = 0; i < count; i++) {
            top[i] = (p[i] - 0.5) * top[i] / bottom[i];
        }
        for (int i = 0; (i = Columns.firstOutside(w, -1, -INVERSE_REACH, i, count)) < count; i++) {
            top[i] = StandardNormal.inverseCdf(p[i]);
        }
        System.arraycopy(top, 0, out, 0, count);
    }

    static void cdf(double[] z, double[] out, Scratch scratch, int count) {
        double[] a = scratch.first();
        double[] tail = scratch.second();
        double[] work = scratch.third();
        for (int i = 0; i < count; i++) {
            a[i] = Math.min(Math.abs(z[i]), TAIL_REACH);
        }
        polynomial(TAIL_TOP, a, tail, count);
        polynomial(TAIL_BOTTOM, a, work, count);
        Columns.divide(tail, work, tail, count);
        // The square of a short head of a is exact, and the rest enters by a short series, so exp loses no digits.
        for (int i = 0; i < count; i++) {
            double head = (a[i] + 0x1p32) - 0x1p32;
            double rest = (head - a[i]) * (head + a[i]) * 0.5;
            tail[i] *= ((rest * (1.0 / 6) + 0.5) * rest + 1) * rest + 1;
            a[i] = head * head * -0.5;
        }
        ExpKernel.apply(a, a, work, count);
        Arrays.fill(work, 0, count, 0);
        Columns.compare(z, Relation.GREATER, work, work, count);
        for (int i = 0; i < count; i++) {
            out[i] = work[i] + (1 - 2 * work[i]) * (tail[i] * a[i]);
        }
    }

    /** Horner's rule for an even degree from 8. Longer passes are not vectorised. */
    private static void polynomial(double[] coefficients, double[] x, double[] out, int count) {
        octic(coefficients, x, out, count);
        for (int k = 9; k < coefficients.length; k += 2) {
            hornerPass(x, coefficients[k], coefficients[k + 1], out, count);
        }
    }

    private static void octic(double[] c, double[] x, double[] out, int count) {
        double c0 = c[0];
        double c1 = c[1];
        double c2 = c[2];
        double c3 = c[3];
        double c4 = c[4];
        double c5 = c[5];
        double c6 = c[6];
        double c7 = c[7];
        double c8 = c[8];
        for (int i = 0; i < count; i++) {
            double y = x[i];
            out[i] = (((((((c0 * y + c1) * y + c2) * y + c3) * y + c4) * y + c5) * y + c6) * y + c7) * y + c8;
        }
    }

    private static void hornerPass(double[] x, double first, double second, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = (out[i] * x[i] + first) * x[i] + second;
        }
    }
}
