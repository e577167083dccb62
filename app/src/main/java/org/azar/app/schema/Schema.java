package org.azar.app.schema;

import com.google.common.primitives.Primitives;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.azar.api.input.Source;
import org.azar.api.method.Method;
import org.azar.api.plugin.Contribution;
import org.azar.api.plugin.MethodType;
import org.azar.api.plugin.TaskType;
import org.azar.app.output.JsonText;
import org.azar.app.output.Version;
import org.azar.app.plugins.Host;
import org.azar.app.scenario.RecordKey;
import tools.jackson.core.JsonGenerator;

/**
 * Writes a schema, in draft 7, from the plugins' records. It follows the binder: a number may be text such as {@code 0.5%}, one value
 * may stand for a list of one, and a key that has no value counts as left out.
 */
public final class Schema {
    private static final String NUMERAL = "^\\s*[-+−–—]?[0-9_.]+([eE][-+]?[0-9]+)? ?%?\\s*$";

    private final Host host;
    private final JsonGenerator json;

    /** The definitions that have been referred to, and those of them that are still to be written. */
    private final Set<String> defined = new HashSet<>();

    private final Deque<Runnable> unwritten = new ArrayDeque<>();

    private Schema(Host host, JsonGenerator json) {
        this.host = host;
        this.json = json;
    }

    public static String of(Host host) {
        return JsonText.of(json -> new Schema(host, json).scenario());
    }

    private void scenario() {
        List<TaskType<?>> tasks = Host.tasksOf(host.catalog());
        json.writeStartObject()
                .writeStringProperty("$schema", "http://json-schema.org/draft-07/schema#")
                .writeStringProperty("title", "A scenario for Azar " + Version.current())
                .writeStringProperty("type", "object");
        strings("required", List.of("task"));
        object("properties", () -> object("task", () -> choices(tasks)));
        array(
                "allOf",
                tasks,
                task -> when("task", task.name(), () -> {
                    Runnable shared = () -> {
                        json.writeBooleanProperty("task", true);
                        object("variants", () -> {
                            json.writeStringProperty(
                                    "description",
                                    "Named what-ifs, each with changes such as {constants.deadline: 25}.");
                            strings("type", List.of("object", "null"));
                            object("additionalProperties", () -> json.writeStringProperty("type", "object"));
                        });
                    };
                    keys(task.scenario(), task, shared);
                }));
        object("definitions", () -> {
            // Writing one definition may add others.
            while (!unwritten.isEmpty()) {
                unwritten.removeFirst().run();
            }
        });
        json.writeEndObject();
    }

    private void choices(List<? extends Contribution> offers) {
        array(
                "anyOf",
                offers,
                offer -> json.writeStringProperty("const", offer.name())
                        .writeStringProperty("description", offer.manual().summary()));
    }

    private void when(String key, String value, Runnable then) {
        object("if", () -> {
            json.writeStringProperty("type", "object");
            strings("required", List.of(key));
            object("properties", () -> object(key, () -> json.writeStringProperty("const", value)));
        });
        object("then", then);
    }

    private void keys(Class<?> record, TaskType<?> task, Runnable others) {
        List<RecordKey> keys = RecordKey.of(record);
        json.writeBooleanProperty("additionalProperties", false);
        strings(
                "required",
                keys.stream().filter(RecordKey::isRequired).map(RecordKey::name).toList());
        object("properties", () -> {
            others.run();
            keys.forEach(key -> object(key.name(), () -> key(key, task)));
        });
    }

    private void key(RecordKey key, TaskType<?> task) {
        json.writeStringProperty("description", key.description());
        for (Annotation limit : key.component().getAccessor().getAnnotations()) {
            limit(limit);
        }
        List<Runnable> ways = new ArrayList<>(ways(key.type(), task));
        if (!key.isRequired()) {
            ways.add(() -> json.writeStringProperty("type", "null"));
        }
        array("anyOf", ways, Runnable::run);
    }

    private void limit(Annotation limit) {
        if (limit instanceof Min min) {
            json.writeNumberProperty("minimum", min.value());
        } else if (limit instanceof Max max) {
            json.writeNumberProperty("maximum", max.value());
        } else if (limit instanceof DecimalMin min) {
            json.writeNumberProperty(min.inclusive() ? "minimum" : "exclusiveMinimum", new BigDecimal(min.value()));
        } else if (limit instanceof DecimalMax max) {
            json.writeNumberProperty(max.inclusive() ? "maximum" : "exclusiveMaximum", new BigDecimal(max.value()));
        } else if (limit instanceof Positive || limit instanceof PositiveOrZero) {
            json.writeNumberProperty(limit instanceof Positive ? "exclusiveMinimum" : "minimum", 0);
        } else if (limit instanceof NotEmpty) {
            json.writeNumberProperty("minItems", 1).writeNumberProperty("minProperties", 1);
        }
    }

    /** The ways in which a value of a type may be written. */
    private List<Runnable> ways(Type type, TaskType<?> task) {
        Class<?> raw = Primitives.wrap(RecordKey.rawClass(type));
        if (raw == List.class || raw == Map.class) {
            List<Runnable> item = ways(RecordKey.elementOf(type), task);
            Runnable many = () -> {
                json.writeStringProperty("type", raw == List.class ? "array" : "object");
                object(raw == List.class ? "items" : "additionalProperties", () -> array("anyOf", item, Runnable::run));
            };
            return Stream.concat(Stream.of(many), item.stream().filter(any -> raw == List.class))
                    .toList();
        }
        if (raw == Method.class) {
            return List.of(defined(task.name() + ".method", () -> method(task)));
        }
        if (raw == Source.class) {
            return List.of(() -> strings("type", List.of("string", "number", "boolean", "array")));
        }
        return raw.isRecord() ? record(raw, task) : scalar(raw);
    }

    private List<Runnable> record(Class<?> record, TaskType<?> task) {
        Runnable whole = defined(task.name() + "." + record.getName().replace('$', '.'), () -> {
            json.writeStringProperty("type", "object");
            keys(record, task, () -> {});
        });
        Stream<Runnable> shorthand = RecordKey.of(record).stream()
                .filter(RecordKey::isShorthand)
                .limit(1)
                .flatMap(key -> ways(key.type(), task).stream());
        return Stream.concat(Stream.of(whole), shorthand).toList();
    }

    private List<Runnable> scalar(Class<?> type) {
        if (type.isEnum()) {
            return List.of(() -> strings(
                    "enum",
                    Stream.of(type.getEnumConstants())
                            .map(RecordKey::spelling)
                            .flatMap(name -> Stream.of(name, name.replace('-', '_')))
                            .distinct()
                            .toList()));
        }
        if (Number.class.isAssignableFrom(type)) {
            return List.of(
                    () -> json.writeStringProperty("type", type == Double.class ? "number" : "integer"),
                    () -> json.writeStringProperty("type", "string").writeStringProperty("pattern", NUMERAL));
        }
        return List.of(() ->
                strings("type", type == Boolean.class ? List.of("boolean") : List.of("string", "number", "boolean")));
    }

    private void method(TaskType<?> task) {
        List<MethodType<?>> methods = host.methodsOf(task);
        object("if", () -> json.writeStringProperty("type", "object"));
        object("then", () -> {
            strings("required", List.of("name"));
            object("properties", () -> object("name", () -> choices(methods)));
            array(
                    "allOf",
                    methods,
                    method -> when(
                            "name",
                            method.name(),
                            defined(
                                    method.settings().getName().replace('$', '.'),
                                    () -> keys(
                                            method.settings(), task, () -> json.writeBooleanProperty("name", true)))));
        });
        object("else", () -> choices(methods));
    }

    private Runnable defined(String name, Runnable definition) {
        if (defined.add(name)) {
            unwritten.addLast(() -> object(name, definition));
        }
        return () -> json.writeStringProperty("$ref", "#/definitions/" + name);
    }

    private void object(String name, Runnable members) {
        json.writeObjectPropertyStart(name);
        members.run();
        json.writeEndObject();
    }

    private <T> void array(String name, List<? extends T> items, Consumer<T> members) {
        json.writeArrayPropertyStart(name);
        for (T item : items) {
            json.writeStartObject();
            members.accept(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void strings(String name, List<String> texts) {
        json.writeArrayPropertyStart(name);
        texts.forEach(json::writeString);
        json.writeEndArray();
    }
}
