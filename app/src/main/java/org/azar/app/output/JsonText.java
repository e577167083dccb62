package org.azar.app.output;

import java.io.StringWriter;
import java.util.Map;
import java.util.Optional;
import org.azar.api.result.Value;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/**
 * Writes JSON, alike on every system, from a tree of maps, lists, texts, flags, numbers and {@link Value}s. An empty
 * {@link Optional}, and a number that is undefined or infinite, is {@code null}.
 */
public final class JsonText {
    private JsonText() {}

    /** On several lines, of which the last is ended. */
    public static String indented(Object tree) {
        return of(tree, new Indented()) + "\n";
    }

    public static String compact(Object tree) {
        return of(tree, ObjectWriteContext.empty());
    }

    private static String of(Object tree, ObjectWriteContext layout) {
        var text = new StringWriter();
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        try (JsonGenerator json = factory.createGenerator(layout, text)) {
            write(tree, json);
        }
        return text.toString();
    }

    private static void write(Object tree, JsonGenerator json) {
        if (tree instanceof Map<?, ?> members) {
            json.writeStartObject();
            members.forEach((name, member) -> write(member, json.writeName((String) name)));
            json.writeEndObject();
        } else if (tree instanceof Iterable<?> items) {
            json.writeStartArray();
            items.forEach(item -> write(item, json));
            json.writeEndArray();
        } else if (tree instanceof Optional<?> optional) {
            optional.ifPresentOrElse(present -> write(present, json), json::writeNull);
        } else if (tree instanceof Value value) {
            write(contentOf(value), json);
        } else if (tree instanceof Double number) {
            writeNumber(number, json);
        } else if (tree instanceof Long || tree instanceof Integer) {
            json.writeNumber(((Number) tree).longValue());
        } else if (tree instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString((String) tree);
        }
    }

    private static Object contentOf(Value value) {
        if (value instanceof Value.Group group) {
            return group.members();
        }
        if (value instanceof Value.Sequence sequence) {
            return sequence.items();
        }
        if (value instanceof Value.Text text) {
            return text.value();
        }
        return value instanceof Value.Flag flag ? flag.value() : value.number();
    }

    private static void writeNumber(double number, JsonGenerator json) {
        if (!Double.isFinite(number)) {
            json.writeNull();
        } else if (number == Math.rint(number) && Math.abs(number) < 1e15) {
            json.writeNumber((long) number);
        } else {
            json.writeNumber(number);
        }
    }

    private static final class Indented extends ObjectWriteContext.Base {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator("");
            return new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
        }
    }
}
