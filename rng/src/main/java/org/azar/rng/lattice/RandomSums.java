package org.azar.rng.lattice;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.rng.Columns;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * The probabilities that a random number of independent terms adds up to 0, 1, 2 and so on. Each method takes the term's probabilities of those
 * values, which may leave out some of its mass, and returns as many probabilities of the sum.
 * Shared by Azar's modules, and not meant for users.
 */
public final class RandomSums {
    /** What lies past the end of a transform wraps round, times at most this. */
    public static final double WRAPPED = Math.exp(-26);

    private static final int PADDING = 4;
    private static final double HUGE = 1e200;

    private RandomSums() {}

    /** By the fast Fourier transform, damped as Grubel and Hermesmeier (1999) advise. Each probability has an error near 1e-15. */
    public static double[] byFourier(Distribution count, double[] term) {
        double[][] spectrum = transform(term);
        PanjerClass.of(count)
                .ifPresentOrElse(known -> known.generate(spectrum[0], spectrum[1]), () -> generate(count, spectrum));
        return inverse(spectrum, term.length);
    }

    /** The probabilities of the sum of two independent variables, whose arrays are of one length. */
    public static double[] convolve(double[] first, double[] second) {
        if (first.length != second.length) {
            throw new IllegalArgumentException(
                    "the arrays must be of one length, not " + first.length + " and " + second.length);
        }
        double[][] left = transform(first);
        double[][] right = transform(second);
        for (int j = 0; j < left[0].length; j++) {
            double re = left[0][j] * right[0][j] - left[1][j] * right[1][j];
            left[1][j] = left[0][j] * right[1][j] + left[1][j] * right[0][j];
            left[0][j] = re;
        }
        return inverse(left, first.length);
    }

    private static int lengthOf(double[] probabilities) {
        return (int) Domain.POSITIVE.check("the number of probabilities", probabilities.length);
    }

    private static double[][] transform(double[] probabilities) {
        double[][] spectrum = new double[2][PADDING * Integer.highestOneBit(2 * lengthOf(probabilities) - 1)];
        double damping = Math.log(WRAPPED) / spectrum[0].length;
        for (int k = 0; k < probabilities.length; k++) {
            spectrum[0][k] = probabilities[k] * Math.exp(damping * k);
        }
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
        return spectrum;
    }

    private static double[] inverse(double[][] spectrum, int length) {
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
        double damping = Math.log(WRAPPED) / spectrum[0].length;
        return IntStream.range(0, length)
                .mapToDouble(k -> spectrum[0][k] * Math.exp(-damping * k))
                .toArray();
    }

    /** Applies any count's generating function to each point of a spectrum, by Horner's rule. */
    private static void generate(Distribution count, double[][] spectrum) {
        double fewest = count.inverseCdf(1e-15);
        double[] probabilities = LongStream.rangeClosed((long) fewest, (long) count.inverseSurvival(1e-15))
                .mapToDouble(n -> count.density((double) n))
                .toArray();
        for (int j = 0; j < spectrum[0].length; j++) {
            double re = spectrum[0][j];
            double im = spectrum[1][j];
            double modulus = Math.sqrt(re * re + im * im);
            double size = Math.pow(modulus, fewest);
            double sumRe = 0;
            double sumIm = 0;
            int terms = size < 1e-20 ? 0 : (int) Math.min(probabilities.length, 1 + 46 / Math.abs(Math.log(modulus)));
            for (int n = terms - 1; n >= 0; n--) {
                double next = sumRe * re - sumIm * im + probabilities[n];
                sumIm = sumRe * im + sumIm * re;
                sumRe = next;
            }
            double angle = fewest * Math.atan2(im, re);
            spectrum[0][j] = size * (sumRe * Math.cos(angle) - sumIm * Math.sin(angle));
            spectrum[1][j] = size * (sumRe * Math.sin(angle) + sumIm * Math.cos(angle));
        }
    }

    /** Whether {@link #byPanjer} applies, and is stable: the count is Poisson's, negative binomial, or binomial with a probability of at most a half. */
    public static boolean suitsPanjer(Distribution count) {
        return PanjerClass.of(count).filter(known -> known.a() >= -1).isPresent();
    }

    /**
     * By Panjer's (1981) recursion, whose time is the length times that of the term's support. It runs on scaled values, so the probability of
     * 0 may underflow.
     *
     * @throws IllegalArgumentException unless {@link #suitsPanjer}
     */
    public static double[] byPanjer(Distribution count, double[] term) {
        PanjerClass known = PanjerClass.of(count)
                .orElseThrow(
                        () -> new IllegalArgumentException("the count must be Poisson, binomial or negative binomial"));
        int last = lengthOf(term) - 1;
        while (last > 0 && Math.abs(term[last]) < 1e-30) {
            last--;
        }
        double[] moments =
                IntStream.range(0, term.length).mapToDouble(j -> j * term[j]).toArray();
        double[] sums = new double[term.length];
        sums[0] = 1;
        double logScale = known.logGenerating(term[0]);
        for (int k = 1; k < sums.length; k++) {
            int reach = Math.min(k, last);
            sums[k] = (known.b() / k * folded(moments, sums, k, reach)
                            + (known.a() == 0 ? 0 : known.a() * folded(term, sums, k, reach)))
                    / (1 - known.a() * term[0]);
            if (sums[k] > HUGE) {
                Columns.affine(sums, 1 / HUGE, 0, sums, k + 1);
                logScale += Math.log(HUGE);
            }
        }
        double half = Math.exp(logScale / 2);
        return DoubleStream.of(sums).map(sum -> sum * half * half).toArray();
    }

    /** The sum of term[j] sums[k - j] for j from 1, in four strands that the processor can overlap. */
    private static double folded(double[] term, double[] sums, int k, int reach) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int j = 1;
        for (; j + 3 <= reach; j += 4) {
            first += term[j] * sums[k - j];
            second += term[j + 1] * sums[k - j - 1];
            third += term[j + 2] * sums[k - j - 2];
            fourth += term[j + 3] * sums[k - j - 3];
        }
        for (; j <= reach; j++) {
            first += term[j] * sums[k - j];
        }
        return (first + second) + (third + fourth);
    }
}
