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
    record ScenarioKey(List<String> path, String choice, String owner) {
        /** The same for every task that shares the key. The host reads {@code variants} for all of them. */
        String declaration() {
            String name = path.get(path.size() - 1);
            return name.equals("variants") ? name : owner + "." + name;
        }

        @Override
        public String toString() {
            return path.get(0) + " " + String.join(".", path.subList(1, path.size()))
                    + (choice.isEmpty() ? "" : " = " + choice);
        }
    }

    private final JsonNode schema = Invocation.of("schema").json();
    private final List<ScenarioKey> keys = new ArrayList<>();

    private ScenarioKeys() {
        for (JsonNode task : schema.get("allOf")) {
            String name = task.at("/if/properties/task/const").stringValue();
            walk(task.get("then"), List.of(name), name);
        }
    }

    static List<ScenarioKey> all() {
        return new ScenarioKeys().keys.stream().distinct().toList();
    }

    private void walk(JsonNode node, List<String> path, String owner) {
        if (!node.isObject()) {
            return;
        }
        if (node.has("$ref")) {
            String definition = node.get("$ref").stringValue();
            int record = definition.indexOf("org.azar");
            walk(schema.at(definition.substring(1)), path, record < 0 ? owner : definition.substring(record));
        }
        if (node.has("const")) {
            keys.add(new ScenarioKey(path, node.get("const").stringValue(), owner));
        }
        node.path("enum").forEach(choice -> keys.add(new ScenarioKey(path, choice.stringValue(), owner)));
        node.path("properties").properties().stream()
                .filter(key -> key.getValue().isObject())
                .forEach(key -> {
                    keys.add(new ScenarioKey(extended(path, key.getKey()), "", owner));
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
