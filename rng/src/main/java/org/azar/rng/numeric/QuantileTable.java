package org.azar.rng.numeric;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.api.model.Draws;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.StandardNormal;
import org.jspecify.annotations.Nullable;

/**
 * Draws by numerical inversion with cubic Hermite interpolation. The quantile, or its log or logit where the support has ends, is
 * interpolated in the normal score on cells of width 1/64. A cell is built when it is first hit, and is used only if it
 * is right to 1e-8 in the score at its middle; elsewhere the quantile is found exactly.
 */
final class QuantileTable implements Distribution.Sampler {
    private static final int PER_UNIT = 64;
    private static final int REACH = 37;
    private static final double TOLERANCE = 1e-8;
    private static final Cell EXACT = new Cell(Double.NaN, 0, 0, 0);

    private final Distribution distribution;
    private final double lower;
    private final double upper;
    /** Threads may race to fill a place. Cells are immutable and come out the same, so that does no harm. */
    private final @Nullable Cell[] cells = new Cell[2 * REACH * PER_UNIT];

    private record Cell(double c0, double c1, double c2, double c3) {
        double at(double t) {
            return ((c3 * t + c2) * t + c1) * t + c0;
        }
    }

    QuantileTable(Distribution distribution) {
        this.distribution = distribution;
        // Measuring from an end that is far from the mass would lose digits.
        double median = distribution.inverseCdf(0.5);
        double reach = 1e3 * (Math.abs(median) + distribution.inverseSurvival(0.01) - distribution.inverseCdf(0.01));
        Support ends = distribution.support();
        lower = median - ends.lower() <= reach ? ends.lower() : Double.NEGATIVE_INFINITY;
        upper = ends.upper() - median <= reach && Double.isFinite(lower) ? ends.upper() : Double.POSITIVE_INFINITY;
    }

    @Override
    public void sample(Draws draws, double[] column) {
        int size = draws.size();
        double[] scores = Workspace.own().scores();
        draws.normal(scores);
        for (int i = 0; i < size; i++) {
            double place = (scores[i] + REACH) * PER_UNIT;
            int index = (int) place;
            column[i] = place >= 0 && index < cells.length ? cell(index).at(place - index) : Double.NaN;
        }
        if (Double.isFinite(lower)) {
            ColumnMath.exp(column, column, size);
            if (Double.isFinite(upper)) {
                for (int i = 0; i < size; i++) {
                    column[i] = Math.min(upper, lower + (upper - lower) * (column[i] / (1 + column[i])));
                }
            } else {
                Columns.affine(column, 1, lower, column, size);
            }
        }
        Support support = distribution.support();
        for (int i = 0; (i = Columns.firstOutside(column, support.lower(), support.upper(), i, size)) < size; i++) {
            column[i] = Quantiles.atScore(distribution, scores[i]);
        }
    }

    private Cell cell(int index) {
        Cell cell = cells[index];
        if (cell == null) {
            cell = build((double) index / PER_UNIT - REACH);
            cells[index] = cell;
        }
        return cell;
    }

    private Cell build(double z) {
        double step = 1.0 / PER_UNIT;
        double first = Quantiles.atScore(distribution, z);
        double last = Quantiles.atScore(distribution, z + step);
        if (first == last) {
            // An atom must come out exactly, which it does from the lower end or from the plain scale.
            return first == lower || Double.isInfinite(lower) ? new Cell(mapped(first), 0, 0, 0) : EXACT;
        }
        double rise = mapped(last) - mapped(first);
        double d0 = slope(first, z) * step;
        double d1 = slope(last, z + step) * step;
        var cell = new Cell(mapped(first), d0, 3 * rise - 2 * d0 - d1, d0 + d1 - 2 * rise);
        double middle = Quantiles.atScore(distribution, z + step / 2);
        double allowed = TOLERANCE * rise / step + 4 * Math.ulp(middle) * stretch(middle);
        return Math.abs(cell.at(0.5) - mapped(middle)) <= allowed && Double.isFinite(allowed) ? cell : EXACT;
    }

    private double mapped(double x) {
        if (Double.isInfinite(lower)) {
            return x;
        }
        return Math.log(x - lower) - (Double.isFinite(upper) ? Math.log(upper - x) : 0);
    }

    /** The derivative of {@link #mapped}. */
    private double stretch(double x) {
        return Double.isInfinite(lower) ? 1 : 1 / (x - lower) + 1 / (upper - x);
    }

    private double slope(double x, double z) {
        return Math.exp(StandardNormal.logDensity(z) - distribution.logDensity(x)) * stretch(x);
    }
}
