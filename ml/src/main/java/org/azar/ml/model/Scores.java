package org.azar.ml.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Chart;
import org.azar.api.chart.HeatMap;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Series;
import org.azar.api.distribution.Domain;
import org.azar.api.result.Estimate;
import org.azar.rng.Columns;
import org.azar.rng.StandardNormal;

/** How a model's predictions compare with the truth. */
public final class Scores {
    private static final int MOST_MAPPED = 100;

    private final List<String> classes;
    private final double[][] predictions;
    private final double[] truths;

    Scores(List<String> classes, double[][] predictions, double[] truths) {
        this.classes = classes;
        this.predictions = predictions;
        this.truths = truths;
    }

    /** The place of the likeliest class. */
    public static int likeliest(double[] probabilities) {
        int best = 0;
        for (int k = 1; k < probabilities.length; k++) {
            best = probabilities[k] > probabilities[best] ? k : best;
        }
        return best;
    }

    private double lossOf(int i) {
        return classes.isEmpty()
                ? Math.pow(predictions[i][0] - truths[i], 2)
                : truths[i] < 0 ? Double.NaN : -Math.log(predictions[i][(int) truths[i]]);
    }

    /** The mean squared error in the target's units, or the cross-entropy. */
    public double loss() {
        return IntStream.range(0, truths.length)
                .mapToDouble(this::lossOf)
                .average()
                .orElse(Double.NaN);
    }

    /** The share of examples whose class it finds; NaN for a regression. */
    public double accuracy() {
        IntStream hits = IntStream.range(0, truths.length).filter(i -> likeliest(predictions[i]) == truths[i]);
        return classes.isEmpty() ? Double.NaN : (double) hits.count() / truths.length;
    }

    /** The counts by true class and then by predicted one. */
    public int[][] confusion() {
        int[][] counts = new int[classes.size()][classes.size()];
        IntStream.range(0, classes.isEmpty() ? 0 : truths.length)
                .filter(i -> truths[i] >= 0)
                .forEach(i -> counts[(int) truths[i]][likeliest(predictions[i])]++);
        return counts;
    }

    /** The share of the target's variance that a regression explains; NaN for a classifier. */
    public double rSquared() {
        double mean = Columns.sum(truths, 0, truths.length) / truths.length;
        return classes.isEmpty()
                ? 1 - loss() * truths.length / Columns.dot(truths, mean, truths, mean, truths.length)
                : Double.NaN;
    }

    /** The classes, in the order of {@link #confusion}; none for a regression. */
    public List<String> classes() {
        return classes;
    }

    /** The accuracy, in Wilson's interval, or the mean squared error, to be expected on new examples. These must stand for them. */
    public Estimate estimate(double confidence) {
        double count = truths.length;
        double z = StandardNormal.inverseCdf((1 + Domain.PROBABILITY.check("the confidence", confidence)) / 2);
        if (classes.isEmpty()) {
            double[] losses =
                    IntStream.range(0, truths.length).mapToDouble(this::lossOf).toArray();
            double error = Math.sqrt(Columns.dot(losses, loss(), losses, loss(), losses.length) / (count - 1) / count);
            double stretch = Math.exp(z * error / loss());
            return new Estimate(loss(), error, loss() / stretch, loss() * stretch, Double.NaN);
        }
        double share = accuracy();
        double variance = share * (1 - share) / count;
        double pull = z * z / count;
        double reach = z * Math.sqrt(variance + pull / (4 * count));
        double centre = share + pull / 2;
        return new Estimate(
                share, Math.sqrt(variance), (centre - reach) / (1 + pull), (centre + reach) / (1 + pull), Double.NaN);
    }

    /** The predictions against the truth, or the confusion matrix of the first hundred classes. */
    public Chart chart() {
        if (classes.isEmpty()) {
            DoubleSummaryStatistics range = DoubleStream.of(truths).summaryStatistics();
            double[] predicted =
                    Stream.of(predictions).mapToDouble(row -> row[0]).toArray();
            return Plot.of("Predictions against the truth", Axis.linear("true value"), Axis.linear("prediction"))
                    .with(Series.of("examples", Series.Style.DOTS, truths, predicted)
                            .thinned(1000))
                    .with(Series.of("equality", Series.Style.DASHED, range.getMin(), range.getMax(), x -> x));
        }
        int[][] counts = confusion();
        List<String> shown = classes.subList(0, Math.min(classes.size(), MOST_MAPPED));
        var rows = new HeatMap.Side("true class", shown);
        var columns = new HeatMap.Side("predicted class", shown);
        return HeatMap.of("Confusion matrix", rows, columns, "examples", (i, j) -> counts[i][j]);
    }
}
