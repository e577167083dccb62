package org.azar.api.distribution;

/** The smallest closed interval that holds a law, and how the law fills it. */
public record Support(double lower, double upper, Kind kind) {
    /** What the law's density is taken with respect to. */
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

    public static final Support REAL_LINE = continuous(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Support POSITIVE = continuous(0, Double.POSITIVE_INFINITY);

    public static Support continuous(double lower, double upper) {
        return new Support(lower, upper, Kind.CONTINUOUS);
    }

    public static Support integers(double lower, double upper) {
        return new Support(lower, upper, Kind.INTEGER);
    }

    /** Whether all of the law is in atoms. */
    public boolean isDiscrete() {
        return kind == Kind.INTEGER || kind == Kind.DISCRETE;
    }
}
