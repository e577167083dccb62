package org.azar.insurance.loss;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Output;
import org.azar.api.model.Statistic;
import org.azar.insurance.account.RandomTotal;
import org.azar.insurance.account.Response;
import org.azar.insurance.claim.Payment;
import org.azar.insurance.claim.PaymentDistribution;
import org.azar.rng.numeric.Bracket;
import org.azar.rng.numeric.Bracket.Midpoint;

/**
 * The tail of a random total on which an output rests. Its side is 1 for bad years and -1 for good ones.
 *
 * @param threshold where the tail starts; NaN if only its probability is known
 * @param probability NaN if only its threshold is known
 */
record TargetTail(RandomTotal total, double side, double threshold, double probability) {
    /** A quantile that leaves more than this needs no importance sampling. */
    private static final double COMMON = 0.2;

    private static final int BISECTIONS = 70;

    boolean hasThreshold() {
        return !Double.isNaN(threshold);
    }

    /** The tails on which alone an output rests; none if ordinary years matter to it too. */
    static List<TargetTail> of(Response response) {
        return response.totals().stream()
                .filter(total ->
                        !total.parts().isEmpty() && total.parts().get(0).line() >= 0)
                .flatMap(total -> along(total, response))
                .toList();
    }

    private static Stream<TargetTail> along(RandomTotal total, Response response) {
        Output output = response.output();
        double usual = total.typical();
        double level =
                output.statistic() instanceof Statistic.Quantile ? response.level() : Math.max(0.5, response.level());
        if (output.condition().isEmpty() && !Double.isNaN(level)) {
            double[] ends = response.along(total, new double[] {0, 1e12 * total.scale()})
                    .values();
            double probability = Math.min(level, 1 - level);
            double side = (ends[1] >= ends[0]) == (level >= 0.5) ? 1 : -1;
            return probability < COMMON
                    ? Stream.of(new TargetTail(total, side, Double.NaN, probability))
                    : Stream.empty();
        }
        Function<double[], Response.Values> at = sums -> response.along(total, sums);
        Function<double[], double[]> column =
                at.andThen(output.condition().isPresent() ? Response.Values::counts : Response.Values::values);
        return Stream.of(1.0, -1.0)
                .flatMap(side -> edge(column, usual, side)
                        .filter(edge -> Math.abs(edge - usual) > 1e-4 * usual)
                        .map(edge -> new TargetTail(total, side, edge, Double.NaN))
                        .stream());
    }

    /** The last total at which a column still has its usual value, going one way. */
    private static Optional<Double> edge(Function<double[], double[]> column, double usual, double side) {
        double[] sums = IntStream.rangeClosed(0, 511)
                .mapToDouble(i -> side > 0 ? usual * Math.pow(2, i / 4.0) : usual * (1 - i / 511.0))
                .toArray();
        double[] values = column.apply(sums);
        DoublePredicate unchanged = sum -> column.apply(new double[] {sum})[0] == values[0];
        for (int i = 1; i < sums.length; i++) {
            if (values[i] != values[0]) {
                var bracket = new Bracket(sums[i - 1], sums[i]);
                return Optional.of(bracket.bisect(unchanged, Midpoint.ARITHMETIC, BISECTIONS)
                        .inside());
            }
        }
        return Optional.empty();
    }

    /** The probability of a claim in one part of the total that would reach the tail alone, or else be paid all that it can. */
    double largeClaimProbability(RandomTotal.Part part) {
        PaymentDistribution paid = part.paid();
        double most = 0.999 * paid.payment().most();
        return hasThreshold()
                ? paid.survival(Math.min(threshold - total.typical(), most))
                : Math.min(1, probability / total.claims());
    }

    /** The total with its heavy payments cut off at that claim, so that it can be tilted. */
    RandomTotal capped() {
        return new RandomTotal(total.parts().stream().map(this::capped).toList());
    }

    private RandomTotal.Part capped(RandomTotal.Part part) {
        PaymentDistribution paid = part.paid();
        if (side < 0 || !(paid.severity().upperTail() instanceof Tail.Heavy)) {
            return part;
        }
        double cap = paid.passedWith(Math.max(1e-200, Math.min(largeClaimProbability(part), 0.1 * paid.survival(0))));
        Payment limited = paid.payment().cappedAt(cap);
        return new RandomTotal.Part(part.line(), part.count(), new PaymentDistribution(paid.severity(), limited));
    }
}
