package org.azar.api.distribution;

/** The smallest closed interval that holds a distribution, and how it is filled. */
public record Support(double lower, double upper, Kind kind) {
    /** What the distribution's density is taken with respect to. */
    public enum Kind {
        /** It has a density and no atoms. */
        CONTINUOUS,
        /** It lives on the whole numbers. */
        INTEGER,
        /** It lives on a list of values. */
        DISCRETE,
        /** It has both atoms and a density. */
        MIXED
    }

    /** That of a density on the whole line. */
    public static final Support REAL_LINE = continuous(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    /** That of a density above 0. */
    public static final Support POSITIVE = continuous(0, Double.POSITIVE_INFINITY);

    /** That of a density between bounds, which may be infinite. */
    public static Support continuous(double lower, double upper) {
        return new Support(lower, upper, Kind.CONTINUOUS);
    }

    /** The whole numbers between bounds, which may be infinite. */
    public static Support integers(double lower, double upper) {
        return new Support(lower, upper, Kind.INTEGER);
    }

    /** Whether all of the distribution is in atoms. */
    public boolean isDiscrete() {
        return kind == Kind.INTEGER || kind == Kind.DISCRETE;
    }
}
