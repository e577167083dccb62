package org.azar.app.report;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Bars;
import org.azar.api.chart.Chart;
import org.azar.api.chart.HeatMap;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Series;
import org.azar.app.output.JsonText;

/** Writes charts as the JSON that the page's script draws. It is safe inside a script element, whatever their text. */
final class ChartJson {
    private ChartJson() {}

    static String of(List<Chart> charts) {
        // JSON has this character only within strings, where it could otherwise end the element.
        return JsonText.compact(Lists.transform(charts, ChartJson::chart)).replace("<", "\\u003c");
    }

    private static Map<String, ?> chart(Chart chart) {
        if (chart instanceof Plot plot) {
            List<?> series = Lists.transform(plot.series(), ChartJson::series);
            return ImmutableMap.of(
                    "kind", "plot", "map", plot.map(), "x", axis(plot.x()), "y", axis(plot.y()), "series", series);
        }
        if (chart instanceof Bars bars) {
            return ImmutableMap.of(
                    "kind", "bars", "x", axis(bars.axis()), "bars", Lists.transform(bars.bars(), ChartJson::bar));
        }
        var map = (HeatMap) chart;
        var rows = side(map.rows());
        var columns = side(map.columns());
        return ImmutableMap.of(
                "kind", "heat", "quantity", map.quantity(), "rows", rows, "columns", columns, "cells", map.cells());
    }

    private static Map<String, ?> series(Series series) {
        return ImmutableMap.of(
                "name", series.name(),
                "style", series.style().name().toLowerCase(Locale.ROOT),
                "points", Lists.transform(series.points(), at -> List.of(at.x(), at.y(), at.low(), at.high())));
    }

    private static Map<String, ?> bar(Bars.Bar bar) {
        List<Double> extent = List.of(bar.value(), bar.low(), bar.high());
        return ImmutableMap.of("category", bar.category(), "group", bar.group(), "extent", extent);
    }

    private static Map<String, ?> axis(Axis axis) {
        return ImmutableMap.of("label", axis.label(), "log", axis.logarithmic());
    }

    private static Map<String, ?> side(HeatMap.Side side) {
        return ImmutableMap.of("label", side.label(), "names", side.names());
    }
}
