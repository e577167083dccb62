package org.azar.app.report;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Bars;
import org.azar.api.chart.Chart;
import org.azar.api.chart.HeatMap;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Series;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes charts as the JSON that the page's script draws. It is safe inside a script element, whatever their text. */
final class ChartJson {
    private final JsonGenerator json;

    private ChartJson(JsonGenerator json) {
        this.json = json;
    }

    static String of(List<Chart> charts) {
        var text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
            json.writeStartArray();
            charts.forEach(new ChartJson(json)::chart);
            json.writeEndArray();
        }
        // JSON has this character only within strings, where it could otherwise end the element.
        return text.toString().replace("<", "\\u003c");
    }

    private void chart(Chart chart) {
        json.writeStartObject();
        if (chart instanceof Plot plot) {
            json.writeStringProperty("kind", "plot").writeBooleanProperty("map", plot.map());
            axis("x", plot.x());
            axis("y", plot.y());
            array("series", plot.series(), this::series);
        } else if (chart instanceof Bars bars) {
            json.writeStringProperty("kind", "bars");
            axis("x", bars.axis());
            array("bars", bars.bars(), this::bar);
        } else if (chart instanceof HeatMap map) {
            json.writeStringProperty("kind", "heat").writeStringProperty("quantity", map.quantity());
            side("rows", map.rows());
            side("columns", map.columns());
            array(
                    "cells",
                    map.cells(),
                    row -> numbers(row.stream().mapToDouble(cell -> cell).toArray()));
        }
        json.writeEndObject();
    }

    private void series(Series series) {
        json.writeStartObject()
                .writeStringProperty("name", series.name())
                .writeStringProperty("style", series.style().name().toLowerCase(Locale.ROOT));
        array("points", series.points(), point -> numbers(point.x(), point.y(), point.low(), point.high()));
        json.writeEndObject();
    }

    private void bar(Bars.Bar bar) {
        json.writeStartObject()
                .writeStringProperty("category", bar.category())
                .writeStringProperty("group", bar.group())
                .writeName("extent");
        numbers(bar.value(), bar.low(), bar.high());
        json.writeEndObject();
    }

    private void axis(String name, Axis axis) {
        json.writeObjectPropertyStart(name)
                .writeStringProperty("label", axis.label())
                .writeBooleanProperty("log", axis.logarithmic())
                .writeEndObject();
    }

    private void side(String name, HeatMap.Side side) {
        json.writeObjectPropertyStart(name).writeStringProperty("label", side.label());
        array("names", side.names(), json::writeString);
        json.writeEndObject();
    }

    private <T> void array(String name, List<T> items, Consumer<T> write) {
        json.writeArrayPropertyStart(name);
        items.forEach(write);
        json.writeEndArray();
    }

    private void numbers(double... numbers) {
        json.writeStartArray();
        for (double number : numbers) {
            if (Double.isFinite(number)) {
                json.writeNumber(number);
            } else {
                json.writeNull();
            }
        }
        json.writeEndArray();
    }
}
