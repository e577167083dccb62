package org.azar.insurance.year;

import org.azar.api.distribution.Distribution;
import org.azar.insurance.account.RandomTotal;

/**
 * The conditioning of Asmussen and Kroese (2006), as a weighted sample. The year's other claims are drawn first. Its largest is then
 * drawn from among those that are larger than the others and take the total past a threshold, and the year is weighted by the mean
 * count times the probability of that. For the probability of passing the threshold this is their estimator; other statistics of the
 * tail use the claim as well.
 *
 * @param part the total, which is of one line
 * @param twist the factor by which the largest claim's further hazard is stretched, for outputs that grow with it
 */
public record LargestClaim(RandomTotal.Part part, double threshold, double twist) {
    /** Turns uniforms into claims, and adds to the log weights. */
    void draw(double[] levels, double[] others, double[] largest, double[] logWeights, int size) {
        Distribution severity = part.paid().severity();
        double logScale = Math.log(part.count().mean() * twist);
        for (int year = 0; year < size; year++) {
            double least = Math.max(largest[year], part.paid().payment().largestPaying(threshold - others[year]));
            double probability = severity.survival(least);
            double hazard = twist == 1 ? 0 : Math.log(levels[year]);
            logWeights[year] += logScale + Math.log(probability) + (twist - 1) * hazard;
            double beyond = probability * (twist == 1 ? levels[year] : Math.exp(twist * hazard));
            levels[year] = Math.min(1e150, Math.max(least, severity.inverseSurvival(Math.max(1e-300, beyond))));
        }
    }
}
