package org.azar.finance.payoff;

import static org.azar.rng.numeric.LinearAlgebra.dot;
import static org.azar.rng.numeric.LinearAlgebra.symmetric;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * When to exercise an American option: for each step, a regression of what holding on is worth beyond the European option.
 * A step without one is no time to exercise.
 */
record ExerciseRule(Map<Integer, Premium> premiums) {
    static final ExerciseRule AT_MATURITY = new ExerciseRule(Map.of());

    /** A polynomial in the log price and the root of the variance, each scaled to [-1, 1] over the paths that it was fitted on. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Premium(Range price, Range volatility, double[] coefficients) {
        /** The powers of the price and the volatility in each term. Those with a volatility come last. */
        private static final int[][] POWERS = {
            {0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {0, 1}, {1, 1}, {2, 1}, {3, 1}, {0, 2}, {1, 2}, {2, 2}
        };

        private static final int OF_PRICE = 6;
        private static final int PATHS_PER_TERM = 30;

        static final Premium NONE = new Premium(new Range(0, 0), new Range(0, 0), new double[POWERS.length]);

        /** By least squares, with fewer terms if there are few paths. */
        static Premium fitted(double[] logs, double[] volatilities, double[] targets) {
            Range price = Range.of(logs);
            Range volatility = Range.of(volatilities);
            int terms = Math.min(volatility.half > 0 ? POWERS.length : OF_PRICE, 1 + targets.length / PATHS_PER_TERM);
            double[][] basis = new double[terms][targets.length];
            for (int path = 0; path < targets.length; path++) {
                double x = price.scaled(logs[path]);
                double y = volatility.scaled(volatilities[path]);
                for (int k = 0; k < terms; k++) {
                    basis[k][path] = term(k, x, y);
                }
            }
            double[][] products = symmetric(terms, (k, j) -> dot(basis[k], basis[j]));
            double[] moments =
                    Stream.of(basis).mapToDouble(column -> dot(column, targets)).toArray();
            RealVector solution = new SingularValueDecomposition(MatrixUtils.createRealMatrix(products))
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(moments));
            return new Premium(price, volatility, Arrays.copyOf(solution.toArray(), POWERS.length));
        }

        double at(double logPrice, double variance) {
            double x = price.scaled(logPrice);
            double[] c = coefficients;
            double sum = c[0] + x * (c[1] + x * (c[2] + x * (c[3] + x * (c[4] + x * c[5]))));
            if (volatility.half == 0) {
                return sum;
            }
            double y = volatility.scaled(Math.sqrt(variance));
            return sum + y * (c[6] + x * (c[7] + x * (c[8] + x * c[9])) + y * (c[10] + x * (c[11] + x * c[12])));
        }

        private static double term(int k, double x, double y) {
            double term = 1;
            for (int i = 0; i < POWERS[k][0]; i++) {
                term *= x;
            }
            for (int i = 0; i < POWERS[k][1]; i++) {
                term *= y;
            }
            return term;
        }
    }

    /** An interval, beyond which a polynomial is not trusted and is held level. */
    record Range(double centre, double half) {
        static Range of(double[] values) {
            DoubleSummaryStatistics seen = DoubleStream.of(values).summaryStatistics();
            return new Range((seen.getMin() + seen.getMax()) / 2, (seen.getMax() - seen.getMin()) / 2);
        }

        double scaled(double value) {
            return half > 0 ? Math.max(-1, Math.min(1, (value - centre) / half)) : 0;
        }
    }
}
