package org.azar.api.chart;

import java.util.List;

/** Horizontal bars, from the top in the order given. Those of one category lie together, and those of one group share a colour. */
public record Bars(String title, String caption, Axis axis, List<Bar> bars) implements Chart {
    /** The ends of its interval are NaN if it has none. */
    public record Bar(String category, String group, double value, double low, double high) {
        /** A bar with no group and no interval. */
        public static Bar of(String category, double value) {
            return new Bar(category, "", value, Double.NaN, Double.NaN);
        }
    }

    public Bars {
        bars = List.copyOf(bars);
    }
}
