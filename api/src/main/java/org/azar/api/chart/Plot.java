package org.azar.api.chart;

import java.util.List;
import java.util.stream.Stream;

/**
 * Series against two axes.
 *
 * @param map whether a unit is as long on one axis as on the other
 */
public record Plot(String title, String caption, Axis x, Axis y, List<Series> series, boolean map) implements Chart {
    public Plot {
        series = List.copyOf(series);
    }

    /** A plot with no caption. */
    public static Plot of(String title, Axis x, Axis y, Series... series) {
        return new Plot(title, "", x, y, List.of(series), false);
    }

    /** This plot with more series, which are drawn over its own. */
    public Plot with(List<Series> more) {
        List<Series> all = Stream.concat(series.stream(), more.stream()).toList();
        return new Plot(title, caption, x, y, all, map);
    }

    /** This plot with one more series. */
    public Plot with(Series more) {
        return with(List.of(more));
    }

    /** This plot with a sentence that explains it. */
    public Plot withCaption(String text) {
        return new Plot(title, text, x, y, series, map);
    }

    /** This plot with one scale on both axes. */
    public Plot asMap() {
        return new Plot(title, caption, x, y, series, true);
    }
}
