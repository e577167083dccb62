package org.azar.finance.quadratic;

import org.hipparchus.complex.Complex;

/**
 * The distribution of the factors whose density is exp(theta T - cumulant) times their own, where T = W (Q - x).
 *
 * @param mixingScale the factor by which it scales W
 */
public record Tilt(double theta, double x, double cumulant, double mixingScale) {
    /** The factors' own distribution, with T measured from this point. */
    public static Tilt none(double x) {
        return new Tilt(0, x, 0, 1);
    }

    /** The tilt under which T has mean 0, so that Q is near x. */
    public static Tilt towards(Quadratic form, double x) {
        var function = new Cumulant(form, x, form.df());
        double theta = function.root(function::slope, function.slope(0) < 0 ? 1 : -1);
        double cumulant = function.at(new Complex(theta)).getReal();
        return new Tilt(theta, x, cumulant, 1 / (1 - 2 * function.exponent(theta) / form.df()));
    }

    /** The probability under this distribution that T is above a level. */
    double above(Quadratic form, double level) {
        return new Inversion(new Cumulant(form, x, form.df()), theta, level).probability(1);
    }
}
