package org.azar.insurance.claim;

import java.util.function.DoubleUnaryOperator;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;

/** The distribution of what is paid on a claim. */
public record PaymentDistribution(Distribution severity, Payment payment) {
    private static final double GAUSS_NODE = Math.sqrt(0.6);

    /** The survival function is integrated in one piece where it falls by less than this share. */
    private static final double GENTLE = 0.05;

    private static final int DEEPEST = 50;

    /** The probability of a claim above one amount and up to another. */
    public double probability(Payment.Segment stretch) {
        return severity.cdf(stretch.to()) < 0.5
                ? severity.cdf(stretch.to()) - severity.cdf(stretch.from())
                : severity.survival(stretch.from()) - severity.survival(stretch.to());
    }

    /** Whether it has no exponential moment. */
    public boolean isHeavy() {
        return severity.upperTail() instanceof Tail.Heavy && payment.most() == Double.POSITIVE_INFINITY;
    }

    /** The order from which its moments are infinite, which may itself be infinite. */
    public double index() {
        return isHeavy() ? ((Tail.Heavy) severity.upperTail()).index() : Double.POSITIVE_INFINITY;
    }

    /** The payment that is passed with this probability. */
    public double passedWith(double probability) {
        return payment.at(severity.inverseSurvival(Math.min(probability, 1)));
    }

    /** The probability of paying more than this. */
    public double survival(double paid) {
        return severity.survival(payment.largestPaying(paid));
    }

    /** The mean of the part of the payment between two levels, of which the second may be infinite. */
    public double meanBetween(double low, double high) {
        double first = payment.largestPaying(low);
        double last = payment.largestPaying(high);
        double sum = 0;
        for (Payment.Segment segment : payment.segments()) {
            sum += segment.slope() * area(Math.max(segment.from(), first), Math.min(segment.to(), last));
        }
        return sum;
    }

    public double mean() {
        return meanBetween(0, Double.POSITIVE_INFINITY);
    }

    public double secondMoment() {
        if (index() <= 2) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = 0;
        for (Payment.Segment segment : payment.segments()) {
            double offset = payment.at(segment.from()) - segment.slope() * segment.from();
            double moment = Double.isFinite(segment.to())
                    ? integral(x -> x, segment.from(), segment.to())
                    : (severity.variance() + severity.mean() * severity.mean()) / 2
                            - integral(x -> x, 0, segment.from());
            sum += 2 * segment.slope() * (segment.slope() * moment + offset * area(segment.from(), segment.to()));
        }
        return sum;
    }

    private double area(double from, double to) {
        if (!(to > from)) {
            return 0;
        }
        if (to == Double.POSITIVE_INFINITY) {
            return severity.stopLoss(from);
        }
        boolean stepped = severity.support().kind() != Support.Kind.CONTINUOUS
                && Double.isFinite(severity.mean())
                && severity.survival(from) > severity.survival(to);
        return stepped ? severity.stopLoss(from) - severity.stopLoss(to) : integral(x -> 1, from, to);
    }

    /** That of a line times the survival function. */
    private double integral(DoubleUnaryOperator line, double from, double to) {
        double start = Math.min(to, Math.max(from, severity.support().lower()));
        double end = Math.max(start, Math.min(to, severity.support().upper()));
        double top = severity.survival(start);
        return (start - from) * line.applyAsDouble((from + start) / 2)
                + (end > start ? halved(line, start, end, top, severity.survival(end), 1e-16 * top, 0) : 0);
    }

    private double halved(
            DoubleUnaryOperator line, double from, double to, double top, double bottom, double negligible, int depth) {
        double middle = (from + to) / 2;
        double atMiddle = severity.survival(middle);
        // Near 0 a density may be infinite, and between atoms it is 0; neither suits a polynomial.
        boolean rough = top - bottom > GENTLE * top
                || (top - bottom > 1e-9 * top
                        && (to > 1.5 * from || Math.abs(top + bottom - 2 * atMiddle) > 0.1 * (top - bottom)));
        if (rough && top > negligible && top > 1e-40 && depth < DEEPEST) {
            return halved(line, from, middle, top, atMiddle, negligible, depth + 1)
                    + halved(line, middle, to, atMiddle, bottom, negligible, depth + 1);
        }
        double reach = GAUSS_NODE * (to - middle);
        DoubleUnaryOperator term = x -> line.applyAsDouble(x) * severity.survival(x);
        return (to - middle)
                * (8 * line.applyAsDouble(middle) * atMiddle
                        + 5 * (term.applyAsDouble(middle - reach) + term.applyAsDouble(middle + reach)))
                / 9;
    }
}
