package org.azar.insurance.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.azar.api.distribution.Distribution;
import org.azar.rng.distribution.Distributions;

/** Tilts the distribution of a claim exponentially in what is paid on it, one stretch of the payment at a time. */
public final class ClaimTilt {
    private final List<Piece> pieces = new ArrayList<>();

    /** The distribution of the claims in a stretch, on which the payment is offset + slope times the claim. */
    private record Piece(Distribution distribution, double logProbability, double slope, double offset) {
        double logMass(double theta) {
            return logProbability + theta * offset + (slope == 0 ? 0 : distribution.cumulant(theta * slope));
        }
    }

    public ClaimTilt(PaymentDistribution paid) {
        Distribution severity = paid.severity();
        for (Payment.Segment stretch : paid.payment().stretches()) {
            double probability = paid.probability(stretch);
            if (probability > 1e-280) {
                Distribution distribution =
                        probability == 1 && stretch.to() >= severity.support().upper()
                                ? severity
                                : Distributions.truncated(severity, Math.nextUp(stretch.from()), stretch.to());
                double slope = stretch.slope();
                double offset = paid.payment().at(stretch.from()) - (slope == 0 ? 0 : slope * stretch.from());
                pieces.add(new Piece(distribution, Math.log(probability), slope, offset));
            }
        }
    }

    /** The cumulant generating function of the payment. */
    public double cumulant(double theta) {
        double[] logs =
                pieces.stream().mapToDouble(piece -> piece.logMass(theta)).toArray();
        double largest = DoubleStream.of(logs).max().orElseThrow();
        double sum = DoubleStream.of(logs).map(log -> Math.exp(log - largest)).sum();
        return Double.isFinite(largest) ? largest + Math.log(sum) : largest;
    }

    /** The distribution of the claim under a tilt. */
    public Distribution tilted(double theta) {
        double whole = cumulant(theta);
        List<Distribution> distributions = pieces.stream()
                .map(piece -> piece.slope == 0 ? piece.distribution : piece.distribution.tilted(theta * piece.slope))
                .toList();
        DoubleStream weights = pieces.stream().mapToDouble(piece -> Math.exp(piece.logMass(theta) - whole));
        return distributions.size() == 1
                ? distributions.get(0)
                : Distributions.mixture(distributions, weights.toArray());
    }
}
