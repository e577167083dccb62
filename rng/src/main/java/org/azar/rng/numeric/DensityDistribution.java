package org.azar.rng.numeric;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.input.Wording;
import org.azar.rng.StandardNormal;

/**
 * The distribution of a density that need not be normalised. Its range is cut into panels on which a Gauss rule is accurate, and
 * the mass of each is summed from both sides. Probabilities are good to about 1e-10 relative, down to about 1e-30.
 */
public final class DensityDistribution extends NumericDistribution {
    private final DoubleUnaryOperator logShape;
    private final Support support;
    private final double peak;
    private final double[] edges;
    /** The scaled mass up to each edge, and above it. */
    private final double[] below;

    private final double[] above;
    private final double total;
    private final PowerTail left;
    private final PowerTail right;
    private final Tail lowerTail;
    private final Tail upperTail;

    private DensityDistribution(DoubleUnaryOperator logShape, double lower, double upper, double... hints) {
        this.logShape = logShape;
        support = Support.continuous(lower, upper);
        DensityScan scan = DensityScan.of(logShape, lower, upper, hints);
        peak = scan.peak();
        List<Quadrature.Panel> panels = Quadrature.panels(this::checked, scan.cuts());
        int count = panels.size();
        edges = Arrays.copyOf(
                panels.stream().mapToDouble(Quadrature.Panel::from).toArray(), count + 1);
        edges[count] = panels.get(count - 1).to();
        double centre = Collections.max(panels, Comparator.comparingDouble(Quadrature.Panel::integral))
                .from();
        DoubleUnaryOperator scaledLog = x -> logShape.applyAsDouble(x) - peak;
        left = PowerTail.of(scaledLog, edges[0], lower, Math.max(centre, Math.min(0, upper)));
        right = PowerTail.of(scaledLog, edges[count], upper, Math.min(centre, Math.max(0, lower)));
        below = new double[count + 1];
        above = new double[count + 1];
        below[0] = left.mass();
        above[count] = right.mass();
        for (int i = 0, j = count - 1; i < count; i++, j--) {
            below[i + 1] = below[i] + panels.get(i).integral();
            above[j] = above[j + 1] + panels.get(j).integral();
        }
        total = below[count] + right.mass();
        lowerTail = Double.isFinite(lower) ? Tail.thin() : tail(guess(0), edges[0]);
        upperTail = Double.isFinite(upper) ? Tail.thin() : tail(guess(0), edges[count]);
    }

    /** Throws {@link IllegalArgumentException} if the function is negative, NaN, zero everywhere or not integrable. */
    public static DensityDistribution of(DoubleUnaryOperator density, double lower, double upper) {
        if (!(lower < upper)) {
            throw new IllegalArgumentException(
                    "lower (%s) must be below upper (%s)".formatted(Wording.number(lower), Wording.number(upper)));
        }
        DoubleUnaryOperator logShape = x -> {
            double value = density.applyAsDouble(x);
            // Rounding may take a formula a hair below zero where it should touch it.
            if (value < -1e-14) {
                throw new IllegalArgumentException(
                        "the density is negative at " + Wording.number(x) + "; check it, or narrow its bounds");
            }
            return Math.log(Math.max(value, 0));
        };
        return new DensityDistribution(logShape, lower, upper);
    }

    /** A continuous distribution times exp(theta x). */
    public static DensityDistribution tilting(Distribution distribution, double theta) {
        if (distribution.support().kind() != Support.Kind.CONTINUOUS) {
            throw new IllegalArgumentException("this needs a distribution with a density and no atoms");
        }
        double median = distribution.inverseCdf(0.5);
        Support ends = distribution.support();
        double[] hints = IntStream.rangeClosed(-36, 36)
                .mapToDouble(z -> Quantiles.atScore(distribution, z))
                .filter(x -> isClearOfEnds(x, ends))
                .toArray();
        return new DensityDistribution(
                x -> theta * (x - median) + distribution.logDensity(x), ends.lower(), ends.upper(), hints);
    }

    private static boolean isClearOfEnds(double x, Support support) {
        return Math.abs(x) < 1e99 && Math.min(x - support.lower(), support.upper() - x) > 1e-9 * Math.abs(x) + 1e-99;
    }

    private double scaled(double x) {
        return Math.exp(logShape.applyAsDouble(x) - peak);
    }

    private double checked(double x) {
        double value = scaled(x);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the density is %s at %s; check it, or narrow its bounds"
                    .formatted(Wording.number(value), Wording.number(x)));
        }
        return value;
    }

    /** Judges a tail by how the slope of the log density changes over the last two doublings that can be computed. */
    private Tail tail(double centre, double edge) {
        double reach = edge - centre;
        for (int doubling = 0; doubling < 30 && logShape.applyAsDouble(centre + 2 * reach) > -700; doubling++) {
            reach *= 2;
        }
        double near = logShape.applyAsDouble(centre + reach / 4) - logShape.applyAsDouble(centre + reach / 2);
        double far = logShape.applyAsDouble(centre + reach / 2) - logShape.applyAsDouble(centre + reach);
        double growth = far / near;
        if (!(growth < 2.15)) {
            return Tail.thin();
        }
        if (growth > 1.9) {
            return new Tail.Light(2 * far / Math.abs(reach));
        }
        return new Tail.Heavy(
                growth < 1.01 ? Math.rint((far / Math.log(2) - 1) * 1e6) / 1e6 : Double.POSITIVE_INFINITY);
    }

    /** The integral of the function that was given. */
    public double integral() {
        return total * Math.exp(peak);
    }

    /** A sampler by rejection under a step function, which is 10% above the largest value seen on each panel. */
    public RejectionSampler rejection() {
        return new RejectionSampler(this::scaled, edges, left, right, total);
    }

    private static int panelOf(double[] rising, double x) {
        int found = Arrays.binarySearch(rising, x + 0.0);
        return Math.max(0, Math.min(rising.length - 2, found >= 0 ? found : -found - 2));
    }

    @Override
    public Support support() {
        return support;
    }

    @Override
    public double logDensity(double x) {
        double log = x < support.lower() || x > support.upper()
                ? Double.NaN
                : logShape.applyAsDouble(x) - peak - Math.log(total);
        return Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log;
    }

    @Override
    public double cdf(double x) {
        if (x <= edges[0]) {
            return x <= support.lower() ? 0 : left.beyond(x) / total;
        }
        if (x >= edges[edges.length - 1]) {
            return 1 - survival(x);
        }
        int panel = panelOf(edges, x);
        return Math.min(1, (below[panel] + Quadrature.rule(this::scaled, edges[panel], x)) / total);
    }

    @Override
    public double survival(double x) {
        if (x >= edges[edges.length - 1]) {
            return x >= support.upper() ? 0 : right.beyond(x) / total;
        }
        if (x <= edges[0]) {
            return 1 - cdf(x);
        }
        int panel = panelOf(edges, x);
        return Math.min(1, (above[panel + 1] + Quadrature.rule(this::scaled, x, edges[panel + 1])) / total);
    }

    @Override
    public double logCdf(double x) {
        return x < edges[0] && isLight(lowerTail, support.lower())
                ? Expectations.logFarTail(this, x, -1)
                : Math.log(cdf(x));
    }

    @Override
    public double logSurvival(double x) {
        return x > edges[edges.length - 1] && isLight(upperTail, support.upper())
                ? Expectations.logFarTail(this, x, 1)
                : Math.log(survival(x));
    }

    /** Beyond the panels, a power overstates such a tail. That matters where a truncation keeps nothing else. */
    private static boolean isLight(Tail tail, double end) {
        return Double.isInfinite(end) && tail instanceof Tail.Light;
    }

    @Override
    public double inverseCdf(double p) {
        return p * total < left.mass() && !isLight(lowerTail, support.lower())
                ? left.pointAt(p * total / left.mass())
                : super.inverseCdf(p);
    }

    @Override
    public double inverseSurvival(double q) {
        return q * total < right.mass() && !isLight(upperTail, support.upper())
                ? right.pointAt(q * total / right.mass())
                : super.inverseSurvival(q);
    }

    @Override
    protected double guess(double z) {
        int panel = panelOf(below, StandardNormal.cdf(Math.min(z, 8)) * total);
        return edges[panel] / 2 + edges[panel + 1] / 2;
    }

    @Override
    public Tail lowerTail() {
        return lowerTail;
    }

    @Override
    public Tail upperTail() {
        return upperTail;
    }
}
