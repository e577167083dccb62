package org.azar.app.cli;

import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Every key that {@code azar schema} allows, by task and by method. */
final class ScenarioKeys {
    /**
     * A key, or one of the names that it may hold.
     *
     * @param path the task, then the keys from the top, with {@code *} for a name that the user chooses and {@code [name]} for a
     *     method whose settings follow
     * @param choice the name that the key holds, or empty for the key itself
     * @param owner the record that declares the key, which tasks may share
     */
    record Key(List<String> path, String choice, String owner) {
        @Override
        public String toString() {
            return path.get(0) + " " + String.join(".", path.subList(1, path.size()))
                    + (choice.isEmpty() ? "" : " = " + choice);
        }
    }

    private final JsonNode schema = Invocation.of("schema").json();
    private final List<Key> keys = new ArrayList<>();

    private ScenarioKeys() {
        for (JsonNode task : schema.get("allOf")) {
            String name = task.at("/if/properties/task/const").stringValue();
            walk(task.get("then"), List.of(name), name);
        }
    }

    static List<Key> all() {
        return new ScenarioKeys().keys.stream().distinct().toList();
    }

    private void walk(JsonNode node, List<String> path, String owner) {
        if (!node.isObject()) {
            return;
        }
        if (node.has("$ref")) {
            String definition = node.get("$ref").stringValue();
            walk(schema.at(definition.substring(1)), path, definition.substring(definition.lastIndexOf('.') + 1));
        }
        if (node.has("const")) {
            keys.add(new Key(path, node.get("const").stringValue(), owner));
        }
        node.path("enum").forEach(choice -> keys.add(new Key(path, choice.stringValue(), owner)));
        node.path("properties").properties().stream()
                .filter(key -> key.getValue().isObject())
                .forEach(key -> {
                    keys.add(new Key(extended(path, key.getKey()), "", owner));
                    walk(key.getValue(), extended(path, key.getKey()), owner);
                });
        node.path("anyOf").forEach(way -> walk(way, path, owner));
        for (JsonNode method : node.at("/then/allOf")) {
            String name = method.at("/if/properties/name/const").stringValue();
            walk(method.get("then"), extended(path, "[" + name + "]"), owner);
        }
        walk(node.path("else"), path, owner);
        walk(node.path("items"), path, owner);
        walk(node.path("additionalProperties"), extended(path, "*"), owner);
    }

    private static List<String> extended(List<String> path, String step) {
        List<String> longer = new ArrayList<>(path);
        longer.add(step);
        return longer;
    }
}
