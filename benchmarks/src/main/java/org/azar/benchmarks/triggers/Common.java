package org.azar.benchmarks.triggers;

/** The part of a model that is there in every sample. */
sealed interface Common {
    String label();

    double mean();

    double variance();

    /** The probability of a value over t. */
    double above(double t);

    /** The probability of a value under t. */
    double below(double t);

    /** The mean of max(X - t, 0). */
    double stopLoss(double t);

    /** Rising values that mark out the distribution, with the median in the middle. */
    double[] knots();

    /** A model of rare terms alone. */
    record None() implements Common {
        @Override
        public String label() {
            return "none";
        }

        @Override
        public double mean() {
            return 0;
        }

        @Override
        public double variance() {
            return 0;
        }

        @Override
        public double above(double t) {
            return t < 0 ? 1 : 0;
        }

        @Override
        public double below(double t) {
            return t > 0 ? 1 : 0;
        }

        @Override
        public double stopLoss(double t) {
            return Math.max(-t, 0);
        }

        @Override
        public double[] knots() {
            return new double[] {0};
        }
    }

    /** A variable with the distribution of an input, though it may be written as a sum of several. */
    record Variable(String label, String name, Input input) implements Common {
        @Override
        public double mean() {
            return input.distribution().getMean();
        }

        @Override
        public double variance() {
            return input.distribution().getVariance();
        }

        @Override
        public double above(double t) {
            return input.distribution().survivalProbability(t);
        }

        @Override
        public double below(double t) {
            return input.distribution().cumulativeProbability(t);
        }

        @Override
        public double stopLoss(double t) {
            return input.stopLoss(t);
        }

        @Override
        public double[] knots() {
            return Quadrature.knots(input.distribution());
        }
    }
}
