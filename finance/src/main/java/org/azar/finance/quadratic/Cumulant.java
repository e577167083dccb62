package org.azar.finance.quadratic;

import java.util.function.DoubleUnaryOperator;
import org.azar.rng.numeric.Bracket;
import org.azar.rng.numeric.Bracket.Midpoint;
import org.hipparchus.complex.Complex;

/**
 * The cumulant generating function of T = W (Q - x). With A(s) = s (constant - x) + the sum of s^2 b^2 / (2 - 4 s lambda), it is
 * h(A) less half the sum of log(1 - 2 s lambda), where h(A) is A for normal factors and -shape / 2 log(1 - 2 A / df) for Student's.
 *
 * @param shape the degrees of freedom of W's chi-squared distribution
 */
record Cumulant(Quadratic form, double x, double shape) {
    /** A(s), at a real point; NaN past a pole. */
    double exponent(double s) {
        double sum = s * (form.constant() - x);
        for (int k = 0; k < form.factors(); k++) {
            double room = 1 - 2 * s * form.lambda()[k];
            sum += room > 0 ? s * s * form.b()[k] * form.b()[k] / (2 * room) : Double.NaN;
        }
        return sum;
    }

    /** The derivative at a real point; infinite where the function is. */
    double slope(double s) {
        double room = 1 - 2 * exponent(s) / form.df();
        if (!(room > 0)) {
            return Math.copySign(Double.POSITIVE_INFINITY, s);
        }
        double rise = form.constant() - x;
        double curved = 0;
        for (int k = 0; k < form.factors(); k++) {
            double lambda = form.lambda()[k];
            double own = 1 - 2 * s * lambda;
            rise += form.b()[k] * form.b()[k] * s * (1 - s * lambda) / (own * own);
            curved += lambda / own;
        }
        return (form.isNormal() ? rise : rise * shape / form.df() / room) + curved;
    }

    /** The point on one side of 0 where a rising function passes 0, or one that is far out if it never does. */
    double root(DoubleUnaryOperator rising, double side) {
        double scale = form.spread() + Math.abs(form.centre() - x);
        var range = new Bracket(1e-9 / scale, 1e9 / form.spread());
        return side
                * range.bisect(s -> side * rising.applyAsDouble(side * s) < 0, Midpoint.GEOMETRIC, 48)
                        .inside();
    }

    /** At a point on or above the real axis. One running product, whose turns are counted, stands for all the logarithms. */
    Complex at(Complex s) {
        double re = s.getReal();
        double im = s.getImaginary();
        double sumRe = 0;
        double sumIm = 0;
        double productRe = 1;
        double productIm = 0;
        double logSize = 0;
        int turns = 0;
        for (int k = 0; k < form.factors(); k++) {
            double roomRe = 1 - 2 * re * form.lambda()[k];
            double roomIm = -2 * im * form.lambda()[k];
            double weight = form.b()[k] * form.b()[k] / (2 * (roomRe * roomRe + roomIm * roomIm));
            sumRe += weight * roomRe;
            sumIm -= weight * roomIm;
            double nextIm = productRe * roomIm + productIm * roomRe;
            turns += roomIm > 0 && productIm >= 0 && nextIm < 0
                    ? 1
                    : roomIm < 0 && productIm < 0 && nextIm >= 0 ? -1 : 0;
            productRe = productRe * roomRe - productIm * roomIm;
            productIm = nextIm + 0.0;
            double size = Math.abs(productRe) + Math.abs(productIm);
            if (size > 1e100 || size < 1e-100) {
                logSize += Math.log(size);
                productRe /= size;
                productIm /= size;
            }
        }
        Complex logs = new Complex(productRe, productIm).log().add(new Complex(logSize, 2 * Math.PI * turns));
        Complex exponent =
                new Complex(sumRe, sumIm).multiply(s).add(form.constant() - x).multiply(s);
        return (form.isNormal()
                        ? exponent
                        : exponent.multiply(-2 / form.df()).add(1).log().multiply(-shape / 2))
                .subtract(logs.divide(2));
    }
}
