package org.azar.api.plugin;

/**
 * What {@code azar describe} says of a contribution, beside the keys that it lists by itself.
 *
 * @param summary a sentence or two
 * @param example for a task, the commented scenario that {@code azar new} prints; otherwise a snippet
 */
public record Manual(String summary, String example) {}
