package org.azar.app.output;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Sampling;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.api.result.Warning;
import tools.jackson.core.JsonGenerator;

/** Writes a result as JSON. Whatever is undefined or infinite is {@code null}. */
public final class JsonResult {
    private static final int FORMAT = 1;

    private final JsonGenerator json;

    private JsonResult(JsonGenerator json) {
        this.json = json;
    }

    public static String of(String task, Result result, Timing timing) {
        return JsonText.of(json -> new JsonResult(json).write(task, result, timing));
    }

    private void write(String task, Result result, Timing timing) {
        json.writeStartObject();
        json.writeNumberProperty("format", FORMAT);
        json.writeStringProperty("version", Version.current());
        json.writeStringProperty("task", task);
        json.writeStringProperty("status", result.status().name().toLowerCase(Locale.ROOT));
        result.sampling()
                .ifPresentOrElse(
                        this::sampling,
                        () -> List.of("seed", "method", "samples", "evaluations", "confidence")
                                .forEach(json::writeNullProperty));
        object("estimates", result.estimates(), this::estimate);
        object("values", result.values(), this::value);
        object("variants", result.variants(), variant -> {
            json.writeStartObject();
            object("estimates", variant.estimates(), this::estimate);
            object("differences", variant.differences(), this::estimate);
            json.writeEndObject();
        });
        json.writeObjectPropertyStart("tables");
        result.tables().forEach(this::table);
        json.writeEndObject();
        json.writeArrayPropertyStart("notes");
        result.notes().forEach(json::writeString);
        json.writeEndArray();
        json.writeArrayPropertyStart("warnings");
        for (Warning warning : result.warnings()) {
            json.writeStartObject();
            json.writeStringProperty("code", warning.code());
            json.writeStringProperty("message", warning.message());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectPropertyStart("timing");
        number("seconds", Math.rint(timing.seconds() * 1000) / 1000);
        number("threads", timing.threads());
        json.writeEndObject();
        json.writeEndObject();
    }

    private void sampling(Sampling sampling) {
        json.writeNumberProperty("seed", sampling.seed());
        json.writeStringProperty("method", sampling.method());
        json.writeNumberProperty("samples", sampling.samples());
        json.writeNumberProperty("evaluations", sampling.evaluations());
        number("confidence", sampling.confidence());
    }

    private void estimate(Estimate estimate) {
        json.writeStartObject();
        number("value", estimate.value());
        number("std_error", estimate.stdError());
        number("low", estimate.low());
        number("high", estimate.high());
        number("variance_ratio", estimate.varianceRatio());
        json.writeEndObject();
    }

    /** A brief table is a list of rows, each with its values by column. */
    private void table(String name, Table table) {
        if (!table.brief()) {
            return;
        }
        json.writeArrayPropertyStart(name);
        table.rows().get().forEachOrdered(row -> {
            json.writeStartObject();
            for (int i = 0; i < row.size(); i++) {
                json.writeName(table.columns().get(i));
                value(row.get(i));
            }
            json.writeEndObject();
        });
        json.writeEndArray();
    }

    private void value(Value value) {
        if (value instanceof Value.Real real) {
            number(real.value());
        } else if (value instanceof Value.Text text) {
            json.writeString(text.value());
        } else if (value instanceof Value.Flag flag) {
            json.writeBoolean(flag.value());
        } else if (value instanceof Value.Sequence sequence) {
            json.writeStartArray();
            sequence.items().forEach(this::value);
            json.writeEndArray();
        } else if (value instanceof Value.Group group) {
            members(group.members(), this::value);
        }
    }

    private <T> void object(String name, Map<String, T> members, Consumer<T> writer) {
        json.writeName(name);
        members(members, writer);
    }

    private <T> void members(Map<String, T> members, Consumer<T> writer) {
        json.writeStartObject();
        members.forEach((name, member) -> {
            json.writeName(name);
            writer.accept(member);
        });
        json.writeEndObject();
    }

    private void number(String name, double value) {
        json.writeName(name);
        number(value);
    }

    private void number(double value) {
        if (!Double.isFinite(value)) {
            json.writeNull();
        } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }
}
