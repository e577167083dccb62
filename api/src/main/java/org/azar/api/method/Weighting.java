package org.azar.api.method;

/** What the weights of a design's paths are, and how a mean is formed from them. */
public enum Weighting {
    /** Every path counts the same. */
    NONE,
    /** Fixed weights that average exactly 1 in each replicate, as those of unequal strata do. */
    FIXED,
    /** Likelihood ratios. A mean is the average of weight times value. */
    PLAIN,
    /** Likelihood ratios. A mean is divided by the average weight. */
    RATIO,
    /** Likelihood ratios, which also serve as a control variate of mean 1. */
    REGRESSION;

    /** Whether the paths are drawn from another distribution than the model's. */
    public boolean isLikelihoodRatio() {
        return this != NONE && this != FIXED;
    }
}
