package org.azar.finance.analytic;

import org.azar.api.model.Draws;
import org.azar.finance.option.EuropeanOption;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/** {@link Black#price} for a column of forwards. An instance belongs to one thread. */
public final class BlackColumns {
    private final double[] upper = new double[Draws.CAPACITY];
    private final double[] lower = new double[Draws.CAPACITY];

    /** A forward of 0 or less has a logarithm of minus infinity, and is worth its intrinsic value. The output may not be an input. */
    public void price(
            EuropeanOption option, double deviation, double[] forwards, double[] logForwards, double[] out, int size) {
        double sign = option.right().sign();
        double strike = option.strike();
        if (deviation == 0 || strike <= 0) {
            for (int path = 0; path < size; path++) {
                out[path] = Math.max(sign * (forwards[path] - strike), 0);
            }
            return;
        }
        Columns.affine(
                logForwards, sign / deviation, sign * (deviation / 2 - Math.log(strike) / deviation), upper, size);
        Columns.affine(upper, 1, -sign * deviation, lower, size);
        ColumnMath.normalCdf(upper, upper, size);
        ColumnMath.normalCdf(lower, lower, size);
        for (int path = 0; path < size; path++) {
            out[path] = sign * (forwards[path] * upper[path] - strike * lower[path]);
        }
    }
}
