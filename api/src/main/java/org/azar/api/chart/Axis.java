package org.azar.api.chart;

/** What an axis measures, and how it is ruled. */
public record Axis(String label, boolean logarithmic) {
    /** An evenly spaced axis. */
    public static Axis linear(String label) {
        return new Axis(label, false);
    }

    /** A logarithmic axis, on which only positive values show. */
    public static Axis log(String label) {
        return new Axis(label, true);
    }
}
