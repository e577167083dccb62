package org.azar.benchmarks.triggers;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** What a rare term adds to the total in one of its states. */
sealed interface Effect {
    Effect NONE = new Constant(0);

    /** The mean of this effect to a power. */
    double moment(int order);

    Effect times(double factor);

    static Effect of(ContinuousDistribution distribution) {
        return of(distribution, x -> x, y -> y);
    }

    /** A monotone function of a driver. Its inverse is NaN or infinite at values that it does not take. */
    static Effect of(ContinuousDistribution driver, DoubleUnaryOperator function, DoubleUnaryOperator inverse) {
        return new Continuous(
                driver, DoubleStream.of(Quadrature.knots(driver)).boxed().toList(), function, inverse);
    }

    /** A fixed amount. */
    record Constant(double value) implements Effect {
        @Override
        public double moment(int order) {
            return Math.pow(value, order);
        }

        @Override
        public Effect times(double factor) {
            return new Constant(factor * value);
        }
    }

    /** A monotone function of a continuous driver. */
    record Continuous(
            ContinuousDistribution driver,
            List<Double> driverKnots,
            DoubleUnaryOperator function,
            DoubleUnaryOperator inverse)
            implements Effect {
        @Override
        public double moment(int order) {
            return expectation(y -> Math.pow(y, order), DoubleStream.empty());
        }

        @Override
        public Effect times(double factor) {
            return new Continuous(
                    driver, driverKnots, function.andThen(y -> factor * y), inverse.compose(y -> y / factor));
        }

        /** Values that mark out the distribution, with the median in the middle. */
        double[] knots() {
            return driverKnots.stream().mapToDouble(function::applyAsDouble).toArray();
        }

        /** The mean of a function of this effect, which is smooth between the knots. */
        double expectation(DoubleUnaryOperator f, DoubleStream knots) {
            double first = driverKnots.get(0);
            double last = driverKnots.get(driverKnots.size() - 1);
            double[] all = DoubleStream.concat(
                            driverKnots.stream().mapToDouble(x -> x),
                            knots.map(inverse).filter(x -> first < x && x < last))
                    .sorted()
                    .toArray();
            return Quadrature.integral(x -> driver.density(x) * f.applyAsDouble(function.applyAsDouble(x)), all);
        }
    }
}
