package org.azar.api.result;

import org.azar.api.chart.Point;

/**
 * An estimate with its error. Whatever is undefined is NaN, which JSON shows as {@code null}.
 *
 * @param low the lower end of the confidence interval, which need not be symmetric
 * @param varianceRatio crude sampling's variance over this run's, at equal samples
 */
public record Estimate(double value, double stdError, double low, double high, double varianceRatio) {
    /** No estimate, as when no sample met a condition. */
    public static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** A value that is known without error. */
    public static Estimate exact(double value) {
        return new Estimate(value, 0, value, value, Double.NaN);
    }

    /** This estimate and its interval, as a point of a chart. */
    public Point at(double x) {
        return new Point(x, value, low, high);
    }

    /** This estimate with another ratio. */
    public Estimate withVarianceRatio(double ratio) {
        return new Estimate(value, stdError, low, high, ratio);
    }

    /** Half the length of the interval, which is what a target bounds. */
    public double halfWidth() {
        return (high - low) / 2;
    }
}
