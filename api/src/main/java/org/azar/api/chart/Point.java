package org.azar.api.chart;

/** A point, with the ends of an interval for y. Those are NaN if it has none. */
public record Point(double x, double y, double low, double high) {
    /** A point with no interval. */
    public static Point of(double x, double y) {
        return new Point(x, y, Double.NaN, Double.NaN);
    }

    /** A point whose interval reaches equally far to each side. */
    public static Point of(double x, double y, double halfWidth) {
        return new Point(x, y, y - halfWidth, y + halfWidth);
    }
}
