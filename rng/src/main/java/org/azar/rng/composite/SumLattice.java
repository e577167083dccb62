package org.azar.rng.composite;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.rng.lattice.RandomSums;
import org.azar.rng.numeric.Quadrature;

/**
 * The distribution of a random sum of terms from 0 up, on a lattice from 0 to a top. Each term is spread over its two neighbouring
 * points so as to keep its mean, and the sum is found by the fast Fourier transform. If the lattice is too coarse for the terms, every reading is NaN.
 */
final class SumLattice {
    /** Probabilities below this are lost in rounding. */
    static final double NOISE = 1e-10;

    private static final int POINTS = 1 << 14;

    private final double step;
    private final boolean exact;
    private final double atZero;
    private final double[] cumulative = new double[POINTS + 2];
    private final double[] area = new double[POINTS + 2];

    SumLattice(Distribution count, Distribution term, double top) {
        boolean whole = term.support().kind() == Support.Kind.INTEGER;
        exact = whole && top <= POINTS;
        step = exact ? 1 : top / POINTS;
        double[] terms = new double[cumulative.length];
        double square = 0;
        double previous = 1;
        for (int k = 0; k < cumulative.length; k++) {
            double beyond = exact ? term.survival(k) : meanSurvival(term, k * step);
            terms[k] = previous - beyond;
            square += (2 * k + 1) * beyond;
            previous = beyond;
        }
        double[] sums = RandomSums.byFourier(count, terms);
        // Spreading adds about 1/6 to each term's square, in steps. That matters unless the sum is sure to lie below.
        boolean coarse = !exact && square < 100 && count.mean() * Math.sqrt(square) > POINTS / 16.0;
        for (int k = 0; k < cumulative.length; k++) {
            double probability = coarse ? Double.NaN : sums[k];
            cumulative[k] = (k == 0 ? 0 : cumulative[k - 1]) + probability;
            area[k] = k == 0 ? 0 : area[k - 1] + cumulative[k - 1] * step;
        }
        double zeroTerm = term.cdf(0);
        atZero = zeroTerm == 0 ? count.cdf(0) : Math.exp(count.cumulant(Math.log(zeroTerm)));
    }

    /** The mean of the survival function over one step. */
    private double meanSurvival(Distribution term, double from) {
        if (term.support().isDiscrete()) {
            return (term.stopLoss(from) - term.stopLoss(from + step)) / step;
        }
        double drop = term.survival(from) - term.survival(from + step);
        return drop > 1e-3
                ? Quadrature.integrate(term::survival, from, from + step, 1) / step
                : Quadrature.rule(term::survival, from, from + step) / step;
    }

    /** The mass at a point of the lattice stands for the half step to each side of it. */
    double cdf(double x) {
        double place = x / step - (exact ? 0 : 0.5);
        int k = (int) place;
        double value =
                exact || place < 0 ? cumulative[k] : cumulative[k] + (place - k) * (cumulative[k + 1] - cumulative[k]);
        return x == 0 ? atZero : Math.max(atZero, Math.min(1, value));
    }

    double density(double x) {
        if (x == 0 || (exact && x != Math.rint(x))) {
            return x == 0 ? atZero : 0;
        }
        int k = Math.max(1, (int) (x / step));
        double here = cumulative[k] - cumulative[k - 1];
        return Math.max(0, here + (x / step - k) * (cumulative[k + 1] - cumulative[k] - here)) / step;
    }

    double integralOfCdf(double x) {
        int k = (int) (x / step);
        return area[k] + (x - k * step) * cumulative[k];
    }
}
