package org.azar.app.schema;

import com.google.common.collect.ImmutableMap;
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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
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

/**
 * Writes a schema, in draft 7, from the plugins' records. It follows the binder: a number may be text such as {@code 0.5%}, one value
 * may stand for a list of one, and a key that has no value counts as left out.
 */
public final class Schema {
    private static final String NUMERAL = "^\\s*[-+−–—]?[0-9_.]+([eE][-+]?[0-9]+)? ?%?\\s*$";

    private final Host host;
    private final Map<String, Object> definitions = new LinkedHashMap<>();

    private Schema(Host host) {
        this.host = host;
    }

    public static String of(Host host) {
        return JsonText.indented(new Schema(host).scenario());
    }

    private Map<String, ?> scenario() {
        List<TaskType<?>> tasks = Host.tasksOf(host.catalog());
        Map<String, ?> variants = ImmutableMap.of(
                "description", "Named what-ifs, each with changes such as {constants.deadline: 25}.",
                "type", List.of("object", "null"),
                "additionalProperties", type("object"));
        Map<String, ?> shared = ImmutableMap.of("task", true, "variants", variants);
        List<Object> branches = new ArrayList<>();
        tasks.forEach(task -> branches.add(when("task", task.name(), keys(task.scenario(), task, shared))));
        return ImmutableMap.<String, Object>builder()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "A scenario for Azar " + Version.current())
                .put("type", "object")
                .put("required", List.of("task"))
                .put("properties", Map.of("task", choices(tasks)))
                .put("allOf", branches)
                .put("definitions", definitions)
                .buildOrThrow();
    }

    private static Map<String, ?> type(Object names) {
        return Map.of("type", names);
    }

    private static Map<String, ?> choices(List<? extends Contribution> offers) {
        Function<Contribution, ?> choice = offer -> ImmutableMap.of(
                "const", offer.name(), "description", offer.manual().summary());
        return Map.of("anyOf", offers.stream().map(choice).toList());
    }

    private static Map<String, ?> when(String key, String value, Map<String, ?> then) {
        Map<String, ?> properties = Map.of(key, Map.of("const", value));
        Map<String, ?> test = ImmutableMap.of("type", "object", "required", List.of(key), "properties", properties);
        return ImmutableMap.of("if", test, "then", then);
    }

    /** A mapping with the keys of a record, and some others. */
    private Map<String, ?> keys(Class<?> record, TaskType<?> task, Map<String, ?> others) {
        List<RecordKey> keys = RecordKey.of(record);
        List<String> required =
                keys.stream().filter(RecordKey::isRequired).map(RecordKey::name).toList();
        Map<String, Object> properties = new LinkedHashMap<>(others);
        keys.forEach(key -> properties.put(key.name(), key(key, task)));
        return ImmutableMap.of(
                "type", "object", "additionalProperties", false, "required", required, "properties", properties);
    }

    private Map<String, ?> key(RecordKey key, TaskType<?> task) {
        Map<String, Object> schema = new LinkedHashMap<>(Map.of("description", key.description()));
        Stream.of(key.component().getAccessor().getAnnotations())
                .map(Schema::limit)
                .forEach(schema::putAll);
        List<Object> ways = new ArrayList<>(ways(key.type(), task));
        if (!key.isRequired()) {
            ways.add(type("null"));
        }
        schema.put("anyOf", ways);
        return schema;
    }

    private static Map<String, ?> limit(Annotation limit) {
        if (limit instanceof Min min) {
            return Map.of("minimum", min.value());
        }
        if (limit instanceof Max max) {
            return Map.of("maximum", max.value());
        }
        if (limit instanceof DecimalMin min) {
            return Map.of(min.inclusive() ? "minimum" : "exclusiveMinimum", Double.valueOf(min.value()));
        }
        if (limit instanceof DecimalMax max) {
            return Map.of(max.inclusive() ? "maximum" : "exclusiveMaximum", Double.valueOf(max.value()));
        }
        if (limit instanceof Positive || limit instanceof PositiveOrZero) {
            return Map.of(limit instanceof Positive ? "exclusiveMinimum" : "minimum", 0);
        }
        return limit instanceof NotEmpty ? ImmutableMap.of("minItems", 1, "minProperties", 1) : Map.of();
    }

    /** The ways in which a value of a type may be written. */
    private List<?> ways(Type type, TaskType<?> task) {
        Class<?> raw = Primitives.wrap(RecordKey.rawClass(type));
        if (raw == List.class || raw == Map.class) {
            List<?> item = ways(RecordKey.elementOf(type), task);
            Map<String, ?> each = Map.of("anyOf", item);
            return raw == Map.class
                    ? List.of(ImmutableMap.of("type", "object", "additionalProperties", each))
                    : Stream.concat(Stream.of(ImmutableMap.of("type", "array", "items", each)), item.stream())
                            .toList();
        }
        if (raw == Method.class) {
            return List.of(defined(task.name() + ".method", () -> method(task)));
        }
        if (raw == Source.class) {
            return List.of(type(List.of("string", "number", "boolean", "array")));
        }
        return raw.isRecord() ? record(raw, task) : scalar(raw);
    }

    private List<?> record(Class<?> record, TaskType<?> task) {
        List<Object> ways = new ArrayList<>();
        ways.add(defined(task.name() + "." + record.getName().replace('$', '.'), () -> keys(record, task, Map.of())));
        RecordKey.of(record).stream()
                .filter(RecordKey::isShorthand)
                .findFirst()
                .ifPresent(key -> ways.addAll(ways(key.type(), task)));
        return ways;
    }

    private static List<?> scalar(Class<?> type) {
        if (type.isEnum()) {
            List<String> names = Stream.of(type.getEnumConstants())
                    .map(RecordKey::spelling)
                    .flatMap(name -> Stream.of(name, name.replace('-', '_')))
                    .distinct()
                    .toList();
            return List.of(Map.of("enum", names));
        }
        if (Number.class.isAssignableFrom(type)) {
            String kind = type == Double.class ? "number" : "integer";
            return List.of(type(kind), ImmutableMap.of("type", "string", "pattern", NUMERAL));
        }
        return List.of(type(type == Boolean.class ? List.of("boolean") : List.of("string", "number", "boolean")));
    }

    private Map<String, ?> method(TaskType<?> task) {
        List<MethodType<?>> methods = host.methodsOf(task);
        List<Object> settings = new ArrayList<>();
        for (MethodType<?> method : methods) {
            String name = method.settings().getName().replace('$', '.');
            settings.add(when(
                    "name", method.name(), defined(name, () -> keys(method.settings(), task, Map.of("name", true)))));
        }
        Map<String, ?> mapping = ImmutableMap.of(
                "required", List.of("name"), "properties", Map.of("name", choices(methods)), "allOf", settings);
        return ImmutableMap.of("if", type("object"), "then", mapping, "else", choices(methods));
    }

    /** A reference to a definition. Its name is taken before it is made, since a record may hold others of its kind. */
    private Map<String, ?> defined(String name, Supplier<Map<String, ?>> definition) {
        if (definitions.putIfAbsent(name, Map.of()) == null) {
            definitions.put(name, definition.get());
        }
        return Map.of("$ref", "#/definitions/" + name);
    }
}
