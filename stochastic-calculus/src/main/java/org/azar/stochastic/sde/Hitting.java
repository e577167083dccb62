package org.azar.stochastic.sde;

import java.util.Arrays;
import org.azar.api.model.Draws;

/**
 * Tracks the first time at which a difference reaches 0; infinity if it never does. Within a step the path is a Brownian
 * bridge, which crosses as {@link Extreme} has it. Given that, with a and b the distances at its ends, the time before the
 * crossing over the time after it is inverse Gaussian, of mean a / b and shape a^2 / v.
 */
final class Hitting implements Tracker {
    private final double side;
    private final double step;
    private final double[] upwards;
    private final double[] downwards;
    private final double[] sides = new double[Draws.CAPACITY];
    private final double[] normals = new double[Draws.CAPACITY];
    private final double[] uniforms = new double[Draws.CAPACITY];

    /** A side of 0 is that opposite to the start. The exponentials are those of the path's maximum and minimum. */
    Hitting(double side, double step, double[] upwards, double[] downwards) {
        this.side = side;
        this.step = step;
        this.upwards = upwards;
        this.downwards = downwards;
    }

    @Override
    public void begin(Draws draws, double[][] now, double[] result) {
        draws.normal(normals);
        draws.uniform(uniforms);
        Arrays.setAll(sides, path -> side != 0 ? side : now[0][path] > 0 ? -1 : 1);
        Arrays.fill(result, Double.POSITIVE_INFINITY);
    }

    @Override
    public void step(double time, double[][] before, double[][] now, double[] result, int size) {
        for (int path = 0; path < size; path++) {
            double from = -sides[path] * before[0][path];
            double to = -sides[path] * now[0][path];
            double variance = Math.abs(before[1][path]) * step;
            boolean clear = from > 0 && 2 * from * to > variance * (sides[path] > 0 ? upwards : downwards)[path];
            if (!clear && result[path] == Double.POSITIVE_INFINITY) {
                result[path] = from <= 0 ? time : time + step * share(from, Math.abs(to), variance, path);
            }
        }
    }

    /** By the method of Michael, Schucany and Haas (1976), in a form that holds where b or v is 0. */
    private double share(double a, double b, double variance, int path) {
        double spread = variance * normals[path] * normals[path] / (2 * a);
        double root = b + spread + Math.sqrt(spread * (spread + 2 * b));
        // The odds of the time before are a / root, or else a root / b^2.
        return uniforms[path] * (root + b) <= root ? a / (a + root) : a * root / (a * root + b * b);
    }
}
