package org.azar.estimators.tally;

import org.azar.api.model.Statistic;
import org.azar.rng.Columns;

/**
 * A statistic that is a smooth function of the means of a few features of each path, so that the delta method gives its
 * error. With v a path's weight and d its value less the anchor, the features are v d^k. The anchor is a typical value,
 * which keeps a large offset from swamping the spread.
 */
record DeltaMethod(Form form, double anchor) {
    enum Form {
        /** The mean of weight times value. */
        AVERAGE(1),
        /** The mean of weight times value, over the mean weight. */
        RATIO(2),
        VARIANCE(3),
        DEVIATION(3);

        private final int width;

        Form(int width) {
            this.width = width;
        }
    }

    static DeltaMethod of(Statistic statistic, OutputReader selection, double typical) {
        if (statistic instanceof Statistic.Variance) {
            return new DeltaMethod(Form.VARIANCE, typical);
        }
        if (statistic instanceof Statistic.StandardDeviation) {
            return new DeltaMethod(Form.DEVIATION, typical);
        }
        // Subtracting an anchor from a plain weighted mean would make it another estimator.
        boolean plain = selection.layout().weighting().isLikelihoodRatio() && !selection.isNormalised();
        return new DeltaMethod(
                selection.isNormalised() ? Form.RATIO : Form.AVERAGE,
                plain || (selection.isEvent() && !selection.layout().weighting().isLikelihoodRatio()) ? 0 : typical);
    }

    int width() {
        return form.width;
    }

    boolean isSpread() {
        return form == Form.VARIANCE || form == Form.DEVIATION;
    }

    /** Writes the features, given the weights and the values less the anchor. */
    void features(double[] weights, double[] deviations, double[][] features, int size) {
        if (form == Form.AVERAGE) {
            Columns.multiply(weights, deviations, features[0], size);
            return;
        }
        System.arraycopy(weights, 0, features[0], 0, size);
        for (int k = 1; k < form.width; k++) {
            Columns.multiply(features[k - 1], deviations, features[k], size);
        }
    }

    double value(double[] means) {
        return switch (form) {
            case AVERAGE -> anchor + means[0];
            case RATIO -> anchor + means[1] / means[0];
            case VARIANCE -> variance(means);
            case DEVIATION -> Math.sqrt(variance(means));
        };
    }

    private static double variance(double[] means) {
        double centre = means[1] / means[0];
        return Math.max(0, means[2] / means[0] - centre * centre);
    }

    double[] gradient(double[] means) {
        if (form == Form.AVERAGE) {
            return new double[] {1};
        }
        double centre = means[1] / means[0];
        if (form == Form.RATIO) {
            return new double[] {-centre / means[0], 1 / means[0]};
        }
        double variance = variance(means);
        double scale = (form == Form.VARIANCE ? 1 : variance == 0 ? 0 : 0.5 / Math.sqrt(variance)) / means[0];
        return new double[] {(centre * centre - variance) * scale, -2 * centre * scale, scale};
    }

    /** The variance that one path of crude sampling would have, from the means of v d^k for k from 0 to 4. */
    double crudeVariance(double[] powers) {
        double mass = form == Form.AVERAGE ? 1 : powers[0];
        double c = powers[1] / mass;
        double second = (powers[2] - 2 * c * powers[1] + c * c * powers[0]) / mass;
        if (!isSpread()) {
            return second / mass;
        }
        double fourth = (powers[4] - 4 * c * powers[3] + 6 * c * c * powers[2]) / mass - 3 * c * c * c * c;
        return (fourth - second * second) / mass / (form == Form.VARIANCE ? 1 : 4 * second);
    }
}
